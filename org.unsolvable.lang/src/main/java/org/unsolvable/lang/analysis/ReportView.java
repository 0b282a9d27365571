package org.unsolvable.lang.analysis;

import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.unsolvable.lang.engine.invariant.ProgramFacts;
import org.unsolvable.lang.engine.invariant.Verdicts;
import org.unsolvable.lang.engine.termination.EndlessInputs;
import org.unsolvable.lang.ir.FactWriter;
import org.unsolvable.lang.output.wording.StopWording;
import org.unsolvable.lang.output.wording.Wording;
import org.unsolvable.lang.program.Claim;
import org.unsolvable.lang.program.Condition;
import org.unsolvable.lang.program.Diagnostic;
import org.unsolvable.lang.program.Helpers;
import org.unsolvable.lang.program.Program;
import org.unsolvable.lang.program.Statement;
import org.unsolvable.lang.program.Value;
import org.unsolvable.lang.program.budget.Budget;
import org.unsolvable.lang.report.AfterLoop;
import org.unsolvable.lang.report.AssumptionUse;
import org.unsolvable.lang.report.Dynamics;
import org.unsolvable.lang.report.ExitValue;
import org.unsolvable.lang.report.GoalFigure;
import org.unsolvable.lang.report.Horizon;
import org.unsolvable.lang.report.LoopReport;
import org.unsolvable.lang.report.Nesting;
import org.unsolvable.lang.report.Options;
import org.unsolvable.lang.report.Report;
import org.unsolvable.lang.report.Termination;
import org.unsolvable.lang.report.Verdict;
import org.unsolvable.lang.report.Witness;
import org.unsolvable.lang.report.formula.Assumption;
import org.unsolvable.lang.report.reason.Note;
import org.unsolvable.lang.report.reason.ObservationReason;
import org.unsolvable.lang.report.reason.ProgramReason;
import org.unsolvable.lang.report.reason.Reason;
import org.unsolvable.lang.report.reason.TerminationReason;
import org.unsolvable.lang.report.witness.CheckedLemma;
import org.unsolvable.lang.result.ClaimDecision;
import org.unsolvable.lang.result.FinalValue;
import org.unsolvable.lang.result.Finding;
import org.unsolvable.lang.result.Place;
import org.unsolvable.lang.result.ResultStore;
import org.unsolvable.lang.result.RunningTimeResult;

/** The report that shows what is known of a program at one moment. */
final class ReportView {
    private final List<AnalysedLoop> analysed;
    private final Program program;
    private final ResultStore store;
    private final Optional<ProgramFacts> facts;
    private final Budget budget;
    private final boolean asksForValues;

    ReportView(ResultStore store, Options options, Budget budget) {
        asksForValues = options.afterLoop();
        this.store = store;
        // It only rewrites what is there, so the time limit does not cut it short.
        this.budget = budget.withoutDeadline();
        program = store.program();
        facts = Proving.facts(store);
        analysed = AnalysedLoop.all(store).stream()
                .map(loop -> ObservationStep.areImpossible(store)
                        ? loop.unanswered(options.goals(), ObservationReason.IMPOSSIBLE)
                        : loop)
                .toList();
    }

    /** Without the claims that are still open: a later step may decide them, and an editor should not warn of them for a moment. */
    Report draft() {
        return report(store::isDecided);
    }

    Report whole() {
        return report(claim -> true);
    }

    private Report report(Predicate<Claim> shown) {
        List<Statement.While> written = program.loops();
        Nesting nesting = new Nesting(
                analysed.stream().map(loop -> loop.report().structure()).toList());
        int lastOutermost = IntStream.range(0, written.size())
                .filter(i -> nesting.parent(i).isEmpty())
                .max()
                .orElse(-1);
        List<Assumption> assumptions =
                facts.map(found -> new ProgramAssumptions(found).all()).orElse(List.of());
        List<Assumption> implied = facts.map(found -> new ProgramAssumptions(found)
                        .implied(store.latest(Place.PROGRAM, InputFacts.class)
                                .orElseThrow()
                                .given()))
                .orElse(List.of());
        List<LoopReport> loops = IntStream.range(0, written.size())
                .mapToObj(i -> loop(
                        i,
                        written.get(i),
                        verdicts(written.get(i).claims(), shown),
                        i == lastOutermost,
                        use -> use.with(implied, assumptions)))
                .toList();
        List<Verdict> assertions = verdicts(
                program.claims().stream()
                        .filter(claim -> claim.kind() == Claim.Kind.ASSERT)
                        .toList(),
                shown);

        Optional<Termination> termination = ofProgram();
        Stream<Note> notes = Stream.of(
                        facts.stream()
                                .flatMap(found -> new Verdicts(found).notes().stream())
                                .filter(note -> !repeats(note)),
                        store.all(Place.PROGRAM, Finding.Noted.class).stream().map(Finding.Noted::note),
                        hasWitness(termination)
                                ? loops.stream().flatMap(loop -> ProgramAssumptions.beyond(loop, assumptions).stream())
                                : Stream.<Note>empty())
                .flatMap(some -> some);
        return new Report(
                program.names().stream().filter(name -> !Helpers.isHelper(name)).toList(),
                loops,
                assertions,
                assumptions,
                Stream.concat(diagnostics(assertions), notes.map(Wording::diagnostic))
                        .toList(),
                store.all(Place.PROGRAM, Finding.Incomplete.class).stream()
                        .findFirst()
                        .map(stop -> Wording.of(stop.cause()))
                        .or(() -> budget.loss().map(StopWording::loss)),
                facts.map(found -> new Verdicts(found).proof()),
                termination,
                ObservationStep.shown(store));
    }

    /** The last loop that stands in no other also has the values at the end, for its hover. The only loop speaks for its program. */
    private LoopReport loop(
            int index,
            Statement.While loop,
            List<Verdict> claims,
            boolean last,
            UnaryOperator<AssumptionUse> inProgram) {
        Optional<Termination> termination = analysed.size() == 1
                ? ofProgram()
                : termination(
                        Place.of(loop),
                        facts.map(found -> found.faults().linesThrough(loop)).orElse(List.of()),
                        last ? store.values(Finding.Has.Occasion.SHOWN_AT_END) : List.of(),
                        List.of());
        Stream<Diagnostic> endless = ownEnding(loop).stream()
                .map(found -> Wording.diagnostic(
                        Note.warning(Diagnostic.MAY_NOT_END, new ProgramReason.MayNotEnd(found), loop.head())));
        return new LoopView(analysed.get(index), facts, budget)
                .report(claims, Stream.concat(endless, diagnostics(claims)), termination, inProgram)
                .with(
                        witnesses(witness -> witness.subject().kind().isOfLoop()
                                && witness.subject().loop().equals(OptionalInt.of(index))),
                        dynamics(index, loop).withFigures(index == 0 ? figures(false) : List.of()),
                        ObservationStep.shown(store).map(all -> index == 0 ? all : all.withSoFar(Optional.empty())));
    }

    private List<GoalFigure> figures(boolean atEnd) {
        return store.latest(Place.PROGRAM, FigureStep.Figured.class).stream()
                .flatMap(found -> found.figures().stream())
                .filter(figure -> figure.horizon().equals(Horizon.END) == atEnd)
                .toList();
    }

    private Dynamics dynamics(int index, Statement.While loop) {
        Dynamics own = analysed.get(index).report().dynamics();
        boolean ends = store.termination(Place.of(loop))
                .filter(found -> found.verdict().ends())
                .isPresent();
        return store.latest(Place.of(loop), OrbitStep.Followed.class)
                .map(found -> own.withRunOf(ends ? found.withoutEscapes() : found.dynamics()))
                .orElse(own);
    }

    /** Why it may not end, unless that is written so, or is only the doing of an inner loop. */
    private Optional<Reason> ownEnding(Statement.While loop) {
        return store.termination(analysed.size() == 1 ? Place.PROGRAM : Place.of(loop))
                .filter(ending -> ending.verdict() == Termination.Ending.MAY_NOT_END && !loop.isEndless())
                .flatMap(ending -> ending.reason() instanceof TerminationReason.ForEachLoop nest
                        ? nest.loops().stream()
                                .filter(one -> one.line() == loop.head().line())
                                .<Reason>map(TerminationReason.LoopAtLine::reason)
                                .findFirst()
                        : Optional.of(ending.reason()));
    }

    /** For the program, that of its first loop which has one. */
    private Optional<Termination.Hang> hang(Place place) {
        return program.loops().stream()
                .filter(loop -> (place.equals(Place.PROGRAM) || place.equals(Place.of(loop)))
                        && ownEnding(loop).isPresent())
                .findFirst()
                .map(loop -> new Termination.Hang(
                        store.latest(Place.of(loop), EndlessInputs.class)
                                .map(found -> new FactWriter(
                                                facts.orElseThrow().flow().names())
                                        .bindings(found.values()))
                                .orElse(List.of()),
                        store.latest(Place.of(loop), EndingCondition.class)
                                .map(EndingCondition::clauses)
                                .orElse(List.of())));
    }

    /** A proof says nothing of the runs that stay in an earlier loop. */
    private ClaimDecision reached(Claim claim, ClaimDecision decision) {
        boolean doubtful = decision.status() == Verdict.Status.PROVED
                && program.loops().stream()
                        .anyMatch(loop -> loop.extent().end() <= claim.span().offset()
                                && (ownEnding(loop).isPresent()
                                        || loop.isEndless() && loop.guard() instanceof Condition.Truth));
        return doubtful ? decision.because(new ProgramReason.IfReached(decision.reason())) : decision;
    }

    private Optional<Termination> ofProgram() {
        return termination(
                Place.PROGRAM,
                Proving.faults(store),
                store.values(Finding.Has.Occasion.SHOWN_AT_END),
                store.values(Finding.Has.Occasion.SHOWN_AT_ITERATION));
    }

    private List<Verdict> verdicts(List<Claim> claims, Predicate<Claim> shown) {
        return claims.stream()
                .filter(shown)
                .map(claim -> Wording.verdict(
                        claim.span(),
                        claim.kind(),
                        store.decision(claim)
                                .map(decision -> reached(claim, decision))
                                .orElseGet(() -> ClaimDecision.unknown(whyUntried(claim)))))
                .toList();
    }

    private Reason whyUntried(Claim claim) {
        return program.probabilistic() && claim.hasExpectation()
                ? ProgramReason.Plain.MEANS_NOT_KNOWN
                : Proving.latest(store)
                        .flatMap(Proving::stopped)
                        .<Reason>map(ProgramReason.Halted::new)
                        .orElse(ProgramReason.Plain.NOT_CHECKED);
    }

    private static Stream<Diagnostic> diagnostics(List<Verdict> verdicts) {
        return verdicts.stream().flatMap(verdict -> Wording.diagnostic(verdict).stream());
    }

    private Optional<Termination> termination(
            Place place, List<Integer> faults, List<FinalValue> atEnd, List<FinalValue> stepped) {
        Optional<RunningTimeResult> time = store.all(place, Finding.Takes.class).stream()
                .map(Finding.Takes::time)
                .findFirst();
        return store.termination(place)
                .map(found -> ObservationStep.ofAccepted(found, store))
                .map(ending -> {
                    Optional<RunningTimeResult> trusted =
                            time.filter(found -> ending.reason() != ProgramReason.Plain.CONTRADICTION);
                    return new Termination(
                            ending.verdict(),
                            Wording.of(ending.reason()),
                            trusted.flatMap(RunningTimeResult::expectedIterations),
                            trusted.flatMap(RunningTimeResult::bounds),
                            trusted.flatMap(RunningTimeResult::probability),
                            new AfterLoop(
                                    trusted.flatMap(RunningTimeResult::method)
                                            .map(Wording::of)
                                            .orElse(""),
                                    trusted.map(RunningTimeResult::assumptions).orElse(List.of()),
                                    values(atEnd),
                                    values(stepped),
                                    asksForValues,
                                    figures(true).stream()
                                            .filter(figure -> atEnd.stream()
                                                    .anyMatch(value -> value.subject()
                                                                    .equals(figure.goal())
                                                            && value.value().isEmpty()))
                                            .toList(),
                                    count(place)),
                            faults,
                            ending.reason() instanceof TerminationReason.Endless
                                    || ending.reason() == ObservationReason.ONLY_REJECTION_STOPS_IT,
                            hang(place),
                            witnesses(witness -> witness.subject().kind() == Witness.Kind.FINAL_VALUE
                                    ? !atEnd.isEmpty()
                                    : !witness.subject().kind().isOfLoop()
                                            && place.equals(placeOf(witness.subject()))));
                });
    }

    private AfterLoop.Count count(Place place) {
        boolean inner = program.loops().stream()
                .flatMap(outer -> Statement.all(outer.body(), Statement.While.class))
                .anyMatch(loop -> place.equals(Place.of(loop)));
        return program.loops().stream()
                .filter(loop -> place.equals(Place.of(loop)))
                .findFirst()
                .map(loop -> new AfterLoop.Count(
                        inner, Statement.values(program.through(loop)).anyMatch(Value::isRandom)))
                .orElseGet(() -> new AfterLoop.Count(false, program.probabilistic()));
    }

    private Place placeOf(Witness.Subject subject) {
        return subject.loop().isPresent()
                ? Place.of(program.loops().get(subject.loop().getAsInt()))
                : Place.PROGRAM;
    }

    /** A rejected one has gone with its result. */
    private List<Witness> witnesses(Predicate<Witness> chosen) {
        return store.witnesses().stream()
                .filter(chosen)
                .filter(witness -> witness.status() != CheckedLemma.Status.REJECTED)
                .toList();
    }

    static List<ExitValue> values(List<FinalValue> values) {
        return values.stream()
                .map(value -> new ExitValue(
                        value.subject(),
                        value.value(),
                        value.bounds(),
                        Wording.of(value.reason()),
                        value.assumptions(),
                        value.cases()))
                .toList();
    }

    /** Whether the prover gives inputs that refute a claim, or with which the program never ends. */
    private boolean hasWitness(Optional<Termination> termination) {
        return facts.isPresent()
                && (termination
                                .filter(found ->
                                        found.verdict() == Termination.Ending.MAY_NOT_END && !found.isEndless())
                                .isPresent()
                        || program.claims().stream()
                                .anyMatch(claim -> store.decision(claim)
                                        .filter(decision -> decision.status() == Verdict.Status.REFUTED
                                                && (claim.kind() == Claim.Kind.ASSERT
                                                        || !decision.grounds()
                                                                .inputs()
                                                                .isEmpty()))
                                        .isPresent()));
    }

    /** Whether a loop has warned of the same draw, and the prover has nothing to add. */
    private boolean repeats(Note note) {
        return note.code().equals(Diagnostic.IMPOSSIBLE_DRAW)
                && !facts.orElseThrow().faults().leaveNoRunToEnd()
                && analysed.stream()
                        .flatMap(loop -> loop.report().diagnostics().stream())
                        .anyMatch(own -> own.code().equals(note.code())
                                && own.span().line() == note.span().line());
    }
}
