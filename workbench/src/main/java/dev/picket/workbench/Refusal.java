package dev.picket.workbench;

/** A request that is not served, with its HTTP status. */
final class Refusal extends RuntimeException {
    private static final long serialVersionUID = 1;

    /** The status of a request from a page that shows an earlier state. */
    static final int STALE = 409;

    final int status;

    Refusal(int status, String message) {
        super(message);
        this.status = status;
    }
}
