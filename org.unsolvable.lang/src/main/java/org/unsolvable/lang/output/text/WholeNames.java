package org.unsolvable.lang.output.text;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.unsolvable.lang.program.Expression;
import org.unsolvable.lang.program.Program;
import org.unsolvable.lang.program.Statement;
import org.unsolvable.lang.program.Value;

/** The names that a typed language would declare as integers: by their type, or by the form of every value they get. No proof rests on it. */
final class WholeNames implements Value.Visitor<Boolean>, Expression.Visitor<Boolean> {
    private final Map<String, Boolean> whole = new HashMap<>();

    private WholeNames() {}

    static Set<String> of(Program program) {
        WholeNames names = new WholeNames();
        program.numberTypes()
                .forEach(type -> names.whole.put(type.name().name(), type.set().isWhole()));
        program.types().forEach(type -> names.whole.put(type.variable().name(), names.all(type.values())));
        Set<String> declared = Set.copyOf(names.whole.keySet());
        Map<String, Boolean> before;
        do {
            before = Map.copyOf(names.whole);
            Statement.all(program.statements(), Statement.Assignment.class)
                    .forEach(step -> names.assign(step, declared));
        } while (!before.equals(names.whole));
        return names.whole.keySet().stream().filter(names.whole::get).collect(Collectors.toSet());
    }

    private void assign(Statement.Assignment step, Set<String> declared) {
        List<Boolean> values =
                step.values().stream().map(value -> value.accept(this)).toList();
        for (int i = 0; i < values.size(); i++) {
            String target = step.targets().get(i).name();
            if (!declared.contains(target)) {
                whole.merge(target, values.get(i), Boolean::logicalAnd);
            }
        }
    }

    private boolean all(List<Expression> expressions) {
        return expressions.stream().map(one -> one.accept(this)).reduce(true, Boolean::logicalAnd);
    }

    @Override
    public Boolean plain(Value.Plain plain) {
        return plain.expression().accept(this);
    }

    @Override
    public Boolean choice(Value.Choice choice) {
        return all(choice.options());
    }

    @Override
    public Boolean draw(Value.Draw draw) {
        return !draw.distribution().isContinuous();
    }

    @Override
    public Boolean any(Value.Any any) {
        return any.set().isWhole();
    }

    @Override
    public Boolean literal(Expression.Literal literal) {
        return literal.value().stripTrailingZeros().scale() <= 0;
    }

    /** One that is read before it is assigned is an input, and so any real. */
    @Override
    public Boolean name(Expression.Name name) {
        return whole.computeIfAbsent(name.name(), input -> false);
    }

    @Override
    public Boolean pi(Expression.Pi pi) {
        return false;
    }

    @Override
    public Boolean sum(Expression.Sum sum) {
        return all(sum.terms());
    }

    @Override
    public Boolean product(Expression.Product product) {
        return all(product.factors());
    }

    @Override
    public Boolean negation(Expression.Negation negation) {
        return negation.operand().accept(this);
    }

    @Override
    public Boolean reciprocal(Expression.Reciprocal reciprocal) {
        return false;
    }

    @Override
    public Boolean power(Expression.Power power) {
        return all(power.operands()) && power.exponent() instanceof Expression.Literal;
    }

    @Override
    public Boolean wholeDivision(Expression.WholeDivision division) {
        return all(division.operands()) || !division.remainder();
    }

    @Override
    public Boolean call(Expression.Call call) {
        return false;
    }

    @Override
    public Boolean startValue(Expression.StartValue startValue) {
        return false;
    }

    @Override
    public Boolean expectation(Expression.Expectation expectation) {
        return false;
    }
}
