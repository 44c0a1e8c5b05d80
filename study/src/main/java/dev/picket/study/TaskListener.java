package dev.picket.study;

/** Hears how a long job is going. */
@FunctionalInterface
public interface TaskListener {
    void finished(int done, int total);
}
