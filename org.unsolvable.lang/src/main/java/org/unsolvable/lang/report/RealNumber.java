package org.unsolvable.lang.report;

import java.math.BigDecimal;
import java.util.Optional;
import org.unsolvable.lang.report.formula.Formula;
import org.unsolvable.lang.report.formula.Formulas;

/**
 * A number that is proved to lie between two decimals, both included.
 *
 * @param exact present if it has a formula
 * @param polynomial present if it has none, and is the only root of this between the decimals; its one name is that of the quantity
 */
public record RealNumber(BigDecimal low, BigDecimal high, Optional<Formula> exact, Optional<Formula> polynomial) {
    public static RealNumber between(BigDecimal low, BigDecimal high) {
        return new RealNumber(low, high, Optional.empty(), Optional.empty());
    }

    public Bounds bounds() {
        return new Bounds(Optional.of(Formulas.decimal(low)), Optional.of(Formulas.decimal(high)));
    }
}
