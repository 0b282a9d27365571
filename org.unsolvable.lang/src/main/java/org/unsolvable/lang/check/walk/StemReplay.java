package org.unsolvable.lang.check.walk;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.unsolvable.lang.check.term.Connectives;
import org.unsolvable.lang.check.term.Expansion;
import org.unsolvable.lang.check.term.Operator;
import org.unsolvable.lang.check.term.SmtSymbols;
import org.unsolvable.lang.check.term.SmtTerm;
import org.unsolvable.lang.check.term.Untranslatable;
import org.unsolvable.lang.math.algebra.Polynomial;
import org.unsolvable.lang.math.algebra.Rational;
import org.unsolvable.lang.math.logic.Fact;
import org.unsolvable.lang.program.DistributionName;
import org.unsolvable.lang.program.Program;
import org.unsolvable.lang.program.Span;
import org.unsolvable.lang.program.Statement;
import org.unsolvable.lang.program.budget.Budget;
import org.unsolvable.lang.program.budget.WitnessLimits;
import org.unsolvable.lang.report.witness.Obstacle;
import org.unsolvable.lang.report.witness.Route;

/** Follows a {@link Route}, and collects what must hold if a run is to take it with a positive probability. The program has no stars. */
public final class StemReplay implements Fold<StemReplay.Position> {
    private static final SmtTerm ZERO = SmtTerm.of(0);
    private final ProgramWalk walk;
    private final Expansion expansion;
    private final Budget budget;
    private final Iterator<Route.Pick> picks;
    private final List<SmtTerm> needed = new ArrayList<>();
    private final List<SmtTerm> ranges = new ArrayList<>();

    /** One value of each continuous draw. It only chooses the branches, which are then asked of all its values. */
    private final Map<Integer, Polynomial<Rational>> sample = new HashMap<>();

    /** At the head of a loop. */
    record Position(Statement.While loop, Arrival state) {}

    /** The states in which the run arrives, and what must hold for it to do so. */
    public record Reached(Arrival state, SmtTerm needed) {}

    private StemReplay(ProgramWalk walk, Route route, Expansion expansion, Budget budget) {
        this.walk = walk;
        this.expansion = expansion;
        this.budget = budget;
        picks = route.picks().iterator();
    }

    /** @throws Untranslatable if the run takes another way */
    public static Reached of(
            Program program, Statement.While loop, Route route, ProgramWalk walk, Expansion expansion, Budget budget) {
        StemReplay replay = new StemReplay(walk, route, expansion, budget);
        Segments<Position> segments = new Segments<>(
                new Unfolding<>(walk, replay, budget), program.statements(), any -> true, false, Position::new, end -> {
                    throw diverges();
                });
        Position here = segments.fromStart(Arrival.START);
        int arrivals = 0;
        while (here.loop().identity() != loop.identity() || arrivals++ < route.arrivals()) {
            budget.spend(WitnessLimits.STATEMENT_WORK);
            here = segments.fromCut(here.loop(), here.state());
        }
        return new Reached(here.state().where(Connectives.all(replay.ranges)), Connectives.all(replay.needed));
    }

    private static Untranslatable diverges() {
        return new Untranslatable(Obstacle.Kind.STEM_DIVERGES, Span.START);
    }

    @Override
    public Position branch(
            StatementTerms.Outcome test, boolean free, Supplier<Position> then, Supplier<Position> otherwise) {
        boolean holds = expansion.fact(test.holds()).substitute(sample, budget).equals(Fact.TRUE);
        needed.add(holds ? test.holds() : test.fails());
        return (holds ? then : otherwise).get();
    }

    private List<SmtTerm> nextPick() {
        if (!picks.hasNext()) {
            throw diverges();
        }
        Route.Pick pick = picks.next();
        return List.of(
                FormulaTerms.number(pick.low(), walk.unknowns()), FormulaTerms.number(pick.high(), walk.unknowns()));
    }

    @Override
    public Position chance(List<Option<Position>> options) {
        Optional<Rational> number = expansion.value(nextPick().get(0));
        Option<Position> picked = IntStream.range(0, options.size())
                .filter(i -> number.equals(Optional.of(Rational.of(i))))
                .mapToObj(options::get)
                .findFirst()
                .orElseThrow(StemReplay::diverges);
        needed.add(positive(picked.probability()));
        return picked.rest().get();
    }

    @Override
    public Position draw(DistributionName distribution, List<SmtTerm> arguments, Function<SmtTerm, Position> rest) {
        List<SmtTerm> pick = nextPick();
        SmtTerm value = pick.get(0);
        if (distribution.isContinuous()) {
            if (expansion.value(pick.get(1).minus(pick.get(0))).orElseThrow().signum() <= 0) {
                throw diverges();
            }
            value = walk.unknowns().drawn(false);
            ranges.add(SmtSymbols.between(pick.get(0), value, pick.get(1)));
            sample.put(expansion.number(value), expansion.of(pick.get(0)));
        } else if (!walk.unknowns().isWhole(value)) {
            throw diverges();
        }
        needed.add(isPossible(distribution, arguments, value));
        return rest.apply(value);
    }

    /** That the value has a positive probability, or density. */
    private static SmtTerm isPossible(DistributionName distribution, List<SmtTerm> a, SmtTerm value) {
        SmtTerm one = SmtTerm.of(1);
        return Connectives.all(
                switch (distribution) {
                    case BERNOULLI, CATEGORICAL -> throw new IllegalArgumentException(distribution + " is a choice");
                    case DISCRETE_UNIFORM -> List.of(SmtSymbols.between(a.get(0), value, a.get(1)));
                    case UNIFORM -> List.of(SmtSymbols.between(a.get(0), value, a.get(1)));
                    case TRUNC_NORMAL -> List.of(SmtSymbols.between(a.get(2), value, a.get(3)));
                    case BETA -> List.of(SmtSymbols.between(ZERO, value, a.size() > 2 ? a.get(2) : one));
                    case NORMAL, LAPLACE -> List.of(positive(a.get(1)));
                    case EXPONENTIAL, GAMMA -> List.of(notNegative(value));
                    case POISSON -> List.of(notNegative(value), zeroOr(value, a.get(0)));
                    case GEOMETRIC -> List.of(positive(value), zeroOr(value.minus(one), one.minus(a.get(0))));
                    case BINOMIAL ->
                        List.of(
                                SmtSymbols.between(ZERO, value, a.get(0)),
                                zeroOr(value, a.get(1)),
                                zeroOr(a.get(0).minus(value), one.minus(a.get(1))));
                    case HYPERGEOMETRIC ->
                        List.of(
                                SmtSymbols.between(ZERO, value, a.get(1)),
                                SmtSymbols.between(
                                        ZERO, a.get(2).minus(value), a.get(0).minus(a.get(1))));
                });
    }

    /** That the power of the probability is positive. */
    private static SmtTerm zeroOr(SmtTerm exponent, SmtTerm probability) {
        return Operator.OR.of(exponent.isZero(), positive(probability));
    }

    private static SmtTerm positive(SmtTerm value) {
        return Operator.GREATER.of(value, ZERO);
    }

    private static SmtTerm notNegative(SmtTerm value) {
        return Operator.GREATER_OR_EQUAL.of(value, ZERO);
    }

    @Override
    public Position given(SmtTerm fact, Supplier<Position> rest) {
        throw diverges();
    }

    @Override
    public Position unless(Supplier<SmtTerm> stops, Supplier<Position> rest) {
        needed.add(Connectives.negated(stops.get()));
        return rest.get();
    }
}
