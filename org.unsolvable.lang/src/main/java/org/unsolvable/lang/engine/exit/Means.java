package org.unsolvable.lang.engine.exit;

import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.BinaryOperator;
import java.util.function.Function;
import java.util.stream.Stream;
import org.unsolvable.lang.engine.chain.Chain;
import org.unsolvable.lang.engine.chain.ChainMeans;
import org.unsolvable.lang.engine.exit.question.InputHypotheses;
import org.unsolvable.lang.engine.exit.question.Question;
import org.unsolvable.lang.engine.martingale.OptionalStopping;
import org.unsolvable.lang.math.algebra.Polynomial;
import org.unsolvable.lang.math.algebra.Scalar;
import org.unsolvable.lang.math.logic.Fact;
import org.unsolvable.lang.program.Relation;
import org.unsolvable.lang.program.budget.Budget;
import org.unsolvable.lang.report.formula.Formulas;
import org.unsolvable.lang.report.reason.ObservationReason;
import org.unsolvable.lang.report.reason.Unanswered;
import org.unsolvable.lang.result.Drafts;
import org.unsolvable.lang.result.FinalMean;

/** The expected values of one question: from its chain if that is finite, and otherwise from martingales. */
final class Means {
    private final Question question;
    private final Budget budget;
    private final List<Boolean> modes;
    private final Map<Boolean, Attempt<ChainMeans>> chains = new HashMap<>();
    private Optional<Attempt<OptionalStopping>> stopping = Optional.empty();
    private Optional<Optional<Means>> shortened = Optional.empty();
    private Optional<FinalMean> weight = Optional.empty();

    /** {@code modes} are the values of {@code followsAll} with which a chain is tried, in order. */
    Means(Question question, List<Boolean> modes, Budget budget) {
        this.question = question;
        this.modes = modes;
        this.budget = budget;
    }

    Question question() {
        return question;
    }

    /** That of the first mode, if it is finite. */
    Optional<ChainMeans> chain() {
        return modes.stream()
                .limit(1)
                .flatMap(mode -> chain(mode).value().stream())
                .findFirst();
    }

    private Attempt<ChainMeans> chain(boolean followsAll) {
        return chains.computeIfAbsent(
                followsAll,
                key -> Attempt.of(() -> new ChainMeans(Chain.of(question, question.hypotheses(), followsAll, budget))));
    }

    Attempt<OptionalStopping> stopping() {
        if (stopping.isEmpty()) {
            stopping = Optional.of(Attempt.of(() -> new OptionalStopping(question, question.hypotheses(), budget)));
        }
        return stopping.get();
    }

    /** Of a polynomial in the outputs, given that the program ends. Throws {@link Unanswered}. */
    FinalMean of(Polynomial<Scalar> polynomial) {
        return givenObservations(polynomial, this::withRejected);
    }

    /** E(f | not rejected) = E(weight·f)/E(weight), where {@code method} finds the first of these. The checker has no theorem for that. */
    FinalMean givenObservations(Polynomial<Scalar> polynomial, Function<Polynomial<Scalar>, FinalMean> method) {
        if (question.weight().isEmpty()) {
            return method.apply(polynomial);
        }
        FinalMean weighted = method.apply(polynomial.times(question.weight().get()));
        if (weighted.infinite() != 0) {
            return weighted.provedBy(Drafts.NONE);
        }
        if (weight.isEmpty()) {
            weight = Optional.of(withRejected(question.weight().get()));
        }
        Scalar chance = weight.get().exact().orElseThrow(() -> new Unanswered(ObservationReason.CHANCE_ONLY_BOUNDED));
        if (chance.isZero()) {
            throw new Unanswered(ObservationReason.NO_ACCEPTED_RUN_ENDS, true);
        }
        InputHypotheses hypotheses = question.hypotheses();
        Stream.concat(weighted.assumed().stream(), weight.get().assumed().stream())
                .forEach(hypotheses::assume);
        hypotheses.assumePositive(chance);
        return new FinalMean(
                weighted.low().map(low -> low.over(chance)),
                weighted.high().map(high -> high.over(chance)),
                0,
                weighted.method(),
                hypotheses.assumed());
    }

    /** A rejected run counts as one that ends. */
    private FinalMean withRejected(Polynomial<Scalar> polynomial) {
        return first(chain -> chain.of(polynomial, budget), method -> method.of(polynomial), polynomial);
    }

    /** That a run is rejected. The question must have a weight. Throws {@link Unanswered}. */
    FinalMean chanceOfRejection() {
        Polynomial<Scalar> rejected =
                Polynomial.of(Scalar.ONE).minus(question.weight().orElseThrow());
        return first(
                chain -> chain.ofAllRuns(rejected, budget), method -> chanceOfRejection(method, rejected), rejected);
    }

    private FinalMean chanceOfRejection(OptionalStopping method, Polynomial<Scalar> rejected) {
        if (!question.probabilistic()) {
            throw new Unanswered(ObservationReason.CHANCE_DEPENDS_ON_INPUTS);
        }
        return method.probability()
                .map(stops -> joined(stops, method.of(rejected), Scalar::times))
                .orElseGet(() -> method.ofAllRuns(rejected));
    }

    /** That a run ends, given that it is not rejected. {@code stops} is the chance that it ends or is rejected. */
    FinalMean chanceOfEnd(FinalMean stops) {
        if (question.weight().isEmpty() || stops.exact().filter(Scalar::isZero).isPresent()) {
            return stops;
        }
        return joined(stops, chanceOfRejection(), (stopping, rejected) -> {
            if (rejected.isOne()) {
                throw new Unanswered(ObservationReason.IMPOSSIBLE, true);
            }
            return stopping.isOne() ? stopping : stopping.minus(rejected).over(Scalar.ONE.minus(rejected));
        });
    }

    private FinalMean joined(FinalMean first, FinalMean second, BinaryOperator<Scalar> operation) {
        InputHypotheses hypotheses = question.hypotheses();
        Stream.concat(first.assumed().stream(), second.assumed().stream()).forEach(hypotheses::assume);
        Scalar value = first.exact()
                .flatMap(one -> second.exact().map(other -> operation.apply(one, other)))
                .orElseThrow(() -> new Unanswered(ObservationReason.CHANCE_ONLY_BOUNDED));
        hypotheses.assumeDefined(value);
        return FinalMean.of(value, second.method(), hypotheses.assumed());
    }

    /** The first method that answers. If none does, a finite chain knows best why. */
    FinalMean first(
            Function<ChainMeans, FinalMean> finite,
            Function<OptionalStopping, FinalMean> unbounded,
            Polynomial<Scalar> polynomial) {
        Optional<Attempt<FinalMean>> failed = Optional.empty();
        for (boolean mode : modes) {
            Optional<Attempt<FinalMean>> attempt =
                    chain(mode).value().map(chain -> Attempt.of(() -> finite.apply(chain)));
            if (attempt.filter(Attempt::isFinal).isPresent()) {
                return attempt.get().get();
            }
            failed = failed.or(() -> attempt);
            if (attempt.isEmpty() && !mode) {
                break;
            }
        }
        Attempt<FinalMean> attempt = fromMartingales(unbounded, polynomial);
        Attempt<FinalMean> best = attempt.value().isPresent() ? attempt : failed.orElse(attempt);
        return best.value()
                .filter(mean -> !mean.isBoundsOnly())
                .or(() -> shortened()
                        .flatMap(other -> Attempt.of(() -> other.first(finite, unbounded, polynomial))
                                .value())
                        .filter(mean -> best.value().isEmpty() || !mean.isBoundsOnly())
                        .map(mean -> mean.provedBy(Drafts.NONE)))
                .orElseGet(best::get);
    }

    /** Those of the same question without its counted loops, where chance may decide how long these take. */
    private Optional<Means> shortened() {
        if (shortened.isEmpty()) {
            shortened = Optional.of(Optional.of(question)
                    .filter(any ->
                            question.probabilistic() && question.flow().heads().size() > 1)
                    .flatMap(any -> Attempt.of(() -> question.withoutCountedLoops(budget))
                            .value())
                    .flatMap(other -> other)
                    .map(other -> new Means(other, List.of(false), budget)));
        }
        return shortened.get();
    }

    /** Where the inputs may not meet the guard at first, the exit is only located for those that do. */
    Attempt<FinalMean> fromMartingales(Function<OptionalStopping, FinalMean> method, Polynomial<Scalar> polynomial) {
        Attempt<FinalMean> plain = Attempt.of(() -> method.apply(stopping().get()));
        List<Scalar> open =
                stopping().value().map(OptionalStopping::openAtEntry).orElse(List.of());
        if (open.isEmpty() || plain.value().filter(mean -> !mean.isBoundsOnly()).isPresent()) {
            return plain;
        }
        Attempt<FinalMean> entered = Attempt.of(() -> {
            InputHypotheses hypotheses = question.hypotheses();
            open.forEach(hypotheses::assumePositive);
            FinalMean inside = method.apply(new OptionalStopping(question, hypotheses.copy(), budget));
            return Attempt.of(() -> forAllInputs(inside, open, hypotheses.assumed(), polynomial))
                    .value()
                    .flatMap(mean -> mean)
                    .orElse(inside);
        });
        return entered.value()
                        .filter(mean -> plain.value().isEmpty() || !mean.isBoundsOnly())
                        .isPresent()
                ? entered
                : plain;
    }

    /** One formula for both cases, if what the loop adds is a multiple of each slack: 2a becomes 2·Max(a, 0). */
    private Optional<FinalMean> forAllInputs(
            FinalMean inside, List<Scalar> slacks, List<Fact.Compare> entry, Polynomial<Scalar> polynomial) {
        Set<Optional<Scalar>> skipped = new HashSet<>();
        InputHypotheses earlier = question.hypotheses();
        for (Scalar slack : slacks) {
            InputHypotheses outside = earlier.copy();
            outside.assume(Fact.compare(slack, Relation.LESS_OR_EQUAL));
            FinalMean mean = new ChainMeans(Chain.of(question, outside, false, budget)).of(polynomial, budget);
            skipped.add(mean.exact().filter(value -> outside.assumed().containsAll(mean.assumed())));
            earlier.assumePositive(slack);
        }
        if (skipped.size() > 1
                || skipped.contains(Optional.<Scalar>empty())
                || inside.exact().isEmpty()) {
            return Optional.empty();
        }
        Scalar base = skipped.iterator().next().orElseThrow();
        Scalar added = inside.exact().get().minus(base);
        Scalar rest = slacks.stream().reduce(added, Scalar::over);
        InputHypotheses hypotheses = question.hypotheses();
        inside.assumed().stream().filter(fact -> !entry.contains(fact)).forEach(hypotheses::assume);
        hypotheses.assumeDefined(rest);
        Scalar value = slacks.stream()
                .map(slack -> question.symbols().atLeastZero(slack, hypotheses))
                .reduce(rest, Scalar::times)
                .plus(base);
        return Optional.of(FinalMean.of(value, inside.method(), hypotheses.assumed()))
                .filter(mean -> rest.denominator().equals(added.denominator()))
                .filter(mean -> rest.symbols().stream().allMatch(this::isAlwaysDefined));
    }

    /** A named count may have no value where its loop is not entered, and a factor 0 does not mend that. */
    private boolean isAlwaysDefined(int symbol) {
        return Formulas.parts(question.symbols().write(Scalar.symbol(symbol))).stream()
                .noneMatch(part -> Formulas.isPartialCall(part) || Formulas.mayDivideByZero(part));
    }
}
