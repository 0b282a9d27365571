package org.unsolvable.lang.engine.drift;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.SortedMap;
import java.util.SortedSet;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.IntPredicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.unsolvable.lang.ir.Definition;
import org.unsolvable.lang.ir.distribution.Law;
import org.unsolvable.lang.math.algebra.Echelon;
import org.unsolvable.lang.math.algebra.Monomial;
import org.unsolvable.lang.math.algebra.Polynomial;
import org.unsolvable.lang.math.algebra.PolynomialSum;
import org.unsolvable.lang.math.algebra.Rational;
import org.unsolvable.lang.math.algebra.Scalar;
import org.unsolvable.lang.math.interval.Interval;
import org.unsolvable.lang.math.interval.SymbolBounds;
import org.unsolvable.lang.math.logic.Fact;
import org.unsolvable.lang.math.logic.Polynomials;
import org.unsolvable.lang.program.Measurand;
import org.unsolvable.lang.program.budget.Budget;
import org.unsolvable.lang.semantics.Path;
import org.unsolvable.lang.semantics.Transition;

/**
 * A loop and its start, cut after each draw that a test reads. Within a stretch, the tests then go by the coordinates alone, and
 * the mean over the draws is a polynomial in each piece.
 */
final class Stretches {
    private final EndlessLoop loop;
    private final MarkedGraph graph;
    private final Budget budget;
    private final SortedMap<Integer, Stretch> all = new TreeMap<>();

    /** The variables that the start gives one value, and that the loop leaves alone. */
    private final Map<Integer, Polynomial<Rational>> constants = new HashMap<>();

    private final Map<Integer, Transition> free = new HashMap<>();
    private Fact ofInputs = Fact.TRUE;

    private Stretches(EndlessLoop loop, MarkedGraph graph, Budget budget) {
        this.loop = loop;
        this.graph = graph;
        this.budget = budget;
    }

    /** Empty if a cut after the draw does not keep it from a test. */
    static Optional<Stretches> of(EndlessLoop loop, Measurand goal, Budget budget) {
        SortedSet<Integer> marks = new TreeSet<>();
        while (true) {
            Stretches stretches = new Stretches(loop, new MarkedGraph(loop, goal, marks, budget), budget);
            Set<Integer> more = stretches.testedDraws(marks);
            if (more.isEmpty()) {
                stretches.build(marks);
                return Optional.of(stretches);
            } else if (!marks.addAll(more)) {
                return Optional.empty();
            }
        }
    }

    private Map<Integer, Polynomial<Rational>> given(int mark) {
        return mark == MarkedGraph.START
                ? IntStream.range(0, graph.names().variables())
                        .boxed()
                        .collect(Collectors.toMap(
                                v -> v, v -> Polynomials.variable(graph.names().start(v))))
                : graph.isInStart(mark) ? Map.of() : constants;
    }

    /** The checker knows the chance of a test of a uniform draw only if that is a number. */
    private Transition run(int mark, Map<Integer, Polynomial<Rational>> values) {
        Transition tested = graph.from(mark, values, false);
        if (testedDraws(tested, Optional.empty())
                .noneMatch(draw -> draw.distribution().isUniform())) {
            return tested;
        }
        Transition coins = graph.from(mark, values, true);
        return coins.paths().stream().allMatch(path -> path.probability().isConstant()) ? coins : tested;
    }

    private Set<Integer> testedDraws(Set<Integer> marks) {
        Transition start = run(MarkedGraph.START, given(MarkedGraph.START));
        findConstants(start.paths().stream()
                .filter(path -> graph.end(path).isPresent())
                .toList());
        free.put(MarkedGraph.START, start);
        Stream.concat(marks.stream(), Stream.of(MarkedGraph.MEASURE, MarkedGraph.HEAD))
                .forEach(mark -> free.put(mark, run(mark, given(mark))));
        return free.values().stream()
                .flatMap(transition -> testedDraws(transition, Optional.empty()))
                .map(graph::assignmentOf)
                .collect(Collectors.toSet());
    }

    private void findConstants(List<Path> start) {
        if (start.isEmpty()) {
            return;
        }
        ofInputs = Fact.all(start.get(0).tests().stream()
                .filter(test -> test.variables().stream().allMatch(graph.names()::isInput)
                        && start.stream().allMatch(path -> path.tests().contains(test)))
                .toList());
        for (int variable : graph.live(MarkedGraph.MEASURE)) {
            Polynomial<Rational> value = start.get(0).after(variable);
            if (!graph.isAssignedInLoop(variable)
                    && !value.holds(symbol -> !graph.isFixed(symbol))
                    && start.stream()
                            .allMatch(path -> path.after(variable).equals(value)
                                    && (graph.end(path).orElseThrow() == MarkedGraph.MEASURE
                                            || graph.live(graph.end(path).orElseThrow())
                                                    .contains(variable)))) {
                constants.put(variable, value);
            }
        }
    }

    /** The last draw before each test, and each value without a formula, that depends on one. */
    private Stream<Definition.Draw> testedDraws(Transition transition, Optional<Definition.Draw> last) {
        if (transition instanceof Transition.Test test
                        && test.fact().variables().stream().anyMatch(graph::isDrawn)
                || transition instanceof Transition.Havoc havoc
                        && havoc.symbols().stream().anyMatch(graph::isDrawn)) {
            return last.stream();
        }
        Optional<Definition.Draw> next = transition instanceof Transition.Draw draw ? Optional.of(draw.draw()) : last;
        return transition.children().stream().flatMap(child -> testedDraws(child, next));
    }

    private void build(SortedSet<Integer> marks) {
        SortedMap<Integer, Polynomial<Rational>> state = new TreeMap<>();
        variables(MarkedGraph.MEASURE).forEach(variable -> state.put(variable, Polynomials.variable(variable)));
        List<Fact> invariants = loop.invariants().stream()
                .flatMap(fact -> fact.substitute(constants, budget).conjuncts().stream())
                .filter(fact -> fact.variables().stream()
                        .allMatch(symbol -> state.containsKey(symbol) || graph.isFixed(symbol)))
                .toList();
        add(MarkedGraph.START, new TreeMap<>(), List.of());
        add(MarkedGraph.MEASURE, state, invariants);
        add(MarkedGraph.HEAD, state, invariants);
        for (int mark : marks) {
            SortedMap<Integer, Polynomial<Rational>> forms = forms(mark);
            add(mark, forms, ranges(mark, forms));
        }
    }

    private List<Integer> variables(int mark) {
        return graph.live(mark).stream()
                .filter(variable -> !given(mark).containsKey(variable))
                .toList();
    }

    private void add(int mark, SortedMap<Integer, Polynomial<Rational>> coordinates, List<Fact> facts) {
        Map<Integer, Polynomial<Rational>> values = new HashMap<>(given(mark));
        variables(mark).stream()
                .filter(variable -> !coordinates.containsKey(variable))
                .forEach(variable -> values.put(variable, Polynomials.ZERO));
        Set<String> atHead = loop.wholeAtHead();
        IntPredicate whole = symbol -> coordinates.containsKey(symbol)
                ? mark < 0
                        ? atHead.contains(graph.names().name(symbol))
                        : Polynomials.isWhole(coordinates.get(symbol), graph::isWhole)
                : graph.isWhole(symbol);
        Transition transition = values.equals(given(mark)) ? free.get(mark) : run(mark, values);
        List<Fact> known = Fact.all(facts).rounded(whole).conjuncts();
        all.put(
                mark,
                new Stretch(mark, coordinates, whole, known, new Pieces(graph, whole, budget).of(transition, known)));
    }

    /** A basis of the linear forms through which the variables enter the tests, the chances and the values that are read later. */
    private SortedMap<Integer, Polynomial<Rational>> forms(int mark) {
        Set<Integer> own = Set.copyOf(variables(mark));
        Echelon span = new Echelon(budget);
        for (Path path : free.get(mark).paths()) {
            Stream.of(
                            path.conditions().stream().flatMap(Fact::polynomials),
                            Stream.of(path.probability()),
                            path.draws().stream().flatMap(draw -> draw.arguments().stream()),
                            graph.end(path).stream()
                                    .flatMap(end -> variables(end).stream())
                                    .map(path::after))
                    .flatMap(some -> some)
                    .flatMap(value -> value.collect(symbol -> !own.contains(symbol)).values().stream())
                    .flatMap(part -> part.degree() <= 1
                            ? Stream.of(Polynomials.withoutConstant(part))
                            : part.variables().stream().map(Polynomials::variable))
                    .forEach(form -> span.add(form.map(Scalar::of)));
        }
        SortedMap<Integer, Polynomial<Rational>> forms = new TreeMap<>();
        span.basis().forEach(form -> forms.put(form.lead().monomial().variableAt(0), form.map(Scalar::rational)));
        return forms;
    }

    /** An interval for each form, over all paths that come to the mark. */
    private List<Fact> ranges(int mark, SortedMap<Integer, Polynomial<Rational>> forms) {
        Map<Integer, Interval> ranges = new TreeMap<>();
        for (Stretch earlier : all.values()) {
            for (Stretch.Piece piece : earlier.pieces()) {
                for (Path path : piece.paths().stream()
                        .filter(one -> graph.end(one).equals(Optional.of(mark)))
                        .toList()) {
                    SymbolBounds bounds = new SymbolBounds(earlier.whole());
                    Stream.concat(piece.facts().stream(), path.definitions().stream())
                            .forEach(bounds::assume);
                    forms.forEach((variable, form) -> ranges.merge(
                            variable,
                            Interval.of(form.substitute(path.updates(), budget), bounds::of),
                            Interval::join));
                }
            }
        }
        List<Fact> facts = new ArrayList<>();
        ranges.forEach((variable, range) -> {
            range.low()
                    .ifPresent(low -> facts.add(
                            Fact.notNegative(Polynomials.variable(variable).minus(Polynomial.of(low)))));
            range.high()
                    .ifPresent(high ->
                            facts.add(Fact.notNegative(Polynomial.of(high).minus(Polynomials.variable(variable)))));
        });
        return facts;
    }

    MarkedGraph graph() {
        return graph;
    }

    Stretch at(int mark) {
        return all.get(mark);
    }

    /** The variables on which the goal and their own next values depend. */
    List<Integer> state() {
        return List.copyOf(at(MarkedGraph.HEAD).coordinates().keySet());
    }

    /** Those that begin after a draw, in the start or else in the loop. */
    List<Stretch> afterDraws(boolean ofStart) {
        return all.tailMap(0).values().stream()
                .filter(stretch -> graph.isInStart(stretch.mark()) == ofStart)
                .toList();
    }

    /** What the program takes for granted of its inputs. */
    Fact ofInputs() {
        return loop.flow().ofInputs().and(ofInputs);
    }

    /** Whether an input has a say in the iterations or in the goal. */
    boolean holdsParameters() {
        return all.values().stream()
                .filter(stretch -> !graph.isInStart(stretch.mark()))
                .flatMap(stretch -> stretch.pieces().stream())
                .flatMap(piece -> Stream.concat(
                        piece.facts().stream()
                                .flatMap(Fact::polynomials)
                                .filter(side -> side.holds(symbol -> !graph.isFixed(symbol))),
                        piece.paths().stream()
                                .flatMap(path -> Stream.of(
                                                Stream.of(path.probability()),
                                                path.draws().stream().flatMap(draw -> draw.arguments().stream()),
                                                Stream.of(path.after(graph.goal())),
                                                after(path).coordinates().values().stream()
                                                        .map(form -> form.substitute(path.updates(), budget)))
                                        .flatMap(some -> some))))
                .anyMatch(value -> value.holds(graph::isFixed));
    }

    /** The stretch that follows the path. */
    Stretch after(Path path) {
        int end = graph.end(path).orElseThrow();
        return at(end == MarkedGraph.MEASURE ? MarkedGraph.HEAD : end);
    }

    /** The coordinates of that, as the path leaves them. */
    Map<Integer, Polynomial<Scalar>> arrival(Path path) {
        Map<Integer, Polynomial<Scalar>> values = new HashMap<>();
        after(path)
                .coordinates()
                .forEach((variable, form) -> values.put(variable, graph.lift(form.substitute(path.updates(), budget))));
        return values;
    }

    /** The value times the chance of the path, averaged over its draws. Empty if their moments are not known. */
    Optional<Polynomial<Scalar>> weighted(Path path, Polynomial<Scalar> value, Budget work) {
        Polynomial<Scalar> mean = value.times(graph.lift(path.probability()), work);
        for (int i = path.draws().size() - 1; i >= 0; i--) {
            Definition.Draw draw = path.draws().get(i);
            Law law = new Law(
                    draw.distribution(),
                    draw.arguments().stream().map(graph::lift).toList());
            PolynomialSum<Scalar> sum = new PolynomialSum<>();
            for (Map.Entry<Monomial, Polynomial<Scalar>> power :
                    mean.collect(symbol -> symbol == draw.symbol()).entrySet()) {
                Optional<Polynomial<Scalar>> moment = power.getKey().isOne()
                        ? Optional.of(Polynomial.of(Scalar.ONE))
                        : law.moment(power.getKey().degree(), work);
                if (moment.isEmpty()) {
                    return Optional.empty();
                }
                sum.add(power.getValue().times(moment.get(), work));
            }
            mean = sum.total();
        }
        return Optional.of(mean);
    }
}
