package dev.picket.engine;

import dev.picket.certified.CertifiedSolver;
import dev.picket.lp.LpSolver;
import dev.picket.model.Deadline;
import dev.picket.model.Game;
import dev.picket.model.InvalidInputException;
import dev.picket.model.Plan;
import dev.picket.model.Scenario;
import dev.picket.model.TieBreaking;
import dev.picket.model.internal.Words;
import dev.picket.oracles.RouteGenerator;
import dev.picket.radar.PureEnumeration;
import dev.picket.radar.PureSolver;
import dev.picket.rgr.EnumeratedGame;
import dev.picket.rgr.Rgr;
import java.util.List;
import java.util.stream.Collectors;

/** Adapts each algorithm to the options. */
final class Solvers {
    private Solvers() {}

    static Solver pure(PureSolver method) {
        return (scenario, options, lp, deadline) -> {
            if (options.game() != Game.PURE) {
                throw new InvalidInputException(
                        "method",
                        Words.of(options.method())
                                + " solves only the pure game; choose that game, or the method auto or rgr");
            }
            return method.solve(scenario, options.tieBreaking(), deadline);
        };
    }

    static Plan certified(Scenario scenario, SolveOptions options, LpSolver lp, Deadline deadline) {
        return new CertifiedSolver(lp, options.search())
                .solve(scenario, options.game(), options.tieBreaking(), deadline);
    }

    static Plan enumerate(Scenario scenario, SolveOptions options, LpSolver lp, Deadline deadline) {
        requireStrongIfMixed(options);
        return switch (options.game()) {
            case PURE -> new PureEnumeration().solve(scenario, options.tieBreaking(), deadline);
            case NASH -> new EnumeratedGame(scenario).nash(lp, deadline);
            case MIXED -> new EnumeratedGame(scenario).mixedStackelberg(lp, deadline);
        };
    }

    static Solver rgr(List<RouteGenerator> generators) {
        return (scenario, options, lp, deadline) -> {
            if (options.game() == Game.PURE) {
                throw new InvalidInputException(
                        "method",
                        "rgr solves only the nash and mixed games; for the pure game use the method auto or radar");
            }
            requireStrongIfMixed(options);
            RouteGenerator generator = generators.stream()
                    .filter(candidate -> candidate.name().equalsIgnoreCase(options.routes()))
                    .findFirst()
                    .orElseThrow(() -> new InvalidInputException(
                            "routes",
                            "\"" + options.routes() + "\" is not an installed route generator; use one of "
                                    + generators.stream()
                                            .map(RouteGenerator::name)
                                            .collect(Collectors.joining(", "))));
            return new Rgr(lp, generator)
                    .withCandidates(options.candidates())
                    .withIterationCap(options.iterationCap())
                    .solve(scenario, options.game(), deadline);
        };
    }

    private static void requireStrongIfMixed(SolveOptions options) {
        if (options.game() == Game.MIXED && options.tieBreaking() == TieBreaking.PESSIMISTIC) {
            throw new InvalidInputException(
                    "method",
                    Words.of(options.method())
                            + " solves the mixed game only with strong ties; for pessimistic ones use the method auto");
        }
    }
}
