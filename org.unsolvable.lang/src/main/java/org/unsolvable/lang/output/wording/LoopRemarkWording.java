package org.unsolvable.lang.output.wording;

import java.util.List;
import org.unsolvable.lang.report.formula.Formula;
import org.unsolvable.lang.report.formula.SourceNotation;
import org.unsolvable.lang.report.reason.LoopRemark;
import org.unsolvable.lang.report.reason.LoopRule;

/** The words for a {@link LoopRemark}. */
final class LoopRemarkWording implements LoopRemark.Visitor<String> {
    private static final int MOST_NAMES = 8;

    @Override
    public String plain(LoopRemark.Plain plain) {
        return switch (plain) {
            case MEANS_WITHOUT_GUARD ->
                "the guard is left aside, as it reads more than variables with a few values: every expected value in n is that of the loop without the guard";
            case RESULTS_WHILE_RUNNING ->
                "the guard is left aside, as what it reads has many values without it: the results hold as long as the loop runs";
            case STAR_GUARD ->
                "while * is read as while true: expected values are over runs that all go on, so they do not hold if the choice to stop looks at the draws";
            case FREE_CHOICE -> "this is a free choice: only what holds however it falls is reported";
            case CONDITION_AS_FREE_CHOICE ->
                "this condition reads more than finite-valued variables, so closed forms treat it as a free choice";
            case UNANALYSED_EXPONENTIAL ->
                "this call is no polynomial, so it is taken as a fresh value: only what holds for any such value is reported";
            case UNANALYSED_SINE_OR_COSINE ->
                "this call is no polynomial, so it is taken as a fresh value with sin² + cos² = 1: only what holds for any such value is reported";
            case PROBABILITY_AS_REST ->
                "the probabilities must sum to 1, so this one is taken to be what the others leave";
            case ASSUMPTION_ON_CONSTANT ->
                "the closed forms make an assumption about a named constant; check it, as its value is not known here";
            case LARGE_RECURRENCES ->
                "the recurrences are too large to multiply out, so dependencies are read from the assignments";
        };
    }

    @Override
    public String defective(LoopRemark.Defective remark) {
        List<String> cycle = remark.cycle();
        String culprit = cycle.get(0);
        return remark.variable() + " is defective: it depends on "
                + throughItself(remark.variable(), culprit, remark.term())
                + (cycle.size() == 1
                        ? ""
                        : ", in the cycle " + String.join(" → ", cycle.subList(0, Math.min(MOST_NAMES, cycle.size())))
                                + (cycle.size() > MOST_NAMES ? " → … → " : " → ") + culprit);
    }

    @Override
    public String unanalysedDraw(LoopRemark.UnanalysedDraw remark) {
        return "the moments of " + remark.argument().distribution().spelling() + " are not polynomials in its argument "
                + remark.argument().name() + ", which changes; only what holds for any value of this draw is reported";
    }

    @Override
    public String unconfirmedType(LoopRemark.UnconfirmedType remark) {
        return "this type can't be confirmed, so it is not relied on"
                + (remark.openStart() ? "; give " + remark.variable() + " a start value" : "");
    }

    @Override
    public String unsatisfiable(LoopRemark.Unsatisfiable remark) {
        return assumed(
                remark.rule(),
                switch (remark.evidence()) {
                    case FALSE_OF_CONSTANTS -> "this does not hold here";
                    case CONTRADICTION -> "no values of the parameters allow that";
                    case NO_SOLUTION_FOUND -> "no values of the parameters were found that allow that";
                });
    }

    @Override
    public String brokenInRun(LoopRemark.BrokenInRun remark) {
        return assumed(
                remark.rule(),
                "a run breaks that "
                        + (remark.iteration() == 0 ? "in the start" : "in iteration " + remark.iteration()));
    }

    @Override
    public String noClosedForm(LoopRemark.NoClosedForm remark) {
        return "no closed form was found for " + String.join(", ", remark.variables()) + ": "
                + remark.cause().accept(this);
    }

    @Override
    public String inCycle(LoopRemark.InCycle remark) {
        return remark.variable() + " depends on " + throughItself(remark.variable(), remark.culprit(), remark.term())
                + " in line " + remark.span().line();
    }

    private static String throughItself(String variable, String culprit, Formula term) {
        return (culprit.equals(variable) ? "" : culprit + ", and " + culprit + " depends on ") + "itself through "
                + SourceNotation.ofClaim(term);
    }

    @Override
    public String restsOn(LoopRemark.RestsOn remark) {
        String line = "line " + remark.span().line();
        return remark.variable() + " depends on "
                + switch (remark.construct()) {
                    case FREE_CHOICE -> "the free choice in " + line;
                    case CONDITION -> "the test in " + line + ", whose operands have too many values";
                    case CALL -> "the call in " + line + ", whose argument changes";
                    case QUOTIENT -> "the quotient in " + line + ", whose recurrence was not solved";
                    case VALUE -> "a value in " + line + " that no polynomial recurrence follows";
                    case INNER_LOOP -> "the inner loop in " + line;
                };
    }

    @Override
    public String throughCall(LoopRemark.ThroughCall remark) {
        return remark.variable() + " is non-linear: it depends on "
                + throughItself(remark.variable(), remark.variable(), remark.call());
    }

    private static String assumed(LoopRule rule, String objection) {
        return Wording.of(rule) + ", and " + objection + ": the results assume it";
    }
}
