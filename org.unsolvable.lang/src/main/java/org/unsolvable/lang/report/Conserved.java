package org.unsolvable.lang.report;

import java.util.List;
import java.util.Optional;
import org.unsolvable.lang.report.formula.Formula;

/**
 * A rational function that no iteration changes, whatever the start. It has its start value wherever its denominator is not zero.
 *
 * @param denominator its factors, each once; empty if it can't be zero
 * @param variables those that it holds
 * @param repeats whether the closed forms say as much
 */
public record Conserved(
        Formula expression, Formula value, Optional<Formula> denominator, List<String> variables, boolean repeats) {}
