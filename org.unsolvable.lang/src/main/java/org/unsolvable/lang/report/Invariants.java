package org.unsolvable.lang.report;

import java.util.List;
import java.util.Optional;
import org.unsolvable.lang.report.formula.Formula;

/**
 * A basis of the invariant ideal: the reduced Gröbner basis where {@code complete}. After it come any of its
 * consequences that are free of the sines and cosines of constants, and then those that the program's conditions add.
 *
 * @param order the monomial order: blocks from highest to lowest, graded reverse lexicographic in each
 * @param leadingCoefficients one step keeps the basis, by algebra alone, where none of these is zero
 * @param whyIncomplete completes "the ideal is not known to be complete: …"
 * @param exact whether the basis generates all polynomial invariants of the real loop, of any degree
 */
public record Invariants(
        List<Invariant> basis,
        List<List<Formula>> order,
        List<Formula> leadingCoefficients,
        Optional<String> whyIncomplete,
        boolean exact) {

    public static Invariants unknown(String why) {
        return new Invariants(List.of(), List.of(), List.of(), Optional.of(why), false);
    }

    public Invariants incompleteSince(String why) {
        return new Invariants(basis, order, leadingCoefficients, whyIncomplete.or(() -> Optional.of(why)), false);
    }

    /** For a loop that closed forms describe whole. */
    public Invariants exactIfComplete() {
        return new Invariants(basis, order, leadingCoefficients, whyIncomplete, complete());
    }

    public boolean complete() {
        return whyIncomplete.isEmpty();
    }

    public Invariants withBasis(List<Invariant> others) {
        return new Invariants(others, order, leadingCoefficients, whyIncomplete, exact);
    }

    /** For a loop that allows more runs than the real one. */
    public Invariants inexact() {
        return new Invariants(basis, order, leadingCoefficients, whyIncomplete, false);
    }
}
