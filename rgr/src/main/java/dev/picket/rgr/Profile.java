package dev.picket.rgr;

import dev.picket.model.Utilities;
import java.util.List;

/** A mixed strategy for each player of a {@link BimatrixGame}, with what each then expects. */
public record Profile(List<Double> defender, List<Double> attacker, Utilities utilities) {
    public Profile {
        defender = List.copyOf(defender);
        attacker = List.copyOf(attacker);
    }
}
