package org.unsolvable.lang.check.orbit;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.unsolvable.lang.math.algebra.Rational;
import org.unsolvable.lang.math.enclosure.Enclosures;
import org.unsolvable.lang.math.enclosure.Jet;
import org.unsolvable.lang.math.enclosure.Jets;
import org.unsolvable.lang.program.Condition;
import org.unsolvable.lang.program.Expression;
import org.unsolvable.lang.program.Relation;

/** Evaluates the expressions and conditions of one statement on a box. A condition is empty where it is not decided. */
final class ExpressionJets implements Expression.Visitor<Jet>, Condition.Visitor<Optional<Boolean>> {
    private final Function<String, Jet> names;
    private final Jets jets;
    private boolean mayFault;
    private boolean mustFault;

    /** Whether an operand of a condition was not decided, so that the later ones need not be evaluated. */
    private boolean skippable;

    ExpressionJets(Function<String, Jet> names, Jets jets) {
        this.names = names;
        this.jets = jets;
    }

    boolean mayFault() {
        return mayFault;
    }

    boolean mustFault() {
        return mustFault;
    }

    Jet of(Expression expression) {
        return expression.accept(this);
    }

    Optional<Boolean> of(Condition condition) {
        return condition.accept(this);
    }

    private void need(Optional<Boolean> met) {
        mayFault |= !met.orElse(false);
        mustFault |= !met.orElse(true) && !skippable;
    }

    private Jet needing(Relation relation, Jet operand) {
        need(operand.value().stands(relation));
        return operand;
    }

    private static Optional<Boolean> either(Optional<Boolean> first, Optional<Boolean> second) {
        return first.orElse(false) || second.orElse(false) ? Optional.of(true) : first.flatMap(no -> second);
    }

    @Override
    public Jet literal(Expression.Literal literal) {
        return jets.of(Rational.of(literal.value()));
    }

    @Override
    public Jet name(Expression.Name name) {
        return names.apply(name.name());
    }

    @Override
    public Jet pi(Expression.Pi pi) {
        return jets.pi();
    }

    @Override
    public Jet sum(Expression.Sum sum) {
        return sum.terms().stream().map(this::of).reduce(jets::add).orElseThrow();
    }

    @Override
    public Jet product(Expression.Product product) {
        return product.factors().stream().map(this::of).reduce(jets::multiply).orElseThrow();
    }

    @Override
    public Jet negation(Expression.Negation negation) {
        return of(negation.operand()).negate();
    }

    @Override
    public Jet reciprocal(Expression.Reciprocal reciprocal) {
        return jets.inverse(needing(Relation.NOT_EQUAL, of(reciprocal.operand())));
    }

    @Override
    public Jet power(Expression.Power power) {
        Jet base = of(power.base());
        Jet exponent = of(power.exponent());
        if (Enclosures.smallWhole(exponent.value()).orElse(-1) < 0) {
            need(either(
                    base.value().stands(Relation.NOT_EQUAL), exponent.value().stands(Relation.GREATER_OR_EQUAL)));
            need(either(base.value().stands(Relation.GREATER_OR_EQUAL), jets.isWhole(exponent)));
        }
        return jets.power(base, exponent);
    }

    @Override
    public Jet wholeDivision(Expression.WholeDivision division) {
        Jet dividend = of(division.dividend());
        Jet divisor = needing(Relation.NOT_EQUAL, of(division.divisor()));
        return division.remainder() ? jets.remainder(dividend, divisor) : jets.quotient(dividend, divisor);
    }

    @Override
    public Jet call(Expression.Call call) {
        return jets.call(call.function(), of(call.argument()));
    }

    @Override
    public Jet application(Expression.Application application) {
        List<Jet> arguments = application.operands().stream().map(this::of).toList();
        arguments.forEach(argument -> need(
                switch (application.function()) {
                    case SQRT -> argument.value().stands(Relation.GREATER_OR_EQUAL);
                    case LOG -> argument.value().stands(Relation.GREATER);
                    case GCD -> jets.isWhole(argument);
                    case MAX, MIN, ABS, FLOOR, CEIL -> Optional.of(true);
                }));
        return jets.apply(application.function(), arguments);
    }

    @Override
    public Jet startValue(Expression.StartValue startValue) {
        return Jet.ANY;
    }

    @Override
    public Jet expectation(Expression.Expectation expectation) {
        return of(expectation.operand());
    }

    @Override
    public Optional<Boolean> truth(Condition.Truth truth) {
        return Optional.of(truth.value());
    }

    @Override
    public Optional<Boolean> free(Condition.Free free) {
        return Optional.empty();
    }

    @Override
    public Optional<Boolean> comparison(Condition.Comparison comparison) {
        return jets.numbers()
                .subtract(of(comparison.left()).value(), of(comparison.right()).value())
                .stands(comparison.relation());
    }

    @Override
    public Optional<Boolean> not(Condition.Not negation) {
        return of(negation.operand()).map(holds -> !holds);
    }

    @Override
    public Optional<Boolean> and(Condition.And conjunction) {
        return inTurn(conjunction.operands(), false);
    }

    @Override
    public Optional<Boolean> or(Condition.Or disjunction) {
        return inTurn(disjunction.operands(), true);
    }

    private Optional<Boolean> inTurn(List<Condition> operands, boolean deciding) {
        boolean open = false;
        for (Condition operand : operands) {
            Optional<Boolean> outcome = of(operand);
            if (outcome.equals(Optional.of(deciding))) {
                return outcome;
            }
            open |= outcome.isEmpty();
            skippable |= open;
        }
        return open ? Optional.empty() : Optional.of(!deciding);
    }
}
