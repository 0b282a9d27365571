package org.unsolvable.lang.check.term;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;
import org.unsolvable.lang.math.algebra.Polynomial;
import org.unsolvable.lang.math.algebra.Rational;
import org.unsolvable.lang.program.Relation;
import org.unsolvable.lang.program.Transcendental;
import org.unsolvable.lang.program.budget.Budget;
import org.unsolvable.lang.program.budget.Stopped;
import org.unsolvable.lang.program.budget.WitnessLimits;

/**
 * The symbols of a proof. One that stands for a quotient, an inverse or a call has axioms, which some value
 * meets whatever the operands are. So they may be stated in any check, and say nothing of the operands.
 */
public final class SmtSymbols {
    private static final String DRAWN = "draw!";
    private static final String PI = "pi!";
    private static final int MOST_EXPONENT = 100;
    private static final SmtTerm ZERO = SmtTerm.of(0);

    private final Map<String, Integer> versions = new HashMap<>();
    private final Map<SmtTerm.Symbol, SmtTerm> definitions = new HashMap<>();
    private final Map<Definition, SmtTerm.Symbol> defined = new HashMap<>();
    private final Map<SmtTerm.Symbol, List<SmtTerm>> joins = new HashMap<>();
    private final List<DefiningEquation> equations = new ArrayList<>();
    private final Set<TranscendentalCall> transcendentals = new LinkedHashSet<>();
    private final Map<SmtTerm.Symbol, Entry> entries = new HashMap<>();
    private final Map<SmtTerm.Symbol, List<SmtTerm>> axioms = new HashMap<>();
    private final Map<List<SmtTerm>, Division> divisions = new HashMap<>();
    private final Map<SmtTerm.Symbol, List<SmtTerm>> operandsOfDivision = new HashMap<>();
    private final Map<SmtTerm.Symbol, SmtTerm> divisors = new HashMap<>();
    private final Map<SmtTerm.Symbol, List<SmtTerm>> argumentsOfCall = new HashMap<>();
    private final Map<Call, SmtTerm.Symbol> calls = new HashMap<>();
    private final Map<Polynomial<Rational>, SmtTerm> spellings = new HashMap<>();
    private final Expansion expansion =
            Expansion.evaluating(this, Budget.unlimited().withWork(WitnessLimits.ARGUMENT_WORK));

    /** What a symbol stands for. */
    public enum Role {
        /** A parameter, or a value before the first statement. */
        INPUT,
        /** Any value: that at the head of a loop, or that of a star. */
        FREE,
        /** The value that one of several paths or options gives. */
        JOINED,
        /** A name for a term. */
        DEFINED,
        QUOTIENT,
        REMAINDER,
        /** An inverse, a call, or a power that is no polynomial. */
        FUNCTION
    }

    public record Division(SmtTerm.Symbol quotient, SmtTerm.Symbol remainder) {}

    public record TranscendentalCall(Transcendental function, SmtTerm argument) {}

    private record Definition(String name, SmtTerm value) {}

    private record Entry(int age, Role role, boolean whole) {}

    private record Call(String function, List<SmtTerm> arguments) {}

    /** The same name and tag give the same symbol. */
    public SmtTerm.Symbol input(String name, String tag, boolean whole) {
        return enter(new SmtTerm.Symbol(name, tag), Role.INPUT, whole);
    }

    /** For a number of which nothing is used. */
    public SmtTerm.Symbol opaque(String name) {
        return fresh(name, Role.FUNCTION, false);
    }

    /** Any value of a draw. */
    public SmtTerm.Symbol drawn(boolean whole) {
        return fresh(DRAWN, Role.FREE, whole);
    }

    /** Whether the facts about it allow values that no run gives it, as they do for a call, or for a draw at the rim of its support. */
    public boolean isLoose(SmtTerm.Symbol symbol) {
        return role(symbol) == Role.FREE ? symbol.name().equals(DRAWN) : role(symbol) == Role.FUNCTION;
    }

    public SmtTerm.Symbol fresh(String name, Role role, boolean whole) {
        return enter(
                new SmtTerm.Symbol(name, versions.merge(name, 1, Integer::sum).toString()), role, whole);
    }

    /** For the value that one of several paths gives. The facts of the paths say which. */
    public SmtTerm join(String name, List<SmtTerm> values) {
        SmtTerm.Symbol symbol = fresh(name, Role.JOINED, values.stream().allMatch(this::isWhole));
        joins.put(symbol, values);
        return symbol;
    }

    /** The same name and value give the same symbol, so that paths which assign alike need no join. */
    public SmtTerm define(String name, SmtTerm value) {
        return defined.computeIfAbsent(new Definition(name, value), key -> {
            SmtTerm.Symbol symbol = fresh(name, Role.DEFINED, isWhole(value));
            definitions.put(symbol, value);
            return symbol;
        });
    }

    public Optional<SmtTerm> definition(SmtTerm.Symbol symbol) {
        return Optional.ofNullable(definitions.get(symbol));
    }

    /** Those of inverses, of square roots and of the identities of calls. */
    public List<DefiningEquation> equations() {
        return Collections.unmodifiableList(equations);
    }

    /** Gives its fact, which the caller must state. */
    public SmtTerm addEquation(DefiningEquation equation) {
        equations.add(equation);
        return equation.fact();
    }

    private SmtTerm.Symbol enter(SmtTerm.Symbol symbol, Role role, boolean whole) {
        entries.putIfAbsent(symbol, new Entry(entries.size(), role, whole));
        return symbol;
    }

    public Role role(SmtTerm.Symbol symbol) {
        return entries.get(symbol).role();
    }

    /** A later symbol has a greater one. */
    public int age(SmtTerm.Symbol symbol) {
        return entries.get(symbol).age();
    }

    /** The age that the next symbol will have. */
    public int nextAge() {
        return entries.size();
    }

    /** Whether it has the sort Int. */
    public boolean isWhole(SmtTerm term) {
        return fraction(term)
                .filter(found -> found.denominator().equals(BigInteger.ONE))
                .isPresent();
    }

    private Optional<Fraction> fraction(SmtTerm term) {
        return Fraction.of(term, symbol -> entries.get(symbol).whole());
    }

    public SmtTerm compare(SmtTerm left, Relation relation, SmtTerm right) {
        List<Fraction> sides =
                Stream.of(left, right).flatMap(side -> fraction(side).stream()).toList();
        BigInteger common = Fraction.commonDenominator(sides);
        return sides.size() == 2
                ? Operator.of(relation)
                        .of(sides.get(0).over(common), sides.get(1).over(common))
                : Operator.of(relation).of(left, right);
    }

    /** Its remainder is zero just if the term is whole, and then its quotient is the term. */
    public Division rounding(SmtTerm term) {
        return fraction(term)
                .map(found -> divide(found.numerator(), SmtTerm.of(found.denominator())))
                .orElseGet(() -> divide(term, SmtTerm.of(1)));
    }

    /** Rounds down, so the remainder has the divisor's sign. SMT-LIB's own div does not, and is not for reals. */
    public Division divide(SmtTerm dividend, SmtTerm divisor) {
        return divisions.computeIfAbsent(List.of(dividend, divisor), key -> {
            SmtTerm.Symbol quotient = fresh("div!", Role.QUOTIENT, true);
            SmtTerm.Symbol rest = fresh("mod!", Role.REMAINDER, isWhole(dividend) && isWhole(divisor));
            SmtTerm above = Operator.AND.of(Operator.GREATER_OR_EQUAL.of(rest, ZERO), Operator.LESS.of(rest, divisor));
            SmtTerm below = Operator.AND.of(Operator.LESS_OR_EQUAL.of(rest, ZERO), Operator.GREATER.of(rest, divisor));
            List<SmtTerm> facts = List.of(
                    compare(dividend, Relation.EQUAL, Operator.PLUS.of(divisor.times(quotient), rest)),
                    isPositiveNumber(divisor) ? above : Operator.OR.of(divisor.isZero(), above, below));
            axioms.put(quotient, facts);
            axioms.put(rest, facts);
            operandsOfDivision.put(quotient, key);
            operandsOfDivision.put(rest, key);
            return new Division(quotient, rest);
        });
    }

    public static boolean isPositiveNumber(SmtTerm term) {
        return term instanceof SmtTerm.Numeral number && number.value().signum() > 0;
    }

    /** Present for a whole remainder by a number up to {@code most}: how many values it can have. */
    public OptionalInt modulus(SmtTerm.Symbol symbol, int most) {
        return isWhole(symbol)
                        && role(symbol) == Role.REMAINDER
                        && operandsOfDivision.get(symbol).get(1) instanceof SmtTerm.Numeral number
                        && isPositiveNumber(number)
                        && number.value().compareTo(BigDecimal.valueOf(most)) <= 0
                ? OptionalInt.of(number.value().intValueExact())
                : OptionalInt.empty();
    }

    public SmtTerm inverse(SmtTerm divisor) {
        SmtTerm.Symbol inverse = call(
                "inverse!",
                List.of(divisor),
                value -> addEquation(new DefiningEquation(
                        divisor.isNotZero(), value.times(divisor).minus(SmtTerm.of(1)), value)));
        divisors.put(inverse, divisor);
        return inverse;
    }

    /** Present if the symbol stands for an inverse. */
    public Optional<SmtTerm> divisor(SmtTerm.Symbol symbol) {
        return Optional.ofNullable(divisors.get(symbol));
    }

    /** Of a whole number that is not negative. */
    public SmtTerm squareRoot(BigInteger number) {
        SmtTerm square = SmtTerm.of(number);
        return call(
                "sqrt!",
                List.of(square),
                root -> Operator.AND.of(
                        Operator.GREATER_OR_EQUAL.of(root, ZERO),
                        addEquation(new DefiningEquation(
                                Connectives.TRUE, root.toThe(2).minus(square), root))));
    }

    /** In the order in which they were met. */
    public List<TranscendentalCall> transcendentals() {
        return List.copyOf(transcendentals);
    }

    public boolean hasPi() {
        return calls.containsKey(new Call(PI, List.of()));
    }

    public SmtTerm.Symbol call(Transcendental function, SmtTerm argument) {
        transcendentals.add(new TranscendentalCall(function, argument));
        return call(function.name().toLowerCase(Locale.ROOT) + "!", List.of(argument), value -> switch (function) {
            case SIN, COS -> between(SmtTerm.of(-1), value, SmtTerm.of(1));
            case EXP ->
                Operator.AND.of(
                        Operator.GREATER.of(value, ZERO),
                        Operator.OR.of(
                                Operator.GREATER.of(argument, ZERO), Operator.LESS_OR_EQUAL.of(value, SmtTerm.of(1))));
        });
    }

    /** Present if the term multiplies out to a number. */
    Optional<Rational> number(SmtTerm term) {
        return Stopped.unlessTooLarge(() -> expansion.value(term)).flatMap(Function.identity());
    }

    /** The first term that multiplied out to the same, so that log(1 + a) and log(a + 1) get one symbol. */
    SmtTerm firstSpelling(SmtTerm term) {
        return Stopped.unlessTooLarge(() -> expansion.of(term))
                .map(polynomial -> spellings.computeIfAbsent(polynomial, key -> term))
                .filter(first -> isWhole(first) || !isWhole(term))
                .orElse(term);
    }

    /** A polynomial if the exponent, such as floor(5/2), comes to a small whole number. */
    public SmtTerm power(SmtTerm base, SmtTerm exponent) {
        return number(exponent)
                .filter(times -> times.isInteger() && times.abs().compareTo(Rational.of(MOST_EXPONENT)) <= 0)
                .map(times -> (times.signum() < 0 ? inverse(base) : base)
                        .toThe(times.abs().numerator().intValueExact()))
                .orElseGet(() -> anyPower(base, exponent));
    }

    private SmtTerm anyPower(SmtTerm base, SmtTerm exponent) {
        return call(
                "power!",
                List.of(base, exponent),
                value -> Operator.OR.of(Operator.LESS_OR_EQUAL.of(base, ZERO), Operator.GREATER.of(value, ZERO)));
    }

    /** Whether the inputs alone decide its value. */
    public boolean isFixed(SmtTerm term) {
        return causes(List.of(term)).stream().noneMatch(this::isState);
    }

    /** Whether runs with the same inputs may differ in it, whatever the other symbols are. */
    public boolean isState(SmtTerm.Symbol symbol) {
        return role(symbol) == Role.FREE || role(symbol) == Role.JOINED;
    }

    /** The dividend and the divisor, if the symbol is a quotient or a remainder. */
    Optional<List<SmtTerm>> operands(SmtTerm.Symbol symbol) {
        return Optional.ofNullable(operandsOfDivision.get(symbol));
    }

    public SmtTerm pi() {
        return call(
                PI,
                List.of(),
                value -> between(
                        new SmtTerm.Numeral(new BigDecimal("3.1415926")),
                        value,
                        new SmtTerm.Numeral(new BigDecimal("3.1415927"))));
    }

    public static SmtTerm between(SmtTerm low, SmtTerm value, SmtTerm high) {
        return Operator.AND.of(Operator.LESS_OR_EQUAL.of(low, value), Operator.LESS_OR_EQUAL.of(value, high));
    }

    SmtTerm.Symbol call(String function, List<SmtTerm> arguments, Function<SmtTerm.Symbol, SmtTerm> axiom) {
        return call(function, arguments, false, axiom);
    }

    SmtTerm.Symbol call(
            String function, List<SmtTerm> arguments, boolean whole, Function<SmtTerm.Symbol, SmtTerm> axiom) {
        // An axiom may hold further calls, which computeIfAbsent does not allow.
        Call call = new Call(function, arguments);
        if (!calls.containsKey(call)) {
            SmtTerm.Symbol value = fresh(function, Role.FUNCTION, whole);
            axioms.put(value, List.of(axiom.apply(value)));
            argumentsOfCall.put(value, arguments);
            calls.put(call, value);
        }
        return calls.get(call);
    }

    /** The symbols of the terms and of their definitions, the oldest first. */
    public List<SmtTerm.Symbol> within(Collection<SmtTerm> terms) {
        return reached(terms, symbol -> List.of());
    }

    /** Also those of their axioms. */
    public List<SmtTerm.Symbol> behind(Collection<SmtTerm> terms) {
        return reached(terms, this::axioms);
    }

    /** Also those of the arguments of calls, which an axiom need not hold. These are all that the values rest on. */
    public List<SmtTerm.Symbol> causes(Collection<SmtTerm> terms) {
        return reached(
                terms,
                symbol -> Stream.concat(
                                axioms(symbol).stream(), argumentsOfCall.getOrDefault(symbol, List.of()).stream())
                        .toList());
    }

    /** Also those of the values that were joined. */
    public List<SmtTerm.Symbol> sources(Collection<SmtTerm> terms) {
        return reached(terms, symbol -> joins.getOrDefault(symbol, List.of()));
    }

    public List<SmtTerm> axioms(SmtTerm.Symbol symbol) {
        return axioms.getOrDefault(symbol, List.of());
    }

    private List<SmtTerm.Symbol> reached(Collection<SmtTerm> terms, Function<SmtTerm.Symbol, List<SmtTerm>> more) {
        Set<SmtTerm.Symbol> seen = new HashSet<>();
        Deque<SmtTerm> open = new ArrayDeque<>(terms);
        while (!open.isEmpty()) {
            for (SmtTerm.Symbol symbol : open.pop().symbols().filter(seen::add).toList()) {
                definition(symbol).ifPresent(open::push);
                open.addAll(more.apply(symbol));
            }
        }
        return seen.stream().sorted(Comparator.comparingInt(this::age)).toList();
    }
}
