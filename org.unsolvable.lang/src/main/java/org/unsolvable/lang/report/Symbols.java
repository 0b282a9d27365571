package org.unsolvable.lang.report;

import java.math.BigDecimal;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.unsolvable.lang.report.formula.Formula;

/** The names that results use beside the loop's own. Start symbols are by variable, in the variables' order. */
public record Symbols(String counter, Map<String, String> start, List<Constant> constants) {
    public static final Symbols NONE = new Symbols("n", Map.of(), List.of());

    /** A number that is not rational, such as a moment of TruncNormal. The meaning completes "m1 is …"; the value is its exact form, where it has one, and the decimal is known where it holds no parameter. */
    public record Constant(String name, String meaning, Optional<Formula> value, Optional<BigDecimal> decimal) {}
}
