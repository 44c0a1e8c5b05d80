package dev.picket.certified.curves;

import java.util.Arrays;
import java.util.stream.IntStream;

/** The backward messages with which some sweeps ended. They affect the speed of later ones, never their validity. Immutable. */
public final class Messages {
    public static final Messages NONE = new Messages(new int[0], new float[0][], new float[0]);

    private final int[] ways;
    private final float[][] remaining;
    private final float[] magnitude;

    /** All is by channel, as in {@link Sweeps}. */
    Messages(int[] ways, float[][] remaining, float[] magnitude) {
        this.ways = ways;
        this.remaining = remaining;
        this.magnitude = magnitude;
    }

    /** Sets the messages of other channels, to 0 where there was none. */
    void copyTo(int[] otherWays, int top, float[][] messages, float[] magnitudes) {
        int[] channelOf = new int
                [1
                        + IntStream.concat(Arrays.stream(ways), Arrays.stream(otherWays))
                                .max()
                                .orElse(0)];
        Arrays.fill(channelOf, -1);
        IntStream.range(0, ways.length).forEach(channel -> channelOf[ways[channel]] = channel);
        for (int channel = 0; channel < otherWays.length; channel++) {
            int known = channelOf[otherWays[channel]];
            int length = known < 0 ? 0 : Math.min(top + 1, remaining[known].length);
            if (known >= 0) {
                System.arraycopy(remaining[known], 0, messages[channel], 0, length);
            }
            Arrays.fill(messages[channel], length, top + 1, known < 0 ? 0 : messages[channel][length - 1]);
            magnitudes[channel] = known < 0 ? 0 : magnitude[known];
        }
    }

    /** Returns how many numbers it holds. */
    public long size() {
        return ways.length == 0 ? 0 : (long) ways.length * remaining[0].length;
    }
}
