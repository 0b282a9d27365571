package org.unsolvable.lang.tools.editor;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.Stream;
import org.unsolvable.lang.analysis.ProgramAnalysis;
import org.unsolvable.lang.output.wording.Wording;
import org.unsolvable.lang.program.Goal;
import org.unsolvable.lang.program.Program;
import org.unsolvable.lang.program.budget.Budget;
import org.unsolvable.lang.report.Invariants;
import org.unsolvable.lang.report.LoopReport;
import org.unsolvable.lang.report.Observations;
import org.unsolvable.lang.report.Options;
import org.unsolvable.lang.report.Presentation;
import org.unsolvable.lang.report.Symbols;
import org.unsolvable.lang.report.reason.IdealGap;

/** Goals and an iteration that are asked on top of a finished report. They add to it, and take none of its invariants. */
public record GoalQuery(List<Goal> goals, OptionalInt at) {
    /** {@code known} is the report of the loop that is asked about. Throws {@code Stopped} only if cancelled. */
    public LoopReport answer(Program program, LoopReport known, Budget budget) {
        if (goals.isEmpty() && at.isEmpty()) {
            return known;
        }
        Options options = Options.DEFAULT
                .withDegree(known.degree())
                .withClosedFormsOnly(true)
                .withGoals(
                        Stream.concat(program.goals().stream(), goals.stream()).toList());
        LoopReport asked = ProgramAnalysis.analyze(
                        program, at.isPresent() ? options.withAt(at.getAsInt()) : options, budget)
                .loopAt(known.structure().head().offset());
        return asked.structure().variables().isEmpty() ? asked : joined(asked, known);
    }

    private static LoopReport joined(LoopReport asked, LoopReport known) {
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
                known.termination().filter(found -> agree),
                asked.witnesses(),
                agree ? known.dynamics().withRunOf(asked.dynamics()) : asked.dynamics(),
                known.observations()
                        .map(all -> all.withSoFar(asked.observations().flatMap(Observations::soFar))));
    }

    private static <T> List<T> union(List<T> first, List<T> second) {
        return Stream.concat(first.stream(), second.stream()).distinct().toList();
    }
}
