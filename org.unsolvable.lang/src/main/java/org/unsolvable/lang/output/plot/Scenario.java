package org.unsolvable.lang.output.plot;

import java.math.BigDecimal;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The choices behind a plot. {@code values} has a number for each start symbol and each parameter. */
public record Scenario(int iterations, long seed, Map<String, BigDecimal> values) {
    private static final String NUMBER = "(?:\\d{1,40}\\.?\\d{0,40}|\\.\\d{1,40})(?:[eE][-+]?\\d{1,2})?";
    private static final Pattern VALUE = Pattern.compile("([-+]?" + NUMBER + ")(?:/(" + NUMBER + "))?");

    /** The symbols that need a number, each with one to begin with. */
    public static Map<String, String> suggestions(PlottedLoop loop) {
        return Suggestions.of(loop);
    }

    /** Reads a decimal or a fraction, as typed into a field. */
    public static Optional<BigDecimal> number(String text) {
        Matcher match = VALUE.matcher(text.replace('−', '-').replace(" ", ""));
        if (!match.matches()) {
            return Optional.empty();
        }
        BigDecimal divisor = match.group(2) == null ? BigDecimal.ONE : new BigDecimal(match.group(2));
        return divisor.signum() == 0
                ? Optional.empty()
                : Optional.of(new BigDecimal(match.group(1)).divide(divisor, Simulation.MANY_DIGITS));
    }
}
