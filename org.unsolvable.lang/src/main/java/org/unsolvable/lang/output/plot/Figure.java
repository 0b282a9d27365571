package org.unsolvable.lang.output.plot;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.unsolvable.lang.output.text.Findings;
import org.unsolvable.lang.report.LoopReport;

/**
 * A plot with all that is needed to read it, and to make it again.
 *
 * @param values those of the symbols, as they were written
 */
public record Figure(LoopReport loop, PlotSubject subject, Map<String, String> values, long seed, Plot plot) {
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
