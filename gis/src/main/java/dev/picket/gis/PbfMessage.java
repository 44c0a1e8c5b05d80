package dev.picket.gis;

import com.google.protobuf.ByteString;
import com.google.protobuf.CodedInputStream;
import com.google.protobuf.UnknownFieldSet;
import java.io.IOException;
import java.util.List;
import java.util.stream.LongStream;

/** A Protocol Buffers message, read without a schema: its fields by number. */
record PbfMessage(UnknownFieldSet fields) {
    static PbfMessage parse(ByteString bytes) throws IOException {
        return new PbfMessage(UnknownFieldSet.parseFrom(bytes));
    }

    List<ByteString> allBytes(int field) {
        return fields.getField(field).getLengthDelimitedList();
    }

    ByteString bytes(int field) {
        return allBytes(field).stream().findFirst().orElse(ByteString.EMPTY);
    }

    long number(int field, long absent) {
        return fields.getField(field).getVarintList().stream().findFirst().orElse(absent);
    }

    long signed(int field) {
        return CodedInputStream.decodeZigZag64(number(field, 0));
    }

    /** Returns a repeated field, packed or not. */
    long[] numbers(int field) throws IOException {
        LongStream.Builder all = LongStream.builder();
        fields.getField(field).getVarintList().forEach(all::add);
        for (ByteString packed : allBytes(field)) {
            for (CodedInputStream in = packed.newCodedInput(); !in.isAtEnd(); ) {
                all.add(in.readInt64());
            }
        }
        return all.build().toArray();
    }

    /** Returns a repeated field in which each signed number is the difference from the one before. */
    long[] sums(int field) throws IOException {
        long[] values = numbers(field);
        for (int i = 0; i < values.length; i++) {
            values[i] = CodedInputStream.decodeZigZag64(values[i]) + (i == 0 ? 0 : values[i - 1]);
        }
        return values;
    }
}
