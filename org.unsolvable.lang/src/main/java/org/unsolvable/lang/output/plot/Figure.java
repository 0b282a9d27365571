package org.unsolvable.lang.output.plot;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.unsolvable.lang.output.text.Findings;
import org.unsolvable.lang.program.budget.Budget;
import org.unsolvable.lang.report.LoopReport;
import org.unsolvable.lang.report.formula.Formula;

/**
 * A plot with all that is needed to read it, and to make it again.
 *
 * @param values those of the symbols, as they were written
 */
public record Figure(LoopReport loop, PlotSubject subject, Map<String, String> values, long seed, Plot plot) {
    /** The goal whose proved bounds would add to this picture: that of a random loop, if no closed form follows the runs. */
    public Optional<Formula> bandedGoal() {
        Optional<Formula> mean = subject.inOneRun().map(Formula.Expectation::new);
        boolean open = subject.closedForm().isEmpty() || loop.structure().isWithoutGuard() && mean.isPresent();
        return Optional.of(mean.orElse(subject.formula()))
                .filter(goal ->
                        open && plot.mean().isPresent() && subject.warning().isEmpty());
    }

    /** With the band that the report proves. One about other values of the inputs, or about another loop, adds nothing. */
    public Figure withBandOf(LoopReport report, Budget budget) {
        return figuresIn(report)
                .map(figures -> new Figure(loop, subject, values, seed, figures.addTo(plot, budget)))
                .orElse(this);
    }

    private Optional<ProvedFigures> figuresIn(LoopReport report) {
        return bandedGoal()
                .map(goal -> new ProvedFigures(report, goal))
                .filter(figures -> figures.areFor(values)
                        && report.structure().head().equals(loop.structure().head()));
    }

    public String svg(boolean logarithmic) {
        return PlotSvg.of(plot, logarithmic, subject.label(), caption(logarithmic));
    }

    private List<String> caption(boolean logarithmic) {
        List<String> choices = new ArrayList<>();
        if (!values.isEmpty()) {
            choices.add(Scenario.equations(values).replace('-', '−') + ".");
        }
        if (plot.mean().isPresent()
                || plot.histogram().isPresent()
                || plot.runs().size() > 1) {
            choices.add("Seed " + seed + ".");
        }
        if (logarithmic) {
            choices.add("Logarithmic scale.");
        }
        List<String> caption = new ArrayList<>();
        if (!choices.isEmpty()) {
            caption.add(String.join(" ", choices));
        }
        if (subject.view() == PlotSubject.View.COURSE
                && subject.closedForm().isEmpty()
                && subject.warning().isEmpty()) {
            caption.add(Findings.valueAtEnd(loop, subject.formula())
                            .orElseGet(() -> "No closed form was found"
                                    + loop.stopped()
                                            .map(why -> ": the search stopped because " + why)
                                            .orElse(""))
                    + ".");
        }
        caption.addAll(plot.notes());
        return caption;
    }
}
