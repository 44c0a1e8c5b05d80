package dev.picket.it;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

@Tag("slow")
class ReproduceTest {
    @Test
    void autoMatchesEnumerationInEveryRowOfTheQuickRun(@TempDir Path folder) throws Exception {
        assertThat(Launch.picket("reproduce", "--quick", "-o", folder).result()).contains("| Dijkstra | 100 (100) |");
        assertThat(Files.readAllLines(folder.resolve("rows.csv")).stream()
                        .filter(row -> row.matches(".*,auto[ a-z]*,(gap|difference),.*"))
                        .map(row -> Double.valueOf(row.substring(row.lastIndexOf(',') + 1))))
                // Five settings of five instances, each with 14 pure cases and two randomised games.
                .hasSize(5 * 5 * (14 + 2))
                .allMatch(percent -> percent <= 1e-4);
        assertThat(folder.resolve("tables.html")).content().contains("meant to fail");
    }
}
