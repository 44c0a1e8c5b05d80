package dev.picket.report.internal;

import dev.picket.model.Defence;
import dev.picket.model.Scenario;
import dev.picket.model.Sensor;
import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * What must be bought to run a plan.
 *
 * @param mounts the sites that ever hold a sensor
 */
public record Equipment(List<Item> items, int mounts) {
    /**
     * One catalogue sensor.
     *
     * @param moved how many are needed if they are carried from site to site between shifts
     * @param fixed how many are needed if each stays where it is
     */
    public record Item(String sensor, int moved, double movedCost, int fixed, double fixedCost) {}

    public static Equipment of(Scenario scenario, Defence defence) {
        List<Map<String, String>> shifts = defence.configurations().stream()
                .map(entry -> entry.value().sensors())
                .toList();
        List<Item> items = new ArrayList<>();
        for (Sensor sensor : scenario.sensors()) {
            Map<String, Double> costs = new HashMap<>();
            List<DoubleSummaryStatistics> byShift = shifts.stream()
                    .map(shift -> shift.entrySet().stream()
                            .filter(placed -> placed.getValue().equals(sensor.id()))
                            .mapToDouble(placed -> costs.computeIfAbsent(
                                    placed.getKey(),
                                    site -> scenario.sensorOn(site, sensor.id()).cost()))
                            .summaryStatistics())
                    .toList();
            if (!costs.isEmpty()) {
                items.add(new Item(
                        sensor.id(),
                        (int) byShift.stream()
                                .mapToLong(DoubleSummaryStatistics::getCount)
                                .max()
                                .orElseThrow(),
                        byShift.stream()
                                .mapToDouble(DoubleSummaryStatistics::getSum)
                                .max()
                                .orElseThrow(),
                        costs.size(),
                        costs.values().stream().mapToDouble(cost -> cost).sum()));
            }
        }
        return new Equipment(items, (int) shifts.stream()
                .flatMap(shift -> shift.keySet().stream())
                .distinct()
                .count());
    }

    public double movedCost() {
        return items.stream().mapToDouble(Item::movedCost).sum();
    }

    public double fixedCost() {
        return items.stream().mapToDouble(Item::fixedCost).sum();
    }
}
