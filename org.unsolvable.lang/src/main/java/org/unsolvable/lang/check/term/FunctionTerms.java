package org.unsolvable.lang.check.term;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.unsolvable.lang.math.algebra.Rational;
import org.unsolvable.lang.math.algebra.RationalValues;
import org.unsolvable.lang.program.Relation;
import org.unsolvable.lang.program.StandardFunction;

/** The terms for the {@link StandardFunction}s. Their axioms can be met whatever the arguments are. */
public record FunctionTerms(SmtSymbols unknowns) {
    private static final String LOG = "log!";
    private static final String GCD = "gcd!";
    private static final String MAX = "max!";
    private static final String OPAQUE = "opaque!";
    private static final SmtTerm ZERO = SmtTerm.of(0);
    private static final SmtTerm ONE = SmtTerm.of(1);

    /** Without which a run faults. */
    public Optional<SmtTerm> needs(StandardFunction function, SmtTerm argument) {
        return switch (function) {
            case SQRT -> Optional.of(atMost(ZERO, argument));
            case LOG -> Optional.of(below(ZERO, argument));
            case GCD ->
                Optional.of(argument)
                        .filter(value -> !unknowns.isWhole(value))
                        .map(value -> unknowns.rounding(value).remainder().isZero());
            case MAX, MIN, ABS, FLOOR, CEIL -> Optional.empty();
        };
    }

    /** Whether the axioms of the symbol allow other values than that of its function. */
    public static boolean isVague(SmtTerm.Symbol symbol) {
        return symbol.name().equals(LOG)
                || symbol.name().equals(GCD)
                || symbol.name().equals(OPAQUE);
    }

    public static boolean isMaximum(SmtTerm.Symbol symbol) {
        return symbol.name().equals(MAX);
    }

    /** The value of some function of the arguments, of which nothing is known but that it is not negative. */
    public SmtTerm.Symbol notNegative(List<SmtTerm> arguments) {
        return unknowns.call(
                OPAQUE, arguments.stream().map(unknowns::firstSpelling).toList(), value -> atMost(ZERO, value));
    }

    /** Whether its axioms leave it just one value, also among the reals. */
    public static boolean isDetermined(StandardFunction function) {
        return function.picks() || function == StandardFunction.SQRT;
    }

    public SmtTerm of(StandardFunction function, List<SmtTerm> arguments) {
        List<Rational> numbers = arguments.stream()
                .flatMap(argument -> unknowns.number(argument).stream())
                .toList();
        return Optional.of(numbers)
                .filter(all -> all.size() == arguments.size())
                .flatMap(all -> RationalValues.of(function, all))
                .map(Expansion::term)
                .orElseGet(() -> symbolic(
                        function,
                        arguments.stream().map(unknowns::firstSpelling).toList()));
    }

    private SmtTerm symbolic(StandardFunction function, List<SmtTerm> arguments) {
        SmtTerm first = arguments.get(0);
        return switch (function) {
            case MAX -> maximum(first, arguments.get(1));
            case MIN -> maximum(first.negate(), arguments.get(1).negate()).negate();
            case ABS -> size(first);
            case FLOOR -> unknowns.rounding(first).quotient();
            case CEIL -> unknowns.rounding(first.negate()).quotient().negate();
            case SQRT -> root(first);
            case LOG -> logarithm(first);
            case GCD -> divisor(first, arguments.get(1));
        };
    }

    private SmtTerm atMost(SmtTerm low, SmtTerm high) {
        return unknowns.compare(high, Relation.GREATER_OR_EQUAL, low);
    }

    private SmtTerm below(SmtTerm low, SmtTerm high) {
        return unknowns.compare(high, Relation.GREATER, low);
    }

    private SmtTerm equal(SmtTerm left, SmtTerm right) {
        return unknowns.compare(left, Relation.EQUAL, right);
    }

    private SmtTerm maximum(SmtTerm first, SmtTerm second) {
        return unknowns.call(
                MAX,
                List.of(first, second),
                unknowns.isWhole(first) && unknowns.isWhole(second),
                value -> Operator.OR.of(
                        Operator.AND.of(atMost(second, first), equal(value, first)),
                        Operator.AND.of(below(first, second), equal(value, second))));
    }

    private SmtTerm size(SmtTerm value) {
        return maximum(value, value.negate());
    }

    private SmtTerm root(SmtTerm square) {
        return square instanceof SmtTerm.Numeral number && number.value().scale() == 0
                ? unknowns.squareRoot(number.value().toBigInteger())
                : unknowns.call(
                        "root!",
                        List.of(square),
                        root -> Operator.AND.of(
                                atMost(ZERO, root),
                                Connectives.implies(atMost(ZERO, square), equal(root.toThe(2), square))));
    }

    private SmtTerm logarithm(SmtTerm argument) {
        return unknowns.call(
                LOG,
                List.of(argument),
                value -> Connectives.all(List.of(
                        atMost(value, argument.minus(ONE)),
                        Connectives.implies(atMost(ONE, argument), atMost(ZERO, value)),
                        Connectives.implies(below(ONE, argument), below(ZERO, value)))));
    }

    /** Arguments that are not whole count as their whole parts. */
    private SmtTerm divisor(SmtTerm first, SmtTerm second) {
        List<SmtTerm> both = Stream.of(first, second)
                .map(one -> unknowns.isWhole(one) ? one : unknowns.rounding(one).quotient())
                .toList();
        return unknowns.call(
                GCD,
                both,
                true,
                value -> Connectives.all(IntStream.of(0, 1)
                        .mapToObj(i -> {
                            SmtTerm own = both.get(i);
                            SmtTerm other = both.get(1 - i);
                            return Connectives.all(List.of(
                                    Connectives.implies(own.isNotZero(), SmtSymbols.between(ONE, value, size(own))),
                                    Connectives.implies(
                                            Operator.OR.of(other.isZero(), equal(own, other)),
                                            equal(value, size(own)))));
                        })
                        .toList()));
    }
}
