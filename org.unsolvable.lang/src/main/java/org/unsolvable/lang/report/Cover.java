package org.unsolvable.lang.report;

import java.math.BigDecimal;
import java.util.List;

/**
 * Boxes of a grid that hold the state at the head of a loop, from iteration {@code from} on.
 *
 * @param variables one to three
 * @param widths of a cell, for each variable
 * @param cells the cell with the number i in one direction reaches from i widths to i + 1
 */
public record Cover(List<String> variables, int from, List<BigDecimal> widths, List<List<Long>> cells) {}
