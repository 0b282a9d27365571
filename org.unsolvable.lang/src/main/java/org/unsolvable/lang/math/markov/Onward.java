package org.unsolvable.lang.math.markov;

import java.util.Collection;
import java.util.function.IntConsumer;

/** Where the runs go from one cell, as a tree. */
public sealed interface Onward {
    /** The run faults, is blocked or is rejected, and so counts for nothing. */
    Cell DROPPED = new Cell(0);

    /** The run is not followed further, and may be anywhere. */
    Cell LOST = new Cell(1);

    /** At least the expected value, if that of each cell is at most the given one. These are finite. */
    double most(double[] values);

    void forEachCell(IntConsumer action);

    /** The cell with this number. */
    record Cell(int number) implements Onward {
        @Override
        public double most(double[] values) {
            return values[number];
        }

        @Override
        public void forEachCell(IntConsumer action) {
            action.accept(number);
        }
    }

    /** One of several ways, of which it is not known which. */
    final class Either implements Onward {
        private final Onward[] ways;

        Either(Collection<? extends Onward> ways) {
            this.ways = ways.toArray(Onward[]::new);
        }

        @Override
        public double most(double[] values) {
            double most = Double.NEGATIVE_INFINITY;
            for (Onward way : ways) {
                double value = way.most(values);
                most = value > most ? value : most;
            }
            return most;
        }

        @Override
        public void forEachCell(IntConsumer action) {
            for (Onward way : ways) {
                way.forEachCell(action);
            }
        }
    }

    /** Each way has at least its chance. What these leave of 1 may go to any of them. */
    final class Chance implements Onward {
        private final Onward[] ways;
        private final double[] chances;
        private final double slack;

        /** It bounds the rounding errors of the slack and of the sum, as a share of the largest value. */
        private final double error;

        Chance(Onward[] ways, double[] chances) {
            this.ways = ways;
            this.chances = chances;
            double given = 0;
            for (double chance : chances) {
                given += chance;
            }
            slack = 1 - given;
            error = (2 * ways.length + 4) * Math.ulp(1.0);
        }

        @Override
        public double most(double[] values) {
            double sum = 0;
            double most = Double.NEGATIVE_INFINITY;
            double least = Double.POSITIVE_INFINITY;
            for (int i = 0; i < ways.length; i++) {
                double value = ways[i].most(values);
                sum += chances[i] * value;
                most = value > most ? value : most;
                least = value < least ? value : least;
            }
            // The last term covers underflow, and keeps the values out of the slow subnormal range.
            double bound = sum + slack * most + error * (most > -least ? most : -least) + 0x1p-500;
            return bound < most ? bound : most;
        }

        @Override
        public void forEachCell(IntConsumer action) {
            for (Onward way : ways) {
                way.forEachCell(action);
            }
        }
    }
}
