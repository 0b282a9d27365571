package org.unsolvable.lang.math.logic;

import java.util.function.IntPredicate;

/** Some facts, of which the solver is asked several questions. */
public final class Query {
    private final Solver solver;
    private final Fact given;
    private final IntPredicate whole;
    private final boolean linear;

    Query(Solver solver, Fact given, IntPredicate whole) {
        this.solver = solver;
        this.given = given;
        this.whole = whole;
        linear = given.degree() <= 1;
    }

    Fact given() {
        return given;
    }

    IntPredicate whole() {
        return whole;
    }

    /** Whether the facts can hold together with one more. */
    public Answer check(Fact more, Theory theory, int steps) {
        solver.budget().check();
        Fact rounded = more.rounded(whole);
        if (rounded.equals(Fact.FALSE) || given.equals(Fact.FALSE)) {
            return Answer.UNSATISFIABLE;
        } else if (solver.isSpent()) {
            return Answer.UNKNOWN;
        }
        return theory == Theory.LINEAR || linear && rounded.degree() <= 1
                ? solver.session().ask(z3 -> z3.checkLinear(this, rounded, solver.allowed(steps)))
                : solver.session().ask(z3 -> z3.checkExact(given.and(rounded), whole, solver.allowed(steps)));
    }

    /** Whether the goal is proved to follow, by linear reasoning or else within a few steps. False says nothing. */
    public boolean implies(Fact goal) {
        Fact broken = goal.negate();
        return check(broken, Theory.LINEAR, Solver.FEW_STEPS).isUnsatisfiable()
                || (!linear || goal.degree() > 1)
                        && check(broken, Theory.EXACT, Solver.FEW_STEPS).isUnsatisfiable();
    }
}
