package org.unsolvable.lang.properties;

import static org.junit.jupiter.api.Assertions.assertFalse;

import java.time.Duration;
import java.time.temporal.ChronoUnit;
import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.BooleanSupplier;
import java.util.function.Predicate;
import org.unsolvable.lang.program.Diagnostic;
import org.unsolvable.lang.program.Expression;
import org.unsolvable.lang.program.Goal;
import org.unsolvable.lang.program.PlainLoop;
import org.unsolvable.lang.program.budget.Budget;
import org.unsolvable.lang.program.budget.Progress;
import org.unsolvable.lang.program.budget.Stopped;
import org.unsolvable.lang.report.LoopReport;
import org.unsolvable.lang.report.Options;
import org.unsolvable.lang.report.Report;
import org.unsolvable.lang.report.formula.Assumption;
import org.unsolvable.lang.tools.editor.LoopLanguage;

/** Analyses a sample, and holds the whole report against runs of it. */
final class Oracle {
    static final LoopLanguage LANGUAGE = new LoopLanguage();

    private static final Duration HANG = Duration.ofMinutes(10);

    private Oracle() {}

    static PlainLoop program(String source) {
        var parsed = LANGUAGE.parse(source);
        return parsed.value()
                .orElseThrow(() -> new AssertionError(source + parsed.diagnostics()))
                .plainLoop()
                .orElseThrow();
    }

    static Expression expression(String text) {
        return program("while true:\ninvariant " + text + " == 0\n_ = 0\nend")
                .claims()
                .get(0)
                .left();
    }

    static Goal goal(String text) {
        return LANGUAGE.parseGoal(text).value().orElseThrow(() -> new AssertionError("no goal: " + text));
    }

    static Options options(Sample sample) {
        return Options.DEFAULT
                .withGoals(sample.goals().stream().map(Oracle::goal).toList())
                .withAt(Math.floorMod(sample.source().hashCode(), 5))
                // They are slow, and have a property of their own.
                .withFigures(Options.Figures.NONE);
    }

    static LoopReport analyze(Sample sample) {
        return analyze(sample.source(), options(sample));
    }

    static LoopReport analyze(String source, Options options) {
        return analyzeProgram(source, options).first();
    }

    static Report analyzeProgram(String source, Options options) {
        return LANGUAGE.analyze(source, options, budget(() -> false));
    }

    /** The first of the drafts that an editor gets which is {@code enough}, or else the whole report. */
    static LoopReport analyzeUntil(String source, Options options, Predicate<LoopReport> enough) {
        AtomicReference<LoopReport> found = new AtomicReference<>();
        try {
            return LANGUAGE.analyze(LANGUAGE.parse(source), options, budget(() -> found.get() != null), draft -> {
                        if (enough.test(draft.first())) {
                            found.set(draft.first());
                        }
                    })
                    .first();
        } catch (Stopped cancelled) {
            return Optional.ofNullable(found.get()).orElseThrow(() -> cancelled);
        }
    }

    /** A time limit would make results depend on the machine. A hang is cancelled instead, which fails the test. */
    private static Budget budget(BooleanSupplier done) {
        long began = System.nanoTime();
        return Budget.of(
                ChronoUnit.FOREVER.getDuration(),
                () -> done.getAsBoolean() || System.nanoTime() - began > HANG.toNanos(),
                Progress.SILENT);
    }

    static Set<Evidence> check(Sample sample, LoopReport whole) {
        ConditionCheck conditions = new ConditionCheck(whole);
        LoopReport report = conditions.own();
        for (Diagnostic diagnostic : report.diagnostics()) {
            boolean error = diagnostic.severity() == Diagnostic.Severity.ERROR;
            assertFalse(
                    diagnostic.code().equals(Diagnostic.INTERNAL)
                            || error && !diagnostic.code().equals(Diagnostic.REFUTED_CLAIM),
                    diagnostic::message);
        }
        PlainLoop program = program(sample.source());
        Dice dice = new Dice(new Random(sample.source().hashCode()));
        Set<Evidence> evidence = EnumSet.noneOf(Evidence.class);
        for (Trial.Style style :
                List.of(sample.hasCalls() ? Trial.Style.MODERATE : Trial.Style.GENERIC, Trial.Style.SPECIAL)) {
            List<Trial> trials = Trial.of(program, report, style, dice);
            boolean generic = style != Trial.Style.SPECIAL;
            assertFalse(
                    trials.isEmpty() && generic,
                    () -> "nothing meets "
                            + report.assumptions().stream()
                                    .map(Assumption::source)
                                    .toList());
            trials.forEach(trial -> new ResultCheck(sample, report, trial, evidence).run());
            trials.forEach(conditions::run);
            if (!trials.isEmpty()) {
                new ClaimCheck(trials, generic, evidence).run(sample, program, report);
            }
            if (generic
                    && sample.goals().isEmpty()
                    && program.types().isEmpty()
                    && !report.structure().probabilistic()) {
                TooLarge.unless(() -> new IdealCheck(report, trials.get(0)).run(sample))
                        .ifPresent(evidence::addAll);
            }
            for (Trial trial : trials) {
                Agreement agreement = new Agreement(sample, report, trial);
                new DynamicsCheck(new Agreement(sample, whole, trial), evidence).run();
                new ArrangedFormCheck(agreement, evidence).run();
                new ArrangedInvariantCheck(agreement, evidence).run();
            }
        }
        // Large values would keep the lesser terms large for longer.
        Trial.of(program, report, Trial.Style.MODERATE, dice).forEach(trial -> {
            evidence.addAll(new GrowthCheck(report, new FarValues(trial)).run());
            new GoalCheck(report, trial).limits(evidence);
            if (sample.goals().stream().anyMatch(goal -> goal(goal) instanceof Goal.Derivative)) {
                new GoalCheck(report, trial).slopes(evidence);
            }
        });
        return evidence;
    }
}
