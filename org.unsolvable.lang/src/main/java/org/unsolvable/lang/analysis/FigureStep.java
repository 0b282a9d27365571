package org.unsolvable.lang.analysis;

import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.stream.Stream;
import org.unsolvable.lang.engine.recurrence.goals.GoalName;
import org.unsolvable.lang.output.wording.Wording;
import org.unsolvable.lang.program.Goal;
import org.unsolvable.lang.program.budget.FigureLimits;
import org.unsolvable.lang.report.Bounds;
import org.unsolvable.lang.report.GoalFigure;
import org.unsolvable.lang.report.Horizon;
import org.unsolvable.lang.report.Options;
import org.unsolvable.lang.report.RealNumber;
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
    private final FigureQuestions questions;
    private final Map<Subject, GoalFigure.Proved> proved = new HashMap<>();
    private final Map<Subject, SampleEstimate> estimates = new HashMap<>();
    private final Map<Subject, FigureReason> obstacles = new HashMap<>();
    private final Map<Subject, List<Optional<RealNumber>>> bands = new HashMap<>();
    private final Set<Subject> subjects = new LinkedHashSet<>();

    private record Subject(Goal goal, Horizon horizon) {}

    /** All that it has so far. A later one takes its place. */
    record Figured(List<GoalFigure> figures) implements Finding {
        @Override
        public Place place() {
            return Place.PROGRAM;
        }
    }

    FigureStep(ResultStore store, Options options, Stages stages) {
        this.store = store;
        this.options = options;
        this.stages = stages;
        questions = new FigureQuestions(store, options);
    }

    /** For an editor: estimates from a few runs, before anything slow. {@code found} is told if there are any. */
    void preview(Runnable found) {
        if (questions.areWanted() && options.figures() == Options.Figures.ALL) {
            estimate(
                    questions.iteration(),
                    questions.inLoop().stream().filter(questions::readsObstacle).toList(),
                    FigureLimits.PILOT_WORK);
            obstacles.clear();
            if (!estimates.isEmpty()) {
                publish();
                found.run();
            }
        }
    }

    /** {@code progress} is told before each slow part. */
    void run(Witnesses witnesses, Runnable progress) {
        if (!questions.areWanted()) {
            // It takes the place of a preview.
            publish();
            return;
        }
        List<Goal> inLoop = questions.inLoop();
        DriftBounds drift = new DriftBounds(store, witnesses);
        BiConsumer<Horizon, List<Goal>> find = (horizon, goals) -> {
            if (!goals.isEmpty()) {
                if (!proved.isEmpty() || !estimates.isEmpty()) {
                    publish();
                }
                progress.run();
                find(horizon, goals, witnesses, drift);
            }
        };
        if (options.at().isPresent()) {
            find.accept(questions.iteration(), inLoop);
        }
        find.accept(Horizon.END, questions.atEnd());
        if (questions.isEndless()) {
            find.accept(Horizon.LONG_RUN, inLoop);
        }
        if (options.at().isEmpty()) {
            find.accept(questions.iteration(), inLoop);
        }
        publish();
    }

    private void find(Horizon horizon, List<Goal> goals, Witnesses witnesses, DriftBounds drift) {
        List<Goal> open =
                goals.stream().filter(goal -> lacksNumber(goal, horizon)).toList();
        boolean banded = horizon.kind() == Horizon.Kind.ITERATION && options.figures() == Options.Figures.WITH_BANDS;
        goals.forEach(goal -> subjects.add(new Subject(goal, horizon)));
        stages.attempt(
                Activity.Plain.BOUNDING_MEANS,
                DONE,
                0.5,
                work -> questions.grouped(horizon, banded ? goals : open, work).forEach((group, question) -> {
                    try (FigureBounds bounds =
                            new FigureBounds(store, witnesses, drift, question, questions.thrift(), work)) {
                        for (Goal goal : group) {
                            Subject subject = new Subject(goal, horizon);
                            if (open.contains(goal)) {
                                bounds.of(goal).ifPresent(best -> proved.put(subject, best));
                            }
                            if (banded) {
                                bands.put(subject, bounds.cells().band(goal));
                            }
                        }
                    }
                }));
        if (!horizon.equals(Horizon.LONG_RUN) && options.figures() == Options.Figures.ALL) {
            estimate(
                    horizon,
                    open.stream()
                            .filter(goal ->
                                    !ShownNumbers.isWithin(FigureLimits.CLOSE, bounds(new Subject(goal, horizon))))
                            .toList(),
                    FigureLimits.RUN_WORK / questions.thrift());
        }
    }

    /** At an iteration that nobody asked for, only a goal that has nothing else gets one. */
    private boolean lacksNumber(Goal goal, Horizon horizon) {
        Formula name = GoalName.of(goal);
        if (horizon.kind() != Horizon.Kind.ITERATION) {
            return true;
        } else if (options.at().isPresent()) {
            return store.values(Finding.Has.Occasion.SHOWN_AT_ITERATION).stream()
                    .noneMatch(value ->
                            value.subject().equals(name) && value.value().isPresent());
        }
        return store.finalValue(name).flatMap(FinalValue::value).isEmpty()
                && Stream.of(Horizon.END, Horizon.LONG_RUN)
                        .map(other -> new Subject(goal, other))
                        .noneMatch(other -> estimates.containsKey(other)
                                || obstacles.containsKey(other)
                                        && obstacles.get(other) != FigureReason.Plain.TOO_FEW_RUNS
                                || ShownNumbers.isWithin(FigureLimits.TELLING, bounds(other)));
    }

    /** By this step, or at the end by an earlier one. */
    private Bounds bounds(Subject subject) {
        return Optional.ofNullable(proved.get(subject))
                .map(GoalFigure.Proved::bounds)
                .or(() -> store.finalValue(GoalName.of(subject.goal()))
                        .filter(any -> subject.horizon().equals(Horizon.END))
                        .flatMap(FinalValue::bounds))
                .orElse(Bounds.NONE);
    }

    private void estimate(Horizon horizon, List<Goal> goals, long runWork) {
        if (goals.isEmpty()) {
            return;
        }
        stages.attempt(
                Activity.Plain.ESTIMATING_MEANS,
                DONE,
                0.6,
                work -> questions.grouped(horizon, goals, work).forEach((group, question) -> {
                    Sampling sampling = new Sampling(question, runWork, work);
                    for (Goal goal : group) {
                        Subject subject = new Subject(goal, horizon);
                        subjects.add(subject);
                        sampling.estimate(goal, bounds(subject))
                                .ifPresentOrElse(
                                        estimate -> estimates.put(subject, estimate),
                                        () -> obstacles.put(subject, sampling.whyNone()));
                    }
                }));
    }

    private void publish() {
        store.publish(new Figured(subjects.stream()
                .map(subject -> new GoalFigure(
                        GoalName.of(subject.goal()),
                        subject.horizon(),
                        Optional.ofNullable(proved.get(subject)),
                        Optional.ofNullable(estimates.get(subject)),
                        Optional.ofNullable(obstacles.get(subject))
                                .filter(why -> questions.isAsked() && !hasBounds(subject))
                                .map(Wording::of),
                        bands.getOrDefault(subject, List.of())))
                .filter(figure -> figure.isKnown()
                        || figure.whyNone().isPresent()
                        || figure.band().stream().anyMatch(Optional::isPresent))
                .toList()));
    }

    private boolean hasBounds(Subject subject) {
        return bounds(subject).lower().isPresent() || bounds(subject).upper().isPresent();
    }
}
