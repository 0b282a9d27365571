package org.unsolvable.lang.report;

import java.util.List;
import java.util.Optional;
import org.unsolvable.lang.report.formula.Formula;

/**
 * A basis of the invariant ideal: the reduced Gröbner basis where {@code complete}.
 *
 * @param order the monomial order: blocks from highest to lowest, graded reverse lexicographic in each
 * @param leadingCoefficients one step keeps the basis, by algebra alone, where none of these is zero
 * @param whyIncomplete completes "the ideal is not known to be complete: …"
 */
public record Invariants(
        List<Invariant> basis,
        List<List<Formula>> order,
        List<Formula> leadingCoefficients,
        Optional<String> whyIncomplete) {

    public static Invariants unknown(String why) {
        return new Invariants(List.of(), List.of(), List.of(), Optional.of(why));
    }

    public Invariants incompleteSince(String why) {
        return new Invariants(basis, order, leadingCoefficients, whyIncomplete.or(() -> Optional.of(why)));
    }

    public boolean complete() {
        return whyIncomplete.isEmpty();
    }
}
