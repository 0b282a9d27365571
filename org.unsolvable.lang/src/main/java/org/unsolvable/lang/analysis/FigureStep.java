package org.unsolvable.lang.analysis;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import org.unsolvable.lang.engine.enclosure.CellQuestion;
import org.unsolvable.lang.engine.recurrence.goals.GoalName;
import org.unsolvable.lang.output.wording.Wording;
import org.unsolvable.lang.program.Expression;
import org.unsolvable.lang.program.Goal;
import org.unsolvable.lang.program.budget.Budget;
import org.unsolvable.lang.program.budget.FigureLimits;
import org.unsolvable.lang.report.GoalFigure;
import org.unsolvable.lang.report.Horizon;
import org.unsolvable.lang.report.Options;
import org.unsolvable.lang.report.SampleEstimate;
import org.unsolvable.lang.report.formula.Formula;
import org.unsolvable.lang.report.reason.Activity;
import org.unsolvable.lang.report.reason.FigureReason;
import org.unsolvable.lang.result.FinalValue;
import org.unsolvable.lang.result.Finding;
import org.unsolvable.lang.result.Place;
import org.unsolvable.lang.result.ResultStore;

/** Gives each goal of a random program that has no closed form the best number that can be had. */
final class FigureStep {
    private static final double DONE = 0.96;

    private final ResultStore store;
    private final Options options;
    private final Stages stages;
    private final Witnesses witnesses;
    private final FigureQuestions questions;
    private final Map<Horizon, List<GoalFigure>> found = new LinkedHashMap<>();

    /** All that it has so far. A later one takes its place. */
    record Figured(List<GoalFigure> figures) implements Finding {
        @Override
        public Place place() {
            return Place.PROGRAM;
        }
    }

    FigureStep(ResultStore store, Options options, Stages stages, Witnesses witnesses) {
        this.store = store;
        this.options = options;
        this.stages = stages;
        this.witnesses = witnesses;
        questions = new FigureQuestions(store, options);
    }

    private Horizon iteration() {
        return Horizon.at(options.at().orElse(FigureLimits.ITERATION));
    }

    /** For an editor: an estimate from a few runs, before anything slow. Gives whether there is one. */
    static boolean preview(ResultStore store, Options options, Stages stages) {
        FigureQuestions questions = new FigureQuestions(store, options);
        List<Goal> goals =
                questions.areWanted() && options.figures() == Options.Figures.ALL ? questions.inLoop() : List.of();
        List<GoalFigure> figures = new ArrayList<>();
        if (!goals.isEmpty()) {
            Horizon horizon = Horizon.at(options.at().orElse(FigureLimits.ITERATION));
            stages.offer(Activity.Plain.ESTIMATING_MEANS, 0.5, 0.2, work -> {
                Sampling sampling = new Sampling(question(questions, horizon, goals, work), FigureLimits.PILOT_WORK, work);
                goals.forEach(goal -> figures.add(new GoalFigure(
                        GoalName.of(goal), horizon, Optional.empty(), sampling.estimate(goal), Optional.empty(), List.of())));
            });
            figures.removeIf(figure -> !figure.isKnown());
            store.publish(new Figured(figures));
        }
        return !figures.isEmpty();
    }

    private static CellQuestion question(FigureQuestions questions, Horizon horizon, List<Goal> goals, Budget work) {
        return new CellQuestion(
                questions.program(horizon),
                horizon,
                goals.stream()
                        .flatMap(goal -> goal.expressions().stream())
                        .flatMap(Expression::names)
                        .map(Expression.Name::name)
                        .collect(Collectors.toCollection(LinkedHashSet::new)),
                work);
    }

    /** {@code progress} is told before each further horizon. */
    void run(Runnable progress) {
        if (!questions.areWanted()) {
            return;
        }
        List<Goal> inLoop = questions.inLoop();
        if (options.at().isPresent()) {
            find(iteration(), inLoop.stream().filter(goal -> !isStepped(goal)).toList(), progress);
        }
        find(Horizon.END, questions.atEnd(), progress);
        if (questions.isEndless()) {
            find(Horizon.LONG_RUN, inLoop, progress);
        }
        if (options.at().isEmpty()) {
            // People get it for the band of the plot too.
            find(
                    iteration(),
                    inLoop.stream()
                            .filter(goal -> options.forPeople() && questions.isEndless() || !hasNumber(goal))
                            .toList(),
                    progress);
        }
        publish();
    }

    private boolean isStepped(Goal goal) {
        return store.values(Finding.Has.Occasion.SHOWN_AT_ITERATION).stream()
                .anyMatch(value -> value.subject().equals(GoalName.of(goal)) && value.value().isPresent());
    }

    private boolean hasNumber(Goal goal) {
        Formula name = GoalName.of(goal);
        return store.finalValue(name).flatMap(FinalValue::value).isPresent()
                || found.values().stream()
                        .flatMap(List::stream)
                        .anyMatch(figure -> figure.goal().equals(name)
                                && (figure.estimate().isPresent()
                                        || figure.proved().filter(FigureBounds::isClose).isPresent()));
    }

    private void publish() {
        store.publish(new Figured(found.values().stream().flatMap(List::stream).toList()));
    }

    private void find(Horizon horizon, List<Goal> goals, Runnable progress) {
        if (goals.isEmpty()) {
            return;
        }
        if (found.values().stream().flatMap(List::stream).anyMatch(GoalFigure::isKnown)) {
            publish();
        }
        progress.run();
        int thrift = questions.isAsked() || options.afterLoop() ? 1 : FigureLimits.UNASKED_THRIFT;
        Map<Goal, GoalFigure.Proved> proved = new HashMap<>();
        
        stages.attempt(Activity.Plain.BOUNDING_MEANS, DONE, 0.5, work -> grouped(horizon, goals, work)
                .forEach((group, question) -> {
                    try (FigureBounds bounds = new FigureBounds(store, witnesses, question, thrift, work)) {
                        group.forEach(goal -> bounds.of(goal).ifPresent(best -> proved.put(goal, best)));
                    }
                }));
        Map<Goal, SampleEstimate> estimates = new HashMap<>();
        Map<Goal, FigureReason> obstacles = new HashMap<>();
        List<Goal> loose = goals.stream()
                .filter(goal -> !horizon.equals(Horizon.LONG_RUN)
                        && options.figures() == Options.Figures.ALL
                        && !(proved.containsKey(goal) && FigureBounds.isClose(proved.get(goal))))
                .toList();
        stages.attempt(Activity.Plain.ESTIMATING_MEANS, DONE, 0.6, work -> grouped(horizon, loose, work)
                .forEach((group, question) -> {
                    Sampling sampling = new Sampling(question, FigureLimits.RUN_WORK / thrift, work);
                    group.forEach(goal -> sampling.estimate(goal, Optional.ofNullable(proved.get(goal)))
                            .ifPresentOrElse(
                                    estimate -> estimates.put(goal, estimate),
                                    () -> obstacles.put(goal, sampling.whyNone())));
                }));
        found.put(
                horizon,
                goals.stream()
                        .map(goal -> new GoalFigure(
                                GoalName.of(goal),
                                horizon,
                                Optional.ofNullable(proved.get(goal)),
                                Optional.ofNullable(estimates.get(goal)),
                                Optional.ofNullable(obstacles.get(goal))
                                        .filter(why -> !proved.containsKey(goal) && questions.isAsked())
                                        .map(Wording::of), List.of()))
                        .filter(figure -> figure.isKnown() || figure.whyNone().isPresent())
                        .toList());
    }

    /** Goals that rest on the same state share their chain and their runs. No other goal makes that larger. */
    private Map<List<Goal>, CellQuestion> grouped(Horizon horizon, List<Goal> goals, Budget work) {
        return goals.stream()
                .collect(Collectors.groupingBy(
                        goal -> question(questions, horizon, List.of(goal), work).restsOn(),
                        LinkedHashMap::new,
                        Collectors.toList()))
                .values()
                .stream()
                .collect(Collectors.toMap(
                        group -> group, group -> question(questions, horizon, group, work), (a, b) -> a, LinkedHashMap::new));
    }
}
