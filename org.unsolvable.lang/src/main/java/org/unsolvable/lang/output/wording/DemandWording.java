package org.unsolvable.lang.output.wording;

import java.util.List;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.unsolvable.lang.program.Relation;
import org.unsolvable.lang.report.formula.Clause;
import org.unsolvable.lang.report.formula.Equation;
import org.unsolvable.lang.report.formula.Formula;
import org.unsolvable.lang.report.formula.Formulas;
import org.unsolvable.lang.report.witness.Demand;

/** The words for one condition of a proof. */
record DemandWording(Demand demand, Function<Formula, String> notation, Function<Clause, String> clauses) {
    private static final String EARLY = "until the growing values are large, ";

    String text() {
        int line = demand.line();
        return switch (demand.kind()) {
            case ENTERED_WITH -> "the loop in line " + line + " is entered with " + facts();
            case KEEPS -> "the loop in line " + line + " keeps " + facts();
            case BRANCH_LEAVES -> "the branch in line " + line + " leaves " + facts();
            case WHOLE -> term(0) + " is whole in line " + line;
            case WHOLE_INPUT -> "the program's first lines make " + term(0) + " whole";
            case NO_FAULT -> "no run faults in line " + line;
            case NOT_BLOCKED -> "every run meets the assumption in line " + line;
            case CLAIM -> "the claim in line " + line + " holds";
            case ASSERTION -> "the assertion in line " + line + " holds";
            case CLAIM_UNREACHED -> "no run reaches the claim in line " + line;
            case ASSERTION_UNREACHED -> "no run reaches the assertion in line " + line;
            case POSITIVE -> "the constant " + term(0) + " is positive";
            case DEFINED -> "a divisor in the proof is not zero";
            case RANKED -> ranked();
            case NO_STAY -> "no run stays in the loop for " + iterations();
            case BOUNDED_BELOW -> term(0) + " is at least " + term(1) + " while the loop runs";
            case BOUNDED_ABOVE -> atMost() + " while the loop runs";
            case MEAN_FALLS -> meanFalls();
            case MEAN_FALLS_WHERE_LARGE -> "where it is large, " + meanFalls();
            case MEAN_RISE_BOUNDED -> term(0) + " rises by at most " + term(1) + " on average";
            case MEAN_RISES -> meanRises();
            case NO_OVERSHOOT -> "no step takes " + term(0) + " more than " + scaled(1) + " below its bound";
            case RISE_BOUNDED -> term(0) + " rises by at most " + scaled(1);
            case SECOND_MOMENT -> stepMoment("square", scaled(2));
            case VARIANCE -> "the variance of a step of " + term(0) + " is at most " + term(1);
            case FOURTH_MOMENT -> stepMoment("fourth power", scaled(4));
            case MAY_FALL -> mayFall(scaled(1)) + "the loop is left";
            case MAY_RISE -> mayRise(0);
            case SMALL_DRIFT -> whereLarge() + "its step D has 2*V*E(D) <= E(D**2)";
            case SHORT_STEPS -> whereLarge() + "the square of its step is at most " + term(1) + " times V";
            case EARLY_RISE -> EARLY + term(0) + " rises by at most " + term(1);
            case EARLY_MOMENT -> EARLY + stepMoment("square", term(1));
            case ENTRY_BOUNDED -> atMost() + " wherever the loop in line " + line + " is entered";
            case ENTRY_MOMENT -> "the square of " + atMost() + " on average when the loop is entered";
            case GROWS -> term(0) + " rises by at least " + term(1) + " in each iteration";
            case NEVER_FALLS -> term(0) + " never falls";
            case GROWS_GEOMETRICALLY -> term(0) + " rises by at least " + term(1) + " times itself";
            case GROWS_SLOWLY -> "a step of " + term(0) + power() + " is at most " + scaled(1);

            case FALL_BOUNDED -> term(0) + " falls by at most " + scaled(1);
            case MAY_JUMP -> "there is a fixed chance that " + term(0) + " rises by " + scaled(1);
            case MAY_GROW_TOGETHER -> mayRise(1) + ", while " + term(0) + " does not fall";
            case STAYS_POSITIVE -> term(0) + " is positive while the loop runs";
            case LOGARITHM_FALLS -> "the logarithm of " + term(0) + " falls by at least " + term(1) + " on average";
            case LOGARITHM_RISES -> "the logarithm of " + term(0) + " rises by at least " + term(1) + " on average";
            case MAY_LEAVE -> "there is a fixed chance of leaving the loop within " + iterations();
            case STEM -> "a run reaches the set at the loop in line " + line;
            case NO_EXIT -> "no iteration from the set leaves the loop";
            case SET_CLOSED -> "each iteration from the set leads back into it" + unlessItFalls();
            case END_UNREACHED -> "no run reaches the end";
            case AT_EXIT -> facts() + " holds at the end";
            case POTENTIAL_STARTS -> "on average, " + starts();
            case POTENTIAL_KEPT -> "the mean of " + kept();
            case ROW_KEPT -> "the potential keeps its mean in line " + line + fromFacts();
            case STARTS_POSITIVE -> term(0) + " is positive when the loop is entered";
            case ENDS_NOT_POSITIVE -> term(0) + " is at most 0 when the loop is left";
            case STEP -> step();
            case NEVER_LEFT -> "no run leaves the loop in line " + line;
            case IN_DOMAIN -> facts() + " holds in the loop in line " + line;
            case BOUND_STARTS -> starts();
            case BOUND_KEPT -> kept();
            case POTENTIAL_STAYS -> stays(term(0)) + " in line " + line;
            case GOAL_STAYS -> stays(notation.apply(claim().left())) + " at the end";
            case SHORT_MOVES -> term(0) + byRelation(" moves", " rises", " falls") + " by at most " + term(1);
            case LOGARITHM_DEFINED -> "the bound's logarithms and roots are not negative";
            case EVIDENT_TESTS -> "the tests that arithmetic has decided come out that way";
            case MAJORANT -> "after line " + line + ", " + nextMean();
            case DRIFT_BOUNDS_GOAL -> "the goal " + withMeanStep(bySide("plus", "minus")) + " is " + bound();
            case DRIFT_BOUNDS_SIZE -> term(1) + " " + withMeanStep("plus") + " is at most " + term(2);
            case DRIFT_OUTWEIGHS_SIZE -> "far out, " + term(1) + " " + withMeanStep("plus") + " is negative";
            case ABOVE_GOAL -> term(0) + " is at least " + term(1);
            case NEXT_MEAN_BOUNDED -> nextMean() + " times itself plus " + term(2);
            case FIRST_MEAN_BOUNDED -> atMost() + " on average when the loop is entered";
            case ITERATED_BOUND -> "after " + iterations() + ", that leaves the goal " + bound() + " on average";
            case ZERO_AT_HOME -> term(0) + " is 0 where " + facts();
            case MAY_GO_HOME -> mayFall(term(1)) + "an iteration ends with " + facts();
            case DOMAIN -> facts() + " holds when the recurrences begin";
            case RECURRENCE -> "the next " + term(0) + " is " + term(1);
            case PROPORTION -> "the next " + term(0) + " is " + term(1) + ", times the common factor";
            case SOLUTION -> "the closed form of " + term(0) + " obeys its recurrence";
            case FIRST_VALUES -> "the closed form of " + term(0) + " is right at iteration " + term(1);
        };
    }

    private String term(int index) {
        return notation.apply(demand.terms().get(index));
    }

    private String terms(int from) {
        return demand.terms().stream().skip(from).map(notation).collect(Collectors.joining(" and "));
    }

    private boolean isZero(int index) {
        return demand.terms().get(index).equals(Formula.of(0));
    }

    private String facts() {
        return demand.facts().stream().map(clauses).collect(Collectors.joining(", "));
    }

    private Equation claim() {
        return demand.facts().get(0).alternatives().get(0);
    }

    private String byRelation(String value, String lowerBound, String upperBound) {
        Relation relation = claim().relation();
        return relation == Relation.EQUAL ? value : relation.holds(1) ? lowerBound : upperBound;
    }

    private String power() {
        return demand.terms().get(3).equals(Formula.of(1)) ? "" : ", to the power " + term(3) + ",";
    }

    private String starts() {
        return "the potential starts at " + notation.apply(claim().right()) + byRelation("", " or more", " or less");
    }

    private String kept() {
        return term(0) + byRelation(" is kept", " does not fall", " does not rise") + " from line " + demand.line()
                + " to the next head, or to the goal";
    }

    private String stays(String value) {
        return value + byRelation(" is ", " is at most ", " is at least ") + term(1);
    }

    private String bySide(String upperBound, String lowerBound) {
        return demand.terms().get(1).equals(Formula.of(1)) ? upperBound : lowerBound;
    }

    private String bound() {
        return bySide("at most ", "at least ") + term(2);
    }

    private String withMeanStep(String sign) {
        return sign + " the mean step of " + term(0);
    }

    private String nextMean() {
        return "the next " + term(0) + " is on average at most " + term(1);
    }

    private String mayFall(String amount) {
        return "there is a fixed chance that " + term(0) + " falls by " + amount + ", or that ";
    }

    private String iterations() {
        return term(0) + (demand.terms().get(0).equals(Formula.of(1)) ? " iteration" : " iterations");
    }

    /** The constant, times a power of the scale. */
    private String scaled(int power) {
        Formula scale = demand.terms().get(2);
        return scale.equals(Formula.of(1))
                ? term(1)
                : notation.apply(Formulas.product(List.of(demand.terms().get(1), Formulas.power(scale, power))));
    }

    private String step() {
        Equation sides = claim();
        if (sides.left().equals(Formula.of(0))) {
            return notation.apply(sides.right()) + " is 0 at a fixed point";
        }
        return sides.left().equals(sides.right())
                ? "an iteration leaves " + notation.apply(sides.left()) + " as it is"
                : "after an iteration, " + notation.apply(sides.left())
                        + byRelation(" is ", " is at least ", " is at most ")
                        + (Formulas.names(sides.right()).isEmpty() ? "" : "the earlier ")
                        + notation.apply(sides.right());
    }

    private String meanFalls() {
        return term(0) + (isZero(1) ? " does not rise" : " falls by at least " + scaled(1)) + " on average";
    }

    private String meanRises() {
        return term(0) + (isZero(1) ? " does not fall" : " rises by at least " + scaled(1)) + " on average";
    }

    private String stepMoment(String power, String most) {
        return "the " + power + " of a step of " + term(0) + " is at most " + most + " on average";
    }

    private String whereLarge() {
        return "where V = " + term(0) + " is large, ";
    }

    private String atMost() {
        return term(0) + " is at most " + term(1);
    }

    /** The terms after the amount are those that rise. */
    private String mayRise(int amount) {
        return "there is a fixed chance of a rise by " + term(amount) + " in " + terms(amount + 1);
    }

    private String unlessItFalls() {
        return demand.terms().isEmpty() ? "" : ", unless " + terms(0) + " falls below its first value there";
    }

    private String fromFacts() {
        return demand.facts().isEmpty() ? "" : ", from " + facts();
    }

    private String ranked() {
        boolean single = demand.terms().size() == 4;
        return "in " + (demand.terms().get(0).equals(Formula.of(1)) ? "each iteration " : "any " + iterations() + " ")
                + (single ? "" : "one of ") + terms(3) + " falls by at least " + term(1) + " from " + term(2)
                + " or more" + (single ? "" : ", and none before it rises");
    }
}
