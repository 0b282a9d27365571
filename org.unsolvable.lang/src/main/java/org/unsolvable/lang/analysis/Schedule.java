package org.unsolvable.lang.analysis;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Predicate;
import org.unsolvable.lang.engine.invariant.ObligationStatus;
import org.unsolvable.lang.engine.invariant.ProgramFacts;
import org.unsolvable.lang.engine.recurrence.isolate.IsolatedLoop;
import org.unsolvable.lang.engine.recurrence.isolate.Isolation;
import org.unsolvable.lang.engine.recurrence.isolate.Summaries;
import org.unsolvable.lang.engine.recurrence.verify.requirements.Requirements;
import org.unsolvable.lang.engine.termination.EndlessInputs;
import org.unsolvable.lang.ir.AssumableNeeds;
import org.unsolvable.lang.ir.ControlFlowGraph;
import org.unsolvable.lang.ir.Location;
import org.unsolvable.lang.math.entailment.Ideal;
import org.unsolvable.lang.math.groebner.MonomialOrder;
import org.unsolvable.lang.math.logic.Fact;
import org.unsolvable.lang.math.logic.Solver;
import org.unsolvable.lang.program.Claim;
import org.unsolvable.lang.program.Program;
import org.unsolvable.lang.program.Statement;
import org.unsolvable.lang.program.budget.Budget;
import org.unsolvable.lang.program.budget.RecurrenceLimits;
import org.unsolvable.lang.report.Options;
import org.unsolvable.lang.report.Report;
import org.unsolvable.lang.report.reason.Activity;
import org.unsolvable.lang.report.reason.ProgramReason;
import org.unsolvable.lang.report.reason.Reason;
import org.unsolvable.lang.result.ClaimDecision;
import org.unsolvable.lang.result.Finding;
import org.unsolvable.lang.result.Place;
import org.unsolvable.lang.result.ResultStore;

/** Runs the engines on a program without errors. Each runs if a question needs it, and after those whose results it uses. */
final class Schedule {

    private static final int FREQUENT_DRAFTS = 4;
    private static final double SHARE_OF_PROVER = 0.7;

    private final Program program;
    private final ProgramSketch sketch;
    private final Options options;
    private final int degree;
    private final Budget budget;
    private final Interim<Report> early;
    private final ResultStore store;
    private final Stages stages;
    private final Requirements.Context context;

    /** Whether its only loop is analysed as it is written, and so needs no invariants for its start or its inner loops. */
    private final boolean asWritten;

    Schedule(Program program, ProgramSketch sketch, Options options, int degree, Budget budget, Interim<Report> early) {
        this.program = program;
        this.sketch = sketch;
        this.options = options;
        this.degree = degree;
        this.budget = budget;
        this.early = early;
        store = new ResultStore(program);
        program.claims().stream()
                .filter(claim -> claim.kind() == Claim.Kind.ASSERT && claim.isTrivial())
                .forEach(claim -> store.decide(
                        claim,
                        ClaimDecision.proved(
                                new ProgramReason.Proof(ProgramReason.Proof.Method.STATEMENTS, List.of()))));
        stages = new Stages(budget, program.firstHead(), error -> store.publish(new Finding.Noted(error)));
        ControlFlowGraph flow = sketch.flow().orElseThrow();
        Fact given = AssumableNeeds.contextOf(flow, budget.withoutDeadline());
        store.publish(new InputFacts(given));
        context = ConditionalDraws.context(flow, given, budget.withoutDeadline());
        asWritten = sketch.plain().isPresent();
    }

    /** Whether it is clear from the text alone that the solver will be asked. */
    static boolean needsSolver(Program program, Options options) {
        return program.hasAssertions()
                || program.plainLoop()
                        .map(loop -> options.asksForEnd()
                                && loop.guard().expressions().findAny().isPresent())
                        .orElse(true);
    }

    Report run() {
        boolean proverFirst = !asWritten || program.hasAssertions() || sketch.isBeyondPolynomials();
        if (proverFirst) {
            prove().publishTo(store);
        }
        analyseLoops(proverFirst);
        if (proverFirst
                ? couldGainFromLoops()
                : needsProver(AnalysedLoop.all(store).get(0))) {
            Solver.preload();
            offerDraft();
            Proving late = prove();
            if (!proverFirst || late.stopped().isEmpty()) {
                late.publishTo(store);
            }
        }
        try (Witnesses witnesses = new Witnesses(store, options, stages, budget)) {
            // Who wants nothing but closed forms wants them fast, and the check takes longer than finding them.
            if (options.asksForEnd() || !options.goals().isEmpty()) {
                witnesses.confirmMoments(degree);
            }
            publishClaims();
            new OrbitStep(store, sketch.flow().orElseThrow(), options, stages, witnesses).run(this::offerDraft);
            markUnproved(proverFirst);
            if (options.asksForEnd()) {
                findEnd(witnesses);
            }
            new FigureStep(store, options, stages).run(witnesses, this::offerDraft);
            new ObservationFigures(store, options, stages).run();
        }
        stages.whyIncomplete().ifPresent(this::markIncomplete);
        return new ReportView(store, options, budget).whole();
    }

    private void publishClaims() {
        AnalysedLoop.all(store).forEach(loop -> loop.publishClaims(store));
        // An unknown claim shows the latest reason, and where the proof stuck is the most helpful.
        Proving.facts(store).ifPresent(facts -> facts.publishVerdicts(store));
    }

    private void markUnproved(boolean proverFirst) {
        // Where the loop on its own has decided all claims, the answer is whole without the prover.
        Proving.latest(store)
                .flatMap(Proving::stopped)
                .filter(why -> proverFirst || !program.claims().stream().allMatch(store::isDecided))
                .ifPresent(this::markIncomplete);
    }

    private void markIncomplete(Reason cause) {
        store.publish(new Finding.Incomplete(cause));
    }

    private Report draft() {
        return new ReportView(store, options, budget).draft();
    }

    private void offerDraft() {
        early.offer(this::draft);
    }

    private Proving prove() {
        return Proving.of(store, budget.withShareOfTime(SHARE_OF_PROVER));
    }

    private boolean needsProver(AnalysedLoop only) {
        boolean open = program.claims().stream()
                .anyMatch(claim -> !(program.probabilistic() && claim.hasExpectation()) && !store.isDecided(claim));
        FigureQuestions figures = new FigureQuestions(store, options);
        return open
                || figures.areWanted() && figures.isAsked() && !figures.inLoop().isEmpty()
                || only.mayPassFault() && !only.isolated().entered().claims().isEmpty()
                || options.asksForEnd()
                        && (only.mayPassFault() || !TerminationStep.isEndless(store) || only.ignoresCondition());
    }

    private void findEnd(Witnesses witnesses) {
        if (!program.loops().stream().allMatch(Statement.While::isEndless)) {
            offerDraft();
        }
        new TerminationStep(store, stages).run();
        witnesses.confirmTermination();
        if (!program.loops().isEmpty() && !program.neverEnds()) {
            offerDraft();
        }
        new ObservationStep(store, stages).run();
        new ExitStep(store, options, stages, witnesses, budget).run();
        if (options.forPeople()) {
            program.loops().forEach(this::findEndingCondition);
        }
    }

    /** Only for a quick fix, so it comes last, and no answer is the worse if it stops. */
    private void findEndingCondition(Statement.While loop) {
        store.latest(Place.of(loop), EndlessInputs.class)
                .filter(known -> !known.values().isEmpty())
                .ifPresent(known -> {
                    offerDraft();
                    stages.offer(
                            Activity.Plain.FINDING_ENDING_CONDITION,
                            0.98,
                            0.3,
                            work -> EndingCondition.find(
                                            Proving.facts(store).orElseThrow().flow(),
                                            loop,
                                            known,
                                            work.withoutLosses())
                                    .ifPresent(store::publish));
                });
    }

    private void analyseLoops(boolean afterProver) {
        List<IsolatedLoop> isolated = isolate();
        for (int i = 0; i < isolated.size(); i++) {
            store.publish(
                    AnalysedLoop.pending(isolated.get(i), sketch.structure().loop(i), degree));
        }
        if (early.listener().isPresent()) {
            new FigureStep(store, options, stages).preview(this::offerDraft);
        }
        for (int i = 0; i < isolated.size(); i++) {
            // Each draft joins all loops anew, so in a long program they come ever more rarely.
            if (afterProver && (i < FREQUENT_DRAFTS || Integer.bitCount(i) == 1)) {
                offerDraft();
            }

            Consumer<AnalysedLoop> publish = loop -> {
                store.publish(loop);
                // Until the prover has said where a run may fault, a counterexample could be none.
                if (asWritten && (afterProver || !loop.mayPassFault())) {
                    loop.publishClaims(store);
                }
            };
            publish.accept(analyse(
                    i,
                    isolated.get(i),
                    afterProver ? shareOf(isolated.size() - i) : budget,
                    isolated.size() == 1 ? early.through(publish, this::draft) : Interim.unheard()));
        }
    }

    /** For one of so many loops that are left. Closed forms that nobody asked for must not hold up the claims. */
    private Budget shareOf(int loops) {
        Budget share = budget.withShareOfTime(Math.min(0.8, 3.0 / (loops + 3)));
        return options.goals().isEmpty()
                        && options.degree().isEmpty()
                        && program.degree().isEmpty()
                        && !program.probabilistic()
                ? share.withWorkInEachShare(RecurrenceLimits.UNASKED_WORK)
                : share;
    }

    private AnalysedLoop analyse(int index, IsolatedLoop isolated, Budget share, Interim<AnalysedLoop> drafts) {
        IsolatedLoop loop = asWritten
                ? isolated
                : isolated.withClaims(program.loops().get(index).claims().stream()
                        .filter(leftTo(isolated))
                        .toList());
        StructureAnalysis quick = sketch.plain().orElseGet(() -> StructureAnalysis.of(loop.entered(), share));
        return new ConditionalLoops(store, sketch, options, degree)
                .of(index, isolated, quick.structure(), share)
                .orElseGet(() -> AnalysedLoop.of(
                        loop,
                        quick,
                        asWritten ? quick.structure() : sketch.of(index, quick.structure(), loop),
                        options,
                        degree,
                        context,
                        share,
                        drafts));
    }

    private List<IsolatedLoop> isolate() {
        if (asWritten) {
            return List.of(sketch.whole());
        }
        ControlFlowGraph flow =
                Proving.facts(store).map(ProgramFacts::flow).or(sketch::flow).orElseThrow();
        Isolation isolation = new Isolation(flow);
        List<Location> written = flow.heads();
        List<IsolatedLoop> isolated = new ArrayList<>();
        completeFacts()
                .ifPresent(found -> stages.attempt(Activity.Plain.SUMMARISING_LOOPS, 0.55, 0.3, work -> {
                    try (Solver solver = new Solver(work)) {
                        written.forEach(loop ->
                                isolated.add(isolation.summarised(loop, new Summaries(found.system(), store, solver))));
                    }
                }));
        written.subList(isolated.size(), written.size()).forEach(loop -> isolated.add(isolation.unsummarised(loop)));
        return isolated;
    }

    private Optional<ProgramFacts> completeFacts() {
        return Proving.latest(store).filter(proof -> proof.stopped().isEmpty()).flatMap(Proving::facts);
    }

    /** The claims that the loop on its own may still decide. Its expected values are the program's only if it is the real loop. */
    private Predicate<Claim> leftTo(IsolatedLoop loop) {
        return claim -> program.probabilistic() && claim.hasExpectation()
                ? loop.isExact() && loop.realStart()
                : !store.isDecided(claim);
    }

    /** Whether a claim is open, and the paper's method has found an invariant that the runs did not suggest. */
    private boolean couldGainFromLoops() {
        Budget work = budget.withoutDeadline();
        return completeFacts()
                .filter(found -> found.outcomes().entrySet().stream()
                                .anyMatch(entry -> entry.getKey().claim().isPresent()
                                        && entry.getValue() instanceof ObligationStatus.Open)
                        && AnalysedLoop.all(store).stream().anyMatch(loop -> {
                            Location head = found.flow()
                                    .headOf(loop.isolated().entered().statement());
                            Ideal proved = new Ideal(store.invariants(head), MonomialOrder.GRADED, work);
                            return loop.facts(work).stream()
                                    .flatMap(Fact::polynomials)
                                    .anyMatch(side -> !proved.contains(side));
                        }))
                .isPresent();
    }
}
