package org.unsolvable.lang.engine.invariant;

import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.unsolvable.lang.engine.refutation.Sampler;
import org.unsolvable.lang.ir.ControlFlowGraph;
import org.unsolvable.lang.ir.Location;
import org.unsolvable.lang.ir.Obligation;
import org.unsolvable.lang.math.algebra.Rational;
import org.unsolvable.lang.math.logic.Fact;
import org.unsolvable.lang.program.Claim;
import org.unsolvable.lang.program.Expression;
import org.unsolvable.lang.program.ExpressionsRead;
import org.unsolvable.lang.program.Statement;
import org.unsolvable.lang.result.Finding;
import org.unsolvable.lang.result.Place;
import org.unsolvable.lang.result.ResultStore;
import org.unsolvable.lang.semantics.TransitionSystem;

/** What is proved of a whole program. It holds of every run that meets the types and the assumptions, for as long as it does not fault. */
public final class ProgramFacts {
    private final TransitionSystem system;
    private final ControlFlowGraph flow;
    private final InvariantMap knowledge;
    private final Function<Location, List<Integer>> scopes;
    private final Sampler sampler;
    private final Map<Obligation, ObligationStatus> outcomes;
    private final Map<Integer, List<Fact>> telling;
    private final IntPredicate whole;
    private final Faults faults;

    /** Those that the invariants alone leave open. */
    private final Faults unproved;

    /**
     * A state that a real run reaches.
     *
     * @param inputs all of them, by symbol
     * @param values of the symbols that matter at the cut point
     */
    public record Reached(SortedMap<Integer, Rational> inputs, SortedMap<Integer, Rational> values) {}

    ProgramFacts(
            TransitionSystem system,
            InvariantMap knowledge,
            Function<Location, List<Integer>> scopes,
            Sampler sampler,
            Map<Obligation, ObligationStatus> outcomes,
            Map<Integer, List<Fact>> telling,
            IntPredicate whole,
            Faults faults,
            Faults unproved) {
        this.unproved = unproved;
        this.whole = whole;
        this.faults = faults;
        this.telling = telling;
        this.system = system;
        flow = system.graph();
        this.knowledge = knowledge;
        this.scopes = scopes;
        this.sampler = sampler;
        this.outcomes = outcomes;
    }

    /** False if the work was stopped while the flow trusted a type that is not confirmed. Nothing may then be built on its paths. */
    public boolean isSettled() {
        return IntStream.range(0, flow.names().variables())
                .allMatch(variable -> flow.isWhole(variable) == isWhole(variable));
    }

    /** Whether it is proved whole. The flow may still trust a type whose check was stopped. */
    public boolean isWhole(int symbol) {
        return whole.test(symbol);
    }

    public Faults faults() {
        return faults;
    }

    Faults unproved() {
        return unproved;
    }

    /** Where it is known in another way that no run faults before this loop or in it. It is the first, and stands in no branch. */
    public ProgramFacts withoutFaultsThrough(Statement.While loop) {
        Set<Expression> evaluated = Collections.newSetFromMap(new IdentityHashMap<>());
        List<Statement> statements = flow.program().statements();
        ExpressionsRead.by(statements.subList(0, statements.indexOf(loop) + 1))
                .flatMap(Expression::parts)
                .forEach(evaluated::add);
        Map<Obligation, ObligationStatus> better = new LinkedHashMap<>(outcomes);
        better.replaceAll((obligation, outcome) -> obligation.stopsRun()
                        && outcome instanceof ObligationStatus.Open
                        && evaluated.contains(
                                obligation.operation().orElseThrow().operand())
                ? new ObligationStatus.Proved(Map.of())
                : outcome);
        return new ProgramFacts(
                system, knowledge, scopes, sampler, better, telling, whole, new Faults(flow, better, false), unproved);
    }

    public TransitionSystem system() {
        return system;
    }

    public ControlFlowGraph flow() {
        return flow;
    }

    /** Its invariants, its proved obligations and its verdicts on claims. */
    public void publishTo(ResultStore store) {
        flow.cuts().stream().skip(1).forEach(point -> store.publish(new Finding.Holds(Place.of(point), at(point))));
        outcomes.forEach((obligation, outcome) -> {
            if (outcome instanceof ObligationStatus.Proved) {
                store.publish(new Finding.Met(obligation));
            }
        });
        publishVerdicts(store);
    }

    public void publishVerdicts(ResultStore store) {
        Verdicts verdicts = new Verdicts(this);
        flow.program()
                .claims()
                .forEach(claim -> verdicts.of(claim).ifPresent(decision -> store.decide(claim, decision)));
    }

    /** With those of earlier points; false if no run gets there. */
    private List<Fact> at(Location point) {

        return Stream.concat(own(point).stream(), knowledge.inherited(point, scopes.apply(point)).keySet().stream())
                .distinct()
                .toList();
    }

    /** The invariants that were proved at the point itself, without the redundant ones. */
    public List<Fact> own(Location point) {
        return knowledge.own(point);
    }

    /** The inequalities at a loop's head that a proof uses, or that tell a reader something. */
    public List<Fact> telling(Location head) {
        return telling.getOrDefault(head.id(), List.of());
    }

    /** Some of the states there, with small inputs first. Each run has a positive probability, or density. */
    public List<Reached> reached(Location point) {
        return sampler.at(point).stream()
                .filter(sample -> sample.values().values().stream().allMatch(value -> value.exact() != null))
                .flatMap(sample -> sample.inputs().stream().map(inputs -> {
                    SortedMap<Integer, Rational> values = new TreeMap<>();
                    sample.values()
                            .forEach((symbol, value) -> values.put(symbol, Objects.requireNonNull(value.exact())));
                    return new Reached(inputs, values);
                }))
                .toList();
    }

    /** For each obligation, in the order of the text. A marker has an entry only if no run gets to it. */
    public Map<Obligation, ObligationStatus> outcomes() {
        return outcomes;
    }

    /** Whether a run is known that gets to an assertion about expected values. */
    public boolean isReached(Claim claim) {
        return flow.obligations().stream()
                .anyMatch(obligation -> obligation.marks(claim) && sampler.hasSurelyMet(obligation));
    }
}
