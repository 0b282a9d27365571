package org.unsolvable.lang.analysis;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.unsolvable.lang.program.Measurand;
import org.unsolvable.lang.program.Program;
import org.unsolvable.lang.program.Statement;
import org.unsolvable.lang.program.budget.Budget;
import org.unsolvable.lang.report.Options;
import org.unsolvable.lang.report.formula.Formula;
import org.unsolvable.lang.report.formula.SourceNotation;
import org.unsolvable.lang.result.Finding;
import org.unsolvable.lang.result.MeanBounds;
import org.unsolvable.lang.result.Place;
import org.unsolvable.lang.result.ResultStore;

/** The drift bounds of one program, asked as the analysis asks them. */
public final class Drifts implements AutoCloseable {
    private final ResultStore store;
    private final Witnesses witnesses;
    private final DriftBounds bounds;

    /** In the notation of {@link Loops#brief}, with a semicolon for a new line. */
    public Drifts(String brief) {
        Program program = program(brief);
        store = new ResultStore(program);
        Proving.of(store, Budget.unlimited()).publishTo(store);
        Stages stages =
                new Stages(Budget.unlimited(), program.firstHead(), error -> store.publish(new Finding.Noted(error)));
        witnesses = new Witnesses(store, Options.DEFAULT, stages, Budget.unlimited());
        bounds = new DriftBounds(store, witnesses);
    }

    public static Program program(String brief) {
        return Loops.program(Loops.brief(brief).replace("; ", "\n"));
    }

    /** An expression, or a condition after {@code if}. */
    public static Measurand goal(String text) {
        boolean event = text.startsWith("if ");
        Statement first = Loops.program(
                        "while true:\n" + (event ? text + ":\nresult = 1\nend" : "result = " + text) + "\nend\n")
                .loops()
                .get(0)
                .body()
                .get(0);
        return event
                ? Measurand.of(((Statement.Branch) first).condition())
                : Measurand.of(((Statement.Assignment) first)
                        .values()
                        .get(0)
                        .expressions()
                        .get(0));
    }

    public Optional<MeanBounds> longRun(String goal) {
        return bounds.longRun(goal(goal), Budget.unlimited());
    }

    public Optional<MeanBounds> at(int iteration, String goal) {
        return bounds.at(iteration, goal(goal), Budget.unlimited());
    }

    public Optional<MeanBounds> roughly(OptionalInt iteration, String goal) {
        return bounds.roughly(iteration, goal(goal), Budget.unlimited());
    }

    public Optional<MeanBounds> unbounded(String goal) {
        return bounds.unbounded(goal(goal), Budget.unlimited());
    }

    /** As {@code 3/4, a limit} or {@code 0 to 1/s if p < s}. */
    public static String text(Optional<MeanBounds> found) {
        return found.map(mean -> Stream.of(mean.bounds().lower(), mean.bounds().upper())
                                .map(bound -> bound.map(SourceNotation::of).orElse("?"))
                                .distinct()
                                .collect(Collectors.joining(" to "))
                        + mean.conditions().stream()
                                .map(one -> " if " + SourceNotation.of(one))
                                .collect(Collectors.joining())
                        + (mean.converges() ? ", a limit" : ""))
                .orElse("nothing");
    }

    /** Of a bound that is a fraction. */
    public static double number(Optional<Formula> bound) {
        String[] parts = SourceNotation.of(bound.orElseThrow()).split("/");
        return Double.parseDouble(parts[0]) / (parts.length > 1 ? Double.parseDouble(parts[1]) : 1);
    }

    public static void assertWithin(MeanBounds found, double value, double tolerance) {
        double slack = tolerance * Math.max(1, Math.abs(value));
        assertTrue(
                number(found.bounds().lower()) <= value + slack
                        && value - slack <= number(found.bounds().upper()),
                () -> value + " is not within " + text(Optional.of(found)));
    }

    /** The checker has rejected nothing. */
    @Override
    public void close() {
        witnesses.close();
        assertEquals(List.of(), store.all(Place.PROGRAM, Finding.Incomplete.class));
    }
}
