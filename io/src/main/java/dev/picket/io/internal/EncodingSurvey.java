package dev.picket.io.internal;

import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import org.jspecify.annotations.Nullable;

/** Watches a file's bytes go by, and tells which Unicode encoding they are in, if any. */
final class EncodingSurvey {
    private @Nullable Charset marked;
    private boolean validUtf8 = true;
    private int continuationsDue;
    private long size;
    private long lineLength;
    private long longestLine;
    private long longestLineNumber;
    private long lineFeeds;
    private long carriageReturns;
    private byte lastNonZero;

    void accept(byte[] bytes, int count) {
        if (size == 0 && count >= 4) {
            marked = fromStart(bytes[0] & 0xFF, bytes[1] & 0xFF, bytes[2] & 0xFF, bytes[3] & 0xFF);
        }
        size += count;
        for (int i = 0; i < count; i++) {
            byte next = bytes[i];
            lineFeeds += next == '\n' ? 1 : 0;
            carriageReturns += next == '\r' ? 1 : 0;
            lineLength = next == '\n' || next == '\r' ? 0 : lineLength + 1;
            if (lineLength > longestLine) {
                longestLine = lineLength;
                longestLineNumber = lines() + 1;
            }
            lastNonZero = next == 0 ? lastNonZero : next;
            if (next < 0 || continuationsDue > 0) {
                acceptMultiByte(next & 0xFF);
            }
        }
    }

    private void acceptMultiByte(int next) {
        if (continuationsDue > 0) {
            validUtf8 &= (next & 0xC0) == 0x80;
            continuationsDue--;
        } else {
            validUtf8 &= next >= 0xC2 && next <= 0xF4;
            continuationsDue = next >= 0xF0 ? 3 : next >= 0xE0 ? 2 : 1;
        }
    }

    /** Reads a byte-order mark, or the zeros that Latin text has in a wide encoding. */
    private static @Nullable Charset fromStart(int a, int b, int c, int d) {
        if (a == 0 && b == 0 && d != 0) {
            return Charset.forName("UTF-32BE");
        }
        if (a != 0 && c == 0 && d == 0) {
            return Charset.forName("UTF-32LE");
        }
        if ((a == 0xFF && b == 0xFE) || (a != 0 && b == 0)) {
            return StandardCharsets.UTF_16LE;
        }
        if ((a == 0xFE && b == 0xFF) || (a == 0 && b != 0)) {
            return StandardCharsets.UTF_16BE;
        }
        return a == 0xEF && b == 0xBB && c == 0xBF ? StandardCharsets.UTF_8 : null;
    }

    @Nullable
    Charset unicode() {
        return marked != null ? marked : validUtf8 && continuationsDue == 0 ? StandardCharsets.UTF_8 : null;
    }

    long longestLine() {
        return longestLine;
    }

    long longestLineNumber() {
        return longestLineNumber;
    }

    long size() {
        return size;
    }

    long lines() {
        return Math.max(lineFeeds, carriageReturns);
    }

    boolean endsWithLineBreak() {
        return lastNonZero == '\n' || lastNonZero == '\r';
    }
}
