package dev.picket.bench;

import java.io.IOException;
import java.util.List;
import org.openjdk.jmh.runner.RunnerException;

/** Runs one suite of benchmarks and prints its table as Markdown. */
public final class Main {
    private Main() {}

    public static void main(String[] args) throws RunnerException, IOException {
        switch (args.length == 0 ? "" : args[0]) {
            case "response" -> Ratios.print(ResponseBenchmark.class, "plain");
            case "radar" -> Ratios.print(RadarBenchmark.class, "plain");
            case "backends" -> Ratios.print(BackendBenchmark.class, "ojalgo");
            case "rgr" -> Ratios.print(RgrBenchmark.class, "ojalgo");
            case "rgr-completion" -> RgrCompletion.print();
            case "certified" -> Ratios.print(CertifiedBenchmark.class, "enumerate");
            case "city" -> CityBenchmark.print(List.of(args).subList(1, args.length));
            case "proofs" -> ProofsBenchmark.print(List.of(args).subList(1, args.length));
            case "shapes" -> ShapesBenchmark.print(List.of(args).subList(1, args.length));
            case "ablate" -> Ablation.print(List.of(args).subList(1, args.length));
            case "pinned" -> CityBenchmark.printPinned();
            case "threads" -> ThreadsBenchmark.print();
            case "growth" -> GrowthBenchmark.print(List.of(args).subList(1, args.length));
            case "drawing" -> DrawingBenchmark.print();
            default -> {
                System.err.println(
                        "usage: bench/run response|radar|backends|rgr|rgr-completion|certified|drawing|threads|pinned\n       bench/run ablate [WORK [MECHANISM...] [SCENARIO...]]\n       bench/run growth [SECONDS]\n       bench/run shapes [SECONDS [SEEDS [NETWORK]]]\n       bench/run proofs [SECONDS [GAME [SCENARIO...]]]\n       bench/run city [SECONDS [SCENARIO or NETWORK...]]");
                System.exit(2);
            }
        }
    }
}
