package org.unsolvable.lang.report;

import java.util.Optional;
import org.unsolvable.lang.report.formula.Formula;

/**
 * What is proved of a variable or a goal in the one run of a numeric loop, without a closed form.
 *
 * @param why the proof of the tendency, as a clause; empty without one
 * @param range bounds that hold in every iteration
 * @param valueAt at the iteration that the options ask for
 */
public record Course(
        Formula subject,
        Optional<Tendency> tendency,
        String why,
        Optional<RealNumber> range,
        Optional<RealNumber> valueAt) {}
