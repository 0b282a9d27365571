package org.unsolvable.lang.report;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.BinaryOperator;
import org.unsolvable.lang.report.formula.Formula;
import org.unsolvable.lang.report.witness.CheckedLemma;
import org.unsolvable.lang.report.witness.Obstacle;

/**
 * The proof of one result, as the checker left it.
 *
 * @param lemmas none if the checker knows no theorem for the way in which the result was found
 * @param obstacle why the result does not follow, even if each lemma is confirmed
 */
public record Witness(Subject subject, List<CheckedLemma> lemmas, Optional<Obstacle> obstacle) {
    /**
     * Which result it is.
     *
     * @param loop empty for the whole program
     * @param formula of a value at the end, or the expected value that has a closed form
     */
    public record Subject(Kind kind, OptionalInt loop, Optional<Formula> formula) {
        public static Subject of(Kind kind, OptionalInt loop) {
            return new Subject(kind, loop, Optional.empty());
        }
    }

    /** The kinds of result that have one. */
    public enum Kind {
        TERMINATION,
        ITERATIONS,
        PROBABILITY,
        FINAL_VALUE,
        MOMENT,
        RATIO,
        CONSERVED,
        /** What limits and fixed points need of one iteration. */
        LONG_RUN,
        /** Bounds on a goal without a closed form, by drift conditions. */
        LONG_RUN_MEAN,
        MEAN_AT_ITERATION;

        /** Whether it stands with the results of a loop, and not with its termination. */
        public boolean isOfLoop() {
            return this == MOMENT
                    || this == RATIO
                    || this == CONSERVED
                    || this == LONG_RUN
                    || this == LONG_RUN_MEAN
                    || this == MEAN_AT_ITERATION;
        }
    }

    public CheckedLemma.Status status() {
        return lemmas.stream()
                .map(CheckedLemma::status)
                .reduce(
                        obstacle.isPresent() ? CheckedLemma.Status.OPEN : CheckedLemma.Status.CONFIRMED,
                        BinaryOperator.maxBy(Comparator.naturalOrder()));
    }

    public boolean isConfirmed() {
        return status() == CheckedLemma.Status.CONFIRMED;
    }

    /** That of a value or a closed form, among these. */
    public static Optional<Witness> of(Formula formula, List<Witness> all) {
        return all.stream()
                .filter(witness -> witness.subject().formula().equals(Optional.of(formula)))
                .findFirst();
    }
}
