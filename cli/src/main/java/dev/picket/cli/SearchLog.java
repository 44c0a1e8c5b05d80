package dev.picket.cli;

import java.util.logging.Handler;
import java.util.logging.Level;
import java.util.logging.LogRecord;
import java.util.logging.Logger;

/** Shows the solver's log on standard error while it is open. */
final class SearchLog extends Handler implements AutoCloseable {
    /** Held here, since the logging system forgets a logger's level once nothing refers to it. */
    private final Logger logger = Logger.getLogger("dev.picket.certified");

    private final Console console;

    SearchLog(Console console) {
        this.console = console;
        logger.setLevel(Level.FINE);
        logger.addHandler(this);
    }

    @Override
    public void publish(LogRecord entry) {
        console.inform(entry.getMessage());
    }

    @Override
    public void flush() {}

    @Override
    public void close() {
        logger.removeHandler(this);
    }
}
