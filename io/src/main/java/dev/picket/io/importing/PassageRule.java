package dev.picket.io.importing;

import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Sets how the edges whose attributes match are passed. A null field leaves that part as it is.
 *
 * @param speed length for each unit of time, from which an edge without a time of its own gets one
 * @param delay added to the time, for a barrier
 * @param baseRate detections for each unit of length, from which an edge without a base detection of its own gets one
 */
public record PassageRule(
        Map<String, List<String>> where,
        @Nullable Boolean oneWay,
        @Nullable Double time,
        @Nullable Double speed,
        @Nullable Double delay,
        @Nullable Double baseDetection,
        @Nullable Double baseRate) {
    public boolean setsNothing() {
        return Stream.of(oneWay, time, speed, delay, baseDetection, baseRate).allMatch(Objects::isNull);
    }
}
