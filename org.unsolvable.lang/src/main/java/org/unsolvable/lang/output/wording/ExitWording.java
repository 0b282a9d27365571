package org.unsolvable.lang.output.wording;

import java.util.Locale;
import java.util.stream.Collectors;
import org.unsolvable.lang.report.Bounds;
import org.unsolvable.lang.report.formula.Assumption;
import org.unsolvable.lang.report.formula.SourceNotation;
import org.unsolvable.lang.report.reason.ExitMethod;
import org.unsolvable.lang.report.reason.ExitObstacle;
import org.unsolvable.lang.report.reason.ExitReason;
import org.unsolvable.lang.report.reason.MeanComparison;
import org.unsolvable.lang.report.reason.StoppingCondition;

/** The words for an {@link ExitReason}. A method is a phrase that follows "by". */
final class ExitWording implements ExitReason.Visitor<String> {
    private static final int LONGEST_MARTINGALE = 60;

    private ExitWording() {}

    static String of(ExitReason reason) {
        return reason.accept(new ExitWording());
    }

    @Override
    public String method(ExitMethod method) {
        return switch (method) {
            case EXECUTION -> "running it";
            case COUNTED_GUARD -> "its guard's steps";
            case CLOSED_FORM -> "its closed form, at the number of iterations";
            case INVARIANTS_AT_EXIT -> "the invariants at the exit";
            case NO_EXIT -> "the invariants, which rule out every exit";
            case EXPONENTIAL_MARTINGALE -> "an exponential martingale";
            case VANISHING_MARTINGALE -> "an exponential martingale, which vanishes as the walk drifts away";
            case LAST_STEP -> "the last step, which may overshoot";
            case POTENTIAL -> "a potential that pays for each step";
            case LEAPS -> "the small chain within its long counter";
            case MARKOV_INEQUALITY -> "Markov's inequality";
            case CAUCHY_SCHWARZ -> "the inequality of Cauchy and Schwarz";
        };
    }

    @Override
    public String obstacle(ExitObstacle obstacle) {
        return ExitObstacleWording.of(obstacle);
    }

    @Override
    public String meanComparison(MeanComparison reason) {
        String means = "here " + reason.means().stream().map(ExitWording::mean).collect(Collectors.joining("; "))
                + FaultLines.apartFrom(reason.faults());
        return switch (reason.outcome()) {
            case DECIDED -> means;
            case FAILS_FOR_INPUTS ->
                means + ", so it fails for "
                        + reason.inputs().stream()
                                .map(input ->
                                        SourceNotation.ofClaim(input.name()) + " = " + SourceNotation.of(input.value()))
                                .collect(Collectors.joining(", "));
            case NOT_REACHED -> means + ", but no run was found that gets here";
            case NEEDS_ASSUMPTION -> means + "; say so with assume";
            case UNDECIDED -> means + ", which does not decide it";
        };
    }

    @Override
    public String finiteChain(ExitReason.FiniteChain reason) {
        return "a finite chain of " + states(reason.states());
    }

    @Override
    public String stopping(ExitReason.Stopping reason) {
        return "optional stopping of " + martingale(reason.martingale()) + ", as " + condition(reason.condition());
    }

    @Override
    public String withOvershoot(ExitReason.WithOvershoot reason) {
        return Wording.of(reason.method()) + "; the last step may overshoot";
    }

    @Override
    public String infiniteTime(ExitReason.InfiniteTime reason) {
        return SourceNotation.of(reason.distance())
                + " starts above 0 and does not fall in the mean, so a finite mean time would leave it above 0";
    }

    @Override
    public String byCases(ExitReason.ByCases reason) {
        return reason.methods().stream().map(Wording::of).distinct().collect(Collectors.joining(", or by "));
    }

    @Override
    public String acyclic(ExitReason.Acyclic reason) {
        return "no run comes twice to any of its " + states(reason.states());
    }

    @Override
    public String absorbing(ExitReason.Absorbing reason) {
        return "the end" + (reason.mayFault() ? " or a fault" : "") + " can be reached from each of its "
                + states(reason.states());
    }

    @Override
    public String trapped(ExitReason.Trapped reason) {
        return "the end can't be reached from " + reason.trapped() + " of its " + states(reason.states());
    }

    @Override
    public String finiteTime(ExitReason.FiniteTime reason) {
        return "its mean time follows from " + Wording.of(reason.method());
    }

    @Override
    public String boundedTime(ExitReason.BoundedTime reason) {
        return "a potential that starts at " + SourceNotation.of(reason.bound()) + " pays for each iteration"
                + (reason.inMean() ? ", on average" : "");
    }

    @Override
    public String stoppingUnproved(ExitReason.StoppingUnproved reason) {
        return "the conditions of optional stopping are not proved for " + martingale(reason.martingale());
    }

    @Override
    public String tooMany(ExitReason.TooMany reason) {
        String limit = String.format(Locale.ROOT, "%,d", reason.limit());
        return switch (reason.items()) {
            case STATES -> "it has more than " + limit + " states";
            case SYMBOLIC_STATES -> "it has more than " + limit + " states that hold a symbol";
            case OUTCOMES -> "one iteration has more than " + limit + " outcomes";
            case CASES -> "its branches have more than " + limit + " cases";
        };
    }

    @Override
    public String unusableName(ExitReason.UnusableName reason) {
        return switch (reason.misuse()) {
            case UNKNOWN -> reason.name() + " is neither a variable nor a parameter of the program";
            case FOR_COUNTER ->
                reason.name() + " counts a for loop; for its last value, copy it to a variable after that loop";
            case OUTSIDE_MEAN -> reason.name() + " stands outside E(…), so it has no single value";
            case NO_PARAMETER -> reason.name() + " is not a parameter of the program";
            case NOT_RATIONAL_IN_IT -> "the value is no fraction of polynomials in " + reason.name();
        };
    }

    @Override
    public String noMoments(ExitReason.NoMoments reason) {
        return "the moments of this " + reason.distribution().spelling() + " draw are not computed here";
    }

    @Override
    public String probabilityOutOfRange(ExitReason.ProbabilityOutOfRange reason) {
        return "a probability in line " + reason.line() + " leaves the range from 0 to 1";
    }

    @Override
    public String sumNotOne(ExitReason.SumNotOne reason) {
        return "the probabilities in line " + reason.line() + " do not add up to 1 as they are written";
    }

    @Override
    public String unknownMean(ExitReason.UnknownMean reason) {
        return "an expected value in it is not known: " + Wording.of(reason.cause());
    }

    private static String states(int count) {
        return count + (count == 1 ? " state" : " states");
    }

    private static String martingale(ExitReason.MartingaleForm form) {
        return form.exponential()
                ? "an exponential martingale"
                : form.polynomial()
                        .map(SourceNotation::of)
                        .filter(text -> text.length() <= LONGEST_MARTINGALE)
                        .map(text -> "the martingale " + text)
                        .orElse("a polynomial martingale");
    }

    private static String condition(StoppingCondition condition) {
        return switch (condition) {
            case CONSTANT -> "it is constant";
            case BOUNDED -> "it is bounded";
            case BOUNDED_STEPS -> "its steps are bounded in the mean, and the time has a finite mean";
            case BOUNDED_TIME -> "the time is bounded";
            case POLYNOMIAL_GROWTH -> "it grows polynomially, and the time has all moments";
        };
    }

    private static String mean(MeanComparison.Mean mean) {
        String name = SourceNotation.of(mean.subject());
        String value = mean.value()
                .map(exact -> name + " = " + SourceNotation.of(exact))
                .orElseGet(() -> between(name, mean.bounds().orElseThrow()));
        return mean.assumptions().isEmpty()
                ? value
                : value + " if "
                        + mean.assumptions().stream().map(Assumption::source).collect(Collectors.joining(" and "));
    }

    private static String between(String name, Bounds bounds) {
        return bounds.lower().map(low -> SourceNotation.of(low) + " <= ").orElse("")
                + name
                + bounds.upper().map(high -> " <= " + SourceNotation.of(high)).orElse("");
    }
}
