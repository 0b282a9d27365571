package org.unsolvable.lang.engine.exit;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;
import org.unsolvable.lang.engine.exit.question.DefinedValues;
import org.unsolvable.lang.engine.exit.question.InputHypotheses;
import org.unsolvable.lang.engine.exit.question.QuestionScope;
import org.unsolvable.lang.engine.exit.question.QuestionSymbols;
import org.unsolvable.lang.engine.recurrence.loop.ExpressionFormula;
import org.unsolvable.lang.ir.Computation;
import org.unsolvable.lang.ir.Defined;
import org.unsolvable.lang.ir.Definition;
import org.unsolvable.lang.ir.FunctionFacts;
import org.unsolvable.lang.ir.symbols.FormulaWriter;
import org.unsolvable.lang.math.algebra.Polynomial;
import org.unsolvable.lang.math.algebra.Rational;
import org.unsolvable.lang.math.algebra.Scalar;
import org.unsolvable.lang.math.enclosure.Enclosure;
import org.unsolvable.lang.math.enclosure.Enclosures;
import org.unsolvable.lang.math.logic.Fact;
import org.unsolvable.lang.program.Claim;
import org.unsolvable.lang.program.Condition;
import org.unsolvable.lang.program.Expression;
import org.unsolvable.lang.program.Relation;
import org.unsolvable.lang.program.budget.Budget;
import org.unsolvable.lang.program.budget.ExitLimits;
import org.unsolvable.lang.report.Verdict;
import org.unsolvable.lang.report.formula.Formula;
import org.unsolvable.lang.report.reason.ExitObstacle;
import org.unsolvable.lang.report.reason.ExitReason;
import org.unsolvable.lang.report.reason.MeanComparison;
import org.unsolvable.lang.report.reason.ProgramReason;
import org.unsolvable.lang.report.reason.Unanswered;
import org.unsolvable.lang.result.ClaimDecision;
import org.unsolvable.lang.result.FinalMean;
import org.unsolvable.lang.result.FinalValue;

/** Decides an assertion from the values before it: its expected values or, where nothing is random, its variables. */
final class ValueClaim implements Condition.Visitor<Fact> {
    private final QuestionScope scope;
    private final QuestionSymbols symbols;
    private final InputHypotheses hypotheses;
    private final Claim claim;
    private final Function<Expression, Optional<FinalValue>> source;
    private final Budget budget;
    private final Map<Formula, Optional<FinalValue>> values = new LinkedHashMap<>();

    /** The signs of the means that are infinite, by the symbols that stand for them. */
    private final Map<Integer, Integer> infinite = new HashMap<>();

    /** {@code source} gives the mean of an expression with its algebra, or else nothing; that is only sound for a variable of one run. */
    ValueClaim(QuestionScope scope, Claim claim, Function<Expression, Optional<FinalValue>> source, Budget budget) {
        this.scope = scope;
        this.claim = claim;
        this.source = source;
        this.budget = budget;
        symbols = scope.symbols();
        hypotheses = scope.hypotheses();
    }

    /** For a claim about each run. Empty unless it follows; only a run can refute it. */
    Optional<ClaimDecision> proof() {
        Fact fact = fact();
        return known().findAny().isPresent() && hypotheses.proves(fact)
                ? Optional.of(ClaimDecision.proved(
                        new ProgramReason.Proof(ProgramReason.Proof.Method.CLOSED_FORMS, faults())))
                : Optional.empty();
    }

    /** For a claim about means. {@code allRunsArrive} says that the runs of all inputs get to it. Throws {@link Unanswered}. */
    ClaimDecision decision(boolean allRunsArrive) {
        Fact fact = fact();
        if (known().anyMatch(value -> !value.assumptions().isEmpty())) {
            return ClaimDecision.unknown(reason(MeanComparison.Outcome.NEEDS_ASSUMPTION, List.of()));
        } else if (hypotheses.proves(fact)) {
            return ClaimDecision.proved(reason(MeanComparison.Outcome.DECIDED, List.of()));
        } else if (hypotheses.proves(fact.negate())) {
            return scope.facts().isReached(claim)
                            || allRunsArrive && hypotheses.example(Fact.TRUE).isPresent()
                    ? ClaimDecision.of(Verdict.Status.REFUTED, reason(MeanComparison.Outcome.DECIDED, List.of()))
                    : ClaimDecision.unknown(reason(MeanComparison.Outcome.NOT_REACHED, List.of()));
        }
        return counterexample(fact)
                .filter(inputs -> allRunsArrive)
                .map(inputs -> ClaimDecision.of(
                        Verdict.Status.REFUTED, reason(MeanComparison.Outcome.FAILS_FOR_INPUTS, inputs)))
                .orElseGet(() -> ClaimDecision.unknown(reason(MeanComparison.Outcome.UNDECIDED, List.of())));
    }

    private Fact fact() {
        Fact fact = claim.condition().accept(this);
        hypotheses.know(symbols.meaning(fact.variables()));
        fact.variables()
                .forEach(symbol -> symbols.asPower(symbol).ifPresent(power -> know(Scalar.symbol(symbol), power)));
        return fact;
    }

    /** A power of a positive base is positive, and one of numbers has digits although it is not multiplied out. */
    private void know(Scalar value, QuestionSymbols.Power power) {
        hypotheses.know(Fact.compare(power.base(), Relation.LESS_OR_EQUAL).or(Fact.compare(value, Relation.GREATER)));
        if (power.base().isRational()
                && power.base().rational().signum() > 0
                && power.exponent().isRational()) {
            Enclosures numbers = new Enclosures(ExitLimits.LEAP_DIGITS);
            Enclosures.smallWhole(numbers.of(power.exponent().rational())).stream()
                    .mapToObj(exponent -> numbers.power(numbers.of(power.base().rational()), exponent))
                    .filter(found ->
                            found.bounded() && found.size().compareTo(BigDecimal.TEN.pow(ExitLimits.LEAP_RANGE)) < 0)
                    .map(Enclosure::shortEnds)
                    .forEach(ends -> hypotheses.know(Fact.compare(
                                    value.minus(Scalar.of(ends.get(0))), Relation.GREATER_OR_EQUAL)
                            .and(Fact.compare(
                                    value.minus(Scalar.of(ends.get(ends.size() - 1))), Relation.LESS_OR_EQUAL))));
        }
    }

    private Stream<FinalValue> known() {
        return values.values().stream().flatMap(Optional::stream);
    }

    private List<Integer> faults() {
        return scope.facts().faults().linesBefore(claim);
    }

    private MeanComparison reason(MeanComparison.Outcome outcome, List<Verdict.Binding> inputs) {
        return new MeanComparison(
                known().map(mean -> new MeanComparison.Mean(
                                mean.subject(), mean.value(), mean.bounds(), mean.assumptions()))
                        .toList(),
                faults(),
                outcome,
                inputs);
    }

    /** Inputs for which it fails. A value that is only named can't be chosen at will. */
    private Optional<List<Verdict.Binding>> counterexample(Fact fact) {
        return Optional.of(fact)
                .filter(any -> fact.variables().stream().allMatch(symbols.names()::isInput))
                .flatMap(any -> hypotheses.example(fact.negate()))
                .map(model -> fact.variables().stream()
                        .map(input -> new Verdict.Binding(
                                symbols.names().formula(input), FormulaWriter.number(model.value(input))))
                        .toList());
    }

    @Override
    public Fact comparison(Condition.Comparison comparison) {
        Scalar difference = value(comparison.left()).minus(value(comparison.right()));
        if (isFinite(difference)) {
            return Fact.compare(difference, comparison.relation());
        }
        Polynomial<Rational> large = difference.numerator().filter(monomial -> monomial.holds(infinite::containsKey));
        if (large.size() != 1
                || large.degree() != 1
                || !difference.denominator().isConstant()) {
            throw new Unanswered(ExitObstacle.ARITHMETIC_ON_INFINITE_MEAN);
        }
        return Fact.truth(comparison
                .relation()
                .holds(large.lead().coefficient().signum()
                        * infinite.get(large.variables().first())));
    }

    private boolean isFinite(Scalar value) {
        return Collections.disjoint(value.symbols(), infinite.keySet());
    }

    @Override
    public Fact truth(Condition.Truth truth) {
        return Fact.truth(truth.value());
    }

    @Override
    public Fact free(Condition.Free free) {
        throw new Unanswered(ExitObstacle.STAR_IN_CLAIM);
    }

    @Override
    public Fact not(Condition.Not negation) {
        return negation.operand().accept(this).negate();
    }

    @Override
    public Fact and(Condition.And conjunction) {
        return Fact.all(conjunction.operands().stream()
                .map(operand -> operand.accept(this))
                .toList());
    }

    @Override
    public Fact or(Condition.Or disjunction) {
        return Fact.any(disjunction.operands().stream()
                .map(operand -> operand.accept(this))
                .toList());
    }

    private Scalar value(Expression expression) {
        Computation computation = Computation.of(expression, budget);
        Map<Integer, Scalar> known = new HashMap<>();
        computation.leaves().forEach((symbol, leaf) -> known.put(symbol, leaf(leaf)));
        Function<Polynomial<Rational>, Scalar> value =
                polynomial -> Scalar.of(polynomial).substitute(known::get, budget);
        List<Fact> open = new ArrayList<>(computation.needs());
        // Each temporary is numbered after its operands.
        for (Definition definition : computation.temporaries().values().stream()
                .map(Defined::definition)
                .distinct()
                .toList()) {
            List<Scalar> operands = definition.operands().stream().map(value).toList();
            if (!operands.stream().allMatch(this::isFinite)) {
                throw new Unanswered(ExitObstacle.ARITHMETIC_ON_INFINITE_MEAN);
            }
            discharge(open, known.keySet(), value);
            known.putAll(definition.accept(new DefinedValues(operands, symbols, hypotheses, budget)));
            if (definition instanceof Definition.Application call
                    && operands.stream()
                            .allMatch(operand -> operand.denominator().isConstant())) {
                hypotheses.know(FunctionFacts.of(
                        call.function(),
                        known.get(call.symbol()).numerator(),
                        operands.stream().map(Scalar::numerator).toList()));
            }
        }
        discharge(open, known.keySet(), value);
        return value.apply(computation.value());
    }

    /** Proves and removes the needs that read only what is known. */
    private void discharge(List<Fact> open, Set<Integer> known, Function<Polynomial<Rational>, Scalar> value) {
        List<Fact> due = open.stream()
                .filter(need -> known.containsAll(need.variables()))
                .toList();
        if (!hypotheses.proves(Fact.all(due).map(atom -> at(atom, value)))) {
            throw new Unanswered(ExitObstacle.CLAIM_MAY_FAULT);
        }
        open.removeAll(due);
    }

    /** A congruence of a fraction is not stated, and counts as false. */
    private static Fact at(Fact atom, Function<Polynomial<Rational>, Scalar> value) {
        if (atom instanceof Fact.Compare compare) {
            return Fact.compare(value.apply(compare.polynomial()), compare.relation());
        }
        return atom.polynomials()
                        .map(value)
                        .allMatch(scalar -> scalar.denominator().isConstant())
                ? atom.withEach(polynomial -> value.apply(polynomial).numerator())
                : Fact.FALSE;
    }

    private Scalar leaf(Expression leaf) {
        if (leaf instanceof Expression.Expectation mean) {
            return valueOf(mean.operand(), leaf);
        } else if (leaf instanceof Expression.Name name) {
            return symbols.parameter(name.name()).orElseGet(() -> {
                if (claim.hasExpectation()) {
                    throw new Unanswered(
                            new ExitReason.UnusableName(ExitReason.UnusableName.Misuse.OUTSIDE_MEAN, name.name()));
                }
                return valueOf(leaf, leaf);
            });
        }
        throw new Unanswered(ExitObstacle.START_VALUE_IN_CLAIM);
    }

    private Scalar valueOf(Expression operand, Expression leaf) {
        Formula name = ExpressionFormula.of(leaf);
        Optional<FinalMean> mean =
                values.computeIfAbsent(name, key -> source.apply(operand)).flatMap(FinalValue::algebra);
        if (mean.filter(found -> found.infinite() != 0).isPresent()) {
            // Two infinite means never cancel, not even the same twice.
            int symbol = symbols.fresh(false);
            infinite.put(symbol, mean.get().infinite());
            return Scalar.symbol(symbol);
        }
        return mean.flatMap(FinalMean::exact).orElseGet(() -> {
            Scalar symbol = symbols.named(name, false);
            mean.stream()
                    .flatMap(found -> Stream.concat(found.low().stream(), found.high().stream()))
                    .forEach(bound -> hypotheses.know(symbols.meaning(bound.symbols())));
            mean.flatMap(FinalMean::low)
                    .ifPresent(low -> hypotheses.know(Fact.compare(symbol.minus(low), Relation.GREATER_OR_EQUAL)));
            mean.flatMap(FinalMean::high)
                    .ifPresent(high -> hypotheses.know(Fact.compare(symbol.minus(high), Relation.LESS_OR_EQUAL)));
            return symbol;
        });
    }
}
