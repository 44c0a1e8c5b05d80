package dev.picket.certified.pure;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/** How much each kind of split has raised the bound so far, for its size: the pseudocosts of a MIP solver. Immutable. */
final class Pseudocosts {
    static final Pseudocosts NONE = new Pseudocosts(Map.of());

    /** A kind of split that is not yet trusted is expected to pay this well, so that it is tried first. */
    private static final double UNTRIED = 10;

    /** Until it is trusted, a split is credited with one more try that paid this many times the mean of its kind. */
    private static final double OPTIMISM = 2;

    private static final int WHOLE_KIND = -1;

    /** A kind of split is tried in earnest this often before its average gain is trusted (reliability branching). */
    private static final int TRIALS_TO_TRUST = 3;

    /** What one try of a split paid. */
    record Trial(BranchingCandidates.Split split, double score) {}

    private record Key(BranchingCandidates.Kind kind, int index) {}

    private record Tally(int count, double sum) {}

    private final Map<Key, Tally> tallies;

    private Pseudocosts(Map<Key, Tally> tallies) {
        this.tallies = tallies;
    }

    Pseudocosts plus(List<Trial> trials) {
        Map<Key, Tally> more = new HashMap<>(tallies);
        trials.forEach(trial -> IntStream.of(trial.split.index(), WHOLE_KIND)
                .forEach(index -> more.merge(
                        new Key(trial.split.kind(), index),
                        new Tally(1, trial.score / trial.split.size()),
                        (a, b) -> new Tally(a.count + b.count, a.sum + b.sum))));
        return new Pseudocosts(more);
    }

    double expected(BranchingCandidates.Split split) {
        Tally own = tallies.getOrDefault(new Key(split.kind(), split.index()), new Tally(0, 0));
        Tally kind = tallies.get(new Key(split.kind(), WHOLE_KIND));
        return split.size()
                * (own.count >= TRIALS_TO_TRUST
                        ? own.sum / own.count
                        : kind == null || kind.count < TRIALS_TO_TRUST
                                ? UNTRIED
                                : (own.sum + OPTIMISM * kind.sum / kind.count) / (own.count + 1));
    }
}
