package dev.picket.lp;

/** No backend gave an answer that passed the checks. */
public final class LpException extends RuntimeException {
    private static final long serialVersionUID = 1;

    public LpException(String message) {
        super(message);
    }
}
