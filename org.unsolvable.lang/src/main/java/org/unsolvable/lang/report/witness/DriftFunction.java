package org.unsolvable.lang.report.witness;

import java.util.List;
import org.unsolvable.lang.report.formula.Formula;

/**
 * A polynomial in the state, with what it takes to bound its mean after one iteration.
 *
 * @param cuts the states at the head are taken in cases by the sign of each. Any would be sound
 */
public record DriftFunction(Formula value, List<Formula> cuts, List<Majorant> majorants) {
    /**
     * A polynomial in the values after one assignment, which is no less than the mean of the function at the next arrival at the head.
     * It stands in for that mean where tests on a draw leave it no formula.
     *
     * @param assignment counted from 0 in the order of the text
     */
    public record Majorant(int assignment, Formula value, List<Formula> cuts) {}
}
