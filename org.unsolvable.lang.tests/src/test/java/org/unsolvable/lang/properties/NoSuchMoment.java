package org.unsolvable.lang.properties;

/** An expected value was asked for whose integral diverges. Whoever gave it a value is wrong. */
final class NoSuchMoment extends AssertionError {
    private static final long serialVersionUID = 1L;

    NoSuchMoment(String integrand) {
        super("a moment does not exist: the mean of " + integrand + " diverges");
    }
}
