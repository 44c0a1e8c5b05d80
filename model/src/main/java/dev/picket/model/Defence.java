package dev.picket.model;

import dev.picket.model.internal.Words;
import java.util.List;
import java.util.random.RandomGenerator;

/** A probability distribution over configurations (σ). */
public record Defence(List<Weighted<Configuration>> configurations) {
    public Defence {
        configurations = List.copyOf(configurations);
    }

    /** Returns the defence that always deploys the given configuration. */
    public static Defence of(Configuration configuration) {
        return new Defence(List.of(new Weighted<>(1, configuration)));
    }

    /** Checks that the probabilities are a distribution, and returns this defence. */
    public Defence requireDistribution() {
        double total =
                configurations.stream().mapToDouble(Weighted::probability).sum();
        if (!(Math.abs(total - 1) <= 1e-6) || configurations.stream().anyMatch(entry -> entry.probability() < 0)) {
            throw new InvalidInputException(
                    "defence",
                    "the probabilities sum to " + Words.number(total) + "; use numbers from 0 to 1 that sum to 1");
        }
        return this;
    }

    /** Draws one configuration. Against a real intruder, use a generator that it cannot predict. */
    public Configuration draw(RandomGenerator random) {
        double point = random.nextDouble()
                * configurations.stream().mapToDouble(Weighted::probability).sum();
        Configuration drawn = configurations.get(0).value();
        for (int i = 0; i < configurations.size() && point >= 0; i++) {
            drawn = configurations.get(i).probability() > 0
                    ? configurations.get(i).value()
                    : drawn;
            point -= configurations.get(i).probability();
        }
        return drawn;
    }
}
