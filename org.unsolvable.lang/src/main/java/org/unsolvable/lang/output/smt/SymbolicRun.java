package org.unsolvable.lang.output.smt;

import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.IntStream;
import org.unsolvable.lang.program.Condition;
import org.unsolvable.lang.program.Expression;
import org.unsolvable.lang.program.Statement;
import org.unsolvable.lang.program.Transcendental;
import org.unsolvable.lang.program.Value;

/** Follows a program symbolically, and writes a definition for each value that it assigns. */
final class SymbolicRun {
    /** Past this many calls, equal arguments are recognised by their text alone. */
    private static final int MOST_COMPARED_CALLS = 24;

    private final Set<String> variables;
    private final StringBuilder script = new StringBuilder();
    private final Map<String, SmtTerm> declared = new HashMap<>();
    private final Map<String, Integer> versions = new HashMap<>();
    private final Set<SmtTerm> assumed = new HashSet<>();
    private final Map<SmtTerm, List<SmtTerm>> angles = new LinkedHashMap<>();
    private final Map<SmtTerm, List<SmtTerm>> exponentials = new LinkedHashMap<>();
    private Map<String, SmtTerm> state = new LinkedHashMap<>();

    SymbolicRun(Collection<String> variables) {
        this.variables = new LinkedHashSet<>(variables);
    }

    String script() {
        return script.toString();
    }

    void comment(String line) {
        script.append("; ").append(line).append('\n');
    }

    void assume(SmtTerm fact) {
        if (!fact.equals(SmtTerm.TRUE) && assumed.add(fact)) {
            script.append("(assert ").append(fact.text()).append(")\n");
        }
    }

    /** Forgets where the run is: every variable has any value. */
    void anyState() {
        variables.forEach(variable -> state.put(variable, declare(variable, "any", "Real")));
    }

    /** The present value of a variable, or a parameter. */
    SmtTerm value(String name) {
        if (!variables.contains(name)) {
            return declare(name, "parameter", "Real");
        }
        return state.containsKey(name) ? state.get(name) : startValue(name);
    }

    SmtTerm startValue(String variable) {
        return declare(variable, "start", "Real");
    }

    void execute(List<Statement> statements) {
        for (Statement statement : statements) {
            if (statement instanceof Statement.Assignment assignment) {
                List<SmtTerm> values =
                        assignment.values().stream().map(this::term).toList();
                for (int i = 0; i < values.size(); i++) {
                    assign(assignment.targets().get(i).name(), values.get(i));
                }
            } else if (statement instanceof Statement.Branch branch) {
                branch(branch);
            }
        }
    }

    private void branch(Statement.Branch branch) {
        SmtTerm test = define("if", "Bool", test(branch.condition()));
        Map<String, SmtTerm> before = state;
        state = new LinkedHashMap<>(before);
        execute(branch.then());
        Map<String, SmtTerm> then = state;
        state = before;
        execute(branch.otherwise());
        for (String variable : variables) {
            if (!Objects.equals(then.get(variable), state.get(variable))) {
                SmtTerm taken = then.containsKey(variable) ? then.get(variable) : startValue(variable);
                assign(variable, SmtTerm.apply("ite", test, taken, value(variable)));
            }
        }
    }

    private void assign(String variable, SmtTerm value) {
        state.put(variable, define(variable, "Real", value));
    }

    SmtTerm test(Condition condition) {
        if (condition instanceof Condition.Truth truth) {
            return truth.value() ? SmtTerm.TRUE : SmtTerm.FALSE;
        } else if (condition instanceof Condition.Comparison comparison) {
            String operator =
                    switch (comparison.relation()) {
                        case EQUAL -> "=";
                        case NOT_EQUAL -> "distinct";
                        case LESS -> "<";
                        case LESS_OR_EQUAL -> "<=";
                        case GREATER -> ">";
                        case GREATER_OR_EQUAL -> ">=";
                    };
            return SmtTerm.apply(operator, term(comparison.left()), term(comparison.right()));
        } else if (condition instanceof Condition.Not not) {
            return SmtTerm.apply("not", test(not.operand()));
        } else if (condition instanceof Condition.And and) {
            return SmtTerm.fold("and", and.operands().stream().map(this::test).toList());
        } else if (condition instanceof Condition.Or or) {
            return SmtTerm.fold("or", or.operands().stream().map(this::test).toList());
        }
        return fresh("*", "Bool");
    }

    private SmtTerm term(Value value) {
        if (value instanceof Value.Plain plain) {
            return term(plain.expression());
        }
        throw new Untranslatable("this value is random, and --smt is for deterministic loops", value.span());
    }

    private SmtTerm term(Expression expression) {
        if (expression instanceof Expression.Literal literal) {
            return SmtTerm.of(literal.value());
        } else if (expression instanceof Expression.Name name) {
            return value(name.name());
        } else if (expression instanceof Expression.Sum sum) {
            return SmtTerm.fold("+", sum.terms().stream().map(this::term).toList());
        } else if (expression instanceof Expression.Product product) {
            return SmtTerm.fold("*", product.factors().stream().map(this::term).toList());
        } else if (expression instanceof Expression.Negation negation) {
            return SmtTerm.apply("-", term(negation.operand()));
        } else if (expression instanceof Expression.Reciprocal reciprocal) {
            return reciprocal(term(reciprocal.operand()));
        } else if (expression instanceof Expression.Power power) {
            int exponent = Exponents.of(power.exponent());
            return (exponent < 0 ? reciprocal(term(power.base())) : term(power.base())).power(Math.abs(exponent));
        } else if (expression instanceof Expression.Call call) {
            return call(call.function(), term(call.argument()));
        }
        throw new Untranslatable("this belongs in a claim", expression.span());
    }

    /** SMT-LIB lets 1/0 be any number, so a divisor that is not a plain number is assumed not to be zero. */
    SmtTerm reciprocal(SmtTerm divisor) {
        if (!Character.isDigit(divisor.text().charAt(0))) {
            assume(SmtTerm.apply("distinct", divisor, SmtTerm.ZERO));
        }
        return SmtTerm.apply("/", SmtTerm.ONE, divisor);
    }

    private SmtTerm call(Transcendental function, SmtTerm argument) {
        if (function == Transcendental.EXP) {
            if (!exponentials.containsKey(argument)) {
                SmtTerm value = fresh("exp!", "Real");
                assume(SmtTerm.apply(">", value, SmtTerm.ZERO));
                record(exponentials, argument, List.of(value), List.of(SmtTerm.ONE));
            }
            return exponentials.get(argument).get(0);
        } else if (!angles.containsKey(argument)) {
            SmtTerm sine = fresh("sin!", "Real");
            SmtTerm cosine = fresh("cos!", "Real");
            assume(SmtTerm.apply("=", SmtTerm.apply("+", sine.power(2), cosine.power(2)), SmtTerm.ONE));
            record(angles, argument, List.of(sine, cosine), List.of(SmtTerm.ZERO, SmtTerm.ONE));
        }
        return angles.get(argument).get(function == Transcendental.SIN ? 0 : 1);
    }

    /** Equal arguments give equal values, and the values at zero are known. */
    private void record(
            Map<SmtTerm, List<SmtTerm>> calls, SmtTerm argument, List<SmtTerm> values, List<SmtTerm> atZero) {
        agree(argument, values, SmtTerm.ZERO, atZero);
        if (calls.size() < MOST_COMPARED_CALLS) {
            calls.forEach((earlier, its) -> agree(argument, values, earlier, its));
        }
        calls.put(argument, values);
    }

    private void agree(SmtTerm argument, List<SmtTerm> values, SmtTerm other, List<SmtTerm> others) {
        List<SmtTerm> same = IntStream.range(0, values.size())
                .mapToObj(i -> SmtTerm.apply("=", values.get(i), others.get(i)))
                .toList();
        assume(SmtTerm.apply("=>", SmtTerm.apply("=", argument, other), SmtTerm.fold("and", same)));
    }

    private SmtTerm fresh(String name, String sort) {
        return declare(name, nextVersion(name), sort);
    }

    private SmtTerm declare(String name, String tag, String sort) {
        return declared.computeIfAbsent(name + "." + tag, key -> {
            SmtTerm symbol = SmtTerm.symbol(name, tag);
            script.append("(declare-const " + symbol.text() + " " + sort + ")\n");
            return symbol;
        });
    }

    private SmtTerm define(String name, String sort, SmtTerm value) {
        SmtTerm symbol = SmtTerm.symbol(name, nextVersion(name));
        script.append("(define-fun " + symbol.text() + " () " + sort + " " + value.text() + ")\n");
        return symbol;
    }

    private String nextVersion(String name) {
        return versions.merge(name, 1, Integer::sum).toString();
    }
}
