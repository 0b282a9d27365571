package org.unsolvable.lang.analysis;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.unsolvable.lang.engine.bound.PotentialBounds;
import org.unsolvable.lang.engine.exit.Exits;
import org.unsolvable.lang.engine.exit.question.QuestionScope;
import org.unsolvable.lang.engine.recurrence.loop.ExpressionFormula;
import org.unsolvable.lang.ir.Computation;
import org.unsolvable.lang.math.algebra.Scalar;
import org.unsolvable.lang.math.logic.Fact;
import org.unsolvable.lang.program.Expression;
import org.unsolvable.lang.program.Goal;
import org.unsolvable.lang.program.Program;
import org.unsolvable.lang.program.Relation;
import org.unsolvable.lang.program.Statement;
import org.unsolvable.lang.program.budget.BoundLimits;
import org.unsolvable.lang.program.budget.Budget;
import org.unsolvable.lang.report.Bounds;
import org.unsolvable.lang.report.Termination;
import org.unsolvable.lang.report.formula.Assumption;
import org.unsolvable.lang.report.formula.Equation;
import org.unsolvable.lang.report.formula.Formula;
import org.unsolvable.lang.report.reason.ExitMethod;
import org.unsolvable.lang.report.reason.ExitReason;
import org.unsolvable.lang.report.witness.Lemma;
import org.unsolvable.lang.result.Draft;
import org.unsolvable.lang.result.Drafts;
import org.unsolvable.lang.result.FinalMean;
import org.unsolvable.lang.result.FinalValue;
import org.unsolvable.lang.result.RunningTimeResult;

/** Fills in bounds by potentials where no exact method has an answer for all inputs. */
final class BoundStep {
    private final QuestionScope scope;
    private final Witnesses witnesses;
    private final Program program;
    private final Map<Formula, FinalValue> asked = new HashMap<>();

    /** All that nobody has asked for shares this work. */
    private final Budget further;

    /** How much a value is wanted. */
    enum Interest {
        /** As a goal, or for a claim. */
        ASKED,

        ALL_VARIABLES,

        /** Only a sum that the loops add to then gets bounds. */
        NONE
    }

    /** Confirmed bounds on one mean. */
    private record Sides(Optional<PotentialBounds.Found> below, Optional<PotentialBounds.Found> above) {
        static final Sides NONE = new Sides(Optional.empty(), Optional.empty());

        Optional<Formula> exact() {
            return above.filter(high -> below.filter(low -> low.value().equals(high.value()))
                            .isPresent())
                    .map(PotentialBounds.Found::written);
        }

        List<Draft> drafts() {
            return Stream.of(below, above)
                    .flatMap(Optional::stream)
                    .map(PotentialBounds.Found::draft)
                    .toList();
        }
    }

    BoundStep(QuestionScope scope, Witnesses witnesses, Budget budget) {
        this.scope = scope;
        this.witnesses = witnesses;
        program = scope.flow().program();
        further = budget.withWork(BoundLimits.FURTHER_WORK);
    }

    /** Bounds that only hold for some inputs give way to ones for all. */
    private static Bounds forAllInputs(Optional<Bounds> bounds, List<Assumption> assumptions) {
        return bounds.filter(any -> assumptions.isEmpty()).orElse(Bounds.NONE);
    }

    private Sides sides(PotentialBounds search, Bounds known, boolean wanted, boolean linear, Budget work) {
        Optional<PotentialBounds.Found> above = known.upper().isPresent()
                ? Optional.empty()
                : (wanted ? work.withWork(BoundLimits.ASKED_WORK) : further)
                        .part(
                                wanted ? BoundLimits.ASKED_WORK : BoundLimits.UNASKED_WORK,
                                part -> search.above(linear, part))
                        .flatMap(found -> found);
        return new Sides(
                known.lower().isPresent() || above.isEmpty() && !wanted
                        ? Optional.empty()
                        : further.part(BoundLimits.UNASKED_WORK, part -> search.below(above, part))
                                .flatMap(found -> found),
                above);
    }

    /** Of one loop in the whole run, or else of all together. Empty unless it adds to what the {@code exact} methods have found. */
    Optional<RunningTimeResult> time(
            Optional<RunningTimeResult> exact,
            Optional<Statement.While> loop,
            Termination.Ending verdict,
            Budget work) {
        RunningTimeResult found = exact.orElse(RunningTimeResult.unknown(ExitMethod.POTENTIAL));
        Bounds known = forAllInputs(found.bounds(), found.assumptions());
        if (found.expectedIterations().isPresent() && (found.assumptions().isEmpty() || program.probabilistic())
                || known.upper().isPresent()
                || verdict == Termination.Ending.MAY_NOT_END
                || program.probabilistic() && loop.filter(this::mayBeKeptFrom).isPresent()) {
            return Optional.empty();
        }
        Optional<Lemma.Counter> counter = Optional.of(new Lemma.Counter(
                scope.symbols().counter(),
                loop.stream().mapToInt(program.loops()::indexOf).findFirst()));
        PotentialBounds search = PotentialBounds.ofTime(
                scope,
                loop.map(program::through).orElse(program.statements()),
                other -> loop.stream().allMatch(one -> one.identity() == other.identity()),
                draft -> witnesses.confirms(draft, counter, work),
                work);
        Sides sides = sides(search, known, loop.isEmpty(), false, work);
        if (sides.above().isEmpty()) {
            return Optional.empty();
        }
        PotentialBounds.Found above = sides.above().get();
        Termination.Ending ending = above.isSure() ? Termination.Ending.SURELY : Termination.Ending.FINITE_MEAN;
        sides.exact()
                .ifPresent(count -> witnesses.derive(
                        Equation.of(new Formula.Name(scope.symbols().counter()), count), counter, sides.drafts()));
        // Every count is at least 0, and a bound that stays below that says less.
        Optional<Formula> lower = known.lower()
                .or(() -> sides.below()
                        .filter(low -> !hasSign(low.value(), Relation.LESS_OR_EQUAL))
                        .map(PotentialBounds.Found::written));
        // A count for some inputs stands beside the bounds for all, unless those are only the inputs that skip the
        // loops.
        Optional<Formula> partial =
                found.expectedIterations().filter(count -> sides.exact().isEmpty() && !count.equals(Formula.of(0)));
        return Optional.of(new RunningTimeResult(
                sides.exact().or(() -> partial),
                Optional.of(new Bounds(lower, Optional.of(above.written())))
                        .filter(any -> sides.exact().isEmpty()),
                loop.isEmpty()
                        ? Optional.of(Formula.of(1))
                        : found.probability().filter(any -> found.assumptions().isEmpty()),
                partial.isPresent() ? found.assumptions() : List.of(),
                partial.isPresent() ? found.method() : Optional.of(ExitMethod.POTENTIAL),
                Optional.of(new RunningTimeResult.Decision(
                                ending, new ExitReason.BoundedTime(above.written(), !above.isSure())))
                        .filter(any -> loop.isEmpty() && ending.compareTo(verdict) < 0)
                        .or(found::verdict),
                found.ofIterations(),
                Drafts.NONE));
    }

    /** A potential would count a run that stays in an earlier loop as 0, where the exact methods leave it out. */
    private boolean mayBeKeptFrom(Statement.While loop) {
        List<Statement> through = program.through(loop);
        return !Statement.all(through.subList(0, through.size() - 1), Statement.While.class)
                .allMatch(scope::ends);
    }

    /** The same, or one with more bounds. */
    FinalValue value(FinalValue found, Goal goal, Interest interest, Budget work) {
        return interest == Interest.ASKED
                ? asked.computeIfAbsent(found.subject(), key -> improved(found, goal, interest, work))
                : improved(found, goal, interest, work);
    }

    private FinalValue improved(FinalValue found, Goal goal, Interest interest, Budget work) {
        Bounds known = forAllInputs(found.bounds(), found.assumptions());
        boolean ends = program.loops().stream().allMatch(scope::ends);
        if (found.value().isPresent() && !needsAnEquation(found)
                || known.lower().isPresent() && known.upper().isPresent()
                || !ends
                || program.loops().isEmpty()) {
            return found;
        } else if (goal instanceof Goal.Variance variance) {
            return variance(found, variance.operand(), work);
        } else if (!(goal instanceof Goal.Mean mean) || !isOfOneRun(mean.operand())) {
            return found;
        } else {
            PotentialBounds search = search(mean.operand(), work);
            boolean telling = interest == Interest.ASKED || search.isOfAccumulator(work);
            Sides sides = telling || interest == Interest.ALL_VARIABLES
                    ? sides(search, known, interest == Interest.ASKED, !telling, work)
                    : Sides.NONE;
            sides.exact()
                    .ifPresent(value -> witnesses.derive(
                            Equation.of(ExpressionFormula.of(mean.operand()), value),
                            Optional.empty(),
                            sides.drafts()));
            return sides.drafts().isEmpty()
                            || sides.above().isEmpty() && !found.assumptions().isEmpty() && found.isKnown()
                    ? found
                    : joined(
                            found,
                            sides.below().map(PotentialBounds.Found::value),
                            sides.above().map(PotentialBounds.Found::value));
        }
    }

    /** Such a value says nothing of nearly all inputs. */
    private static boolean needsAnEquation(FinalValue found) {
        return found.assumptions().stream()
                .anyMatch(one -> one instanceof Assumption.Comparison comparison
                        && comparison.equation().relation() == Relation.EQUAL);
    }

    /** Whether each run that ends gives it a value. */
    boolean isOfOneRun(Expression value) {
        return value.parts()
                        .noneMatch(part -> part instanceof Expression.Expectation
                                || part instanceof Expression.StartValue
                                || part instanceof Expression.Name name
                                        && !program.names().contains(name.name()))
                && Computation.of(value, further.withoutDeadline()).needs().stream()
                        .allMatch(Fact.TRUE::equals);
    }

    PotentialBounds search(Expression value, Budget work) {
        return PotentialBounds.ofValue(
                scope,
                value,
                ExpressionFormula.of(value),
                draft -> witnesses.confirms(draft, Optional.empty(), work),
                work);
    }

    private FinalValue joined(FinalValue found, Optional<Scalar> low, Optional<Scalar> high) {
        Optional<FinalMean> known =
                found.algebra().filter(mean -> mean.assumed().isEmpty() && mean.infinite() == 0);
        return Exits.written(
                found.subject(),
                new FinalMean(
                        known.flatMap(FinalMean::low).or(() -> low),
                        known.flatMap(FinalMean::high).or(() -> high),
                        0,
                        ExitMethod.POTENTIAL,
                        List.of(),
                        known.map(FinalMean::drafts).orElse(Drafts.NONE)),
                scope.symbols());
    }

    /** With what the maxima and logarithms in the bound mean. */
    boolean hasSign(Scalar bound, Relation sign) {
        return scope.hypotheses().proves(List.of(scope.symbols().meaning(bound.symbols())), Fact.compare(bound, sign));
    }

    private Scalar atLeastZero(Scalar bound) {
        if (hasSign(bound, Relation.LESS_OR_EQUAL)) {
            return Scalar.ZERO;
        }
        return hasSign(bound, Relation.GREATER_OR_EQUAL)
                ? bound
                : scope.symbols().atLeastZero(bound, scope.hypotheses());
    }

    /** Var(x) is E(x²) − E(x)². */
    private FinalValue variance(FinalValue found, Expression value, Budget work) {
        if (!isOfOneRun(value)) {
            return found;
        }
        PotentialBounds ofSquare = search(new Expression.Product(List.of(value, value), value.span()), work);
        Optional<PotentialBounds.Found> square = work.part(BoundLimits.ASKED_WORK, part -> ofSquare.above(false, part))
                .flatMap(any -> any);
        if (square.isEmpty()) {
            return found;
        }
        Optional<PotentialBounds.Found> mean =
                sides(search(value, work), Bounds.NONE, true, false, work).below();
        Scalar least = mean.map(low -> atLeastZero(low.value())).orElse(Scalar.ZERO);
        Scalar most = square.get().value().minus(least.times(least));
        FinalValue bounded = Exits.written(
                found.subject(),
                new FinalMean(Optional.empty(), Optional.of(most), 0, ExitMethod.POTENTIAL, List.of()),
                scope.symbols());
        witnesses.derive(
                new Equation(
                        found.subject(),
                        Relation.LESS_OR_EQUAL,
                        bounded.bounds().flatMap(Bounds::upper).orElseThrow()),
                Optional.empty(),
                new Sides(mean, square).drafts());
        return bounded;
    }
}
