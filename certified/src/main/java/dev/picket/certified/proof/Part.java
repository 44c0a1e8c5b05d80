package dev.picket.certified.proof;

import dev.picket.core.game.CoreGame;
import dev.picket.core.objective.Region;
import java.util.List;

/** A region of plans, with its case in a search's record. */
public record Part(Region region, Case record) {
    /** Splits it into the plans under which a target is deterred, and those under which it is attacked. */
    public List<Part> byFate(CoreGame game, int target) {
        List<Case> cases = record.split(Rules.attacked(game, target));
        return List.of(
                new Part(region.with(target, Region.Fate.DETERRED), cases.get(1)),
                new Part(region.with(target, Region.Fate.ATTACKED), cases.get(0)));
    }
}
