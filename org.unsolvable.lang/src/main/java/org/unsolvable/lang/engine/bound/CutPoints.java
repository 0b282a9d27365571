package org.unsolvable.lang.engine.bound;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.IntPredicate;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.unsolvable.lang.engine.exit.question.Drawn;
import org.unsolvable.lang.engine.exit.question.Effect;
import org.unsolvable.lang.engine.exit.question.Question;
import org.unsolvable.lang.engine.exit.question.QuestionSymbols;
import org.unsolvable.lang.ir.ControlFlowGraph;
import org.unsolvable.lang.ir.Location;
import org.unsolvable.lang.ir.symbols.SymbolTable;
import org.unsolvable.lang.math.algebra.Polynomial;
import org.unsolvable.lang.math.algebra.Rational;
import org.unsolvable.lang.math.cone.Polyhedron;
import org.unsolvable.lang.math.entailment.FourierMotzkin;
import org.unsolvable.lang.math.logic.Fact;
import org.unsolvable.lang.math.logic.Polynomials;
import org.unsolvable.lang.program.budget.BoundLimits;
import org.unsolvable.lang.program.budget.Budget;
import org.unsolvable.lang.semantics.Abstraction;
import org.unsolvable.lang.semantics.Path;
import org.unsolvable.lang.semantics.Transition;

/**
 * A question's program as transitions between cut points. These stand where iterations begin, so that a potential need only fit the states
 * that meet the guard. But the guard's test of a draw would keep that from being averaged, and then they stand at the heads.
 */
final class CutPoints {
    private final Question question;
    private final boolean inMean;
    private final boolean pastGuard;
    private final Budget budget;
    private final BoundAbstraction abstraction;
    private final List<CutPoint> all = new ArrayList<>();
    private final Map<Integer, CutPoint> byNode = new HashMap<>();
    private final Map<Integer, Boolean> accumulators = new HashMap<>();

    private CutPoints(Question question, boolean inMean, boolean pastGuard, Budget budget) {
        this.question = question;
        this.inMean = inMean;
        this.pastGuard = pastGuard;
        this.budget = budget;
        abstraction = new BoundAbstraction(question, inMean, budget);
        ControlFlowGraph flow = question.flow();
        Set<Integer> heads = flow.heads().stream().map(flow::nodeOf).collect(Collectors.toSet());
        IntPredicate stops = pastGuard ? question::beginsIteration : heads::contains;
        add(flow.start(), Optional.of(flow.nodeOf(flow.start())), states(flow.inputs(), List.of(), Fact.TRUE), stops);
        for (Location head : flow.heads()) {
            List<Path> entering = abstraction
                    .from(head, flow.nodeOf(head), node -> heads.contains(node) || question.beginsIteration(node))
                    .paths()
                    .stream()
                    .filter(path -> path.last().isPresent() && question.beginsIteration(path.end()))
                    .toList();
            Fact guard = Fact.any(
                    entering.stream().map(path -> Fact.all(path.conditions())).toList());
            List<Integer> variables = flow.live(head).stream()
                    .filter(symbol -> question.symbols().isVariable(symbol)
                            || flow.names().isInput(symbol))
                    .boxed()
                    .toList();
            add(
                    head,
                    pastGuard ? entering.stream().map(Path::end).findFirst() : Optional.of(flow.nodeOf(head)),
                    states(variables, question.invariantsAt(head), guard),
                    stops);
        }
    }

    /** With {@code inMean}, chance is weighed. Without, it is one more free choice. */
    static CutPoints of(Question question, boolean inMean, Budget budget) {
        CutPoints inside = new CutPoints(question, inMean, true, budget);
        boolean testsDraw = inside.all.stream()
                .flatMap(point -> point.paths().stream())
                .flatMap(path -> path.tests().stream())
                .anyMatch(test -> test.variables().stream().anyMatch(inside::isDrawn));
        return inMean && testsDraw ? new CutPoints(question, true, false, budget) : inside;
    }

    private CutPoint.States states(List<Integer> variables, List<Fact> proved, Fact guard) {
        List<Fact> usable = onlyOf(
                variables,
                Stream.concat(question.scope().inputs().conjuncts().stream(), proved.stream())
                        .map(fact -> fact.rounded(this::isWhole))
                        .filter(CutPoints::isUsable)
                        .distinct()
                        .toList());
        Predicate<Fact> isForked = fact -> Polyhedron.alternatives(fact).size() > 1;
        List<Fact> invariants = Stream.concat(
                        usable.stream().filter(isForked.negate()),
                        usable.stream().filter(isForked).limit(BoundLimits.FORKED_INVARIANTS))
                .toList();
        return new CutPoint.States(
                variables,
                invariants,
                guard,
                Polyhedron.all(this::isWhole, budget).cases(Fact.all(invariants).and(pastGuard ? guard : Fact.TRUE)));
    }

    /** The prover leaves out i ≥ 1 where it has 0 ≤ t and t < i, so what is said through other variables is brought back. */
    private List<Fact> onlyOf(List<Integer> variables, List<Fact> facts) {
        Map<Boolean, List<Fact>> own =
                facts.stream().collect(Collectors.partitioningBy(fact -> variables.containsAll(fact.variables())));
        List<Fact> kept = new ArrayList<>(own.get(true));
        Fact others = Fact.all(
                own.get(false).stream().filter(fact -> fact.degree() <= 1).toList());
        for (Fact consequence : FourierMotzkin.without(symbol -> !variables.contains(symbol), others)) {
            budget.spend(kept.size());
            if (!FourierMotzkin.refutes(Fact.all(kept).and(consequence.negate()))) {
                kept.add(consequence.rounded(this::isWhole));
            }
        }
        return kept;
    }

    /** Only a root makes use of a square, and nothing of another product. */
    private static boolean isUsable(Fact fact) {
        return fact.equals(fact.map(atom -> atom instanceof Fact.Compare ? atom : Fact.TRUE))
                && fact.polynomials()
                        .flatMap(side -> side.terms().stream())
                        .allMatch(term ->
                                term.monomial().size() <= 1 && term.monomial().degree() <= 2);
    }

    /** Without a node, no iteration begins. */
    private void add(Location location, Optional<Integer> node, CutPoint.States states, IntPredicate stops) {
        Transition transition = node.map(first -> abstraction.from(location, first, stops))
                .orElseGet(() -> new Transition.Choice(List.of(), List.of()));
        CutPoint point = new CutPoint(all.size(), location, states, transition, abstraction.divisions());
        all.add(point);
        node.ifPresent(first -> byNode.put(first, point));
    }

    Question question() {
        return question;
    }

    boolean inMean() {
        return inMean;
    }

    boolean pastGuard() {
        return pastGuard;
    }

    /** The start, and then the loops in the order of the text. */
    List<CutPoint> all() {
        return all;
    }

    /** Empty where the program ends. */
    Optional<CutPoint> target(Path path) {
        return path.endsProgram() ? Optional.empty() : Optional.of(byNode.get(path.end()));
    }

    /** The goal's value at the end of a path that ends the program. */
    Polynomial<Rational> goal(Path path) {
        return path.after(question.outputs().get(0));
    }

    /** Those that the goal is computed from. */
    Stream<Polynomial<Rational>> goals() {
        return all.stream()
                .flatMap(point -> point.paths().stream())
                .filter(Path::endsProgram)
                .map(this::goal);
    }

    /** The terms of the goal that hold parameters alone. */
    Polynomial<Rational> fixedPart() {
        SymbolTable names = question.symbols().names();
        return goals().findFirst()
                .orElse(Polynomials.ZERO)
                .filter(monomial -> !monomial.isOne()
                        && !monomial.holds(symbol -> names.kind(symbol) != SymbolTable.Kind.PARAMETER));
    }

    boolean isWhole(int symbol) {
        return abstraction.isWhole(symbol);
    }

    boolean isDrawn(int symbol) {
        return abstraction.isDrawn(symbol);
    }

    /** Over the draws of the path that no test reads. A term with a value that was made in view of a draw stays as it is. */
    Polynomial<Rational> averaged(Polynomial<Rational> value, Path path, Budget work) {
        Set<Integer> tested = Fact.all(path.tests()).variables();
        QuestionSymbols symbols = question.symbols();
        Effect draws = new Effect(
                Map.of(),
                path.draws().stream()
                        .filter(draw -> !tested.contains(draw.symbol()))
                        .map(draw -> new Drawn(
                                draw.symbol(),
                                draw.distribution(),
                                draw.arguments().stream().map(symbols::lift).toList()))
                        .toList());
        Polynomial<Rational> settled = value.filter(monomial ->
                monomial.holds(draws::isDraw) && !monomial.holds(symbol -> isDrawn(symbol) && !draws.isDraw(symbol)));
        return settled.isZero()
                ? value
                : QuestionSymbols.plain(draws.averaged(symbols.lift(settled), work))
                        .map(value.minus(settled)::plus)
                        .orElse(value);
    }

    /** For a value that rests on these. */
    int fresh(List<Polynomial<Rational>> arguments) {
        return abstraction.fresh(
                arguments.stream().anyMatch(argument -> argument.holds(this::isDrawn))
                        ? Abstraction.Role.DRAWN
                        : Abstraction.Role.CHOSEN,
                false);
    }

    /** Whether it only adds up the goal: no test and no other variable reads it, and it only has terms added. */
    boolean isAccumulator(int variable) {
        return accumulators.computeIfAbsent(variable, this::onlyAddsUp);
    }

    private boolean onlyAddsUp(int variable) {
        return goals().anyMatch(goal -> goal.variables().contains(variable))
                && question.symbols().isVariable(variable)
                && all.stream().noneMatch(point -> point.guard().variables().contains(variable))
                && all.stream()
                        .flatMap(point -> point.paths().stream())
                        .allMatch(path -> path.conditions().stream()
                                        .noneMatch(fact -> fact.variables().contains(variable))
                                && path.updates().entrySet().stream()
                                        .filter(update -> !question.outputs().contains(update.getKey()))
                                        .filter(update ->
                                                update.getValue().variables().contains(variable))
                                        .allMatch(update -> update.getKey() == variable
                                                && !update.getValue()
                                                        .minus(Polynomials.variable(variable))
                                                        .variables()
                                                        .contains(variable)));
    }
}
