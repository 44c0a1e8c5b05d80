package dev.picket.cli;

import dev.picket.study.TaskListener;

/** A bar on a terminal; elsewhere, a line at each tenth. */
final class ProgressBar implements TaskListener {
    private static final int WIDTH = 30;

    private final Console console;

    ProgressBar(Console console) {
        this.console = console;
    }

    @Override
    public void finished(int done, int total) {
        int filled = (int) ((long) WIDTH * done / total);
        String bar = "[" + "#".repeat(filled) + ".".repeat(WIDTH - filled) + "] " + done + " of " + total;
        if (LiveLine.isOnTerminal()) {
            console.overwrite(done == total ? "" : bar);
        } else if (10L * done / total > 10L * (done - 1) / total) {
            console.inform(bar);
        }
    }
}
