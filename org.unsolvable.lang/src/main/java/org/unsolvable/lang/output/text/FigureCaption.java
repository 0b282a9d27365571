package org.unsolvable.lang.output.text;

import java.util.List;
import org.unsolvable.lang.report.GoalFigure;
import org.unsolvable.lang.report.LoopReport;

/** A figure as one line below a plot. */
public final class FigureCaption {
    private FigureCaption() {}

    /** Of a figure that is known: its best line, with the remark that says how far it can be trusted. */
    public static String of(LoopReport report, GoalFigure figure) {
        LoopReport alone = report.with(report.witnesses(), report.dynamics().withFigures(List.of(figure)));
        Outline.Entry line =
                new FigureEntries(alone, PeopleNotation.of(report)).lines().get(0);
        return line.text() + " (" + line.remark() + ")";
    }
}
