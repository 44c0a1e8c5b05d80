package dev.picket.bench;

import org.openjdk.jmh.runner.RunnerException;

/** Runs one suite of benchmarks and prints its table as Markdown. */
public final class Main {
    private Main() {}

    public static void main(String[] args) throws RunnerException {
        switch (args.length == 0 ? "" : args[0]) {
            case "response" -> Ratios.print(ResponseBenchmark.class, "plain");
            case "radar" -> Ratios.print(RadarBenchmark.class, "plain");
            case "backends" -> Ratios.print(BackendBenchmark.class, "ojalgo");
            case "rgr" -> Ratios.print(RgrBenchmark.class, "ojalgo");
            default -> {
                System.err.println("usage: bench/run response|radar|backends|rgr");
                System.exit(2);
            }
        }
    }
}
