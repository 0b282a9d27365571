package org.unsolvable.lang.analysis;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.unsolvable.lang.engine.invariant.ProgramFacts;
import org.unsolvable.lang.engine.recurrence.isolate.IsolatedLoop;
import org.unsolvable.lang.engine.recurrence.loop.Proposition;
import org.unsolvable.lang.engine.recurrence.loop.Step;
import org.unsolvable.lang.engine.recurrence.solve.closedform.SolvedForm;
import org.unsolvable.lang.engine.recurrence.solve.ideal.FoundIdeal;
import org.unsolvable.lang.engine.recurrence.verify.requirements.Requirements;
import org.unsolvable.lang.math.algebra.Polynomial;
import org.unsolvable.lang.math.algebra.Rational;
import org.unsolvable.lang.math.logic.Fact;
import org.unsolvable.lang.output.wording.Wording;
import org.unsolvable.lang.program.Claim;
import org.unsolvable.lang.program.Goal;
import org.unsolvable.lang.program.Program;
import org.unsolvable.lang.program.budget.Budget;
import org.unsolvable.lang.report.GoalAnswer;
import org.unsolvable.lang.report.Invariants;
import org.unsolvable.lang.report.LoopReport;
import org.unsolvable.lang.report.Options;
import org.unsolvable.lang.report.Presentation;
import org.unsolvable.lang.report.Structure;
import org.unsolvable.lang.report.Symbols;
import org.unsolvable.lang.report.Verdict;
import org.unsolvable.lang.report.formula.Assumption;
import org.unsolvable.lang.report.formula.Formula;
import org.unsolvable.lang.report.reason.ProgramReason;
import org.unsolvable.lang.report.reason.Reason;
import org.unsolvable.lang.result.ClaimDecision;
import org.unsolvable.lang.result.Draft;
import org.unsolvable.lang.result.Finding;
import org.unsolvable.lang.result.Place;
import org.unsolvable.lang.result.ResultStore;

/**
 * One loop of a program as the paper's method took it, and what that found.
 *
 * @param examined empty if the loop could not be read
 * @param report of the loop on its own, without its claims
 * @param decisions on the claims of {@link #equations}, as they are for the loop on its own
 * @param forms its closed forms, by the goal or by the polynomial's expected value
 * @param ideal present if it is found, and is among the variables
 * @param obligations the assumptions that hold wherever no run faults
 * @param drafts for the closed forms of moments, by the same names
 * @param levels each conserved polynomial less its start value, in the symbols of the graph
 */
record AnalysedLoop(
        IsolatedLoop isolated,
        Optional<ExaminedLoop> examined,
        LoopReport report,
        List<ClaimDecision> decisions,
        Map<Formula, SolvedForm> forms,
        Optional<FoundIdeal> ideal,
        List<Assumption> obligations,
        Map<Formula, Function<Budget, Optional<Draft>>> drafts,
        List<Polynomial<Rational>> levels)
        implements Finding {

    /** {@code structure} is the one to report. */
    static AnalysedLoop of(
            IsolatedLoop isolated,
            StructureAnalysis quick,
            Structure structure,
            Options options,
            int degree,
            Requirements.Context context,
            Budget budget,
            Interim<AnalysedLoop> early) {
        if (quick.examined().isEmpty()) {
            return without(isolated, quick.failure(degree));
        }
        Pipeline pipeline = new Pipeline(structure, quick.examined().get(), options, degree, context, budget);
        Function<LoopReport, AnalysedLoop> found = report -> new AnalysedLoop(
                isolated,
                quick.examined(),
                report,
                pipeline.decisions(),
                pipeline.forms(),
                pipeline.ideal(),
                pipeline.obligations(),
                pipeline.drafts(),
                pipeline.levels());
        return found.apply(pipeline.run(early.ofPart(found)));
    }

    /** Stands in for a loop whose turn has not come. */
    static AnalysedLoop pending(IsolatedLoop isolated, Structure structure, int degree) {
        return withheld(isolated, structure, degree, ProgramReason.Plain.UNDER_WAY);
    }

    /** Without any of its results. */
    static AnalysedLoop withheld(IsolatedLoop isolated, Structure structure, int degree, Reason why) {
        return without(
                isolated,
                LoopReport.without(
                        structure, degree, Wording.stop(why), Optional.of(Invariants.unknown(Wording.of(why)))));
    }

    /** Without any of its results, where a longer search would find none either. */
    AnalysedLoop unanswered(List<Goal> goals, Reason why) {
        return unanswered(isolated, report.structure(), report.degree(), goals, why);
    }

    static AnalysedLoop unanswered(
            IsolatedLoop isolated, Structure structure, int degree, List<Goal> goals, Reason why) {
        String words = Wording.of(why);
        return without(
                isolated,
                new LoopReport(
                        structure,
                        degree,
                        Optional.empty(),
                        Optional.of(words),
                        Symbols.NONE,
                        List.of(),
                        List.of(),
                        goals.stream()
                                .<GoalAnswer>map(goal -> new GoalAnswer.Unsolved(Goals.name(goal), words))
                                .toList(),
                        Optional.of(Invariants.unknown(words)),
                        List.of(),
                        Optional.empty(),
                        List.of(),
                        structure.diagnostics(),
                        Presentation.NONE,
                        Optional.empty()));
    }

    private static AnalysedLoop without(IsolatedLoop isolated, LoopReport report) {
        return new AnalysedLoop(
                isolated,
                Optional.empty(),
                report,
                List.of(),
                Map.of(),
                Optional.empty(),
                List.of(),
                Map.of(),
                List.of());
    }

    /** The latest of each loop, in the order of the text. None before their turn. */
    static List<AnalysedLoop> all(ResultStore store) {
        return store.program().loops().stream()
                .flatMap(loop -> store.latest(Place.of(loop), AnalysedLoop.class).stream())
                .toList();
    }

    @Override
    public Place place() {
        return Place.of(isolated.entered().statement());
    }

    /** Its invariants that hold from the start, in the symbols of the graph. */
    List<Fact> facts(Budget budget) {
        return ideal.map(found -> found.facts(budget)).orElse(List.of());
    }

    /** The claims that it was given, as far as they are equations. */
    List<Claim> equations() {
        return isolated.entered().claims().stream()
                .filter(claim -> claim.equation().isPresent())
                .toList();
    }

    /** Whether it assumes something of the variables. It then goes on where a real run may fault. */
    boolean mayPassFault() {
        return report.assumptions().stream()
                .anyMatch(assumption -> assumption.line().isPresent());
    }

    /** Whether its invariants are among the variables, and not among moments or goals. */
    boolean isAmongVariables() {
        return report.goals().isEmpty() && !report.structure().probabilistic();
    }

    /** Whether it takes a condition on its variables as a free choice. */
    boolean ignoresCondition() {
        return examined.map(ExaminedLoop::loop)
                .filter(loop -> Stream.concat(Step.branches(loop.start()).stream(), Step.branches(loop.body()).stream())
                        .anyMatch(branch -> loop.finiteness().selector(branch).free()
                                && !(branch.test() instanceof Proposition.Free)))
                .isPresent();
    }

    /** Means that are given the observations have allowed for those. */
    private static boolean isRestricted(ResultStore store) {
        Program program = store.program();
        return (ConditionalLoops.soFar(store).isPresent() ? program.withoutObservations() : program).isRestricted();
    }

    /** What it has decided, as far as that holds of the program. */
    void publishClaims(ResultStore store) {
        Optional<ProgramFacts> facts = Proving.facts(store);
        List<Claim> claims = equations();
        for (int i = 0; i < decisions.size(); i++) {
            Claim claim = claims.get(i);
            ClaimDecision own = decisions.get(i);
            boolean ofMoments = store.program().probabilistic() && claim.hasExpectation();
            boolean refuted = own.status() == Verdict.Status.REFUTED;
            List<Integer> faults =
                    facts.map(found -> found.faults().linesBefore(claim)).orElse(List.of());
            if (!faults.isEmpty() && (ofMoments || refuted)) {
                // The loop goes on past a fault. A proof for each run still holds, but no counterexample and no mean.
                store.decide(claim, ClaimDecision.unknown(new ProgramReason.FaultsLeftAside(faults)));
            } else if (!refuted
                    || isolated.entered().whole()
                    || ofMoments
                            && (!isRestricted(store)
                                    || facts.filter(found ->
                                                    found.flow().inputs().isEmpty())
                                            .isPresent())) {
                store.decide(claim, own);
            }
        }
    }
}
