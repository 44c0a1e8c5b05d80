package dev.picket.bench;

import dev.picket.io.NetworkFile;
import dev.picket.io.Networks;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;
import java.util.stream.IntStream;

/** How the time to read a drawing, with its search for gaps and crossings, grows with the number of lines. */
final class DrawingBenchmark {
    private DrawingBenchmark() {}

    static void print() throws IOException {
        System.out.println("| lines | gaps found | read, s | read with snap, s | µs a line |\n|--:|--:|--:|--:|--:|");
        Path file = Files.createTempFile("streets", ".geojsonl");
        try {
            // The first size warms the JVM up.
            for (int side : new int[] {100, 132, 418}) {
                Files.write(
                        file,
                        IntStream.range(0, 2 * side * side)
                                .mapToObj(i -> street(i, side))
                                .toList());
                long start = System.nanoTime();
                int gaps = Networks.read(NetworkFile.of(file), warning -> {})
                        .doubts()
                        .size();
                long middle = System.nanoTime();
                Networks.read(NetworkFile.of(file).withOption("snap", "0.5"), warning -> {});
                if (side > 100) {
                    System.out.printf(
                            Locale.ROOT,
                            "| %,d | %,d | %.2f | %.2f | %.1f |%n",
                            2 * side * side,
                            gaps,
                            (middle - start) / 1e9,
                            (System.nanoTime() - middle) / 1e9,
                            (middle - start) / 2e3 / side / side);
                }
            }
        } finally {
            Files.delete(file);
        }
    }

    /** One block of a grid, with a bend. One in a hundred stops 20 cm short. */
    private static String street(int index, int side) {
        int x = 500_000 + 100 * (index / 2 % side);
        int y = 5_800_000 + 100 * (index / 2 / side);
        double length = index % 100 == 0 ? 99.8 : 100;
        return String.format(
                Locale.ROOT,
                "{\"type\": \"LineString\", \"coordinates\": [[%d, %d], [%d, %d], [%.1f, %.1f]]}",
                x,
                y,
                x + (index % 2 == 0 ? 50 : 3),
                y + (index % 2 == 0 ? 3 : 50),
                x + (index % 2 == 0 ? length : 0),
                y + (index % 2 == 0 ? 0 : length));
    }
}
