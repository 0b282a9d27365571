package org.unsolvable.lang.engine.recurrence.rational;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.SortedMap;
import java.util.SortedSet;
import java.util.SplittableRandom;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.unsolvable.lang.engine.recurrence.loop.CompiledLoop;
import org.unsolvable.lang.engine.recurrence.loop.ForwardWalk;
import org.unsolvable.lang.engine.recurrence.loop.Inputs;
import org.unsolvable.lang.engine.recurrence.loop.RightSide;
import org.unsolvable.lang.engine.recurrence.loop.Step;
import org.unsolvable.lang.engine.recurrence.loop.Update;
import org.unsolvable.lang.math.algebra.Polynomial;
import org.unsolvable.lang.math.algebra.PolynomialSum;
import org.unsolvable.lang.math.algebra.Rational;
import org.unsolvable.lang.math.algebra.Scalar;
import org.unsolvable.lang.math.modular.Specialisation;
import org.unsolvable.lang.program.budget.Budget;
import org.unsolvable.lang.program.budget.OrbitLimits;
import org.unsolvable.lang.program.budget.StopCause;
import org.unsolvable.lang.program.budget.Stopped;
import org.unsolvable.lang.report.VariableRole;
import org.unsolvable.lang.report.formula.Formula;

/**
 * One iteration as rational functions, for each way through its branches. Each variable is a symbol of the scalars here. Any way
 * may be taken, and a value that is not rational is a free symbol, so what holds of this map holds of the loop.
 */
public final class RationalMap {
    private final CompiledLoop loop;

    /** By the variable or the input. */
    private final List<Integer> symbols = new ArrayList<>();

    /** The variables that are shown and change, by their symbols. */
    private final SortedMap<Integer, Integer> variables = new TreeMap<>();

    /** The symbols for what may have a new value in each iteration: inputs, and helpers at the head. */
    private final Set<Integer> free = new HashSet<>();

    /** For each way, the next values by their symbols. */
    private final List<Map<Integer, Scalar>> paths;

    /** What each way divides by, also where that cancels. */
    private final Set<Scalar> divisors = new LinkedHashSet<>();

    private RationalMap(CompiledLoop loop, Budget budget) {
        this.loop = loop;
        for (int v = 0; v < loop.inputs().end(); v++) {
            boolean isFree = loop.inputs().isInput(v) || loop.vocabulary().isHelper(v);
            symbols.add(loop.symbols()
                    .add(isFree ? new Formula.Name("…") : loop.vocabulary().name(v)));
            if (isFree) {
                free.add(symbols.get(v));
            } else if (loop.vocabulary().isAssignedInBody(v)) {
                variables.put(symbols.get(v), v);
            }
        }
        List<Map<Integer, Scalar>> ways = new Walk(budget).run(loop.body(), List.of(Map.of()));
        ways.stream()
                .limit(1)
                .flatMap(way -> way.entrySet().stream())
                .filter(value -> loop.inputs().isInput(value.getKey())
                        && ways.stream().allMatch(way -> way.entrySet().contains(value)))
                .forEach(reciprocal -> divisors.add(reciprocal.getValue().inverse()));
        paths = ways.stream()
                .map(values -> variables.keySet().stream()
                        .collect(Collectors.toMap(
                                symbol -> symbol,
                                symbol -> values.getOrDefault(variables.get(symbol), Scalar.symbol(symbol)))))
                .distinct()
                .toList();
    }

    /** Empty if the loop is random or too large, or always divides by zero. */
    public static Optional<RationalMap> of(CompiledLoop loop, Budget budget) {
        return loop.probabilistic()
                ? Optional.empty()
                : Stopped.unlessTooLarge(() -> new RationalMap(loop, budget.withWork(OrbitLimits.MAP_WORK)))
                        .filter(map -> !map.paths.isEmpty());
    }

    /** A state holds the variables that were assigned, and the reciprocals that were read. */
    private final class Walk implements ForwardWalk<List<Map<Integer, Scalar>>> {
        private final Budget budget;

        Walk(Budget budget) {
            this.budget = budget;
        }

        @Override
        public List<Map<Integer, Scalar>> assign(Step.Assign assign, List<Map<Integer, Scalar>> before) {
            return before.stream()
                    .flatMap(state -> assigned(assign, new HashMap<>(state)).stream())
                    .toList();
        }

        private Optional<Map<Integer, Scalar>> assigned(Step.Assign assign, Map<Integer, Scalar> state) {
            budget.spend(state.size());
            Map<Integer, Scalar> values = new HashMap<>();
            for (Update update : assign.updates()) {
                if (!(update.rightSide() instanceof RightSide.Plain plain)) {
                    throw new IllegalStateException("a deterministic loop has a random update");
                } else if (!divide(plain.value(), state)) {
                    return Optional.empty();
                }
                values.put(update.variable(), value(plain.value(), state));
            }
            state.putAll(values);
            return Optional.of(state);
        }

        /** Gives a value to each reciprocal that this is the first to read. False if one has none. */
        private boolean divide(Polynomial<Scalar> reader, Map<Integer, Scalar> state) {
            for (int read : reader.variables()) {
                if (loop.inputs().isInput(read)
                        && !state.containsKey(read)
                        && loop.inputs().get(read) instanceof Inputs.Reciprocal reciprocal) {
                    if (!divide(reciprocal.divisor(), state)
                            || value(reciprocal.divisor(), state).isZero()) {
                        return false;
                    }
                    state.put(read, value(reciprocal.divisor(), state).inverse());
                }
            }
            return true;
        }

        private Scalar value(Polynomial<Scalar> polynomial, Map<Integer, Scalar> state) {
            return Scalar.evaluate(polynomial, v -> state.containsKey(v) ? state.get(v) : symbol(v), budget);
        }

        @Override
        public List<Map<Integer, Scalar>> branch(Step.Branch branch, List<Map<Integer, Scalar>> before) {
            List<Map<Integer, Scalar>> after = Stream.concat(
                            run(branch.then(), before).stream(), run(branch.otherwise(), before).stream())
                    .distinct()
                    .toList();
            if (after.size() > OrbitLimits.PATHS) {
                throw new Stopped(StopCause.WORK);
            }
            return after;
        }
    }

    public CompiledLoop loop() {
        return loop;
    }

    public Scalar symbol(int variable) {
        return Scalar.symbol(symbols.get(variable));
    }

    /** The symbols of the variables that are shown and change. */
    public List<Integer> changing() {
        return List.copyOf(variables.keySet());
    }

    /** Those of them whose values at the head are read. */
    public List<Integer> state() {
        Set<Integer> read = new HashSet<>();
        variables.forEach((symbol, variable) -> {
            if (loop.role(variable) == VariableRole.STATE) {
                read.add(symbol);
            }
        });
        return closure(read);
    }

    /** With the variables that their next values are computed from. */
    List<Integer> closure(Collection<Integer> some) {
        Set<Integer> found = new TreeSet<>();
        for (Deque<Integer> open = new ArrayDeque<>(some); !open.isEmpty(); ) {
            int symbol = open.poll();
            if (isVariable(symbol) && found.add(symbol)) {
                paths.forEach(path -> open.addAll(path.get(symbol).symbols()));
            }
        }
        return List.copyOf(found);
    }

    boolean isVariable(int symbol) {
        return variables.containsKey(symbol);
    }

    public int variableOf(int symbol) {
        return variables.get(symbol);
    }

    /** The symbols in the next values of these variables that never change. */
    SortedSet<Integer> parameters(List<Integer> some) {
        return read(some)
                .filter(symbol -> !isVariable(symbol) && !free.contains(symbol))
                .collect(Collectors.toCollection(TreeSet::new));
    }

    private Stream<Integer> read(List<Integer> some) {
        return paths.stream().flatMap(path -> some.stream().flatMap(symbol -> path.get(symbol).symbols().stream()));
    }

    /** Whether each of these variables has one next value, in which nothing is left free. */
    boolean isExact(List<Integer> some) {
        return read(some).noneMatch(free::contains)
                && some.stream()
                        .allMatch(symbol -> paths.stream()
                                        .map(path -> path.get(symbol))
                                        .distinct()
                                        .count()
                                == 1);
    }

    /** Those that every iteration has, in variables that are exact. */
    List<Scalar> divisors() {
        return divisors.stream()
                .filter(divisor -> Collections.disjoint(divisor.symbols(), free) && isExact(closure(divisor.symbols())))
                .toList();
    }

    /** A polynomial after one iteration, for each way. */
    List<Scalar> images(Polynomial<Rational> polynomial, Budget budget) {
        return paths.stream()
                .map(path -> Scalar.of(polynomial)
                        .substitute(symbol -> path.getOrDefault(symbol, Scalar.symbol(symbol)), budget))
                .toList();
    }

    /** For a function of variables that are {@linkplain #isExact exact}. Empty if it has no value after any iteration. */
    Optional<Scalar> next(Scalar function, Budget budget) {
        return at(function, symbol -> paths.get(0).getOrDefault(symbol, Scalar.symbol(symbol)), budget);
    }

    /** Empty at a pole. */
    Optional<Scalar> at(Scalar function, IntFunction<Scalar> values, Budget budget) {
        return Optional.of(Scalar.of(function.denominator()).substitute(values, budget))
                .filter(below -> !loop.symbols().isZero(below, budget))
                .map(below -> Scalar.of(function.numerator())
                        .substitute(values, budget)
                        .over(below));
    }

    /** Empty if the start leaves a variable of the function open to a choice, and at a pole. */
    Optional<Scalar> atStart(Scalar function, Budget budget) {
        return function.symbols().stream().allMatch(this::hasStart)
                ? at(function, this::start, budget)
                : Optional.empty();
    }

    private boolean hasStart(int symbol) {
        return !symbols.contains(symbol) || loop.fixedAtStart().containsKey(symbols.indexOf(symbol));
    }

    private Scalar start(int symbol) {
        return symbols.contains(symbol) ? loop.fixedAtStart().get(symbols.indexOf(symbol)) : Scalar.symbol(symbol);
    }

    /** The same polynomial in the variables alone, with the other symbols in its coefficients. */
    Polynomial<Scalar> inVariables(Polynomial<Rational> polynomial) {
        PolynomialSum<Scalar> sum = new PolynomialSum<>();
        polynomial.collect(this::isVariable).forEach((monomial, rest) -> sum.add(monomial, Scalar.of(rest)));
        return sum.total();
    }

    /** The inverse of {@link #inVariables}. */
    static Scalar asFunction(Polynomial<Scalar> polynomial, Budget budget) {
        return Scalar.evaluate(polynomial, Scalar::symbol, budget);
    }

    /** The same in the numbers that the loop has for its variables. */
    public Polynomial<Scalar> inLoop(Polynomial<Rational> polynomial, Budget budget) {
        return inVariables(polynomial)
                .substitute(
                        variables.keySet().stream()
                                .collect(Collectors.toMap(
                                        symbol -> symbol, symbol -> Polynomial.variable(variableOf(symbol)))),
                        budget);
    }

    /** A polynomial less its value at the start, in the symbols of the graph. Empty if that has none for it. */
    public Optional<Polynomial<Rational>> lessStart(Polynomial<Rational> polynomial, Budget budget) {
        return atStart(Scalar.of(polynomial), budget)
                .flatMap(start ->
                        loop.vocabulary().inProgram(inLoop(polynomial, budget).minus(Polynomial.of(start)), budget));
    }

    /**
     * The points of an orbit modulo a prime, with ways and free values at random. A pole throws {@link Unlucky}.
     *
     * @param tracked a {@linkplain #closure closure}
     * @param first gives them their start, and the parameters their values
     */
    Stream<Specialisation> orbit(List<Integer> tracked, Specialisation first, Budget budget) {
        SplittableRandom random = new SplittableRandom(0);
        long cost = 1
                + tracked.stream()
                                .mapToLong(symbol -> paths.get(0).get(symbol).weight())
                                .sum()
                        / 4;
        Map<Integer, Long> fixed = new HashMap<>();
        parameters(tracked).forEach(symbol -> fixed.put(symbol, first.symbols().applyAsLong(symbol)));
        return Stream.iterate(first, point -> {
            budget.spend(cost);
            Map<Integer, Long> inputs = new HashMap<>();
            Specialisation before = new Specialisation(
                    first.field(),
                    symbol -> free.contains(symbol)
                            ? inputs.computeIfAbsent(
                                    symbol, any -> first.field().random(random))
                            : point.symbols().applyAsLong(symbol));
            Map<Integer, Scalar> path = paths.get(random.nextInt(paths.size()));
            Map<Integer, Long> after = new HashMap<>(fixed);
            tracked.forEach(symbol -> after.put(symbol, before.of(path.get(symbol))));
            return first.with(after);
        });
    }

    /** The same from the start of the loop, for general values of its symbols. Empty if that is not fixed. */
    Optional<Stream<Specialisation>> run(List<Integer> tracked, Budget budget) {
        Specialisation general = Specialisation.general();
        return Optional.of(tracked)
                .filter(all ->
                        Stream.concat(all.stream(), parameters(all).stream()).allMatch(this::hasStart))
                .map(all -> orbit(
                        all,
                        general.with(all.stream()
                                .collect(Collectors.toMap(symbol -> symbol, symbol -> general.of(start(symbol))))),
                        budget));
    }
}
