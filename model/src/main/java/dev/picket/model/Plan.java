package dev.picket.model;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A solver's answer: a defence, the attack that it meets, their worth, and what is proven about them. */
public final class Plan {
    /** The reading of network files that this release has. */
    private static final int PRESENT_READING = 2;

    private final Builder fields;

    private Plan(Builder fields) {
        this.fields = fields;
    }

    /** Starts a plan. The utilities are those of the defence against the attack. */
    public static Builder builder(Game game, String method, Defence defence, Attack attack, Utilities utilities) {
        return new Builder(game, method, defence, attack, utilities);
    }

    public Builder toBuilder() {
        return fields.copy();
    }

    public Game game() {
        return fields.game;
    }

    public String method() {
        return fields.method;
    }

    public TieBreaking tieBreaking() {
        return fields.tieBreaking;
    }

    public Defence defence() {
        return fields.defence;
    }

    public Attack attack() {
        return fields.attack;
    }

    /** Returns, on open ground, where each of the attack's routes runs, in their order. Those then list no edges. */
    public List<Trail> attackTrails() {
        return fields.attackTrails;
    }

    /** Returns, on open ground, the best route that was found to each target. */
    public List<Trail> weakestTrails() {
        return fields.weakestTrails;
    }

    public double defenderUtility() {
        return fields.utilities.defender();
    }

    public double attackerUtility() {
        return fields.utilities.attacker();
    }

    /** Returns the uncertainty under which the guarantee holds; empty if the plan has none. */
    public Optional<Uncertainty> uncertainty() {
        return Optional.ofNullable(fields.uncertainty);
    }

    /** Returns the least that the defender gets within the uncertainty. A Stackelberg certificate then refers to this. */
    public OptionalDouble guarantee() {
        return fields.uncertainty == null ? OptionalDouble.empty() : OptionalDouble.of(fields.guarantee);
    }

    /** Returns what its game maximises: the guarantee if it has one and is no equilibrium, and else the defender's utility. */
    public double objective() {
        return game() == Game.NASH ? defenderUtility() : guarantee().orElse(defenderUtility());
    }

    public Optional<Fragility> fragility() {
        return Optional.ofNullable(fields.fragility);
    }

    /** Returns, by a cap on the configurations, what the best rota found within it is worth; only for a plan with many. */
    public Map<Integer, Double> smallerRotas() {
        return fields.smallerRotas;
    }

    public Optional<Certificate> certificate() {
        return Optional.ofNullable(fields.certificate);
    }

    /** Returns what the certificate proves. */
    public Status status() {
        return certificate()
                .map(proof -> proof.gap() <= Status.OPTIMAL_GAP ? Status.OPTIMAL : Status.BOUNDED)
                .orElse(Status.HEURISTIC);
    }

    /** Returns, by target, the chance of detection on the attacker's best route; empty if that was not computed. */
    public Map<String, Double> detection() {
        return fields.detection;
    }

    /** Returns the method's own counts and measurements, by name. */
    public Map<String, Double> diagnostics() {
        return fields.diagnostics;
    }

    /** Returns remarks for the reader, such as why the search stopped. */
    public List<String> notes() {
        return fields.notes;
    }

    /** Returns how the value and the bound improved during the search; empty for a method with no bound. */
    public List<Progress> history() {
        return fields.history;
    }

    public double seconds() {
        return fields.seconds;
    }

    public Optional<Provenance> provenance() {
        return Optional.ofNullable(fields.provenance);
    }

    /** Returns the rules under which its scenario's files were read: 1 for the first, which {@link Network#corrections()} put right, or 2. */
    public int reading() {
        return fields.reading;
    }

    /** Returns whether the scenario's digest differs from this plan's, and a corrected reading of its files can explain that. */
    public boolean predatesCorrectionsOf(Scenario scenario) {
        return reading() < PRESENT_READING
                && !scenario.network().corrections().isEmpty()
                && hasOtherDigestThan(scenario);
    }

    private boolean hasOtherDigestThan(Scenario scenario) {
        return provenance()
                .filter(run -> !run.scenarioDigest().equals(scenario.digest()))
                .isPresent();
    }

    /**
     * Checks that this plan was made for the given scenario.
     *
     * @throws InvalidInputException with the reason, if it names something that the scenario lacks or has another digest
     */
    public void requireMadeFor(Scenario scenario) {
        if (predatesCorrectionsOf(scenario)) {
            throw new InvalidInputException(
                    "",
                    "the plan was made before the reading of its network was corrected: "
                            + String.join("; ", scenario.network().corrections())
                            + ". Evaluate it to value its sensors anew, or solve again");
        }
        String start = "the plan belongs to another scenario: ";
        try {
            defence().configurations().forEach(entry -> entry.value().sensors().forEach(scenario::sensorOn));
            attack().routes().forEach(route -> {
                scenario.target(route.value().target());
                route.value().edges().forEach(scenario.network()::edge);
            });
        } catch (InvalidInputException e) {
            throw new InvalidInputException("", start + e.getMessage());
        }
        if (hasOtherDigestThan(scenario)) {
            throw new InvalidInputException(
                    "",
                    start
                            + "its digest differs, so the network, sensors, payoffs or limits have changed; solve again, or evaluate its defence alone");
        }
    }

    @Override
    public String toString() {
        return "Plan[" + game() + ", " + method() + ", " + status() + ", defender " + defenderUtility() + "]";
    }

    /** Collects the optional parts of a plan. */
    public static final class Builder {
        private final Game game;
        private final Defence defence;
        private Attack attack;
        private Utilities utilities;
        private String method;
        private TieBreaking tieBreaking = TieBreaking.STRONG;
        private @Nullable Certificate certificate;
        private Map<String, Double> detection = Map.of();
        private Map<String, Double> diagnostics = Map.of();
        private List<String> notes = List.of();
        private List<Progress> history = List.of();
        private @Nullable Uncertainty uncertainty;
        private double guarantee;
        private @Nullable Fragility fragility;
        private Map<Integer, Double> smallerRotas = Map.of();
        private List<Trail> attackTrails = List.of();
        private List<Trail> weakestTrails = List.of();
        private double seconds;
        private int reading = PRESENT_READING;
        private @Nullable Provenance provenance;

        private Builder(Game game, String method, Defence defence, Attack attack, Utilities utilities) {
            this.game = game;
            this.method = method;
            this.defence = defence;
            this.attack = attack;
            this.utilities = utilities;
        }

        /** Replaces the attack, and the utilities against it. */
        public Builder attack(Attack other, Utilities against) {
            attack = other;
            utilities = against;
            return this;
        }

        public Builder method(String method) {
            this.method = method;
            return this;
        }

        public Builder tieBreaking(TieBreaking tieBreaking) {
            this.tieBreaking = tieBreaking;
            return this;
        }

        public Builder certificate(@Nullable Certificate certificate) {
            this.certificate = certificate;
            return this;
        }

        public Builder detection(Map<String, Double> byTarget) {
            detection = Collections.unmodifiableMap(new LinkedHashMap<>(byTarget));
            return this;
        }

        public Builder guarantee(Uncertainty within, double least) {
            uncertainty = within;
            guarantee = least;
            return this;
        }

        public Builder fragility(@Nullable Fragility fragility) {
            this.fragility = fragility;
            return this;
        }

        public Builder smallerRotas(Map<Integer, Double> byCap) {
            smallerRotas = Collections.unmodifiableMap(new TreeMap<>(byCap));
            return this;
        }

        /** Adds or replaces one diagnostic. */
        public Builder diagnostic(String name, double value) {
            Map<String, Double> extended = new LinkedHashMap<>(diagnostics);
            extended.put(name, value);
            diagnostics = Collections.unmodifiableMap(extended);
            return this;
        }

        /** Adds a remark. */
        public Builder note(String note) {
            notes = Stream.concat(notes.stream(), Stream.of(note)).toList();
            return this;
        }

        public Builder trails(List<Trail> ofAttack, List<Trail> weakest) {
            attackTrails = List.copyOf(ofAttack);
            weakestTrails = List.copyOf(weakest);
            return this;
        }

        public Builder history(List<Progress> history) {
            this.history = List.copyOf(history);
            return this;
        }

        public Builder seconds(double seconds) {
            this.seconds = seconds;
            return this;
        }

        public Builder provenance(@Nullable Provenance provenance) {
            this.provenance = provenance;
            return this;
        }

        public Builder reading(int reading) {
            this.reading = reading;
            return this;
        }

        public Plan build() {
            return new Plan(copy());
        }

        private Builder copy() {
            Builder copy = new Builder(game, method, defence, attack, utilities)
                    .tieBreaking(tieBreaking)
                    .certificate(certificate)
                    .seconds(seconds)
                    .provenance(provenance);
            copy.detection = detection;
            copy.diagnostics = diagnostics;
            copy.notes = notes;
            copy.uncertainty = uncertainty;
            copy.guarantee = guarantee;
            copy.fragility = fragility;
            copy.smallerRotas = smallerRotas;
            copy.history = history;
            copy.attackTrails = attackTrails;
            copy.weakestTrails = weakestTrails;
            copy.reading = reading;
            return copy;
        }
    }
}
