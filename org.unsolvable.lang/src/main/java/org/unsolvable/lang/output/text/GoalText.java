package org.unsolvable.lang.output.text;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.Stream;
import org.unsolvable.lang.output.text.Outline.Entry;
import org.unsolvable.lang.program.Relation;
import org.unsolvable.lang.report.Assumption;
import org.unsolvable.lang.report.Dependence;
import org.unsolvable.lang.report.GoalAnswer;
import org.unsolvable.lang.report.Guard;
import org.unsolvable.lang.report.Limit;
import org.unsolvable.lang.report.LoopReport;
import org.unsolvable.lang.report.Structure;
import org.unsolvable.lang.report.formula.Equation;
import org.unsolvable.lang.report.formula.Formula;
import org.unsolvable.lang.report.formula.Formulas;
import org.unsolvable.lang.report.formula.Measure;

/** The words for limits, tail bounds and what depends on a parameter. */
record GoalText(LoopReport report, PeopleNotation notation) {
    private static final int LONGEST_LIMIT = 120;
    private static final int LONGEST_BESIDE_DECIMAL = 30;

    /** Empty for a constant, which is its own limit. */
    Optional<String> limit(Limit limit, Formula closedForm) {
        if (!Formulas.names(closedForm).contains(report.symbols().counter())) {
            return Optional.empty();
        }
        String exact = notation.text(limit.value());
        String value = new Decimals(report.symbols())
                .beside(limit.value())
                .map(digits -> exact.length() > LONGEST_BESIDE_DECIMAL ? "about " + digits : exact + " ≈ " + digits)
                .orElse(exact.length() > LONGEST_LIMIT ? "a limit" : exact);
        String conditions = inOneLine(limit.conditions());
        return Optional.of("tends to " + value + (conditions.isEmpty() ? "" : " if " + conditions))
                .filter(text -> conditions.length() <= LONGEST_LIMIT);
    }

    /** One line for each of these bounds of the goal. */
    Stream<Entry> bounds(GoalAnswer.Bounded goal, List<GoalAnswer.Bound> bounds) {
        return bounds.stream().map(bound -> {
            Equation equation = new Equation(
                    goal.goal(), goal.upper() ? Relation.LESS_OR_EQUAL : Relation.GREATER_OR_EQUAL, bound.value());
            return entry(equation, inOneLine(bound.assumptions()), bound.validFrom());
        });
    }

    /** Which variables the parameter reaches. */
    List<Entry> reach(String parameter, Dependence dependence) {
        List<String> others = report.structure().variables().stream()
                .map(Structure.Variable::name)
                .filter(name -> !dependence.reached().contains(name))
                .toList();
        if (dependence.reached().isEmpty()) {
            return List.of(Entry.note("No variable depends on " + parameter
                    + (report.structure().guard() == Guard.LEFT_ASIDE ? ", " + Findings.WITHOUT_GUARD : "")));
        }
        String reached = "It reaches " + PlainText.clipped(String.join(", ", dependence.reached()), LONGEST_LIMIT / 2);
        return List.of(Entry.note(reached
                + (others.isEmpty()
                        ? ""
                        : ", and not " + PlainText.clipped(String.join(", ", others), LONGEST_LIMIT / 3)
                                + (report.structure().guard() == Guard.LEFT_ASIDE
                                        ? " (" + Findings.WITHOUT_GUARD + ")"
                                        : ""))));
    }

    List<Entry> slopes(String parameter, Dependence dependence) {
        return dependence.slopes().stream()
                .map(slope -> {
                    Formula subject =
                            !report.structure().probabilistic() && slope.of() instanceof Formula.Expectation mean
                                    ? mean.operand()
                                    : slope.of();
                    Formula name = new Formula.Statistic(new Measure.Derivative(subject, new Formula.Name(parameter)));
                    List<Assumption> own = slope.assumptions().stream()
                            .filter(assumption -> !report.assumptions().contains(assumption))
                            .toList();
                    return entry(
                            Equation.of(name, slope.value()),
                            new AssumptionEntries(own, notation).inOneLine(),
                            slope.validFrom());
                })
                .toList();
    }

    private Entry entry(Equation equation, String assumed, int validFrom) {
        List<String> remarks = new ArrayList<>();
        new Decimals(report.symbols()).beside(equation.right()).ifPresent(digits -> remarks.add("≈ " + digits));
        if (!assumed.isEmpty()) {
            remarks.add("assuming " + assumed);
        }
        if (validFrom > 0) {
            remarks.add("from iteration " + validFrom);
        }
        return new Entry(
                notation.equation(equation),
                Findings.remark(report, remarks),
                Optional.of(equation),
                List.copyOf(Formulas.names(equation.left())));
    }

    private String inOneLine(List<Equation> conditions) {
        // A lower bound is joined to an upper one that follows it.
        return new AssumptionEntries(
                        conditions.stream()
                                .sorted(Comparator.comparing(
                                        condition -> condition.relation().holds(-1)))
                                .<Assumption>map(condition -> new Assumption.Comparison(condition, OptionalInt.empty()))
                                .toList(),
                        notation)
                .inOneLine();
    }
}
