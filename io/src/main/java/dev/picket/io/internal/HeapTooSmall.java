package dev.picket.io.internal;

/** Says, before the memory runs out, that a file needs a larger heap. */
public final class HeapTooSmall extends RuntimeException {
    private static final long serialVersionUID = 1;

    public HeapTooSmall(String message) {
        super(message);
    }
}
