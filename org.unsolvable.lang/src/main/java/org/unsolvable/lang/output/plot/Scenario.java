package org.unsolvable.lang.output.plot;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import org.unsolvable.lang.program.InputValue;
import org.unsolvable.lang.program.budget.Budget;

/** The choices behind a plot. {@code values} has a number for each parameter, and each start that a run reads. */
public record Scenario(int iterations, long seed, Map<String, BigDecimal> values) {
    /** The symbols that need a number, each with the one that is {@code given}, or else with a default that suits those. */
    public static Map<String, String> suggestions(PlottedLoop loop, Map<String, String> given, Budget budget) {
        return Suggestions.of(loop, given, budget);
    }

    /** Of values that are each a {@link #number}. A fraction gets all the digits that a run may use. */
    public static Scenario of(int iterations, long seed, Map<String, String> values) {
        return new Scenario(
                iterations,
                seed,
                values.entrySet().stream()
                        .collect(Collectors.toUnmodifiableMap(
                                Map.Entry::getKey,
                                value -> number(value.getValue(), Simulation.MOST_DIGITS)
                                        .orElseThrow())));
    }

    /** As in "p = 1/3, x0 = 2". */
    public static String equations(Map<String, String> values) {
        return values.entrySet().stream()
                .map(value -> value.getKey() + " = " + value.getValue())
                .collect(Collectors.joining(", "));
    }

    /** Reads a decimal or a fraction, as typed into a field. */
    public static Optional<BigDecimal> number(String text) {
        return number(text, Simulation.MANY_DIGITS);
    }

    private static Optional<BigDecimal> number(String text, MathContext digits) {
        return InputValue.read(text).map(value -> value.rounded(digits));
    }
}
