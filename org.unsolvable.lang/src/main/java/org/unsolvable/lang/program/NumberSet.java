package org.unsolvable.lang.program;

/** The types {@code Nat}, {@code Int} and {@code Real}. */
public enum NumberSet {
    NAT("Nat"),
    INT("Int"),
    REAL("Real");

    private final String spelling;

    NumberSet(String spelling) {
        this.spelling = spelling;
    }

    public String spelling() {
        return spelling;
    }

    public boolean isWhole() {
        return this != REAL;
    }
}
