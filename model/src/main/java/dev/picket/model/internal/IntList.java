package dev.picket.model.internal;

import java.util.Arrays;

/** A growable list of ints for hot loops. */
public final class IntList {
    private int[] values = new int[16];
    private int size;

    public void add(int value) {
        if (size == values.length) {
            values = Arrays.copyOf(values, 2 * size);
        }
        values[size++] = value;
    }

    public int get(int index) {
        return values[index];
    }

    public void set(int index, int value) {
        values[index] = value;
    }

    public int pop() {
        return values[--size];
    }

    /** Removes an element in constant time, by moving the last one into its place. */
    public void swapRemove(int index) {
        values[index] = values[--size];
    }

    public int size() {
        return size;
    }

    public boolean isEmpty() {
        return size == 0;
    }

    public void clear() {
        size = 0;
    }

    /** Replaces the contents. */
    public void setAll(int[] contents) {
        if (values.length < contents.length) {
            values = new int[contents.length + 1];
        }
        System.arraycopy(contents, 0, values, 0, contents.length);
        size = contents.length;
    }

    public int[] toArray() {
        return Arrays.copyOf(values, size);
    }

    /** Returns the elements, last first. */
    public int[] toReversedArray() {
        int[] reversed = new int[size];
        for (int i = 0; i < size; i++) {
            reversed[i] = values[size - 1 - i];
        }
        return reversed;
    }
}
