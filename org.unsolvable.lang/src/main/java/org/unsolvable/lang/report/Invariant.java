package org.unsolvable.lang.report;

import java.util.List;
import org.unsolvable.lang.report.formula.Formula;

/**
 * A polynomial that is zero at the head of the loop from {@code validFrom} on.
 *
 * @param variables those that it holds
 * @param claimable whether a claim can state it: it holds from the start, and has only names of the loop
 */
public record Invariant(Formula polynomial, List<String> variables, int validFrom, boolean claimable) {}
