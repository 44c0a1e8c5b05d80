package dev.picket.model;

/**
 * Something worth attacking, with each player's payoffs there.
 *
 * @param node its node, which is also its id; for a target that a {@link Threat} places elsewhere, only its id. {@link
 *     Scenario#nodesOf} gives the nodes of any target.
 */
public record Target(String node, Payoff defender, Payoff attacker) {
    /** Returns the name by which plans know it. */
    public String id() {
        return node;
    }
}
