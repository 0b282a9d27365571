package org.unsolvable.lang.output.plot;

import java.util.ArrayList;
import java.util.Collections;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.unsolvable.lang.output.text.FigureCaption;
import org.unsolvable.lang.output.text.PeopleNotation;
import org.unsolvable.lang.program.InputValue;
import org.unsolvable.lang.program.budget.Budget;
import org.unsolvable.lang.report.GoalAnswer;
import org.unsolvable.lang.report.GoalFigure;
import org.unsolvable.lang.report.Horizon;
import org.unsolvable.lang.report.LoopReport;
import org.unsolvable.lang.report.RealNumber;
import org.unsolvable.lang.report.formula.Assumption;
import org.unsolvable.lang.report.formula.Formula;
import org.unsolvable.lang.report.formula.Formulas;
import org.unsolvable.lang.report.formula.SourceNotation;

/** What a report proves of a goal of a random loop, as a band in its plot and as sentences below it. */
record ProvedFigures(LoopReport report, Formula goal) {
    /** Bounds that are so many times as far apart as the runs would leave no room to see those. */
    private static final double WIDEST = 4;

    /** Whether the report is about just these values of the inputs. */
    boolean areFor(Map<String, String> values) {
        Map<String, InputValue> numbers = InputValue.all(values);
        return report.given().size() == numbers.size()
                && report.given().stream()
                        .allMatch(given -> Optional.ofNullable(numbers.get(SourceNotation.of(given.left())))
                                .filter(number -> Assumption.valueOf(given.left(), number)
                                        .equation()
                                        .equals(given))
                                .isPresent());
    }

    private Stream<GoalFigure> figures(Horizon.Kind kind) {
        return report.dynamics().figures().stream()
                .filter(figure -> figure.goal().equals(goal) && figure.horizon().kind() == kind);
    }

    /** Values for the parameters can bring a closed form, which the open loop lacks. */
    private Optional<GoalAnswer.Solved> solved() {
        return report.goals().stream()
                .flatMap(answer -> answer instanceof GoalAnswer.Solved found ? Stream.of(found) : Stream.empty())
                .filter(found -> found.goal().equals(goal)
                        && !report.structure().isWithoutGuard()
                        && report.assumptions().size() == report.given().size()
                        && Collections.disjoint(
                                Formulas.names(found.closedForm()),
                                report.symbols().start().values()))
                .findFirst();
    }

    private List<Optional<Plot.Range>> course(int iterations, Budget budget) {
        SymbolValues numbers = new SymbolValues(report.symbols(), Map.of(), budget);
        List<Optional<RealNumber>> band = figures(Horizon.Kind.ITERATION)
                .map(GoalFigure::band)
                .findFirst()
                .orElse(List.of());
        return IntStream.rangeClosed(0, iterations)
                .mapToObj(n -> solved().filter(form -> n >= form.validFrom())
                        .map(form -> numbers.at(form.closedForm(), n))
                        .map(value -> new Plot.Range(value, value))
                        .or(() -> n < band.size() ? band.get(n).map(ProvedFigures::range) : Optional.empty())
                        .filter(range -> Axis.isDrawn(range.low()) && Axis.isDrawn(range.high())))
                .toList();
    }

    private static Plot.Range range(RealNumber number) {
        return new Plot.Range(number.low().doubleValue(), number.high().doubleValue());
    }

    /** Of bounds that are two numbers, and hold without a condition. */
    private Optional<Plot.Range> range(GoalFigure.Proved proved, Budget budget) {
        SymbolValues numbers = new SymbolValues(report.symbols(), Map.of(), budget);
        Function<Optional<Formula>, Optional<Double>> end =
                bound -> bound.filter(value -> Formulas.names(value).isEmpty()
                                && !Formulas.parts(value).contains(new Formula.Infinity()))
                        .map(value -> numbers.at(value, 0))
                        .filter(Axis::isDrawn);
        return end.apply(proved.bounds().lower())
                .flatMap(low -> end.apply(proved.bounds().upper()).map(high -> new Plot.Range(low, high)))
                .filter(any -> proved.conditions().isEmpty());
    }

    Plot addTo(Plot plot, Budget budget) {
        try {
            return drawnIn(plot, budget);
        } catch (NotSimulated noValue) {
            return plot.with(Optional.empty(), List.of("What is proved is not drawn: " + noValue.getMessage() + "."));
        }
    }

    private Plot drawnIn(Plot plot, Budget budget) {
        DoubleSummaryStatistics runs = plot.heights().filter(Axis::isDrawn).summaryStatistics();
        Predicate<Plot.Range> fits = range -> ProvedBand.areOne(range.low(), range.high())
                || range.high() - range.low() <= WIDEST * (runs.getMax() - runs.getMin());
        List<Optional<Plot.Range>> known = course(plot.iterations(), budget);
        // The start alone is no news.
        boolean telling = known.stream().skip(1).flatMap(Optional::stream).anyMatch(fits);
        List<Optional<Plot.Range>> drawn = known.stream()
                .map(one -> one.filter(fits).filter(any -> telling))
                .toList();
        Optional<GoalFigure> settled = figures(Horizon.Kind.LONG_RUN)
                .filter(figure -> figure.proved().isPresent())
                .findFirst();
        Optional<GoalFigure.Proved> longRun = settled.flatMap(GoalFigure::proved);
        ProvedBand band = new ProvedBand(
                PeopleNotation.of(report).text(goal),
                drawn.stream()
                        .map(one -> one.map(Plot.Range::low).orElse(Double.NaN))
                        .toList(),
                drawn.stream()
                        .map(one -> one.map(Plot.Range::high).orElse(Double.NaN))
                        .toList(),
                longRun.flatMap(proved -> range(proved, budget))
                        .filter(fits)
                        .map(range -> ProvedBand.areOne(range.low(), range.high())
                                ? List.of(range.low())
                                : List.of(range.low(), range.high()))
                        .orElse(List.of()),
                longRun.filter(GoalFigure.Proved::converges).isPresent());
        List<String> notes = new ArrayList<>();
        if (telling) {
            String opening = report.observations().isPresent() ? "Proved, given the observations so far: " : "Proved: ";
            notes.add(opening
                    + (band.isThin()
                            ? "the solid orange line is " + band.goal() + "."
                            : band.goal() + " lies in the orange band, which says nothing of a single run."));
            IntStream.range(1, drawn.size())
                    .filter(n -> drawn.get(n).isEmpty() && drawn.get(n - 1).isPresent())
                    .findFirst()
                    .ifPresent(
                            n -> notes.add("At iteration " + n + " it has no bounds that are close enough to draw."));
        }
        settled.ifPresent(figure -> notes.add(FigureCaption.of(report, figure) + "."));
        return notes.isEmpty() ? plot : plot.with(Optional.of(band), notes);
    }
}
