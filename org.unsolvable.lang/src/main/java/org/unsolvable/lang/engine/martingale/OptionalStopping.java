package org.unsolvable.lang.engine.martingale;

import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.Predicate;
import org.unsolvable.lang.engine.exit.question.InputHypotheses;
import org.unsolvable.lang.engine.exit.question.Question;
import org.unsolvable.lang.engine.exit.question.QuestionSymbols;
import org.unsolvable.lang.ir.Location;
import org.unsolvable.lang.math.algebra.Polynomial;
import org.unsolvable.lang.math.algebra.Scalar;
import org.unsolvable.lang.math.logic.Polynomials;
import org.unsolvable.lang.program.Relation;
import org.unsolvable.lang.program.Statement;
import org.unsolvable.lang.program.budget.Budget;
import org.unsolvable.lang.report.reason.ExitMethod;
import org.unsolvable.lang.report.reason.ExitObstacle;
import org.unsolvable.lang.report.reason.ExitReason;
import org.unsolvable.lang.report.reason.StoppingCondition;
import org.unsolvable.lang.report.reason.Unanswered;
import org.unsolvable.lang.result.FinalMean;

/**
 * Values at the end of a program that is no finite chain, by Doob's optional stopping theorem (Williams, "Probability with
 * Martingales", 1991, section 10.10): if a martingale equals the goal at the exit, the goal's mean is the martingale's start value.
 *
 * <p>The side conditions are those of {@link StoppingConditions}, and the martingale's coefficients must be defined for the inputs.
 * Where nothing is random a martingale is an invariant, and needs no stopping condition.
 */
public final class OptionalStopping {

    private final Question question;
    private final Regions regions;
    private final Optional<Location> only;
    private final List<RandomWalk> walks;

    /** Throws {@link Unanswered} if the program has a step that this method can't follow. */
    public OptionalStopping(Question question, InputHypotheses hypotheses, Budget budget) {
        this.question = question;
        regions = new Regions(question, hypotheses, budget);
        List<Location> heads = question.flow().heads();
        only = heads.stream().findFirst().filter(head -> heads.size() == 1 && question.probabilistic());
        walks = only.stream().flatMap(head -> RandomWalk.of(regions, head)).toList();
    }

    /** The number of iterations of the first loop, if it is a {@link CountedLoop}. */
    public Optional<FinalMean> firstCount() {
        return question.flow().heads().stream()
                .findFirst()
                .flatMap(regions::count)
                .map(count -> FinalMean.of(
                        count, ExitMethod.COUNTED_GUARD, regions.hypotheses().assumed()));
    }

    /** Constants that are not known to be positive, and would help: what a count needs, or else the first loop's guards as it is entered. */
    public List<Scalar> openAtEntry() {
        if (!regions.wanted().isEmpty()) {
            return regions.wanted();
        }
        return question.flow().heads().stream()
                .limit(1)
                .flatMap(head -> regions.transitions().guards(head).stream().flatMap(guard -> {
                    boolean whole = Polynomials.isWhole(guard.polynomial(), question.symbols()::isWhole);
                    return regions
                            .atEntry(head, question.symbols().lift(guard.polynomial()))
                            .map(slack -> whole ? slack.plus(Scalar.ONE) : slack)
                            .stream();
                }))
                .filter(slack -> !slack.isRational() && !regions.hypotheses().proves(slack, Relation.GREATER))
                .toList();
    }

    /** That the program ends, if it has no exit, or is a walk that drifts away from its only one. */
    public Optional<FinalMean> probability() {
        if (question.probabilistic() && hasNoExit()) {
            return Optional.of(FinalMean.of(
                            Scalar.ZERO,
                            ExitMethod.NO_EXIT,
                            regions.hypotheses().assumed())
                    .provedBy(MartingaleDrafts.noExit(regions)));
        }
        List<Region> starts = regions.at(question.flow().start());
        return walks.stream()
                .filter(walk -> starts.size() == 1)
                .flatMap(walk -> walk
                        .escapesFrom()
                        .map(level -> {
                            Region start = starts.get(0);
                            Polynomial<Scalar> chance = start.mean(
                                    transition -> transition.to().isEmpty()
                                            ? Polynomial.of(Scalar.ONE)
                                            : walk.power(
                                                    start,
                                                    transition
                                                            .effect()
                                                            .after(walk.form(), regions.budget())
                                                            .minus(Polynomial.of(level))),
                                    regions.budget());
                            return chance.isConstant()
                                    ? FinalMean.of(
                                            Scalar.constantOf(chance),
                                            ExitMethod.EXPONENTIAL_MARTINGALE,
                                            walk.hypotheses().assumed())
                                    : null;
                        })
                        .stream())
                .findFirst();
    }

    /** Present if the expected time of one of the chosen loops is proved infinite. */
    public Optional<FinalMean> endlessTime(Predicate<Statement.While> chosen) {
        if (question.probabilistic() && hasNoExit()) {
            return Optional.of(FinalMean.infinite(
                            1, ExitMethod.NO_EXIT, regions.hypotheses().assumed())
                    .provedBy(MartingaleDrafts.noExit(regions)));
        }
        return question.flow().heads().stream()
                .filter(head -> question.probabilistic()
                        && !question.mayRejectAfter(head)
                        && chosen.test(head.loop().orElseThrow().statement()))
                .flatMap(head -> new InfiniteMeanTime(regions, head)
                                .proof()
                                .map(why -> FinalMean.infinite(
                                                1, why, regions.hypotheses().assumed())
                                        .provedBy(MartingaleDrafts.infiniteTime(why, head, regions)))
                                .stream())
                .findFirst();
    }

    /** Of a polynomial in the outputs, given that the program ends. Throws {@link Unanswered} if nothing is proved. */
    public FinalMean of(Polynomial<Scalar> goal) {
        return of(goal, false);
    }

    /** The same, if it is also proved that the program ends, so that it is the mean over all runs. */
    public FinalMean ofAllRuns(Polynomial<Scalar> goal) {
        if (!question.probabilistic()
                && !question.ends()
                && !question.flow().heads().stream().allMatch(regions::isClocked)) {
            throw new Unanswered(ExitObstacle.NOT_KNOWN_TO_END);
        }
        return of(goal, true);
    }

    private FinalMean of(Polynomial<Scalar> goal, boolean ofAllRuns) {
        if (hasNoExit()) {
            throw new Unanswered(ExitObstacle.NEVER_ENDS, true);
        }
        Optional<Martingale> plain = find(regions.all(), goal, Martingale.Terms.POLYNOMIAL);
        if (!question.probabilistic()) {
            Martingale invariant = plain.orElseThrow(() -> new Unanswered(ExitObstacle.NO_INVARIANT));
            InputHypotheses hypotheses = regions.hypotheses().copy();
            invariant.assumeDefined(hypotheses);
            return FinalMean.of(invariant.start(), ExitMethod.INVARIANTS_AT_EXIT, hypotheses.assumed())
                    .provedBy(MartingaleDrafts.pathwise(invariant, regions));
        }
        return plain.flatMap(martingale ->
                        stopped(martingale, goal, regions.hypotheses().copy(), ofAllRuns))
                .or(() -> exponential(goal, ofAllRuns))
                .or(() -> infinite(goal))
                .or(() -> only.flatMap(head -> bounded(goal, new Overshoot(regions, head), ofAllRuns)))
                .orElseThrow(() -> new Unanswered(
                        plain.isPresent()
                                ? new ExitReason.StoppingUnproved(form(plain.get()))
                                : ExitObstacle.NO_MARTINGALE));
    }

    private Optional<Martingale> find(List<Region> cases, Polynomial<Scalar> goal, Martingale.Terms terms) {
        return Martingale.find(regions, cases, goal, terms);
    }

    private Optional<FinalMean> stopped(
            Martingale martingale, Polynomial<Scalar> goal, InputHypotheses hypotheses, boolean ofAllRuns) {
        martingale.assumeDefined(hypotheses);
        Optional<Scalar> start = Optional.of(martingale.start());
        return new StoppingConditions(regions, martingale, goal)
                .met(hypotheses, ofAllRuns)
                .map(condition -> FinalMean.of(
                                martingale.start(),
                                condition == StoppingCondition.CONSTANT
                                        ? ExitMethod.INVARIANTS_AT_EXIT
                                        : new ExitReason.Stopping(form(martingale), condition),
                                hypotheses.assumed())
                        .provedBy(MartingaleDrafts.stopped(martingale, regions, start, start)));
    }

    private ExitReason.MartingaleForm form(Martingale martingale) {
        QuestionSymbols symbols = question.symbols();
        boolean exponential =
                martingale.at().values().stream().anyMatch(value -> value.holds(symbol -> !symbols.isVariable(symbol)));
        return new ExitReason.MartingaleForm(
                exponential,
                only.filter(head -> !exponential)
                        .map(head -> symbols.writeInVariables(martingale.at().get(head))));
    }

    private Optional<FinalMean> exponential(Polynomial<Scalar> goal, boolean ofAllRuns) {
        Boundedness sizes = new Boundedness(regions);
        for (RandomWalk walk : walks.stream().filter(RandomWalk::exactRatio).toList()) {
            if (walk.escapesFrom().isPresent()) {
                return ofAllRuns ? Optional.empty() : givenEnd(goal, walk);
            } else if (regions.at(walk.head()).stream().allMatch(region -> sizes.isBounded(walk.form(), region))) {
                return find(regions.all(), goal, new Martingale.Terms(true, Optional.of(walk)))
                        .flatMap(martingale ->
                                stopped(martingale, goal, walk.hypotheses().copy(), ofAllRuns));
            }
        }
        return Optional.empty();
    }

    /** Weighted by its power, a walk that drifts away is one that drifts to its exit. So the runs that go on add nothing in the limit. */
    private Optional<FinalMean> givenEnd(Polynomial<Scalar> goal, RandomWalk walk) {
        Martingale.Terms terms = new Martingale.Terms(false, Optional.of(walk));
        return find(regions.all(), Polynomial.of(Scalar.ONE), terms)
                .flatMap(ends -> find(regions.all(), goal, terms).flatMap(martingale -> {
                    InputHypotheses hypotheses = walk.hypotheses().copy();
                    martingale.assumeDefined(hypotheses);
                    return Optional.of(FinalMean.of(
                                    martingale.start().over(ends.start()),
                                    ExitMethod.VANISHING_MARTINGALE,
                                    hypotheses.assumed()))
                            .filter(mean ->
                                    new StoppingConditions(regions, martingale, goal).growPolynomially(hypotheses));
                }));
    }

    private Optional<FinalMean> infinite(Polynomial<Scalar> goal) {
        return only.filter(head -> question.ends())
                .map(head -> new InfiniteMeanTime(regions, head))
                .flatMap(wait -> wait.proof().flatMap(why -> {
                    OptionalInt sign = wait.signOf(goal);
                    return sign.isPresent()
                            ? Optional.of(FinalMean.infinite(
                                    sign.getAsInt(), why, regions.hypotheses().assumed()))
                            : Optional.empty();
                }));
    }

    private Optional<FinalMean> bounded(Polynomial<Scalar> goal, Overshoot overshoot, boolean ofAllRuns) {
        InputHypotheses hypotheses = regions.hypotheses().copy();
        return overshoot
                .onBoundary()
                .flatMap(cases -> find(cases, goal, Martingale.Terms.POLYNOMIAL))
                .flatMap(martingale -> stopped(martingale, goal, hypotheses, ofAllRuns)
                        .map(mean -> {
                            Optional<Scalar> low = overshoot.bound(martingale, goal, -1, hypotheses);
                            Optional<Scalar> high = overshoot.bound(martingale, goal, 1, hypotheses);
                            return new FinalMean(
                                    low,
                                    high,
                                    0,
                                    martingale.at().values().stream().allMatch(Polynomial::isConstant)
                                            ? ExitMethod.LAST_STEP
                                            : new ExitReason.WithOvershoot(mean.method()),
                                    mean.assumed(),
                                    MartingaleDrafts.stopped(martingale, regions, low, high));
                        }))
                .filter(mean -> mean.low().isPresent() || mean.high().isPresent());
    }

    private boolean hasNoExit() {
        return regions.transitions()
                .all()
                .allMatch(transition -> transition.to().isPresent());
    }
}
