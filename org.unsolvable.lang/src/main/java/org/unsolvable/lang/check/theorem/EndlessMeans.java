package org.unsolvable.lang.check.theorem;

import java.util.List;
import java.util.function.BiFunction;
import java.util.function.Function;
import org.unsolvable.lang.check.term.Connectives;
import org.unsolvable.lang.check.term.SmtTerm;
import org.unsolvable.lang.check.term.Untranslatable;
import org.unsolvable.lang.check.walk.Arrival;
import org.unsolvable.lang.check.walk.Averaging;
import org.unsolvable.lang.check.walk.Majorising;
import org.unsolvable.lang.check.walk.Unfolding;
import org.unsolvable.lang.program.Condition;
import org.unsolvable.lang.program.Span;
import org.unsolvable.lang.program.Statement;
import org.unsolvable.lang.report.formula.Formula;
import org.unsolvable.lang.report.witness.Demand;
import org.unsolvable.lang.report.witness.DriftFunction;
import org.unsolvable.lang.report.witness.Obstacle;

/** The first loop of a program as a Markov chain that no run leaves and whose state has all moments, and the means of polynomials in it. */
final class EndlessMeans {
    private final Setting setting;
    private final Statement.While loop;
    private final List<Statement> start;
    private final PolynomialGrowth growth;
    private final LoopStep step;

    EndlessMeans(Setting setting) {
        this.setting = setting;
        List<Statement> all = setting.program().statements();
        loop = setting.program().loops().stream().findFirst().orElseThrow(() -> wrongShape(Span.START));
        List<Statement> own = all.subList(0, all.indexOf(loop) + 1);
        if (own.isEmpty()
                || Statement.all(own).anyMatch(statement -> statement != loop && isUnfit(statement))
                || isFree(loop.guard())) {
            throw wrongShape(loop.head());
        }
        growth = new PolynomialGrowth(own, setting.lemma().premises().entrySymbols());
        if (!growth.hasAllMoments()) {
            throw new Untranslatable(Obstacle.Kind.MOMENTS_MAY_NOT_EXIST, loop.head());
        }
        start = setting.rest().subList(0, setting.rest().indexOf(loop));
        Arrival head = setting.runThrough(loop, true)
                .orElseThrow(() -> wrongShape(loop.head()))
                .head();
        step = new LoopStep(setting, loop, head, setting.again(false));
        if (!step.leaves().equals(Arrival.NEVER)) {
            setting.require(step.demand(Demand.Kind.NEVER_LEFT), step.leaves(), Connectives.FALSE);
        }
    }

    static Untranslatable wrongShape(Span place) {
        return new Untranslatable(Obstacle.Kind.WRONG_SHAPE, place);
    }

    static boolean isFree(Condition condition) {
        return condition.atoms().anyMatch(Condition.Free.class::isInstance);
    }

    private static boolean isUnfit(Statement statement) {
        return statement instanceof Statement.While
                || statement instanceof Statement.Branch branch && isFree(branch.condition())
                || statement instanceof Statement.Assume assume && assume.origin() == Statement.Assume.Origin.OBSERVED;
    }

    LoopStep step() {
        return step;
    }

    PolynomialGrowth growth() {
        return growth;
    }

    /** Of a polynomial, whose mean therefore exists. */
    int degree(Formula polynomial) {
        return growth.degree(polynomial)
                .orElseThrow(
                        () -> new Untranslatable(Obstacle.of(Obstacle.Kind.NOT_POLYNOMIAL, polynomial), loop.head()));
    }

    /** The same states, in cases. */
    Arrival inCases(Arrival here, List<Formula> cuts) {
        return here.where(Connectives.all(cuts.stream()
                .map(cut -> setting.atMost(setting.at(here, cut), SmtTerm.of(0)))
                .map(below -> Connectives.any(List.of(below, Connectives.negated(below))))
                .toList()));
    }

    /** At least the mean of the function after an iteration, if the symbols that are left have their worst values. */
    Averaging.Mean next(DriftFunction function) {
        return mean(function, step.head(), (unfolding, end) -> unfolding.body(loop, step.head(), end, end));
    }

    /** Likewise when the loop is entered. */
    Averaging.Mean first(DriftFunction function) {
        return mean(
                function,
                setting.start(),
                (unfolding, end) ->
                        unfolding.statements(start, setting.start(), entry -> end.apply(entry.entering(loop))));
    }

    private Averaging.Mean mean(
            DriftFunction function,
            Arrival from,
            BiFunction<Unfolding<Averaging.Mean>, Function<Arrival, Averaging.Mean>, Averaging.Mean> run) {
        degree(function.value());
        List<Statement.Assignment> assignments = Statement.all(
                        setting.program().statements(), Statement.Assignment.class)
                .toList();
        Majorising majorising = (assignment, after, path, rest) -> function.majorants().stream()
                .filter(majorant -> majorant.assignment() >= 0
                        && majorant.assignment() < assignments.size()
                        && assignments.get(majorant.assignment()) == assignment)
                .findFirst()
                .map(majorant -> {
                    degree(majorant.value());
                    SmtTerm bound = setting.at(after, majorant.value());
                    Averaging.Mean later = rest.get();
                    setting.require(
                            Demand.of(
                                    Demand.Kind.MAJORANT, assignment.span().line(), function.value(), majorant.value()),
                            inCases(after, majorant.cuts()).where(path).where(later.fact()),
                            setting.atMost(later.values().get(0), bound));
                    return Averaging.Mean.of(true, List.of(bound));
                })
                .orElseGet(rest);
        Averaging averaging = new Averaging(setting.unknowns(), setting.expansion(), majorising);
        Averaging.Mean mean = run.apply(
                averaging.unfolding(setting.again(false), setting.budget()),
                after -> Averaging.Mean.of(true, List.of(setting.at(after, function.value()))));
        SmtTerm evident = averaging.takeEvident();
        if (!evident.equals(Connectives.TRUE)) {
            setting.require(step.demand(Demand.Kind.EVIDENT_TESTS), from, evident);
        }
        return mean;
    }
}
