package org.unsolvable.lang.bench;

import java.util.Locale;
import java.util.function.DoubleSupplier;
import java.util.stream.DoubleStream;

/** Wall-clock seconds. */
final class Timing {
    private static final int RUNS = 5;

    private Timing() {}

    static double once(Runnable work) {
        long start = System.nanoTime();
        work.run();
        return (System.nanoTime() - start) / 1e9;
    }

    static double median(Runnable work) {
        return medianOf(() -> once(work));
    }

    static double medianOf(DoubleSupplier seconds) {
        return DoubleStream.generate(seconds).limit(RUNS).sorted().toArray()[RUNS / 2];
    }

    /** After a second of running it, so that the compiler has seen it. */
    static double warm(Runnable work) {
        for (double spent = 0; spent < 1; ) {
            spent += once(work);
        }
        return median(work);
    }

    static String millis(double seconds) {
        return String.format(Locale.ROOT, seconds < 0.01 ? "%.1f" : "%.0f", seconds * 1000);
    }
}
