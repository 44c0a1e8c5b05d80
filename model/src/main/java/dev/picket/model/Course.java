package dev.picket.model;

import java.util.AbstractList;
import java.util.List;

/**
 * An edge's bends, together with how the edge is passed. A program that copies an {@link Edge} through its constructor
 * hands the shape on, so what rides here is not lost, as a further component of that record would be.
 */
final class Course extends AbstractList<Position> {
    private final List<Position> bends;
    final boolean oneWay;
    final double time;
    final double baseDetection;

    private Course(List<Position> bends, boolean oneWay, double time, double baseDetection) {
        this.bends = List.copyOf(bends);
        this.oneWay = oneWay;
        this.time = time;
        this.baseDetection = baseDetection;
    }

    static List<Position> of(List<Position> bends, boolean oneWay, double time, double baseDetection) {
        return oneWay || time != 0 || baseDetection != 0
                ? new Course(bends, oneWay, time + 0.0, baseDetection + 0.0)
                : List.copyOf(bends);
    }

    @Override
    public Position get(int index) {
        return bends.get(index);
    }

    @Override
    public int size() {
        return bends.size();
    }
}
