package org.unsolvable.lang.tools.editor;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Stream;
import org.unsolvable.lang.analysis.Instance;
import org.unsolvable.lang.frontend.text.Parsed;
import org.unsolvable.lang.output.wording.Wording;
import org.unsolvable.lang.program.Goal;
import org.unsolvable.lang.program.InputValue;
import org.unsolvable.lang.program.Program;
import org.unsolvable.lang.program.budget.Budget;
import org.unsolvable.lang.report.AfterLoop;
import org.unsolvable.lang.report.ExitValue;
import org.unsolvable.lang.report.GoalFigure;
import org.unsolvable.lang.report.Horizon;
import org.unsolvable.lang.report.Invariants;
import org.unsolvable.lang.report.LoopReport;
import org.unsolvable.lang.report.Observations;
import org.unsolvable.lang.report.Options;
import org.unsolvable.lang.report.Presentation;
import org.unsolvable.lang.report.Report;
import org.unsolvable.lang.report.Symbols;
import org.unsolvable.lang.report.Termination;
import org.unsolvable.lang.report.formula.Formula;
import org.unsolvable.lang.report.reason.IdealGap;

/**
 * Goals, an iteration and values of inputs that are asked on top of a report. The first two add to it, and take none of
 * its invariants. With values it is another program, whose answer takes the report's place.
 */
public record GoalQuery(List<Goal> goals, OptionalInt at, Map<String, InputValue> values) {
    public GoalQuery(List<Goal> goals, OptionalInt at) {
        this(goals, at, Map.of());
    }

    public LoopReport answer(Program program, LoopReport known, Budget budget) {
        return answer(program, known, budget, Optional.empty());
    }

    /**
     * Throws {@code Stopped} only if cancelled. Values that the program does not allow give a report with an error.
     *
     * @param known the report of the loop that is asked about
     * @param early hears the answer so far, before each slow step
     */
    public LoopReport answer(Program program, LoopReport known, Budget budget, Optional<Consumer<LoopReport>> early) {
        if (goals.isEmpty() && at.isEmpty() && values.isEmpty()) {
            return known;
        }
        Options options = Options.DEFAULT
                .withDegree(known.isBlank() ? Options.DEFAULT.degreeFor(program) : known.degree())
                .withClosedFormsOnly(values.isEmpty())
                .withAfterLoop(!program.neverEnds() && (!goals.isEmpty() || at.isPresent()))
                .withGoals(Stream.concat(program.goals().stream(), goals.stream())
                        .distinct()
                        .toList());
        Function<Report, LoopReport> shown = report -> {
            LoopReport asked = report.loopAt(known.structure().head().offset());
            return asked.structure().variables().isEmpty() || !values.isEmpty() ? asked : joined(asked, known);
        };
        return shown.apply(Instance.analyze(
                new Parsed<>(Optional.of(program), List.of()),
                values,
                at.isPresent() ? options.withAt(at.getAsInt()) : options,
                budget,
                early.map(heard -> report -> heard.accept(shown.apply(report)))));
    }

    private LoopReport joined(LoopReport asked, LoopReport known) {
        // Constants are numbered as they arise, so one name can have two meanings in two analyses.
        List<Symbols.Constant> constants =
                union(asked.symbols().constants(), known.symbols().constants());
        boolean agree =
                constants.stream().map(Symbols.Constant::name).distinct().count() == constants.size();
        Map<String, String> start = new LinkedHashMap<>(asked.symbols().start());
        known.symbols().start().forEach(start::putIfAbsent);
        return new LoopReport(
                known.structure(),
                known.degree(),
                asked.stop().or(known::stop),
                asked.approximation().or(known::approximation),
                agree ? new Symbols(asked.symbols().counter(), start, constants) : asked.symbols(),
                agree ? union(asked.assumptions(), known.assumptions()) : asked.assumptions(),
                asked.closedForms(),
                asked.goals().stream().distinct().toList(),
                agree
                        ? known.invariants()
                        : Optional.of(Invariants.unknown(Wording.of(IdealGap.Plain.CONSTANTS_RENAMED_BY_GOALS))),
                known.inequalities(),
                Optional.empty(),
                agree ? known.claims() : asked.claims(),
                union(known.diagnostics(), asked.diagnostics()),
                new Presentation(
                        asked.presentation().forms(),
                        asked.presentation().multiples(),
                        asked.presentation()
                                .assumptions()
                                .with(
                                        known.presentation().assumptions().unlisted().stream()
                                                .filter(one -> !asked.listedAssumptions()
                                                        .contains(one))
                                                .toList(),
                                        known.listedAssumptions()),
                        known.presentation().invariants().filter(shown -> agree),
                        asked.presentation().dependences()),
                agree ? ending(asked, known) : asked.termination(),
                asked.witnesses(),
                agree
                        ? known.dynamics()
                                .withRunOf(asked.dynamics())
                                .withFigures(figures(
                                        asked.dynamics().figures(),
                                        known.dynamics().figures()))
                        : asked.dynamics(),
                known.observations()
                        .map(all -> all.withSoFar(asked.observations().flatMap(Observations::soFar))));
    }

    /** The values at the end that were asked for, and then the others that are known. */
    private Optional<Termination> ending(LoopReport asked, LoopReport known) {
        if (asked.termination().isEmpty() || known.termination().isEmpty()) {
            return known.termination().or(asked::termination);
        }
        Termination old = known.termination().get();
        AfterLoop fresh = asked.termination().get().after();
        List<ExitValue> atEnd = Stream.concat(
                        fresh.values().stream(),
                        old.after().values().stream()
                                .filter(value -> fresh.values().stream()
                                        .noneMatch(one -> one.subject().equals(value.subject()))))
                .toList();
        return Optional.of(old.with(
                new AfterLoop(
                        old.after().method(),
                        old.after().assumptions(),
                        atEnd,
                        fresh.stepped(),
                        old.after().asked(),
                        figures(fresh.figures(), old.after().figures()),
                        old.after().count()),
                union(old.witnesses(), asked.termination().get().witnesses())));
    }

    /** A quick estimate does not take the place of a known figure, and none stays for another iteration than the one asked for. */
    private List<GoalFigure> figures(List<GoalFigure> asked, List<GoalFigure> known) {
        Map<Map.Entry<Formula, Horizon>, GoalFigure> best = new LinkedHashMap<>();
        known.stream()
                .filter(figure -> at.isEmpty() || figure.horizon().kind() != Horizon.Kind.ITERATION)
                .forEach(figure -> best.put(Map.entry(figure.goal(), figure.horizon()), figure));
        asked.forEach(figure -> best.merge(
                Map.entry(figure.goal(), figure.horizon()),
                figure,
                (old, fresh) -> fresh.proved().isPresent() || !old.isKnown() ? fresh : old));
        return List.copyOf(best.values());
    }

    private static <T> List<T> union(List<T> first, List<T> second) {
        return Stream.concat(first.stream(), second.stream()).distinct().toList();
    }
}
