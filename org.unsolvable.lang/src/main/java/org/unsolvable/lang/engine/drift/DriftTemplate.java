package org.unsolvable.lang.engine.drift;

import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.BinaryOperator;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.unsolvable.lang.math.algebra.Polynomial;
import org.unsolvable.lang.math.algebra.PolynomialSum;
import org.unsolvable.lang.math.algebra.Scalar;
import org.unsolvable.lang.math.cone.HalfSpace;
import org.unsolvable.lang.math.logic.Fact;
import org.unsolvable.lang.math.logic.Polynomials;
import org.unsolvable.lang.program.Relation;
import org.unsolvable.lang.program.budget.Budget;
import org.unsolvable.lang.report.formula.Formula;
import org.unsolvable.lang.report.witness.DriftFunction;
import org.unsolvable.lang.semantics.Path;

/** A function of the state and its majorants, with unknown coefficients, and the conditions that are put to them. */
final class DriftTemplate {
    private final Stretches stretches;
    private final Budget budget;
    private final SignProgram program;
    private final int degree;
    private final StateCuts cutter;
    private final Map<Integer, Polynomial<Scalar>> functions = new TreeMap<>();
    private final Map<Integer, List<Polynomial<Scalar>>> cuts = new HashMap<>();
    private final Map<Path, Polynomial<Scalar>> means = new IdentityHashMap<>();
    private boolean known = true;

    DriftTemplate(Stretches stretches, ParameterPoint point, int degree, StateCuts cutter, Budget budget) {
        this.stretches = stretches;
        this.degree = degree;
        this.cutter = cutter;
        this.budget = budget;
        program = new SignProgram(point, budget);
        add(stretches.at(MarkedGraph.HEAD));
        addMajorants(false);
    }

    private void add(Stretch stretch) {
        // No polynomial of an odd degree lies above both a growing and a flat side.
        int own = stretch.mark() == MarkedGraph.HEAD ? degree : degree + degree % 2;
        functions.put(stretch.mark(), program.template(stretch.coordinates().keySet(), own));
        cuts.put(stretch.mark(), cutter.of(stretch));
    }

    private void addMajorants(boolean ofStart) {
        stretches.afterDraws(ofStart).forEach(this::add);
        for (Stretch stretch : stretches.afterDraws(ofStart)) {
            stretch.pieces()
                    .forEach(
                            piece -> require(functions.get(stretch.mark()).minus(mean(piece)), stretch, piece.facts()));
        }
    }

    Polynomial<Scalar> function() {
        return functions.get(MarkedGraph.HEAD);
    }

    Polynomial<Scalar> unknown() {
        return program.unknown();
    }

    private Polynomial<Scalar> mean(Stretch.Piece piece) {
        PolynomialSum<Scalar> sum = new PolynomialSum<>();
        piece.paths()
                .forEach(path -> sum.add(means.computeIfAbsent(path, key -> {
                    Optional<Polynomial<Scalar>> mean = stretches.weighted(
                            path,
                            functions.get(stretches.after(path).mark()).substitute(stretches.arrival(path), budget),
                            budget);
                    known &= mean.isPresent();
                    return mean.orElseGet(Polynomial::zero);
                })));
        return sum.total();
    }

    private List<HalfSpace> sides(List<Fact> facts) {
        return facts.stream()
                .flatMap(fact -> HalfSpace.of(fact, stretches.graph()::lift))
                .toList();
    }

    private void require(Polynomial<Scalar> notNegative, Stretch stretch, List<Fact> facts) {
        cells(stretch, sides(facts)).forEach(cell -> program.requireNotNegative(notNegative, cell));
    }

    private List<List<HalfSpace>> cells(Stretch stretch, List<HalfSpace> given) {
        List<List<HalfSpace>> cells = program.meet(given) ? List.of(given) : List.of();
        for (Polynomial<Scalar> cut : cuts.getOrDefault(stretch.mark(), List.of())) {
            boolean whole = stretch.whole().test(cut.variables().first());
            List<HalfSpace> ways = List.of(
                    new HalfSpace(cut.negate(), false),
                    new HalfSpace(whole ? cut.minus(Polynomial.of(Scalar.ONE)) : cut, !whole));
            cells = cells.stream()
                    .flatMap(cell -> {
                        List<List<HalfSpace>> parts = ways.stream()
                                .<List<HalfSpace>>map(way -> Stream.concat(cell.stream(), Stream.of(way))
                                        .toList())
                                .filter(program::meet)
                                .toList();
                        return parts.size() == 1 ? Stream.of(cell) : parts.stream();
                    })
                    .toList();
        }
        return cells;
    }

    private Stretch head() {
        return stretches.at(MarkedGraph.HEAD);
    }

    /** At the head. */
    void requireNotNegative(Polynomial<Scalar> value) {
        require(value, head(), head().facts());
    }

    /** Of something in the mean of the function after an iteration. */
    void requireOfNext(UnaryOperator<Polynomial<Scalar>> notNegative) {
        head().pieces().forEach(piece -> require(notNegative.apply(mean(piece)), head(), piece.facts()));
    }

    /** Of something in the goal. */
    void requireOfGoal(UnaryOperator<Polynomial<Scalar>> notNegative) {
        stretches
                .at(MarkedGraph.MEASURE)
                .pieces()
                .forEach(piece -> require(notNegative.apply(goal(stretches, piece)), head(), piece.facts()));
    }

    static Polynomial<Scalar> goal(Stretches stretches, Stretch.Piece piece) {
        return stretches
                .graph()
                .lift(piece.paths().get(0).after(stretches.graph().goal()));
    }

    /** Of something in both. */
    void requireOfNextAndGoal(BinaryOperator<Polynomial<Scalar>> notNegative) {
        for (Stretch.Piece piece : head().pieces()) {
            Polynomial<Scalar> next = mean(piece);
            for (Stretch.Piece measured : stretches.at(MarkedGraph.MEASURE).pieces()) {
                require(
                        notNegative.apply(next, goal(stretches, measured)),
                        head(),
                        Stream.concat(piece.facts().stream(), measured.facts().stream())
                                .distinct()
                                .toList());
            }
        }
    }

    /** Like {@link #requireOfNext}, but only of the terms of this degree, and far out. There may be none of a higher degree. */
    void requireFarOut(UnaryOperator<Polynomial<Scalar>> notNegative, int top) {
        for (Stretch.Piece piece : head().pieces()) {
            Polynomial<Scalar> value = notNegative.apply(mean(piece));
            for (List<HalfSpace> cell : cells(head(), sides(piece.facts()))) {
                List<HalfSpace> directions = cell.stream()
                        .map(side -> new HalfSpace(side.side().filter(monomial -> !monomial.isOne()), false))
                        .toList();
                boolean unbounded = stretches.state().stream()
                        .map(Polynomial::variable)
                        .flatMap(axis -> Stream.of(axis, axis.negate()))
                        .anyMatch(axis ->
                                program.meet(Stream.concat(directions.stream(), Stream.of(new HalfSpace(axis, true)))
                                        .toList()));
                if (unbounded) {
                    program.requireZero(value.filter(
                            monomial -> monomial.only(SignProgram::isState).degree() > top));
                    program.requireNotNegative(
                            value.filter(monomial ->
                                    monomial.only(SignProgram::isState).degree() == top),
                            directions);
                }
            }
        }
    }

    /** That the mean of the function is at most this when the loop is entered. */
    void requireFirstMean(Polynomial<Scalar> most) {
        addMajorants(true);
        Stretch start = stretches.at(MarkedGraph.START);
        start.pieces().forEach(piece -> require(most.minus(mean(piece)), start, piece.facts()));
    }

    /** How much there is to spare in the conditions so far. */
    Polynomial<Scalar> slack() {
        return program.sumOfWeights();
    }

    Optional<SignProgram.Solution> minimise(Polynomial<Scalar> cost) {
        return known ? program.minimise(cost) : Optional.empty();
    }

    /** The checker may put a tie of max or min on the other side, which leaves no gap between two whole numbers. */
    private Stream<Polynomial<Scalar>> wholeTests(Stretch stretch) {
        return stretch.pieces().stream()
                .flatMap(piece -> piece.facts().stream())
                .filter(fact -> !stretch.facts().contains(fact)
                        && stretch.coordinates().keySet().containsAll(fact.variables()))
                .flatMap(fact -> fact.side(Relation.GREATER_OR_EQUAL).stream())
                .filter(side -> side.degree() == 1 && Polynomials.isWhole(side, stretch.whole()))
                .map(side -> side.lead().coefficient().signum() > 0 ? side.plus(Polynomials.ONE) : side.negate())
                .map(stretches.graph()::lift);
    }

    /** For the checker, in the variables of the program. */
    DriftFunction written(SignProgram.Solution solution, DriftWriter writer) {
        Function<Integer, Formula> value = mark -> writer.in(stretches.at(mark), solution.in(functions.get(mark)));
        Function<Integer, List<Formula>> cases = mark -> Stream.concat(
                        cuts.get(mark).stream(),
                        Stream.of(mark, mark == MarkedGraph.HEAD ? MarkedGraph.MEASURE : mark)
                                .map(stretches::at)
                                .flatMap(this::wholeTests))
                .distinct()
                .map(cut -> writer.in(stretches.at(mark), cut))
                .toList();
        return new DriftFunction(
                value.apply(MarkedGraph.HEAD),
                cases.apply(MarkedGraph.HEAD),
                functions.keySet().stream()
                        .filter(mark -> mark >= 0)
                        .map(mark -> new DriftFunction.Majorant(mark, value.apply(mark), cases.apply(mark)))
                        .toList());
    }
}
