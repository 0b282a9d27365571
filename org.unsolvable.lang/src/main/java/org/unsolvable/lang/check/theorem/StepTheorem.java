package org.unsolvable.lang.check.theorem;

import java.util.List;
import org.unsolvable.lang.check.term.Connectives;
import org.unsolvable.lang.check.term.Operator;
import org.unsolvable.lang.check.term.SmtTerm;
import org.unsolvable.lang.check.term.Untranslatable;
import org.unsolvable.lang.check.walk.Arrival;
import org.unsolvable.lang.program.Condition;
import org.unsolvable.lang.program.Relation;
import org.unsolvable.lang.program.Statement;
import org.unsolvable.lang.report.formula.Clause;
import org.unsolvable.lang.report.formula.Equation;
import org.unsolvable.lang.report.formula.Formula;
import org.unsolvable.lang.report.witness.Argument;
import org.unsolvable.lang.report.witness.Demand;
import org.unsolvable.lang.report.witness.Obstacle;

/** What holds of one iteration from every state in a set holds of each iteration of a run that is there. */
final class StepTheorem {
    private StepTheorem() {}

    static Setting apply(Argument.OneStep argument, Setting setting) {
        Statement.While loop = setting.program().loops().get(argument.loop());
        Arrival any = setting.runThrough(loop, false)
                .orElseThrow(() -> new Untranslatable(Obstacle.Kind.WRONG_SHAPE, loop.head()))
                .head();
        Arrival before = any.where(setting.holds(any, argument.set()));
        // A limit may lie just where the guard fails.
        Statement.While unguarded = new Statement.While(
                loop.identity(),
                loop.head(),
                loop.extent(),
                new Condition.Truth(true, loop.head()),
                List.of(),
                loop.body());
        Arrival after =
                setting.again(argument.faultless()).iteration(unguarded, before).stays();
        Arrival given = after.where(Connectives.all(argument.premises().stream()
                .map(premise -> compared(premise, before, after, setting))
                .toList()));
        for (Equation conclusion : argument.conclusions()) {
            setting.require(
                    Demand.of(Demand.Kind.STEP, loop.head().line(), List.of(Clause.of(conclusion))),
                    given,
                    compared(conclusion, before, after, setting));
        }
        return setting;
    }

    private static SmtTerm compared(Equation sides, Arrival before, Arrival after, Setting setting) {
        if (sides.relation() == Relation.EQUAL
                && sides.left() instanceof Formula.Quotient left
                && sides.right() instanceof Formula.Quotient right) {
            return Operator.EQUAL.of(
                    setting.at(after, left.numerator()).times(setting.at(before, right.denominator())),
                    setting.at(before, right.numerator()).times(setting.at(after, left.denominator())));
        }
        return setting.unknowns()
                .compare(setting.at(after, sides.left()), sides.relation(), setting.at(before, sides.right()));
    }
}
