package org.unsolvable.lang.analysis;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.unsolvable.lang.check.Checker;
import org.unsolvable.lang.engine.drift.EndlessLoop;
import org.unsolvable.lang.engine.invariant.ProgramFacts;
import org.unsolvable.lang.ir.ControlFlowGraph;
import org.unsolvable.lang.ir.FactWriter;
import org.unsolvable.lang.ir.Location;
import org.unsolvable.lang.math.interval.SymbolBounds;
import org.unsolvable.lang.math.logic.Fact;
import org.unsolvable.lang.math.logic.Polynomials;
import org.unsolvable.lang.program.Condition;
import org.unsolvable.lang.program.Expression;
import org.unsolvable.lang.program.Measurand;
import org.unsolvable.lang.program.Program;
import org.unsolvable.lang.program.Span;
import org.unsolvable.lang.program.budget.Budget;
import org.unsolvable.lang.report.formula.Assumption;
import org.unsolvable.lang.report.formula.Clause;
import org.unsolvable.lang.report.formula.Equation;
import org.unsolvable.lang.report.formula.Formula;
import org.unsolvable.lang.report.formula.Formulas;
import org.unsolvable.lang.report.witness.Argument;
import org.unsolvable.lang.report.witness.CheckedLemma;
import org.unsolvable.lang.report.witness.Demand;
import org.unsolvable.lang.report.witness.DriftFunction;
import org.unsolvable.lang.report.witness.Lemma;
import org.unsolvable.lang.report.witness.MeanTheorem;
import org.unsolvable.lang.report.witness.Proof;
import org.unsolvable.lang.result.ResultStore;

/** What the lemmas on the drift of a first loop rest on: the assumptions of the program, and those of its invariants that the checker confirms. */
record DriftPremises(EndlessLoop loop, Proof proof, List<Assumption> assumptions, Checker checker) {
    private static final Measurand NOTHING = Measurand.of(new Expression.Literal(BigDecimal.ZERO, Span.START));

    /** It holds of any goal that is not positive, so its conditions are those that all these theorems share. */
    private static final MeanTheorem IDLE = new MeanTheorem.Average(
            true, Formula.of(0), new DriftFunction(Formula.of(0), List.of(), List.of()), Optional.empty());

    /** Empty unless the checker takes the loop for one that no run leaves, and whose state has all moments. */
    static Optional<DriftPremises> of(ResultStore store, Witnesses witnesses, Budget budget) {
        Program program = store.program();
        if (program.loops().isEmpty() || !program.probabilistic()) {
            return Optional.empty();
        }
        Optional<ProgramFacts> facts = Proving.facts(store).filter(ProgramFacts::isSettled);
        ControlFlowGraph flow =
                facts.map(ProgramFacts::flow).orElseGet(() -> new ControlFlowGraph(program, Set.of(), budget));
        Location head = flow.heads().get(0);
        Proof bare = Lemmas.bare(store);
        List<Fact> proved = facts.stream()
                .flatMap(any -> store.invariants(head).stream())
                .filter(fact -> fact instanceof Fact.Compare && fact.degree() == 1)
                .toList();
        List<Fact> candidates =
                Stream.concat(proved.stream(), guesses(flow, proved)).toList();
        return confirmed(
                new EndlessLoop(flow, candidates, bare.whole()),
                bare,
                facts.map(found -> new ProgramAssumptions(found).all()).orElse(List.of()),
                witnesses.checker(),
                budget);
    }

    /** That a variable without a known bound is a share. The prover may not have run, and misses that where it takes products. */
    private static Stream<Fact> guesses(ControlFlowGraph flow, List<Fact> proved) {
        Location head = flow.heads().get(0);
        SymbolBounds bounds = new SymbolBounds(flow::isWhole);
        proved.forEach(bounds::assume);
        return head.loop().orElseThrow().assigned().stream()
                .filter(variable -> flow.live(head).get(variable) && !flow.isWhole(variable))
                .flatMap(variable -> Stream.concat(
                        Stream.of(Polynomials.variable(variable))
                                .filter(any -> bounds.of(variable).low().isEmpty()),
                        Stream.of(Polynomials.ONE.minus(Polynomials.variable(variable)))
                                .filter(any -> bounds.of(variable).high().isEmpty())))
                .map(Fact::notNegative);
    }

    private static Optional<DriftPremises> confirmed(
            EndlessLoop loop, Proof bare, List<Assumption> assumptions, Checker checker, Budget budget) {
        FactWriter writer = new FactWriter(loop.flow().names());
        List<List<Clause>> invariants =
                new ArrayList<>(Collections.nCopies(checker.program().loops().size(), List.of()));
        invariants.set(
                0,
                loop.invariants().stream()
                        .flatMap(fact -> writer.clauses(fact).stream())
                        .toList());
        DriftPremises premises =
                new DriftPremises(loop, bare.with(invariants, loop.wholeAtHead()), assumptions, checker);
        CheckedLemma idle = checker.check(premises.lemma(NOTHING, IDLE, List.of()), budget);
        List<Demand> failed = idle.conditions().stream()
                .filter(one -> one.status() != CheckedLemma.Status.CONFIRMED)
                .map(CheckedLemma.Checked::demand)
                .toList();
        Set<String> whole = new TreeSet<>(loop.whole());
        failed.stream()
                .filter(demand -> demand.kind() == Demand.Kind.WHOLE || demand.kind() == Demand.Kind.WHOLE_INPUT)
                .forEach(demand -> whole.removeAll(Formulas.names(demand.terms().get(0))));
        EndlessLoop fewer = new EndlessLoop(
                loop.flow(),
                loop.invariants().stream()
                        .filter(fact -> failed.stream()
                                .allMatch(demand -> Collections.disjoint(demand.facts(), writer.clauses(fact))))
                        .toList(),
                whole);
        if (idle.status() == CheckedLemma.Status.CONFIRMED) {
            return Optional.of(premises);
        }
        return fewer.equals(loop) ? Optional.empty() : confirmed(fewer, bare, assumptions, checker, budget);
    }

    /** Whether the goal speaks of the state alone. */
    boolean admits(Measurand goal) {
        return goal.event().atoms().noneMatch(Condition.Free.class::isInstance)
                && goal.expressions()
                        .flatMap(Expression::parts)
                        .allMatch(part -> part instanceof Expression.Name name
                                ? loop.flow().names().find(name.name()).isPresent()
                                : !(part instanceof Expression.Expectation || part instanceof Expression.StartValue));
    }

    Lemma lemma(Measurand goal, MeanTheorem theorem, List<Equation> conditions) {
        return new Lemma(
                new Argument.OfMean(goal, theorem),
                Map.of(),
                proof,
                Stream.concat(
                                assumptions.stream(),
                                conditions.stream()
                                        .map(one -> Assumption.that(one.left(), one.relation(), one.right())))
                        .toList(),
                Optional.empty(),
                false);
    }
}
