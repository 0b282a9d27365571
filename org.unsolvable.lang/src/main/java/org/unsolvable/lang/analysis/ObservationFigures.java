package org.unsolvable.lang.analysis;

import java.util.List;
import java.util.Optional;
import org.unsolvable.lang.engine.enclosure.CellQuestion;
import org.unsolvable.lang.engine.enclosure.Outside;
import org.unsolvable.lang.engine.exit.ObservedChance;
import org.unsolvable.lang.program.Program;
import org.unsolvable.lang.program.Statement;
import org.unsolvable.lang.program.budget.FigureLimits;
import org.unsolvable.lang.report.Bounds;
import org.unsolvable.lang.report.GoalFigure;
import org.unsolvable.lang.report.Horizon;
import org.unsolvable.lang.report.Options;
import org.unsolvable.lang.report.SampleEstimate;
import org.unsolvable.lang.report.reason.Activity;
import org.unsolvable.lang.result.Finding;
import org.unsolvable.lang.result.Place;
import org.unsolvable.lang.result.ResultStore;

/** Bounds or estimates the probability of the observations, where it is not known exactly. */
record ObservationFigures(ResultStore store, Options options, Stages stages) {
    private static final double DONE = 0.97;

    /** At the end it is about all observations, and at an iteration about those up to then. */
    record Figure(GoalFigure figure) implements Finding {
        @Override
        public Place place() {
            return Place.PROGRAM;
        }
    }

    void run() {
        FigureQuestions questions = new FigureQuestions(store, options);
        Program program = store.program();
        ObservationStep.shown(store).filter(any -> questions.areWanted()).ifPresent(known -> {
            boolean beforeLoop = questions
                    .loop()
                    .filter(loop ->
                            program.endOfObservations() <= program.statements().indexOf(loop))
                    .isPresent();
            if (known.probability().value().isEmpty() && (beforeLoop || !program.neverEnds())) {
                find(questions, beforeLoop ? Horizon.at(0) : Horizon.END, Horizon.END);
            }
            if ((known.soFar().isEmpty()
                            || AnalysedLoop.all(store)
                                    .get(0)
                                    .report()
                                    .structure()
                                    .isWithoutGuard())
                    && !beforeLoop
                    && questions
                            .loop()
                            .filter(loop -> !known.areAllAfter(loop.extent()))
                            .isPresent()
                    && (options.at().isPresent() || questions.isEndless())) {
                find(questions, questions.iteration(), questions.iteration());
            }
        });
    }

    private void find(FigureQuestions questions, Horizon followed, Horizon shown) {
        stages.attempt(Activity.Plain.BOUNDING_MEANS, DONE, 0.5, work -> {
            CellQuestion question = questions.question(followed, List.of(), work);
            Optional<GoalFigure.Proved> proved = Optional.of(question)
                    .filter(this::onlyRejectionsCutRunsShort)
                    .flatMap(any ->
                            new CellFigures(question, Outside.UNKNOWN, questions.thrift(), work).ofObservations());
            Bounds bounds = proved.map(GoalFigure.Proved::bounds).orElse(Bounds.NONE);
            Optional<SampleEstimate> estimate = Optional.of(question)
                    .filter(any -> options.figures() == Options.Figures.ALL
                            && !ShownNumbers.isWithin(FigureLimits.CLOSE, bounds))
                    .flatMap(any -> new Sampling(question, FigureLimits.RUN_WORK / questions.thrift(), work)
                            .ofObservations(bounds));
            Optional.of(new GoalFigure(ObservedChance.SUBJECT, shown, proved, estimate, Optional.empty(), List.of()))
                    .filter(GoalFigure::isKnown)
                    .ifPresent(figure -> store.publish(new Figure(figure)));
        });
    }

    /** A chain of cells gives the chance that a run gets through, and tells no other fate from a rejection. */
    private boolean onlyRejectionsCutRunsShort(CellQuestion question) {
        return ExitStep.facts(store).isPresent()
                && Proving.faults(store).isEmpty()
                && Statement.all(question.program().statements(), Statement.Assume.class)
                        .noneMatch(assume -> assume.origin() == Statement.Assume.Origin.WRITTEN)
                && (!question.horizon().equals(Horizon.END)
                        || store.termination(Place.PROGRAM)
                                .filter(ending -> ending.verdict().ends())
                                .isPresent());
    }
}
