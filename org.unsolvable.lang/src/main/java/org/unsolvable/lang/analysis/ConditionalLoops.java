package org.unsolvable.lang.analysis;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.unsolvable.lang.engine.recurrence.isolate.IsolatedLoop;
import org.unsolvable.lang.engine.recurrence.isolate.WeightedLoops;
import org.unsolvable.lang.engine.recurrence.solve.closedform.SolvedForm;
import org.unsolvable.lang.engine.recurrence.verify.requirements.Requirements;
import org.unsolvable.lang.ir.AssumableNeeds;
import org.unsolvable.lang.ir.ControlFlowGraph;
import org.unsolvable.lang.program.Program;
import org.unsolvable.lang.program.Statement;
import org.unsolvable.lang.program.Value;
import org.unsolvable.lang.program.budget.Budget;
import org.unsolvable.lang.report.GoalAnswer;
import org.unsolvable.lang.report.Options;
import org.unsolvable.lang.report.Structure;
import org.unsolvable.lang.report.formula.Formula;
import org.unsolvable.lang.report.reason.ObservationReason;
import org.unsolvable.lang.result.Finding;
import org.unsolvable.lang.result.Place;
import org.unsolvable.lang.result.ResultStore;

/** Takes over the loops whose means an observation changes, since the paper's method would leave it aside. */
record ConditionalLoops(ResultStore store, ProgramSketch sketch, Options options, int degree) {
    /**
     * The probability that no run is rejected up to an iteration of the first loop.
     *
     * @param isOfRealLoop whether that loop was analysed as it is written
     */
    record SoFar(GoalAnswer.Solved answer, SolvedForm form, boolean isOfRealLoop) implements Finding {
        @Override
        public Place place() {
            return Place.PROGRAM;
        }
    }

    static Optional<SoFar> soFar(ResultStore store) {
        return store.latest(Place.PROGRAM, SoFar.class);
    }

    /**
     * Empty if the loop on its own will do: where it has no chance, so that its results are about each run, and where it makes no
     * observation, and none bears on a start that is known. {@code plain} is its structure without the observations.
     */
    Optional<AnalysedLoop> of(int index, IsolatedLoop isolated, Structure plain, Budget budget) {
        Program program = store.program();
        Statement.While loop = program.loops().get(index);
        List<Statement.Assume> upToHere = program.observations().stream()
                .filter(observation ->
                        observation.span().offset() < loop.extent().end())
                .toList();
        if (upToHere.isEmpty() || !program.probabilistic()) {
            return Optional.empty();
        }
        boolean needed =
                plain.probabilistic() && !Statement.observations(loop.body()).isEmpty();
        List<IsolatedLoop> found = new ArrayList<>();
        Optional<Stage.Failure> failure =
                Stage.run(budget, work -> found.add(new WeightedLoops(program, work).loop(index)));
        if (failure.isPresent()) {
            return Optional.of(AnalysedLoop.withheld(
                    isolated,
                    sketch.of(index, plain, isolated),
                    degree,
                    failure.get().cause()));
        }
        IsolatedLoop weighted = found.get(0);
        Program unobserved = program.withoutObservations();
        if (!weighted.realStart()
                && unobserved
                        .plainStart(unobserved.loops().get(index))
                        .filter(start -> Statement.values(start).anyMatch(Value::isRandom))
                        .isPresent()) {
            // Its means would be those for given values of the draws before it, which says nothing of what was
            // observed.
            return Optional.of(AnalysedLoop.unanswered(
                    isolated,
                    sketch.structure().loop(index),
                    degree,
                    options.goals(),
                    ObservationReason.NOT_OF_FEW_VALUES));
        }
        return needed || weighted.realStart() && !isolated.realStart()
                ? Optional.of(analysed(index, isolated, weighted, plain, upToHere.get(upToHere.size() - 1), budget))
                : Optional.empty();
    }

    private AnalysedLoop analysed(
            int index,
            IsolatedLoop isolated,
            IsolatedLoop weighted,
            Structure plain,
            Statement.Assume latest,
            Budget budget) {
        Statement.While statement = store.program().loops().get(index);
        boolean real = weighted.isExact() && weighted.realStart();
        IsolatedLoop shown = new IsolatedLoop(
                        isolated.entered(), weighted.guardLeftAside(), weighted.approximation(), weighted.entries())
                .withClaims(statement.claims().stream()
                        .filter(claim -> real && claim.hasExpectation())
                        .toList());
        StructureAnalysis quick = StructureAnalysis.of(weighted.entered(), budget);
        if (quick.examined().isEmpty()) {
            return AnalysedLoop.unanswered(
                    shown,
                    sketch.of(index, plain, isolated),
                    degree,
                    options.goals(),
                    ObservationReason.CHANCE_WITHOUT_CLOSED_FORM);
        }
        // The weighted program numbers its symbols in its own way.
        ControlFlowGraph flow = weighted.entered().flow();
        Requirements.Context context = ConditionalDraws.context(
                flow, AssumableNeeds.contextOf(flow, budget.withoutDeadline()), budget.withoutDeadline());
        ConditionalForms forms = new ConditionalForms(quick.examined().get(), options, degree, context, budget);
        AnalysedLoop loop = forms.run(shown, sketch.of(index, quick.structure().without(WeightedLoops.WEIGHT), shown));
        boolean blocks =
                Statement.all(statement.body(), Statement.Assume.class).anyMatch(assume -> !assume.isObserved());
        forms.soFar(real && !blocks).filter(any -> weighted.realStart()).ifPresent(chance -> {
            store.publish(chance);
            if (chance.isOfRealLoop()
                    && !loop.report().structure().isWithoutGuard()
                    && !loop.mayPassFault()
                    && chance.answer().closedForm().equals(Formula.of(0))) {
                ObservationStep.refuse(store, latest, ObservationReason.NO_CHANCE_SO_FAR);
            }
        });
        return loop;
    }
}
