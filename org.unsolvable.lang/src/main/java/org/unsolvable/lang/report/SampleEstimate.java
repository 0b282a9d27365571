package org.unsolvable.lang.report;

import java.math.BigDecimal;
import java.util.List;

/**
 * What seeded runs suggest of a goal, with an interval that holds the true value for about 99 of 100 seeds. It proves nothing.
 *
 * @param runs those that count: none that faulted, was rejected or was cut off
 * @param warnings why it may be further off than that
 */
public record SampleEstimate(
        BigDecimal value, BigDecimal lower, BigDecimal upper, int runs, long seed, List<String> warnings) {}
