package org.unsolvable.lang.engine.bound;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import org.unsolvable.lang.engine.exit.question.Probes;
import org.unsolvable.lang.engine.exit.question.Question;
import org.unsolvable.lang.engine.exit.question.QuestionScope;
import org.unsolvable.lang.math.algebra.Rational;
import org.unsolvable.lang.math.algebra.Scalar;
import org.unsolvable.lang.program.Expression;
import org.unsolvable.lang.program.Statement;
import org.unsolvable.lang.program.budget.BoundLimits;
import org.unsolvable.lang.program.budget.Budget;
import org.unsolvable.lang.program.budget.Stopped;
import org.unsolvable.lang.report.formula.Clause;
import org.unsolvable.lang.report.formula.Formula;
import org.unsolvable.lang.report.witness.Argument;
import org.unsolvable.lang.result.Draft;

/** Bounds the first output of a question. It tries ever larger templates, and gives only what the checker has confirmed. */
public final class PotentialBounds {
    private static final List<Template.Shape> SHAPES = List.of(
            new Template.Shape(1, Hinges.Breadth.RICH, false, false),
            new Template.Shape(1, Hinges.Breadth.LEAN, true, false),
            new Template.Shape(1, Hinges.Breadth.LEAN, false, true),
            new Template.Shape(2, Hinges.Breadth.LEAN, false, true),
            new Template.Shape(2, Hinges.Breadth.LEAN, true, false),
            new Template.Shape(2, Hinges.Breadth.RICH, false, false),
            new Template.Shape(3, Hinges.Breadth.LEAN, false, true),
            new Template.Shape(4, Hinges.Breadth.LEAN, false, true));

    private static final Rational PLENTY = Rational.of(16);

    /** What the checker refuses so often, it would refuse with any template. */
    private static final int MOST_REFUSALS = 3;

    private final Question question;
    /** So many of the program's first are in the question. */
    private final int statements;

    private final Formula goal;
    private final boolean ofTime;
    private final Predicate<Draft> confirms;
    private final Map<Boolean, Optional<BoundModel>> models = new HashMap<>();

    private int refusals;

    /** A bound on one side, with its proof. */
    public static final class Found {
        private final PotentialWriter writer;
        private final Template.Shape shape;
        private final Scalar value;
        private final Formula written;
        private final Draft draft;

        private Found(PotentialWriter writer, Template.Shape shape, Formula goal) {
            this.writer = writer;
            this.shape = shape;
            value = writer.bound();
            written = writer.points().question().symbols().write(value);
            Argument.Bound argument = writer.argument(goal, written);
            Map<Integer, List<Clause>> invariants = new HashMap<>();
            argument.cuts().forEach((loop, cut) -> invariants.put(loop, cut.domain()));
            draft = new Draft(argument, Map.of(), invariants, false);
        }

        public Scalar value() {
            return value;
        }

        public Formula written() {
            return written;
        }

        public Draft draft() {
            return draft;
        }

        /** Whether it holds in every run, and not only on average. */
        public boolean isSure() {
            return !writer.points().inMean();
        }
    }

    private PotentialBounds(
            Question question, int statements, Formula goal, boolean ofTime, Predicate<Draft> confirms) {
        this.question = question;
        this.statements = statements;
        this.goal = goal;
        this.ofTime = ofTime;
        this.confirms = confirms;
    }

    /** On the iterations of the chosen loops among some first statements of the program. */
    public static PotentialBounds ofTime(
            QuestionScope scope,
            List<Statement> statements,
            Predicate<Statement.While> counted,
            Predicate<Draft> confirms,
            Budget budget) {
        return new PotentialBounds(
                Question.atEnd(
                        scope, Probes.counting(statements, counted), List.of(Probes.value(0, Probes.COUNT)), budget),
                statements.size(),
                new Formula.Name(scope.symbols().counter()),
                true,
                confirms);
    }

    /** On a value at the end of the program, which is {@code written} so. */
    public static PotentialBounds ofValue(
            QuestionScope scope, Expression value, Formula written, Predicate<Draft> confirms, Budget budget) {
        return new PotentialBounds(
                Question.atEnd(scope, scope.flow().program().statements(), List.of(Probes.value(0, value)), budget),
                scope.flow().program().statements().size(),
                written,
                false,
                confirms);
    }

    /** Whether it is only a sum that the loops add to. */
    public boolean isOfAccumulator(Budget budget) {
        return model(false, budget)
                .filter(model -> model.points()
                        .goals()
                        .flatMap(value -> value.variables().stream())
                        .anyMatch(model.points()::isAccumulator))
                .isPresent();
    }

    /** A mean is one over the runs that are not cut off, even later. Where some may be, only a bound in every run serves. */
    private boolean weighsChance() {
        List<Statement> all = question.scope().flow().program().statements();
        return question.probabilistic()
                && Statement.observations(all).isEmpty()
                && question.scope().facts().faults().lines().isEmpty()
                && Statement.all(all.subList(statements, all.size()), Statement.Assume.class)
                        .allMatch(assume -> assume.origin() == Statement.Assume.Origin.RANGE);
    }

    private Optional<BoundModel> model(boolean inMean, Budget budget) {
        return models.computeIfAbsent(
                inMean,
                key -> Stopped.unlessTooLarge(
                        () -> new BoundModel(question, inMean, budget.withWork(BoundLimits.TEMPLATE_WORK))));
    }

    /** With {@code linear}, no product is tried. */
    public Optional<Found> above(boolean linear, Budget budget) {
        List<PotentialProgram.Restraint> inMean = ofTime
                ? List.of(PotentialProgram.Restraint.COUNTER)
                : List.of(PotentialProgram.Restraint.FLOOR, PotentialProgram.Restraint.STEPS);
        return search(
                true,
                Map.of(),
                inMean,
                SHAPES.stream().filter(shape -> !linear || shape.degree() == 1).toList(),
                budget);
    }

    /**
     * It has the terms of the bound from above, and their divisors. The linear program can only ask for the least, so it starts from far too
     * much of each, and takes as little off as it can.
     */
    public Optional<Found> below(Optional<Found> above, Budget budget) {
        Map<List<BaseFunction>, Rational> head = new LinkedHashMap<>();
        above.map(found -> found.writer.solution().bound()).ifPresent(terms -> {
            Rational plenty = terms.values().stream()
                    .map(Rational::abs)
                    .reduce(Rational.ONE, Rational::plus)
                    .times(PLENTY);
            terms.keySet().forEach(factors -> addDivisors(factors, plenty.negate(), head));
        });
        return search(
                false,
                head,
                List.of(PotentialProgram.Restraint.STEPS),
                List.of(above.map(found -> found.shape).orElse(SHAPES.get(0))),
                budget);
    }

    private static void addDivisors(
            List<BaseFunction> factors, Rational coefficient, Map<List<BaseFunction>, Rational> terms) {
        if (!factors.isEmpty() && terms.put(factors, coefficient) == null) {
            for (int i = 0; i < factors.size(); i++) {
                List<BaseFunction> fewer = new ArrayList<>(factors);
                fewer.remove(i);
                addDivisors(fewer, coefficient, terms);
            }
        }
    }

    private Optional<Found> search(
            boolean upper,
            Map<List<BaseFunction>, Rational> head,
            List<PotentialProgram.Restraint> inMean,
            List<Template.Shape> shapes,
            Budget budget) {
        PotentialProgram.Restraint sure =
                upper && ofTime ? PotentialProgram.Restraint.COUNTER : PotentialProgram.Restraint.NONE;
        for (int degree : shapes.stream().map(Template.Shape::degree).distinct().toList()) {
            List<Template.Shape> some =
                    shapes.stream().filter(shape -> shape.degree() == degree).toList();
            Optional<Found> found = Optional.empty();
            for (PotentialProgram.Restraint restraint :
                    weighsChance() ? inMean : List.<PotentialProgram.Restraint>of()) {
                found = found.or(() -> best(true, new PotentialProgram.Aim(upper, restraint, head), some, budget));
            }
            found = found.or(() -> best(false, new PotentialProgram.Aim(upper, sure, head), some, budget));
            if (found.isPresent()) {
                return found;
            }
        }
        return Optional.empty();
    }

    /** The first that will do. But a remainder is only seen to halve by cases, so with one a second template is tried too. */
    private Optional<Found> best(boolean inMean, PotentialProgram.Aim aim, List<Template.Shape> shapes, Budget budget) {
        return model(inMean, budget).flatMap(model -> {
            Optional<Found> best = Optional.empty();
            for (Template.Shape shape : shapes) {
                if (refusals < MOST_REFUSALS && (best.isEmpty() || model.dividesByVariable() && shape.split())) {
                    Optional<Found> earlier = best;
                    best = solve(model, aim, shape, budget)
                            .filter(writer -> earlier.stream()
                                    .allMatch(found -> writer.solution()
                                                    .cost()
                                                    .compareTo(found.writer
                                                            .solution()
                                                            .cost())
                                            < 0))
                            .filter(writer -> aim.upper() || !writer.cancels() && !writer.keepsItsHead())
                            .map(writer -> new Found(writer, shape, goal))
                            .filter(this::isConfirmed)
                            .or(() -> earlier);
                }
            }
            return best;
        });
    }

    private boolean isConfirmed(Found found) {
        boolean confirmed = confirms.test(found.draft());
        refusals += confirmed ? 0 : 1;
        return confirmed;
    }

    private static Optional<PotentialWriter> solve(
            BoundModel model, PotentialProgram.Aim aim, Template.Shape shape, Budget budget) {
        // A lean template of the next degree is the better hope.
        boolean isSideline = shape.degree() > 1 && (shape.split() || shape.breadth() == Hinges.Breadth.RICH);
        long limit = isSideline ? BoundLimits.SIDELINE_WORK : BoundLimits.TEMPLATE_WORK;
        return budget.part(limit, work -> {
                    PotentialProgram program = new PotentialProgram(model, shape, aim, work);
                    boolean isNew = (!shape.split() || program.isSplit())
                            && (!shape.phased()
                                    || shape.degree() > 1
                                    || !model.phases(work).isEmpty());
                    return isNew ? program.solve() : Optional.<PotentialProgram.Solution>empty();
                })
                .flatMap(found -> found)
                .map(solution -> new PotentialWriter(model.points(), model.slow(), aim, solution));
    }
}
