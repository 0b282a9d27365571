package org.unsolvable.lang.report;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.unsolvable.lang.report.formula.Assumption;
import org.unsolvable.lang.report.formula.Clause;
import org.unsolvable.lang.report.formula.Formula;
import org.unsolvable.lang.report.formula.Formulas;
import org.unsolvable.lang.report.formula.SourceNotation;
import org.unsolvable.lang.report.order.GrowthOrder;

/** Whether a loop, or the whole program, ends: for all starts and parameters that the program allows.
 *
 * @param why a clause that a person can check, such as the ranking function
 * @param expectedIterations of a program, those of all its loops together
 * @param expectedIterationsBounds beside an exact number only if that needs assumptions, which the bounds then do not
 * @param probability that it ends
 * @param faults the lines in which a run may fault; everything else here is then about the runs that do not
 * @param isEndless whether the loop is written to go on for ever, which is no news to its author
 * @param hang present if a loop of its own was found to run for ever, against the look of its guard
 * @param witnesses of the verdict, the time and the values
 */
public record Termination(
        Ending verdict,
        String why,
        Optional<Formula> expectedIterations,
        Optional<Bounds> expectedIterationsBounds,
        Optional<Formula> probability,
        AfterLoop after,
        List<Integer> faults,
        boolean isEndless,
        Optional<Hang> hang,
        List<Witness> witnesses) {

    /**
     * How a loop may run for ever.
     *
     * @param inputs with which it does; none if it has none, or does for all
     * @param endsIf all of these, assumed at the top of the file, are proved to make it end; none if no such were found
     */
    public record Hang(List<Verdict.Binding> inputs, List<Clause> endsIf) {
        /** That condition, in the language. */
        public Optional<String> source() {
            return endsIf.stream().map(SourceNotation::ofClaim).reduce((first, next) -> first + " && " + next);
        }
    }

    /** The first three are in falling strength, though the mean of a loop that surely ends is infinite if earlier chance can make it long enough. */
    public enum Ending {
        /** Every run ends. */
        SURELY,
        /** It ends with probability 1, and the expected number of iterations is finite. */
        FINITE_MEAN,
        /** It ends with probability 1. */
        ALMOST_SURELY,
        /** For some start it runs for ever with positive probability. */
        MAY_NOT_END,
        UNKNOWN;

        /** Whether it says that the loop ends with probability 1. */
        public boolean ends() {
            return compareTo(ALMOST_SURELY) <= 0;
        }
    }

    public static Termination of(Ending verdict, String why) {
        return new Termination(
                verdict,
                why,
                Optional.empty(),
                Optional.empty(),
                Optional.empty(),
                AfterLoop.NONE,
                List.of(),
                false,
                Optional.empty(),
                List.of());
    }

    /** Whether it is proved to end with probability 1. */
    public boolean ends() {
        return verdict.ends();
    }

    public Termination with(AfterLoop values, List<Witness> all) {
        return new Termination(
                verdict,
                why,
                expectedIterations,
                expectedIterationsBounds,
                probability,
                values,
                faults,
                isEndless,
                hang,
                all);
    }

    /** Without the time and the values. */
    public Termination verdictAlone() {
        return new Termination(
                verdict,
                why,
                Optional.empty(),
                Optional.empty(),
                Optional.empty(),
                AfterLoop.NONE,
                faults,
                false,
                Optional.empty(),
                witness(Witness.Kind.TERMINATION).stream().toList());
    }

    /** Of the time and the values, only this upper bound on the iterations, which rests on what the time does. */
    public Termination withAtMost(Formula iterations) {
        return new Termination(
                verdict,
                why,
                Optional.empty(),
                Optional.of(new Bounds(Optional.empty(), Optional.of(iterations))),
                Optional.empty(),
                new AfterLoop(
                        after.method(), after.assumptions(), List.of(), List.of(), false, List.of(), after.count()),
                faults,
                false,
                Optional.empty(),
                Stream.of(Witness.Kind.TERMINATION, Witness.Kind.ITERATIONS)
                        .flatMap(kind -> witness(kind).stream())
                        .toList());
    }

    /** The upper bound on the iterations, or else their exact number; none if that is infinite. */
    public Optional<Formula> mostIterations() {
        return expectedIterationsBounds
                .flatMap(Bounds::upper)
                .or(() -> expectedIterations)
                .filter(most -> !Formulas.parts(most).contains(new Formula.Infinity()));
    }

    /** That of {@link #mostIterations}, under the assumptions of the program. */
    public Optional<GrowthOrder> order(List<Assumption> assumptions) {
        // A bound beside an exact number does not rest on what that needs.
        boolean isGeneral = expectedIterations.isPresent()
                && expectedIterationsBounds.flatMap(Bounds::upper).isPresent();
        List<Assumption> known = isGeneral
                ? assumptions
                : Stream.concat(assumptions.stream(), after.assumptions().stream())
                        .toList();
        return mostIterations().flatMap(most -> GrowthOrder.of(most, known));
    }

    /** Of the verdict, the time or the probability. */
    public Optional<Witness> witness(Witness.Kind kind) {
        return witnesses.stream()
                .filter(witness -> witness.subject().kind() == kind)
                .findFirst();
    }
}
