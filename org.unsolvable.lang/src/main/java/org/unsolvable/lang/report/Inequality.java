package org.unsolvable.lang.report;

import java.util.List;
import org.unsolvable.lang.report.formula.Clause;

/** An invariant that is no polynomial equation: a bound, an ordering, a parity or a case split. It holds at the head of its loop.
 *
 * @param variables those that it holds
 * @param claimable whether a claim can state it
 */
public record Inequality(Clause clause, List<String> variables, boolean claimable) {}
