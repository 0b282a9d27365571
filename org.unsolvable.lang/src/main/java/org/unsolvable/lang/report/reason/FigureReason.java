package org.unsolvable.lang.report.reason;

import java.util.List;

/** How a number for a goal was found, why there is none, or why an estimate may be off. */
public sealed interface FigureReason extends Reason {
    <R> R accept(Visitor<R> visitor);

    /** One method for each kind, and no defaults. */
    interface Visitor<R> {
        R plain(Plain plain);

        R cells(Cells method);

        R openInputs(OpenInputs why);

        R runs(Runs warning);
    }

    /** The members without data. */
    enum Plain implements FigureReason {
        UNROLLING,
        MARKOV_INEQUALITY,
        FREE_CHOICE,
        TOO_FEW_RUNS,
        FEW_RUNS_CARRY_IT,
        ALL_RUNS_AGREE,
        OPTION_NEVER_TAKEN,
        UNDERFLOW,
        TIE,
        SENSITIVE_TO_ROUNDING;

        @Override
        public <R> R accept(Visitor<R> visitor) {
            return visitor.plain(this);
        }
    }

    /** A chain of so many cells, which are single states if {@code pointwise}. */
    record Cells(int count, boolean pointwise, boolean truncated) implements FigureReason {
        @Override
        public <R> R accept(Visitor<R> visitor) {
            return visitor.cells(this);
        }
    }

    /** The goal rests on these parameters or open starts. */
    record OpenInputs(List<String> names) implements FigureReason {
        @Override
        public <R> R accept(Visitor<R> visitor) {
            return visitor.openInputs(this);
        }
    }

    /** Why a run is left out of an estimate. */
    enum Loss {
        TOO_LONG,
        TOO_LARGE,

        FAULT
    }

    /** So many of all the runs are left out. */
    record Runs(Loss loss, int count, int all) implements FigureReason {
        @Override
        public <R> R accept(Visitor<R> visitor) {
            return visitor.runs(this);
        }
    }
}
