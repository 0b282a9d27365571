package org.unsolvable.lang.report;

import java.math.BigDecimal;
import java.util.List;
import java.util.Optional;
import org.unsolvable.lang.report.formula.Formula;

/**
 * How a closed form behaves for large n: like coefficient·nᵖᵒʷᵉʳ·rateⁿ.
 *
 * @param exact the limit or the leading term, where its base is no algebraic number
 * @param coefficient its terms; empty where several roots are as large, so that only the order of size is known
 */
public record Growth(Optional<Formula> exact, List<Part> coefficient, int power, double rate) {
    /** A number times a product of symbols. */
    public record Part(BigDecimal weight, Formula symbols) {}

    public static Growth limit(Formula value) {
        return new Growth(Optional.of(value), List.of(), 0, 1);
    }

    public boolean isLimit() {
        return exact.isPresent() && power == 0 && rate == 1;
    }
}
