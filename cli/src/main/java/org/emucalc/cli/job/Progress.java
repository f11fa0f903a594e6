package org.emucalc.cli.job;

import java.util.function.Supplier;

/** Tells on standard error, once a run has lasted a while, what it is doing. */
public final class Progress implements AutoCloseable {
    private static final long QUIET_MILLIS = 1000;
    private static final int WIDTH = 79;

    private final Terminal terminal;
    private final Thread ticker = new Thread(this::tick, "emu-progress");
    private volatile Supplier<String> status = () -> "reading";
    private boolean closed;
    private boolean shown;

    public Progress(Terminal terminal, boolean forced) {
        this.terminal = terminal;
        ticker.setDaemon(true);
        if (forced || terminal.interactive()) ticker.start();
    }

    /** Sets what to say. It is asked for rarely, and from another thread. */
    public void show(Supplier<String> text) {
        status = text;
    }

    /** Clears the line, so that {@code printing} can put something above the progress that follows. */
    public synchronized void above(Runnable printing) {
        if (shown && !closed && terminal.interactive()) overwrite("");
        printing.run();
    }

    /** Falls silent and clears the line, so that a result can be printed. */
    @Override
    public synchronized void close() {
        if (shown && !closed && terminal.interactive()) overwrite("");
        closed = true;
        ticker.interrupt();
    }

    private void tick() {
        try {
            for (long seconds = 1; ; seconds++) {
                Thread.sleep(QUIET_MILLIS);
                say(seconds + " s: " + status.get());
            }
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
    }

    private synchronized void say(String text) {
        if (closed) return;
        shown = true;
        if (terminal.interactive()) {
            overwrite(text.substring(0, Math.min(text.length(), WIDTH)));
        } else {
            terminal.err().println(text);
        }
    }

    private void overwrite(String text) {
        terminal.err().print("\r" + " ".repeat(WIDTH) + "\r" + text);
        terminal.err().flush();
    }
}
