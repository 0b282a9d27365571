package org.unsolvable.lang.report;

import java.util.List;
import org.unsolvable.lang.report.formula.Equation;
import org.unsolvable.lang.report.formula.Formula;

/** The finite value that a closed form tends to for large n, if the conditions hold beside the report's assumptions. */
public record Limit(Formula value, List<Equation> conditions) {}
