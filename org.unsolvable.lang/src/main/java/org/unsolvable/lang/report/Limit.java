package org.unsolvable.lang.report;

import java.util.List;
import java.util.Optional;
import org.unsolvable.lang.report.formula.Equation;
import org.unsolvable.lang.report.formula.Formula;

/**
 * What a closed form tends to for large n.
 *
 * @param value empty if, for general values of its symbols, it has no finite limit
 * @param conditions on the parameters; all must hold, beside the report's assumptions
 */
public record Limit(Optional<Formula> value, List<Equation> conditions) {
    public static final Limit NONE = new Limit(Optional.empty(), List.of());
}
