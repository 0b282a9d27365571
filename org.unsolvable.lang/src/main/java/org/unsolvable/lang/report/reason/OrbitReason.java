package org.unsolvable.lang.report.reason;

import java.math.BigDecimal;
import java.util.List;

/** Why something holds of the one run of a numeric loop, or why it has no value at an iteration. */
public sealed interface OrbitReason extends Reason {
    <R> R accept(Visitor<R> visitor);

    /** One method for each kind, and no defaults. */
    interface Visitor<R> {
        R plain(Plain plain);

        R tends(Tends proof);

        R covered(Covered proof);

        R breaks(Breaks run);

        R stops(Stops run);
    }

    /** The members without data. */
    enum Plain implements OrbitReason {
        DEPENDS_ON_INPUTS,
        OUT_OF_REACH,
        NOT_NUMERIC,
        CONSERVED_SEARCH_TOO_LARGE,
        CONSERVED_NOT_RECOVERED,
        CONSERVED_NOT_RATIONAL;

        @Override
        public <R> R accept(Visitor<R> visitor) {
            return visitor.plain(this);
        }
    }

    /** The checker's theorems on where a run goes. */
    enum Theorem {
        REPETITION,
        CONTRACTION,
        MONOTONY,
        SETTLING,
        ESCAPE
    }

    /** The theorem applies from that iteration on. */
    record Tends(Theorem theorem, int iteration) implements OrbitReason {
        @Override
        public <R> R accept(Visitor<R> visitor) {
            return visitor.tends(this);
        }
    }

    /** A claim holds in each box of a cover, and in the iterations before the run is in that. */
    record Covered(int boxes) implements OrbitReason {
        @Override
        public <R> R accept(Visitor<R> visitor) {
            return visitor.covered(this);
        }
    }

    /** A claim fails in the iteration that begins with these values, which are rounded. */
    record Breaks(int iteration, List<String> variables, List<BigDecimal> values) implements OrbitReason {
        @Override
        public <R> R accept(Visitor<R> visitor) {
            return visitor.breaks(this);
        }
    }

    /** The run does not complete the iteration that begins at this one. */
    record Stops(int iteration, boolean faults) implements OrbitReason {
        @Override
        public <R> R accept(Visitor<R> visitor) {
            return visitor.stops(this);
        }
    }
}
