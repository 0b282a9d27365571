package org.unsolvable.lang.output.plot;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.DoubleStream;
import org.unsolvable.lang.program.Statement;
import org.unsolvable.lang.report.ExitValue;
import org.unsolvable.lang.report.Termination;
import org.unsolvable.lang.report.formula.Assumption;
import org.unsolvable.lang.report.formula.Formula;
import org.unsolvable.lang.report.formula.Formulas;
import org.unsolvable.lang.report.formula.SourceNotation;

/** Lets runs go through the plotted loop to its exit, and counts how long they took, or what a variable then is. */
record ExitSample(PlottedLoop plotted, PlotSubject subject, SymbolValues values, List<String> notes) {
    static final int RUNS = 1000;

    /** A run is given up after so many iterations. */
    private static final int LONGEST_RUN = 2000;

    /** No further run begins after so many in all. */
    private static final int MOST_ITERATIONS = 300_000;

    /** @throws NotSimulated if no run ends */
    Plot plot(List<SimulatedRun> arrivals) {
        Statement.While loop = plotted.statement();
        DoubleStream.Builder found = DoubleStream.builder();
        Map<String, Integer> missed = new LinkedHashMap<>();
        int runs = 0;
        int rejected = 0;
        for (long spent = 0; runs < arrivals.size() && spent < MOST_ITERATIONS; runs++) {
            SimulatedRun run = arrivals.get(runs);
            SimulatedRun.Leg leg = run.leave(LONGEST_RUN);
            spent += leg.iterations();
            double value = subject.view() == PlotSubject.View.RUNNING_TIME
                    ? leg.iterations()
                    : run.value(Formulas.name(subject.formula()).orElseThrow()).value();
            if (leg.ending() == SimulatedRun.Ending.ARRIVED && leg.counted() && Axis.isDrawn(value)) {
                found.add(value);
            } else if (leg.ending() == SimulatedRun.Ending.REJECTED) {
                rejected++;
            } else {
                missed.merge(
                        leg.ending() == SimulatedRun.Ending.TOO_LONG
                                ? "the loop has not ended after 2,000 iterations"
                                : leg.ending() == SimulatedRun.Ending.ARRIVED
                                        ? "the values are too large to follow"
                                        : leg.why(),
                        1,
                        Integer::sum);
            }
        }
        double[] sorted = found.build().sorted().toArray();
        if (sorted.length == 0) {
            throw new NotSimulated(
                    missed.isEmpty()
                            ? "none of the " + runs + " runs passes the observations"
                            : "in every run " + (rejected > 0 ? "that is not rejected, " : "")
                                    + missed.keySet().iterator().next());
        }
        Histogram histogram = Histogram.of(
                subject.view() == PlotSubject.View.RUNNING_TIME ? "iterations" : SourceNotation.of(subject.formula()),
                sorted,
                runs - rejected,
                exactMean());
        if (rejected > 0) {
            notes.add(rejected + " of " + runs
                    + " runs were rejected by an observation; the bars are those of the others.");
        }
        missed.forEach((why, count) -> notes.add("In " + count + " of " + histogram.runs() + " runs " + why
                + "; they have no bar, and are left out of the mean."));
        if (histogram.shown() < sorted.length) {
            notes.add((sorted.length - histogram.shown()) + " far off are not drawn; the values range from "
                    + Axis.label(sorted[0]) + " to " + Axis.label(sorted[sorted.length - 1]) + ".");
        }
        if (subject.view() == PlotSubject.View.RUNNING_TIME
                && Statement.all(loop.body(), Statement.While.class).findAny().isPresent()) {
            notes.add("The iterations of its inner loops count too.");
        }
        return Plot.of(notes, histogram);
    }

    /** The analysis speaks of the end of the program, which is this exit only if the loop is alone and last. */
    private OptionalDouble exactMean() {
        List<Statement> statements = plotted.program().statements().stream()
                .filter(statement -> !(statement instanceof Statement.Assert))
                .toList();
        Optional<Termination> termination = plotted.report()
                .termination()
                .filter(found -> plotted.program().loops().size() == 1
                        && statements.get(statements.size() - 1) == plotted.statement());
        Optional<Formula> mean = termination.flatMap(found -> subject.view() == PlotSubject.View.RUNNING_TIME
                ? found.expectedIterations().filter(count -> holds(found.after().assumptions()))
                : found.after().values().stream()
                        .filter(value -> value.subject().equals(new Formula.Expectation(subject.formula()))
                                && holds(value.assumptions()))
                        .findFirst()
                        .flatMap(ExitValue::value));
        if (mean.filter(exact -> Formulas.parts(exact).contains(new Formula.Infinity()))
                .isPresent()) {
            notes.add("The exact mean is infinite, so that of the runs says nothing.");
            return OptionalDouble.empty();
        }
        try {
            return mean.filter(exact -> holds(plotted.report().assumptions())).stream()
                    .mapToDouble(exact -> values.at(exact, 0))
                    .filter(Axis::isDrawn)
                    .findFirst();
        } catch (NotSimulated noValue) {
            return OptionalDouble.empty();
        }
    }

    private boolean holds(List<Assumption> assumptions) {
        return assumptions.stream().noneMatch(values::contradict);
    }
}
