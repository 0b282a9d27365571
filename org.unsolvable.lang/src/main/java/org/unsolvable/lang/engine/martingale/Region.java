package org.unsolvable.lang.engine.martingale;

import java.util.List;
import java.util.function.Function;
import org.unsolvable.lang.ir.Location;
import org.unsolvable.lang.math.algebra.Polynomial;
import org.unsolvable.lang.math.algebra.PolynomialSum;
import org.unsolvable.lang.math.algebra.Scalar;
import org.unsolvable.lang.math.logic.Fact;
import org.unsolvable.lang.program.budget.Budget;

/** The states at one point from which the same transitions are taken, with all that is known of them. */
record Region(Location point, List<Fact> facts, SolvedEquations equations, List<HeadTransition> transitions) {
    Region where(Polynomial<Scalar> zero) {
        return new Region(point, facts, equations.and(zero), transitions);
    }

    Region ticking(Location head, int clock) {
        return new Region(
                point,
                facts,
                equations,
                transitions.stream().map(one -> one.ticking(head, clock)).toList());
    }

    boolean mayStay() {
        return transitions.stream().anyMatch(HeadTransition::stays);
    }

    boolean mayLeave() {
        return !transitions.stream().allMatch(HeadTransition::stays);
    }

    /** The expected value of something that each transition gives. */
    Polynomial<Scalar> mean(Function<HeadTransition, Polynomial<Scalar>> value, Budget budget) {
        PolynomialSum<Scalar> sum = new PolynomialSum<>();
        transitions.forEach(transition -> sum.add(
                transition.effect().averaged(transition.probability().times(value.apply(transition), budget), budget)));
        return equations.reduce(sum.total());
    }
}
