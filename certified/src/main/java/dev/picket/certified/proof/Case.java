package dev.picket.certified.proof;

import dev.picket.core.game.CoreGame;
import dev.picket.core.objective.Goal;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * A set of plans in a search, with the best reason for its bound and the split that the search went on with. A search that tries several splits
 * {@linkplain #keep keeps} the parts of one. Only the job that works on a case changes it.
 */
public final class Case {
    /** Stands for every case of a search that writes no proof. */
    public static final Case UNRECORDED = new Case(null, null);

    private final @Nullable Case parent;
    private final @Nullable Split origin;
    private @Nullable Split split;
    private Step reason = Step.END;
    private double bound = Double.NEGATIVE_INFINITY;

    private record Split(Step step, List<Case> parts) {}

    private Case(@Nullable Case parent, @Nullable Split origin) {
        this.parent = parent;
        this.origin = origin;
    }

    /** Returns the case of all a game's plans. */
    public static Case all(CoreGame game) {
        return game.verbatim == null ? UNRECORDED : new Case(null, null);
    }

    public boolean isRecorded() {
        return !equals(UNRECORDED);
    }

    /** Notes a reason why none of its plans has less than some loss. */
    public Case close(double loss, Step why) {
        if (isRecorded() && loss > bound) {
            bound = loss;
            reason = why;
        }
        return this;
    }

    /** Notes that its ranges leave no plan. */
    public Case closeAsEmpty() {
        return close(Double.POSITIVE_INFINITY, Step.END);
    }

    /** Notes the bound that a goal has with no search; a null one has no plan. */
    public Case closeByRanges(@Nullable Goal goal) {
        return goal == null ? closeAsEmpty() : close(goal.trivialBound(), Step.END);
    }

    /** Returns the two parts that a step makes. */
    public List<Case> split(Step step) {
        return parts(step, 2);
    }

    /** Returns the same plans, after a step that tells more of them. */
    public Case then(Step step) {
        return parts(step, 1).get(0);
    }

    private List<Case> parts(Step step, int count) {
        if (!isRecorded()) {
            return Collections.nCopies(count, this);
        }
        Split made = new Split(step, new ArrayList<>(count));
        IntStream.range(0, count).forEach(part -> made.parts.add(new Case(this, made)));
        return made.parts;
    }

    /** Makes the splits that led to this case the ones that count. */
    public Case keep() {
        for (Case at = this;
                at.parent != null && at.origin != null && !at.origin.equals(at.parent.split);
                at = at.parent) {
            Case whole = at.parent;
            whole.split = at.origin;
            // Its own reason takes memory, and is of no more use if each part has a better one.
            if (at.origin.parts.stream().allMatch(part -> part.bound >= whole.bound)) {
                whole.bound = Double.NEGATIVE_INFINITY;
                whole.reason = Step.END;
            }
        }
        return this;
    }

    /** Returns the least loss that its reasons prove. */
    public double proven() {
        double least = Double.POSITIVE_INFINITY;
        Deque<Map.Entry<Case, Double>> open = new ArrayDeque<>(List.of(Map.entry(this, bound)));
        while (!open.isEmpty()) {
            Map.Entry<Case, Double> next = open.pop();
            Split onward = next.getKey().split;
            if (onward == null) {
                least = Math.min(least, next.getValue());
            } else {
                onward.parts.forEach(part -> open.push(Map.entry(part, Math.max(part.bound, next.getValue()))));
            }
        }
        return least;
    }

    /** Returns the steps that prove a loss, depth first. It splits no case whose own reason is enough. */
    List<Step> stepsFor(double loss) {
        List<Step> steps = new ArrayList<>();
        for (Deque<Case> open = new ArrayDeque<>(List.of(this)); !open.isEmpty(); ) {
            Case next = open.pop();
            Split onward = next.bound >= loss ? null : next.split;
            steps.add(onward == null ? next.reason : onward.step);
            for (int part = onward == null ? -1 : onward.parts.size() - 1; onward != null && part >= 0; part--) {
                open.push(onward.parts.get(part));
            }
        }
        return steps;
    }
}
