package org.unsolvable.lang.properties;

/** What a loop from the grammar may use beside finite values and polynomials. */
enum Feature {
    FINITE_DRAWS,
    CONTINUOUS_DRAWS,
    FREE_CHOICES,
    CALLS,
    SYMBOLS
}
