package org.unsolvable.lang.tools.editor;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.unsolvable.lang.frontend.text.Parsed;
import org.unsolvable.lang.output.plot.Figure;
import org.unsolvable.lang.program.InputValue;
import org.unsolvable.lang.program.Program;
import org.unsolvable.lang.program.budget.Budget;
import org.unsolvable.lang.program.budget.FigureLimits;
import org.unsolvable.lang.report.LoopReport;
import org.unsolvable.lang.report.Options;
import org.unsolvable.lang.report.formula.Formula;
import org.unsolvable.lang.report.formula.SourceNotation;

/**
 * The analysis that proves the band of a plot, for the values that its inputs have there. Equal queries have equal answers.
 *
 * @param iterations no fewer than an answer has unasked, so that short plots of any length share one
 */
public record BandQuery(Program program, Formula goal, Map<String, InputValue> values, int iterations) {
    /** Empty if the figure can have no band. Only the first loop of a program has figures. */
    public static Optional<BandQuery> of(Program program, Figure figure) {
        return figure.bandedGoal()
                .filter(goal ->
                        program.firstHead().equals(figure.loop().structure().head()))
                .map(goal -> new BandQuery(
                        program,
                        goal,
                        InputValue.all(figure.values()),
                        Math.max(FigureLimits.ITERATION, figure.plot().iterations())));
    }

    /** Empty if the subject can't be asked as a goal, or if the program does not allow the values. Throws {@code Stopped} only if cancelled. */
    public Optional<LoopReport> answer(LoopLanguage language, Budget budget) {
        // One goal needs no search for polynomials of a higher degree than its own.
        Options options = Options.DEFAULT
                .withDegree(1)
                .withClosedFormsOnly(true)
                .withAt(iterations)
                .withFigures(Options.Figures.WITH_BANDS);
        return language.parseGoal(SourceNotation.of(goal))
                .value()
                .map(asked -> language.analyze(
                        new Parsed<>(Optional.of(program), List.of()),
                        values,
                        options.withGoals(List.of(asked)),
                        budget))
                .filter(report -> !report.hasErrors())
                .map(report -> report.inContext(0));
    }
}
