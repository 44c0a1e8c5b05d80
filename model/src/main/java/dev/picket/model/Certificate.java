package dev.picket.model;

/** A proven limit on how far a plan is from the best one. */
public sealed interface Certificate {
    /** Returns the proven gap, as a share of the players' spans. */
    double gap();

    /** No plan of this game, on the whole network, gives the defender more than {@code upperBound}. */
    record Stackelberg(double upperBound, double gap) implements Certificate {
        /** Returns the certificate of a plan worth {@code value}. The bound is never below the value attained. */
        public static Stackelberg of(Scenario scenario, double value, double upperBound) {
            double bound = Math.max(value, upperBound);
            return new Stackelberg(bound, (bound - value) / scenario.defenderSpan());
        }
    }

    /** Neither player gains more than its regret by deviating, in the whole game. */
    record Nash(double defenderRegret, double attackerRegret, double gap) implements Certificate {
        /** Returns the certificate for the given bounds on the two regrets. */
        public static Nash of(Scenario scenario, double defenderRegret, double attackerRegret) {
            double defender = Math.max(0, defenderRegret);
            double attacker = Math.max(0, attackerRegret);
            return new Nash(
                    defender,
                    attacker,
                    Math.max(defender / scenario.defenderSpan(), attacker / scenario.attackerSpan()));
        }
    }
}
