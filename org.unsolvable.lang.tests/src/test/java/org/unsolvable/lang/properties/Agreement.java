package org.unsolvable.lang.properties;

import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.function.Function;
import java.util.function.IntFunction;
import org.unsolvable.lang.report.LoopReport;
import org.unsolvable.lang.report.formula.Formula;
import org.unsolvable.lang.report.formula.Formulas;

/** Compares what is reported with the run of one trial, iteration by iteration. */
record Agreement(Sample sample, LoopReport report, Trial trial) {
    static final int LAST_ITERATION = 9;
    private static final int LAST_WITH_INTEGRALS = 5;

    /** The last iteration that is compared, unless a result calls for more. */
    int last() {
        return sample.hasCalls() && report.structure().probabilistic() ? LAST_WITH_INTEGRALS : LAST_ITERATION;
    }

    /** The true value of a formula in the variables, or in moments. */
    Function<Worlds, Terms> truth(Formula formula) {
        boolean inMoments = Formulas.parts(formula).stream()
                .anyMatch(part -> part instanceof Formula.Expectation || part instanceof Formula.Statistic);
        return worlds ->
                FormulaValues.of(inMoments ? formula : new Formula.Expectation(formula), trial::symbol, worlds);
    }

    /** Whether at least two iterations could be compared. */
    boolean from(int first, String name, Function<Worlds, Terms> real, IntFunction<Terms> reported) {
        return between(first, last(), name, real, reported);
    }

    boolean between(int first, int last, String name, Function<Worlds, Terms> real, IntFunction<Terms> reported) {
        int n = first;
        while (n <= last && at(n, name, real, reported)) {
            n++;
        }
        return n >= first + 2;
    }

    /** False if the run can't be followed so far. */
    boolean at(int n, String name, Function<Worlds, Terms> real, IntFunction<Terms> reported) {
        return trial.run()
                .at(n, worlds -> {
                    Terms value = reported.apply(n);
                    for (Worlds part : trial.cases(worlds)) {
                        Terms truth = real.apply(part);
                        assertTrue(
                                truth.agrees(value),
                                () -> "%s at iteration %d is %s, not %s, with %s"
                                        .formatted(name, n, truth, value, trial));
                    }
                    return value;
                })
                .isPresent();
    }
}
