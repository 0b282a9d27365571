package org.unsolvable.lang.output.text;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.unsolvable.lang.output.text.Outline.Entry;
import org.unsolvable.lang.report.GoalFigure;
import org.unsolvable.lang.report.LoopReport;
import org.unsolvable.lang.report.formula.Formula;

/** The lines for the numbers of a random loop, at an iteration and in the long run. */
record FigureEntries(LoopReport report, PeopleNotation notation) {
    static final String HEADING = "Numbers";

    private Stream<FigureText> texts() {
        return report.dynamics().figures().stream()
                .map(figure -> FigureText.of(
                        figure,
                        notation,
                        new Decimals(report.symbols()),
                        report.structure().isWithoutGuard(),
                        ExitText.of(report)));
    }

    /** Each goal's together. */
    List<Entry> lines() {
        return goals().flatMap(goal -> of(goal).flatMap(text -> text.entries().stream()))
                .toList();
    }

    private Stream<Formula> goals() {
        return report.dynamics().figures().stream().map(GoalFigure::goal).distinct();
    }

    private Stream<FigureText> of(Formula goal) {
        return texts().filter(text -> text.figure().goal().equals(goal));
    }

    List<Entry> methods() {
        return Stream.concat(texts(), ExitText.of(report).figures())
                .flatMap(text -> text.method().stream())
                .toList();
    }

    /** The first that says something close, or else the first. */
    Optional<String> headline(Formula goal) {
        return Stream.concat(of(goal).filter(FigureEntries::isTwoSided), of(goal))
                .flatMap(text -> text.headline().stream())
                .findFirst();
    }

    private static boolean isTwoSided(FigureText text) {
        return text.figure().estimate().isPresent()
                || text.figure()
                        .proved()
                        .filter(proved -> proved.bounds().lower().isPresent()
                                && proved.bounds().upper().isPresent())
                        .isPresent();
    }

    /** Where no goal is given. */
    Optional<String> headline() {
        return goals().flatMap(goal -> headline(goal).stream()).findFirst();
    }
}
