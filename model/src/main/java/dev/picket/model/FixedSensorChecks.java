package dev.picket.model;

import dev.picket.model.internal.Excess;
import java.util.List;

/** Checks the installed and the required sensors, and the forbidden sites. */
final class FixedSensorChecks {
    private FixedSensorChecks() {}

    /** The catalogue, the sites and the limits must be sound already. */
    static void run(Scenario scenario, Faults faults) {
        int before = faults.count();
        scenario.installed()
                .forEach(
                        (site, sensor) -> resolves(faults, "installed." + site, () -> scenario.sensorOn(site, sensor)));
        scenario.required().forEach((site, sensor) -> {
            resolves(faults, "required." + site, () -> scenario.sensorOn(site, sensor));
            if (scenario.installed().containsKey(site) || scenario.forbidden().contains(site)) {
                faults.add(
                        "required." + site,
                        "\"" + site + "\" is also "
                                + (scenario.forbidden().contains(site) ? "forbidden" : "filled by an installed sensor")
                                + "; remove it from one of the lists");
            }
        });
        scenario.forbidden().forEach(site -> resolves(faults, "forbidden", () -> scenario.sensorsOn(site)));
        if (faults.count() == before) {
            List<String> installed = Excess.of(scenario.resourceUse(Configuration.EMPTY), scenario.limits());
            installed.forEach(excess ->
                    faults.add("installed", "alone exceeds " + excess + "; raise that limit or remove a sensor"));
            if (installed.isEmpty()) {
                Excess.of(scenario.resourceUse(new Configuration(scenario.required())), scenario.limits())
                        .forEach(excess ->
                                faults.add("required", "exceeds " + excess + "; raise that limit or require less"));
            }
        }
    }

    private static void resolves(Faults faults, String place, Runnable lookUp) {
        try {
            lookUp.run();
        } catch (InvalidInputException e) {
            faults.add(place, e.problems().get(0).message());
        }
    }
}
