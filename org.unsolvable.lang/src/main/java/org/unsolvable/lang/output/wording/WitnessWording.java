package org.unsolvable.lang.output.wording;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.unsolvable.lang.report.Witness;
import org.unsolvable.lang.report.formula.Clause;
import org.unsolvable.lang.report.formula.Formula;
import org.unsolvable.lang.report.formula.Formulas;
import org.unsolvable.lang.report.formula.SourceNotation;
import org.unsolvable.lang.report.witness.Argument;
import org.unsolvable.lang.report.witness.CheckedLemma;
import org.unsolvable.lang.report.witness.Constant;
import org.unsolvable.lang.report.witness.Demand;
import org.unsolvable.lang.report.witness.Obstacle;

/** The words for a witness: what it proves, by which theorem, and why it is not confirmed. */
public final class WitnessWording {
    private WitnessWording() {}

    public static String of(Demand demand) {
        return of(demand, SourceNotation::of, Clause::source);
    }

    public static String of(Demand demand, Function<Formula, String> notation, Function<Clause, String> clauses) {
        return new DemandWording(demand, notation, clauses).text();
    }

    public static String of(Witness.Subject subject) {
        String loop = subject.loop().isPresent() ? " of loop " + (subject.loop().getAsInt() + 1) : "";
        String formula = subject.formula().map(SourceNotation::of).orElse("a mean");
        return switch (subject.kind()) {
            case TERMINATION -> "termination" + loop;
            case ITERATIONS -> "the running time" + loop;
            case PROBABILITY -> "the probability of ending" + loop;
            case FINAL_VALUE -> formula + " at the end";
            case RATIO ->
                "the closed form of "
                        + SourceNotation.of(
                                Formulas.withoutMeans(subject.formula().orElseThrow()));
            case CONSERVED -> "the conservation of " + formula;
            case LONG_RUN -> "the algebra behind the limits and fixed points";
            case LONG_RUN_MEAN -> formula + " in the long run";
            case MEAN_AT_ITERATION -> "the bounds on " + formula + " at the iteration";
            case MOMENT -> "the closed form of " + formula + (subject.loop().orElse(0) == 0 ? "" : loop);
        };
    }

    /** It completes "since …". */
    public static String of(Obstacle obstacle) {
        String subject = obstacle.subject().map(SourceNotation::of).orElse("a value");
        return switch (obstacle.kind()) {
            case NOT_POLYNOMIAL -> subject + " is not a polynomial";
            case ONLY_IN_WORDS -> subject + " is only described in words";
            case UNKNOWN_NAME -> subject + " is no name of the program";
            case EXPONENT -> "this exponent is not a plain whole number";
            case LOOP_NOT_ENTERED -> "not every run to here has entered the loop in line " + subject;
            case NO_LOOP_ENTERED -> "no loop has been entered here";
            case NO_SINGLE_RUN -> "this claim speaks of no single run";
            case NOT_FIXED -> subject + " is taken as a constant, and may change";
            case NO_THEOREM -> "no proof of it was found in the form of the checker's theorems";
            case NO_CONSTANT -> "no constants were found that meet the conditions";
            case STEM_DIVERGES -> "the run that was recorded takes another way in the statements";
            case STATE_NOT_LISTED -> "a run reaches a state that has no potential";
            case UNBOUNDED_TABLE -> "the steps of the potential have no evident bound";
            case MOMENTS_MAY_NOT_EXIST -> "the loop is not polynomial, so its moments may not exist";
            case WRONG_SHAPE -> "the theorem does not fit this program";
            case ENDING_NOT_CONFIRMED -> "it needs more of termination than the checker has a proof of";
            case TOO_LARGE -> "the check would take too long";
            case UNFINISHED -> "the check did not run to its end";
            case NO_PROOF -> "the program has no proof";
        };
    }

    /** Its worst condition, or else its first obstacle. It completes "since …". */
    public static String whyUnconfirmed(Witness witness) {
        List<CheckedLemma.Checked> conditions = witness.lemmas().stream()
                .flatMap(lemma -> lemma.conditions().stream())
                .toList();
        Function<CheckedLemma.Status, Optional<String>> first = status -> conditions.stream()
                .filter(one -> one.status() == status)
                .findFirst()
                .map(one -> of(one.demand()));
        return first.apply(CheckedLemma.Status.REJECTED)
                .map(failed -> "it is false that " + failed)
                .or(() -> Stream.concat(
                                witness.lemmas().stream().flatMap(lemma -> lemma.obstacle().stream()),
                                witness.obstacle().stream())
                        .findFirst()
                        .map(WitnessWording::of))
                .or(() -> first.apply(CheckedLemma.Status.OPEN).map(open -> "it was not shown that " + open))
                .orElseThrow();
    }

    public static String of(Constant constant) {
        return constant.name().toLowerCase(Locale.ROOT).replace('_', ' ');
    }

    /** The name of the theorem, as docs/reference/trust.md has it. */
    public static String theorem(Argument argument) {
        return argument.accept(new Argument.Visitor<String>() {
            @Override
            public String ranking(Argument.Ranking ranking) {
                return ranking.components().isEmpty()
                        ? "bounded iterations"
                        : ranking.components().size() == 1 ? "ranking function" : "lexicographic ranking function";
            }

            @Override
            public String drift(Argument.Drift drift) {
                return switch (drift.criterion()) {
                    case RANKING_SUPERMARTINGALE -> "ranking supermartingale";
                    case BOUNDED_VARIANT -> "bounded variant";
                    case FOSTER -> "Foster function";
                    case GEOMETRIC_STEPS -> "geometric steps";
                    case PROGRESS, PROGRESS_WHERE_LARGE -> "supermartingale with progress";
                    case LAMPERTI -> "Lamperti function";
                    case LOGARITHM_FALLS, LOGARITHM_RISES -> "drifting logarithm";
                };
            }

            @Override
            public String leaving(Argument.Leaving any) {
                return "zero-one law";
            }

            @Override
            public String recurrentSet(Argument.RecurrentSet any) {
                return "recurrent set";
            }

            @Override
            public String repulsion(Argument.Repulsion repulsion) {
                Argument.Steps steps = repulsion.steps();
                return steps.falls().isPresent()
                        ? "exponential repulsion"
                        : steps.growing().isEmpty() ? "repulsing supermartingale" : "eventual repulsion";
            }

            @Override
            public String noExit(Argument.NoExit any) {
                return "unreachable end";
            }

            @Override
            public String infiniteTime(Argument.InfiniteTime any) {
                return "submartingale";
            }

            @Override
            public String atExit(Argument.AtExit any) {
                return "invariant";
            }

            @Override
            public String potential(Argument.Potential any) {
                return "optional stopping";
            }

            @Override
            public String table(Argument.Table any) {
                return "optional stopping in a finite chain";
            }

            @Override
            public String bound(Argument.Bound bound) {
                return bound.inMean() ? "mean potential" : "potential";
            }

            @Override
            public String ofMean(Argument.OfMean mean) {
                return mean.theorem().accept(new DriftWording());
            }

            @Override
            public String oneStep(Argument.OneStep any) {
                return "substitution";
            }

            @Override
            public String recurrences(Argument.Recurrences system) {
                return "linear recurrences"
                        + (system.multiplier().isPresent()
                                ? " up to a common factor"
                                : system.withGuard() ? "" : " without the guard");
            }
        });
    }
}
