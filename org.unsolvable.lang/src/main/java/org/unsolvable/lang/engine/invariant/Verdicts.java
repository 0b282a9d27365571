package org.unsolvable.lang.engine.invariant;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.unsolvable.lang.engine.refutation.Replay;
import org.unsolvable.lang.ir.ControlFlowGraph;
import org.unsolvable.lang.ir.FactWriter;
import org.unsolvable.lang.ir.Location;
import org.unsolvable.lang.ir.Obligation;
import org.unsolvable.lang.ir.symbols.SymbolTable;
import org.unsolvable.lang.math.algebra.Rational;
import org.unsolvable.lang.math.logic.Fact;
import org.unsolvable.lang.program.Claim;
import org.unsolvable.lang.program.Diagnostic;
import org.unsolvable.lang.program.Expression;
import org.unsolvable.lang.program.Span;
import org.unsolvable.lang.program.Statement;
import org.unsolvable.lang.report.Grounds;
import org.unsolvable.lang.report.Verdict;
import org.unsolvable.lang.report.reason.Note;
import org.unsolvable.lang.report.reason.ProgramReason;
import org.unsolvable.lang.report.reason.Reason;
import org.unsolvable.lang.report.witness.Proof;
import org.unsolvable.lang.result.ClaimDecision;

/** Turns the statuses of a program's obligations into decisions on its claims, and notes on the rest. */
public final class Verdicts {
    private static final String UNMET = "unmet-assumption";

    private final ProgramFacts facts;
    private final ControlFlowGraph flow;
    private final FactWriter writer;

    public Verdicts(ProgramFacts facts) {
        this.facts = facts;
        flow = facts.flow();
        writer = new FactWriter(flow.names());
    }

    /** Empty for a claim on expected values, which no single run decides, unless none gets there. */
    public Optional<ClaimDecision> of(Claim claim) {
        return facts.outcomes().entrySet().stream()
                .filter(entry -> !entry.getKey().kind().isFault()
                        && entry.getKey().claim().filter(own -> own == claim).isPresent())
                .map(entry -> verdict(claim, entry.getValue()))
                .max(Comparator.comparing(verdict -> switch (verdict.status()) {
                    case PROVED -> 0;
                    case UNKNOWN -> 1;
                    case REFUTED -> 2;
                }));
    }

    private ClaimDecision verdict(Claim claim, ObligationStatus outcome) {
        return outcome.accept(new ObligationStatus.Visitor<ClaimDecision>() {
            @Override
            public ClaimDecision proved(ObligationStatus.Proved proved) {
                List<Grounds.Used> uses = proved.uses().entrySet().stream()
                        .flatMap(use -> writer.shown(use.getKey(), flow::isWhole).stream()
                                .map(clause ->
                                        new Grounds.Used(use.getValue().span().line(), clause)))
                        .toList();
                boolean unreached = proved.uses().containsKey(Fact.FALSE)
                        || flow.program().probabilistic() && claim.hasExpectation();
                ProgramReason.Proof.Method method = uses.isEmpty()
                        ? ProgramReason.Proof.Method.STATEMENTS
                        : claim.kind() == Claim.Kind.INVARIANT
                                ? ProgramReason.Proof.Method.INDUCTION
                                : ProgramReason.Proof.Method.INVARIANTS;
                return new ClaimDecision(
                        Verdict.Status.PROVED,
                        unreached
                                ? ProgramReason.Plain.NO_RUN_GETS_HERE
                                : new ProgramReason.Proof(method, facts.faults().linesBefore(claim)),
                        OptionalInt.empty(),
                        List.of(),
                        new Grounds(List.of(), List.of(), uses));
            }

            @Override
            public ClaimDecision refuted(ObligationStatus.Refuted refuted) {
                List<Grounds.RunStep> steps = refuted.replay().steps().stream()
                        .map(step -> new Grounds.RunStep(
                                step.line(), step.skipped(), step.event(), writer.bindings(step.state())))
                        .toList();
                ProgramReason.Counterexample run =
                        counterexample(refuted.replay(), claim.condition().expressions());
                return new ClaimDecision(
                        Verdict.Status.REFUTED,
                        new ProgramReason.Refutation(run),
                        run.iteration(),
                        run.state(),
                        new Grounds(run.inputs(), steps, List.of()));
            }

            @Override
            public ClaimDecision open(ObligationStatus.Open open) {
                List<Verdict.Binding> state = writer.bindings(open.state());
                ProgramReason.Stuck.Origin from =
                        switch (open.from().kind()) {
                            case START -> ProgramReason.Stuck.Origin.START;
                            case HEAD -> ProgramReason.Stuck.Origin.LOOP;
                            case JOIN -> ProgramReason.Stuck.Origin.STATEMENT;
                        };
                return new ClaimDecision(
                        Verdict.Status.UNKNOWN,
                        open.stopped()
                                .<Reason>map(ProgramReason.Halted::new)
                                .orElse(new ProgramReason.Stuck(
                                        from, open.from().span().line(), state)),
                        OptionalInt.empty(),
                        state,
                        Grounds.NONE);
            }
        });
    }

    /** With the variables that the expressions read. */
    private ProgramReason.Counterexample counterexample(Replay replay, Stream<Expression> about) {
        SortedMap<Integer, Rational> state = new TreeMap<>(replay.state());
        state.keySet()
                .retainAll(about.flatMap(Expression::names)
                        .flatMap(name -> flow.names().find(name.name()).stream())
                        .toList());
        return new ProgramReason.Counterexample(
                writer.bindings(replay.witness().inputs()), replay.iteration(), writer.bindings(state));
    }

    /** Whether an assumption that stands before all loops, and in no branch, lets no run pass. */
    public boolean blockEveryRun() {
        List<Span> unmet = facts.outcomes().entrySet().stream()
                .flatMap(entry -> note(entry.getKey(), entry.getValue()).stream())
                .filter(note -> note.code().equals(UNMET))
                .map(Note::span)
                .toList();
        return flow.program().statements().stream()
                .takeWhile(statement -> Statement.all(List.of(statement), Statement.While.class)
                        .findAny()
                        .isEmpty())
                .anyMatch(statement -> statement instanceof Statement.Assume && unmet.contains(statement.place()));
    }

    /** The messages on divisors, types and assumptions, and on loops that no run reaches. */
    public List<Note> notes() {
        List<Note> notes = new ArrayList<>();
        facts.outcomes()
                .forEach((obligation, outcome) -> note(obligation, outcome)
                        .filter(note -> notes.stream()
                                .noneMatch(known -> known.code().equals(note.code())
                                        && known.span().equals(note.span())))
                        .ifPresent(notes::add));
        // One assumption that nothing meets explains all that follows it.
        Optional<Note> unmet =
                notes.stream().filter(note -> note.code().equals(UNMET)).findFirst();
        notes.removeIf(note -> note.code().equals(UNMET) && !unmet.equals(Optional.of(note)));
        flow.heads().stream()
                .filter(head -> unmet.isEmpty() && facts.own(head).contains(Fact.FALSE))
                .limit(1)
                .forEach(head ->
                        notes.add(Note.warning("unreachable", ProgramReason.Plain.UNREACHED_LOOP, head.span())));
        return notes;
    }

    private Optional<Note> note(Obligation obligation, ObligationStatus outcome) {
        Span span = obligation.subject();
        if (outcome instanceof ObligationStatus.Proved) {
            return Optional.of(Note.warning(UNMET, ProgramReason.Plain.UNMET_ASSUMPTION, span))
                    .filter(note -> obligation.kind() == Obligation.Kind.UNMET
                            && flow.program().observations().stream()
                                    .noneMatch(observation -> observation.span().equals(span)));
        }
        Optional<Replay> run =
                outcome instanceof ObligationStatus.Refuted refuted ? Optional.of(refuted.replay()) : Optional.empty();
        return switch (obligation.kind()) {
            case CLAIM, UNREACHED, UNMET -> Optional.empty();
            case DENOMINATOR, OPERAND -> Optional.of(mayFault("bad-operand", obligation, run));
            case DRAW -> Optional.of(mayFault(Diagnostic.IMPOSSIBLE_DRAW, obligation, run));
            case DIVISOR -> Optional.of(mayFault(Diagnostic.ZERO_DIVISOR, obligation, run));
            case TYPE ->
                Optional.of(run.map(replay -> Note.error(
                                "false-type",
                                new ProgramReason.FalseType(counterexample(
                                        replay,
                                        Statement.targets(flow.program().statements())
                                                .filter(target -> target.span().equals(span))
                                                .map(Expression.class::cast))),
                                span))
                        .orElse(Note.warning("unconfirmed-type", ProgramReason.Plain.UNCONFIRMED_TYPE, span)));
        };
    }

    private Note mayFault(String code, Obligation broken, Optional<Replay> run) {
        Obligation.Operation operation = broken.operation().orElseThrow();
        boolean whole = broken.kind() == Obligation.Kind.DIVISOR;
        return Note.warning(
                code,
                new ProgramReason.MayFault(
                        operation.need(),
                        whole,
                        run.map(replay -> counterexample(replay, whole ? Stream.of() : Stream.of(operation.operand()))),
                        consequence(broken)),
                broken.subject());
    }

    private ProgramReason.MayFault.Consequence consequence(Obligation broken) {
        if (!broken.stopsRun()) {
            return ProgramReason.MayFault.Consequence.CLAIM_HAS_NO_VALUE;
        } else if (facts.faults().leaveNoRunToEnd()) {
            return ProgramReason.MayFault.Consequence.NO_RUN_ENDS;
        }
        return flow.program().probabilistic() && broken.loop().isPresent()
                ? ProgramReason.MayFault.Consequence.MEANS_HOLD_UNTIL_THEN
                : ProgramReason.MayFault.Consequence.RESULTS_OF_THE_OTHERS;
    }

    public Proof proof() {
        SymbolTable names = flow.names();
        List<Proof.EntrySymbol> entries = new ArrayList<>();
        List<Location> heads = flow.heads();
        IntStream.range(0, heads.size())
                .forEach(i -> heads.get(i)
                        .loop()
                        .orElseThrow()
                        .entries()
                        .forEach((variable, entry) ->
                                entries.add(new Proof.EntrySymbol(names.name(entry), names.name(variable), i))));
        return new Proof(
                heads.stream()
                        .map(head -> facts.own(head).stream()
                                .flatMap(fact -> writer.clauses(fact).stream())
                                .toList())
                        .toList(),
                flow.inputs().stream()
                        .filter(input -> names.kind(input) == SymbolTable.Kind.START)
                        .collect(Collectors.toMap(
                                input -> names.name(names.variableOf(input)),
                                names::name,
                                (a, b) -> a,
                                LinkedHashMap::new)),
                entries,
                IntStream.range(0, names.size())
                        .filter(symbol -> facts.isWhole(symbol)
                                && (names.kind(symbol) == SymbolTable.Kind.VARIABLE
                                        || names.kind(symbol) == SymbolTable.Kind.PARAMETER))
                        .mapToObj(names::name)
                        .collect(Collectors.toCollection(LinkedHashSet::new)),
                provedPlaces(),
                facts.unproved().lines());
    }

    /** A claim in a C function stands once for each call, and its place counts only if all are proved. */
    private List<Span> provedPlaces() {
        Map<Span, Boolean> proved = new LinkedHashMap<>();
        flow.program().claims().stream()
                .filter(claim -> !(flow.program().probabilistic() && claim.hasExpectation()))
                .forEach(claim -> proved.merge(
                        claim.span(),
                        of(claim)
                                .filter(verdict -> verdict.status() == Verdict.Status.PROVED)
                                .isPresent(),
                        Boolean::logicalAnd));
        return proved.keySet().stream().filter(proved::get).toList();
    }
}
