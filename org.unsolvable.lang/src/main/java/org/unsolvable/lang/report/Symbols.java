package org.unsolvable.lang.report;

import java.math.BigDecimal;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.unsolvable.lang.program.Span;
import org.unsolvable.lang.report.formula.Formula;

/** The names that results use beside the loop's own. Start symbols are by variable, in the variables' order. */
public record Symbols(String counter, Map<String, String> start, List<Constant> constants) {
    public static final Symbols NONE = new Symbols("n", Map.of(), List.of());

    /**
     * A number that is not rational, such as a moment of TruncNormal.
     *
     * @param meaning completes "m1 is …"
     * @param value its exact form, where it has one
     * @param decimal known where it holds no parameter
     * @param afterBranch present if it stands for what a free branch of the start leaves open
     * @param enteredWith the variable, if it stands for that one's value on entering the loop
     */
    public record Constant(
            String name,
            String meaning,
            Optional<Formula> value,
            Optional<BigDecimal> decimal,
            Optional<AfterBranch> afterBranch,
            Optional<String> enteredWith) {
        public Constant(
                String name,
                String meaning,
                Optional<Formula> value,
                Optional<BigDecimal> decimal,
                Optional<AfterBranch> afterBranch) {
            this(name, meaning, value, decimal, afterBranch, Optional.empty());
        }
    }

    /** The value of a variable just after the branch with the condition at this place. */
    public record AfterBranch(String variable, Span condition) {}
}
