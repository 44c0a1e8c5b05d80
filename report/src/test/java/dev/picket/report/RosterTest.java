package dev.picket.report;

import static org.assertj.core.api.Assertions.assertThat;

import dev.picket.model.Configuration;
import dev.picket.model.Edge;
import dev.picket.model.Limits;
import dev.picket.model.Network;
import dev.picket.model.Payoff;
import dev.picket.model.Scenario;
import dev.picket.model.Sensor;
import java.time.Duration;
import java.time.LocalDateTime;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

class RosterTest {
    @Test
    void aRosterHasDatesPlacesAndMoves() {
        Scenario scenario = Scenario.builder(Network.of(
                        Edge.of("fence", "out", "yard").withName("North fence"), Edge.of("door", "yard", "safe")))
                .sensor(Sensor.of("eye", 0.8, 1))
                .source("out")
                .target("safe", new Payoff(1, -9), new Payoff(-1, 4))
                .limits(Limits.ofBudget(1))
                .build();
        List<Configuration> shifts = List.of(
                new Configuration(Map.of("fence", "eye")),
                new Configuration(Map.of("door", "eye")),
                Configuration.EMPTY);
        assertThat(new Roster(LocalDateTime.of(2027, 1, 31, 22, 0), Duration.ofHours(8), shifts)
                        .toCsv(scenario)
                        .lines()
                        .skip(1))
                .containsExactly(
                        "1,2027-01-31 22:00,2027-02-01 06:00,eye,set up,fence,North fence: out - yard,,",
                        "2,2027-02-01 06:00,2027-02-01 14:00,eye,move,door,yard - safe,fence,North fence: out - yard",
                        "3,2027-02-01 14:00,2027-02-01 22:00,eye,take down,,,door,yard - safe");
    }
}
