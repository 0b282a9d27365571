package org.unsolvable.lang.math.logic;

/** How the solver reads a product of variables. */
public enum Theory {
    /** As a variable of its own, of which only the rules of signs are known. It is fast. "Unsatisfiable" is sure, and a model may be none of the true facts. */
    LINEAR,
    /** As the product that it is. The answer is often unknown for whole numbers. */
    EXACT
}
