package org.unsolvable.lang.tools.cli;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import java.util.Timer;
import java.util.TimerTask;
import java.util.concurrent.TimeUnit;
import org.unsolvable.lang.output.text.PlainText;
import org.unsolvable.lang.program.budget.Progress;

/** One line on a terminal that says what a long analysis is doing, and is gone when it ends. */
final class ProgressLine implements Progress, AutoCloseable {
    private static final long FIRST_MILLIS = 1000;
    private static final long EVERY_MILLIS = 200;
    private static final int WIDTH = 76;

    private final Console console;
    private final String subject;
    private final Optional<Timer> timer;
    private final long start = System.nanoTime();
    private String step = "reading";
    private double done;
    private int shown;
    private boolean closed;

    private ProgressLine(Console console, String subject) {
        this.console = console;
        this.subject = subject;
        this.timer = console.errIsTerminal() ? Optional.of(new Timer("progress", true)) : Optional.empty();
    }

    static ProgressLine start(Console console, String subject) {
        ProgressLine line = new ProgressLine(console, subject);
        line.timer.ifPresent(timer -> timer.schedule(
                new TimerTask() {
                    @Override
                    public void run() {
                        line.draw();
                    }
                },
                FIRST_MILLIS,
                EVERY_MILLIS));
        return line;
    }

    /** Java knows only whether input and output are both terminals; Linux can say it of the error stream. */
    static boolean standardErrorIsTerminal() {
        try {
            String device = Files.readSymbolicLink(Path.of("/proc/self/fd/2")).toString();
            return device.startsWith("/dev/pts/") || device.startsWith("/dev/tty");
        } catch (IOException e) {
            return System.console() != null;
        }
    }

    @Override
    public synchronized void report(String step, double done) {
        this.step = step;
        this.done = done;
    }

    synchronized void draw() {
        if (!closed) {
            long seconds = TimeUnit.NANOSECONDS.toSeconds(System.nanoTime() - start);
            String line = "[" + Math.round(100 * done) + "%, " + seconds + " s] " + subject + ": " + step;
            // Spelling may lengthen the line, and clipping adds an ellipsis to spell.
            overwrite(console.shown(PlainText.clipped(console.shown(PlainText.printable(line)), WIDTH - 2)));
        }
    }

    private void overwrite(String line) {
        console.err().print("\r" + line + " ".repeat(Math.max(0, shown - line.length())) + "\r");
        shown = line.length();
    }

    @Override
    public synchronized void close() {
        closed = true;
        timer.ifPresent(Timer::cancel);
        if (shown > 0) {
            overwrite("");
        }
    }
}
