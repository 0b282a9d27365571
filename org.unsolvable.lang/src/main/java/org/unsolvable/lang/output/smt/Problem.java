package org.unsolvable.lang.output.smt;

import java.math.BigInteger;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.unsolvable.lang.output.text.PlainText;

/** The declarations and assumptions of one check. */
final class Problem {
    private final StringBuilder text = new StringBuilder();
    private final Set<SmtTerm.Symbol> declared = new HashSet<>();
    private final Map<SmtTerm.Symbol, SmtTerm> definitions = new HashMap<>();
    private final Map<String, Integer> versions = new HashMap<>();
    private final Set<SmtTerm> assumed = new HashSet<>();
    private final Map<SmtTerm, SmtTerm> inverses = new HashMap<>();
    private final Map<SmtTerm, SmtTerm> roots = new HashMap<>();
    private final List<Equation> equations = new ArrayList<>();

    /** The sorts of a symbol. */
    enum Sort {
        REAL("Real"),
        BOOLEAN("Bool");

        private final String spelling;

        Sort(String spelling) {
            this.spelling = spelling;
        }
    }

    /** It is assumed that {@code difference} is zero where the premise holds. This determines {@code subject}. */
    record Equation(SmtTerm premise, SmtTerm difference, SmtTerm.Symbol subject) {}

    String text() {
        return text.toString();
    }

    List<Equation> equations() {
        return Collections.unmodifiableList(equations);
    }

    Optional<SmtTerm> definition(SmtTerm.Symbol symbol) {
        return Optional.ofNullable(definitions.get(symbol));
    }

    void comment(String line) {
        text.append("; ").append(PlainText.printable(line)).append('\n');
    }

    void assume(SmtTerm fact) {
        if (!fact.equals(SmtTerm.truth(true)) && assumed.add(fact)) {
            text.append("(assert ").append(SmtNotation.of(fact)).append(")\n");
        }
    }

    void assume(Equation equation) {
        assume(equation.premise().implies(equation.difference().isZero()));
        equations.add(equation);
    }

    /** The same name and tag give the same symbol. */
    SmtTerm.Symbol declare(String name, String tag) {
        return declare(new SmtTerm.Symbol(name, tag), Sort.REAL);
    }

    SmtTerm.Symbol fresh(String name, Sort sort) {
        return declare(nextVersion(name), sort);
    }

    SmtTerm.Symbol define(String name, Sort sort, SmtTerm value) {
        SmtTerm.Symbol symbol = nextVersion(name);
        definitions.put(symbol, value);
        text.append(
                "(define-fun %s () %s %s)\n".formatted(SmtNotation.of(symbol), sort.spelling, SmtNotation.of(value)));
        return symbol;
    }

    /** SMT-LIB lets 1/0 be any number. A symbol whose product with the divisor is 1 rules that out. */
    SmtTerm inverse(SmtTerm divisor) {
        if (divisor.symbols().findAny().isEmpty()) {
            return Operator.DIVIDE.of(SmtTerm.of(1), divisor);
        }
        return inverses.computeIfAbsent(divisor, key -> {
            SmtTerm.Symbol inverse = fresh("inverse!", Sort.REAL);
            assume(new Equation(SmtTerm.truth(true), inverse.times(divisor).minus(SmtTerm.of(1)), inverse));
            return inverse;
        });
    }

    /** Of a whole number that is not negative. */
    SmtTerm squareRoot(BigInteger square) {
        return roots.computeIfAbsent(SmtTerm.of(square), key -> {
            SmtTerm.Symbol root = fresh("sqrt!", Sort.REAL);
            assume(Operator.GREATER_OR_EQUAL.of(root, SmtTerm.of(0)));
            assume(new Equation(SmtTerm.truth(true), root.toThe(2).minus(key), root));
            return root;
        });
    }

    SmtTerm power(SmtTerm base, int exponent) {
        return (exponent < 0 ? inverse(base) : base).toThe(Math.abs(exponent));
    }

    /** The declared symbols that the terms hold, directly or through definitions. */
    Set<SmtTerm.Symbol> sources(Collection<SmtTerm> terms) {
        Set<SmtTerm.Symbol> seen = new HashSet<>();
        Deque<SmtTerm> open = new ArrayDeque<>(terms);
        while (!open.isEmpty()) {
            open.pop()
                    .symbols()
                    .filter(seen::add)
                    .forEach(symbol -> definition(symbol).ifPresent(open::push));
        }
        seen.retainAll(declared);
        return seen;
    }

    private SmtTerm.Symbol declare(SmtTerm.Symbol symbol, Sort sort) {
        if (declared.add(symbol)) {
            text.append("(declare-const %s %s)\n".formatted(SmtNotation.of(symbol), sort.spelling));
        }
        return symbol;
    }

    private SmtTerm.Symbol nextVersion(String name) {
        return new SmtTerm.Symbol(name, versions.merge(name, 1, Integer::sum).toString());
    }
}
