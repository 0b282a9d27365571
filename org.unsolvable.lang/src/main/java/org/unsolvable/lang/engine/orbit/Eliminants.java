package org.unsolvable.lang.engine.orbit;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.unsolvable.lang.ir.Location;
import org.unsolvable.lang.ir.symbols.SymbolTable;
import org.unsolvable.lang.math.algebra.Polynomial;
import org.unsolvable.lang.math.algebra.Rational;
import org.unsolvable.lang.math.dynamics.Subsystem;
import org.unsolvable.lang.math.enclosure.Enclosure;
import org.unsolvable.lang.math.enclosure.Jet;
import org.unsolvable.lang.math.enclosure.Jets;
import org.unsolvable.lang.math.groebner.GroebnerBasis;
import org.unsolvable.lang.math.groebner.MonomialOrder;
import org.unsolvable.lang.math.logic.Fact;
import org.unsolvable.lang.math.logic.Polynomials;
import org.unsolvable.lang.program.Relation;
import org.unsolvable.lang.program.budget.Budget;
import org.unsolvable.lang.program.budget.OrbitLimits;
import org.unsolvable.lang.program.budget.Stopped;
import org.unsolvable.lang.semantics.Path;
import org.unsolvable.lang.semantics.RangeNumbers;
import org.unsolvable.lang.semantics.TransitionSystem;

/** For each variable, a polynomial in it alone that is zero at every fixed point. Variables are numbered as the program's names. */
final class Eliminants {
    private final GraphMap map;
    private final Budget budget;
    private final Map<Integer, Polynomial<Rational>> constants = new HashMap<>();
    private final List<Path> paths;
    private final List<Polynomial<Rational>> levels;
    private final Map<Key, Optional<Polynomial<Rational>>> known = new HashMap<>();

    private record Key(int path, List<Integer> tracked, int name) {}

    /** {@code state} is any at the head. Only the fixed points count at which the {@code levels} are zero. */
    Eliminants(GraphMap map, List<Enclosure> state, List<Polynomial<Rational>> levels, Budget budget) {
        this.levels = levels;
        this.map = map;
        this.budget = budget;
        IntStream.range(0, state.size())
                .filter(name -> !map.changes(name))
                .forEach(name -> state.get(name)
                        .exactly()
                        .ifPresent(value -> constants.put(map.symbols().get(name), Polynomial.of(value))));
        List<Path> all = Stopped.unlessTooLarge(
                        () -> new TransitionSystem(map.flow(), budget.withWork(OrbitLimits.MAP_WORK)).from(map.head()))
                .orElse(List.of());
        boolean whole =
                all.stream().flatMap(path -> path.to().stream()).noneMatch(point -> point.kind() == Location.Kind.JOIN);
        paths = all.stream().filter(path -> whole && path.leadsTo(map.head())).toList();
    }

    /** The variables that the next values of these are computed from, with these. Empty if a parameter is among them. */
    Optional<List<Integer>> closure(List<Integer> names) {
        Set<Integer> found = names.stream().map(map.symbols()::get).collect(Collectors.toCollection(TreeSet::new));
        for (int size = -1; size != found.size(); ) {
            size = found.size();
            for (Path path : paths) {
                List.copyOf(found)
                        .forEach(symbol -> found.addAll(path.after(symbol).variables()));
                definitions(path, found).forEach(definition -> found.addAll(definition.variables()));
            }
        }
        List<Integer> read = IntStream.range(0, map.symbols().size())
                .filter(name -> found.contains(map.symbols().get(name)))
                .boxed()
                .toList();
        return Optional.of(read.stream().filter(map::changes).toList())
                .filter(any -> read.stream()
                        .allMatch(name -> map.changes(name)
                                || map.flow().names().kind(map.symbols().get(name)) == SymbolTable.Kind.VARIABLE));
    }

    /** Those of the temporaries among the symbols. */
    private Stream<Fact> definitions(Path path, Set<Integer> symbols) {
        return path.definitions().stream()
                .filter(fact -> fact.variables().stream()
                        .anyMatch(symbol -> symbols.contains(symbol)
                                && map.flow().names().kind(symbol) == SymbolTable.Kind.TEMPORARY));
    }

    private Stream<Polynomial<Rational>> levelsIn(List<Integer> tracked) {
        return levels.stream()
                .filter(level ->
                        tracked.stream().map(map.symbols()::get).toList().containsAll(level.variables()));
    }

    /** Those that hold no other variable, in the numbers of the names. */
    List<Polynomial<Rational>> levels(List<Integer> tracked) {
        Map<Integer, Polynomial<Rational>> renamed =
                tracked.stream().collect(Collectors.toMap(map.symbols()::get, Polynomials::variable));
        return levelsIn(tracked).map(level -> level.substitute(renamed, budget)).toList();
    }

    /** One for each way through the body that has one. */
    List<Polynomial<Rational>> ofEachPath(List<Integer> tracked, int name) {
        return IntStream.range(0, Math.min(paths.size(), OrbitLimits.PATHS))
                .mapToObj(path -> of(path, tracked, name))
                .flatMap(Optional::stream)
                .toList();
    }

    /** One for all the ways that a state of the box may take. */
    Optional<Polynomial<Rational>> within(Subsystem system, List<Enclosure> box, int name) {
        Jets jets = new Jets(OrbitLimits.DIGITS);
        RangeNumbers<Jet> numbers = new RangeNumbers<>(jets);
        List<Enclosure> state = system.embed(box);
        IntFunction<Jet> values = symbol -> map.symbols().contains(symbol)
                ? Jet.constant(state.get(map.symbols().indexOf(symbol)))
                : Jet.ANY;
        List<Optional<Polynomial<Rational>>> all = IntStream.range(0, paths.size())
                .filter(path -> !Fact.all(paths.get(path).tests())
                        .map(atom -> numbers.holds(
                                        atom,
                                        jets.value(
                                                atom.polynomials().findFirst().orElseThrow(), values))
                                .map(Fact::truth)
                                .orElse(atom))
                        .equals(Fact.FALSE))
                .mapToObj(path -> of(path, system.tracked(), name))
                .distinct()
                .toList();
        return all.contains(Optional.empty())
                ? Optional.empty()
                : all.stream().flatMap(Optional::stream).reduce(Polynomial::times);
    }

    private Optional<Polynomial<Rational>> of(int path, List<Integer> tracked, int name) {
        return known.computeIfAbsent(
                new Key(path, tracked, name),
                key -> Stopped.unlessTooLarge(() -> eliminate(
                                paths.get(path), tracked, name, budget.withWork(OrbitLimits.ELIMINATION_WORK)))
                        .flatMap(found -> found));
    }

    private Optional<Polynomial<Rational>> eliminate(Path path, List<Integer> tracked, int name, Budget work) {
        int kept = map.symbols().get(name);
        List<Polynomial<Rational>> equations = Stream.of(
                        levelsIn(tracked),
                        tracked.stream()
                                .map(map.symbols()::get)
                                .map(symbol -> path.after(symbol).minus(Polynomials.variable(symbol))),
                        path.definitions().stream().flatMap(fact -> fact.side(Relation.EQUAL).stream()))
                .flatMap(some -> some)
                .map(side -> side.substitute(constants, work))
                .toList();
        return equations.stream().anyMatch(side -> side.degree() > OrbitLimits.FIXED_POINT_DEGREE)
                ? Optional.empty()
                : new GroebnerBasis<Rational>(new MonomialOrder(symbol -> symbol == kept ? 1 : 0), work)
                        .add(equations).reduced().stream()
                                .filter(side -> !side.holds(symbol -> symbol != kept)
                                        && side.degree() <= OrbitLimits.FIXED_POINT_DEGREE)
                                .findFirst()
                                .map(side -> Polynomials.normal(
                                        side.substitute(Map.of(kept, Polynomials.variable(name)), work)));
    }
}
