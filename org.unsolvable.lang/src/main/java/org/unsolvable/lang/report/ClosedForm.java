package org.unsolvable.lang.report;

import java.util.List;
import java.util.Optional;
import org.unsolvable.lang.report.formula.Formula;

/**
 * A polynomial whose value (in a probabilistic loop, expected value) is {@code closedForm} from {@code validFrom} on.
 *
 * @param variables those that the polynomial holds
 * @param kappa the multiplier, where the polynomial is an eigenvector in the well-behaved space
 * @param derived whether it is a product of earlier entries
 * @param incidental whether it only restates assignments: it is about a constant or a temporary, or is a definition
 * @param valueAt its value at the iteration that the options ask for
 * @param limit empty where there is none, or none is known
 */
public record ClosedForm(
        Formula polynomial,
        List<String> variables,
        Kind kind,
        Optional<Formula> kappa,
        boolean derived,
        boolean incidental,
        Formula closedForm,
        int validFrom,
        Optional<Formula> valueAt,
        Optional<Limit> limit) {

    public ClosedForm withLimit(Optional<Limit> found) {
        return new ClosedForm(
                polynomial, variables, kind, kappa, derived, incidental, closedForm, validFrom, valueAt, found);
    }

    public ClosedForm withValue(Formula value) {
        return new ClosedForm(
                polynomial,
                variables,
                kind,
                kappa,
                derived,
                incidental,
                closedForm,
                validFrom,
                Optional.of(value),
                limit);
    }

    /** Where an entry comes from. */
    public enum Kind {
        EFFECTIVE_VARIABLE,
        WELL_BEHAVED,
        /** Of a variable that is neither: by coefficients in a counter, or by a monomial map. It need be no exponential polynomial. */
        SPECIAL,
        /** Of a variable, or of the ratio of two, as a quotient of exponential polynomials. It holds until the run faults. */
        RATIO;

        public boolean isExponentialPolynomial() {
            return this == EFFECTIVE_VARIABLE || this == WELL_BEHAVED;
        }
    }
}
