package org.unsolvable.lang.report.witness;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.SortedMap;
import org.unsolvable.lang.program.Measurand;
import org.unsolvable.lang.report.formula.Clause;
import org.unsolvable.lang.report.formula.Equation;
import org.unsolvable.lang.report.formula.Formula;

/** A theorem of the checker, with the functions and sets that it is applied to. Loops are counted from 0, in the order of the text. */
public sealed interface Argument {
    <R> R accept(Visitor<R> visitor);

    /** The loop that it is about; empty if that is the whole program. */
    default OptionalInt about() {
        return OptionalInt.empty();
    }

    /** One method for each kind, and no defaults. */
    interface Visitor<R> {
        R ranking(Ranking argument);

        R drift(Drift argument);

        R leaving(Leaving argument);

        R recurrentSet(RecurrentSet argument);

        R repulsion(Repulsion argument);

        R noExit(NoExit argument);

        R infiniteTime(InfiniteTime argument);

        R atExit(AtExit argument);

        R potential(Potential argument);

        R table(Table argument);

        R bound(Bound argument);

        R recurrences(Recurrences argument);

        R oneStep(OneStep argument);

        R ofMean(OfMean argument);
    }

    /** The theorems about a {@link Drift}. */
    enum Criterion {
        RANKING_SUPERMARTINGALE,
        BOUNDED_VARIANT,
        FOSTER,
        GEOMETRIC_STEPS,
        PROGRESS,
        PROGRESS_WHERE_LARGE,
        LAMPERTI,
        LOGARITHM_FALLS,
        LOGARITHM_RISES
    }

    /** Values that rise in each iteration: surely, or else with a fixed chance. Once they are large, the ratios grow geometrically. */
    record Growth(List<Formula> values, boolean sure, List<Formula.Quotient> ratios) {
        public static final Growth NONE = new Growth(List.of(), true, List.of());
    }

    /** In each period of so many iterations one component falls and is bounded below, and none before it rises. That need only hold once the growing values are large. */
    record Ranking(int loop, List<Formula> components, int period, Growth growth) implements Argument {
        @Override
        public OptionalInt about() {
            return OptionalInt.of(loop);
        }

        @Override
        public <R> R accept(Visitor<R> visitor) {
            return visitor.ranking(this);
        }
    }

    /** A function of the state that drifts down, or may fall. Its conditions hold once the growing values are large. */
    record Drift(int loop, Criterion criterion, Formula function, Formula scale, Growth growth) implements Argument {
        @Override
        public OptionalInt about() {
            return OptionalInt.of(loop);
        }

        @Override
        public <R> R accept(Visitor<R> visitor) {
            return visitor.drift(this);
        }
    }

    /** From every state there is a fixed chance of leaving the loop within so many iterations, or once the growing values are large. */
    record Leaving(int loop, int iterations, Growth growth) implements Argument {
        @Override
        public OptionalInt about() {
            return OptionalInt.of(loop);
        }

        @Override
        public <R> R accept(Visitor<R> visitor) {
            return visitor.leaving(this);
        }
    }

    /** No iteration leaves the loop from one of these sets of states, nor leads out of them all. The stem leads into one; without it, every entry does. */
    record RecurrentSet(int loop, Optional<Route> stem, List<List<Clause>> sets) implements Argument {
        @Override
        public OptionalInt about() {
            return OptionalInt.of(loop);
        }

        @Override
        public <R> R accept(Visitor<R> visitor) {
            return visitor.recurrentSet(this);
        }
    }

    /** The stem leads into the set, where each function rises on average. The set is left only if one falls below its value there. */
    record Repulsion(int loop, Route stem, List<Clause> set, List<Formula> functions, Steps steps) implements Argument {
        @Override
        public OptionalInt about() {
            return OptionalInt.of(loop);
        }

        @Override
        public <R> R accept(Visitor<R> visitor) {
            return visitor.repulsion(this);
        }
    }

    /**
     * How large the steps of a {@link Repulsion} are.
     *
     * @param growing the values that must be large before the conditions on the steps hold
     * @param longest a rise counts as no more than this
     * @param falls if present, the scale of the falls, which {@code scale} outgrows exponentially
     */
    record Steps(List<Formula> growing, Formula scale, Optional<Formula> longest, Optional<Formula> falls) {
        public static Steps bounded(Optional<Formula> longest) {
            return new Steps(List.of(), Formula.of(1), longest, Optional.empty());
        }
    }

    /** No run ends, and none is cut short. */
    record NoExit() implements Argument {

        @Override
        public <R> R accept(Visitor<R> visitor) {
            return visitor.noExit(this);
        }
    }

    /** The distance starts above 0, does not fall on average, and is at most 0 when the loop is left. */
    record InfiniteTime(int loop, Formula distance) implements Argument {
        @Override
        public OptionalInt about() {
            return OptionalInt.of(loop);
        }

        @Override
        public <R> R accept(Visitor<R> visitor) {
            return visitor.infiniteTime(this);
        }
    }

    /** The comparison holds in every run that ends. */
    record AtExit(Equation claim) implements Argument {

        @Override
        public <R> R accept(Visitor<R> visitor) {
            return visitor.atExit(this);
        }
    }

    /** The mean of the left side at the end compares so with the right, which is where the potentials start. One stands at the head of its loop, or with {@code pastGuard} where an iteration begins. A loop without one is known by its invariants. */
    record Potential(Equation claim, SortedMap<Integer, Formula> potentials, boolean pastGuard) implements Argument {

        @Override
        public <R> R accept(Visitor<R> visitor) {
            return visitor.potential(this);
        }
    }

    /** The same, with a potential for each state in which an iteration can begin. */
    record Table(Equation claim, List<Row> rows) implements Argument {
        /** The variables that are not listed may have any value. */
        public record Row(int loop, Map<String, Formula> state, Formula potential) {}

        @Override
        public <R> R accept(Visitor<R> visitor) {
            return visitor.table(this);
        }
    }

    /**
     * The left side at the end compares so with the right, which is where the potentials start. From each cut point to the next they move only
     * towards the goal: in every run, or with {@code inMean} on average. A loop without a cut point may leave any values.
     *
     * @param ratios by which the arguments of logarithms are compared, beside 1
     */
    record Bound(
            Equation claim,
            boolean inMean,
            boolean pastGuard,
            SortedMap<Integer, Cut> cuts,
            Optional<Restraint> restraint,
            List<Formula> ratios)
            implements Argument {
        /**
         * @param domain all that is used of the states there
         * @param potentials one for each outcome of the tests. They count in binary, with 0 where a test holds, and the last test lowest
         */
        public record Cut(
                List<Clause> domain, List<Equation> tests, List<Formula> potentials, Optional<Phases> phases) {}

        /** In the potentials, the name stands for the steps until the last component is negative, if each step adds the one before it, less 1, to every component. */
        public record Phases(String name, List<Formula> components) {}

        /** What keeps a potential from running off towards the goal: it never passes the value or, with {@code ofSteps}, moves by no more. */
        public record Restraint(boolean ofSteps, Formula value) {}

        @Override
        public <R> R accept(Visitor<R> visitor) {
            return visitor.bound(this);
        }
    }

    /** A linear system for the means of some polynomials after {@code counter} iterations of the first loop, with its solution. The domains hold from iteration {@code lag} on.
     * With a {@code multiplier}, each iteration also multiplies all the polynomials by that, and the solution gives their ratios. */
    record Recurrences(
            boolean withGuard,
            String counter,
            List<Clause> domains,
            int lag,
            List<Moment> moments,
            Optional<Formula.Quotient> multiplier)
            implements Argument {
        /** {@code next} is its next mean, as an affine function of the moments' {@link Formula.Expectation}s. */
        public record Moment(Formula polynomial, Formula next, Formula closedForm, int validFrom) {}

        @Override
        public <R> R accept(Visitor<R> visitor) {
            return visitor.recurrences(this);
        }
    }

    /**
     * What one iteration does from any state in the set, whatever the guard says. In each comparison, the left side is read after it and the right
     * side before. Two quotients are compared by their cross products.
     *
     * @param premises only the iterations that meet these count
     * @param faultless whether it also says that no such iteration faults
     */
    record OneStep(int loop, List<Clause> set, List<Equation> premises, List<Equation> conclusions, boolean faultless)
            implements Argument {
        @Override
        public <R> R accept(Visitor<R> visitor) {
            return visitor.oneStep(this);
        }
    }

    /** About the mean of the goal at the head of the first loop, which no run leaves. */
    record OfMean(Measurand goal, MeanTheorem theorem) implements Argument {
        @Override
        public <R> R accept(Visitor<R> visitor) {
            return visitor.ofMean(this);
        }
    }
}
