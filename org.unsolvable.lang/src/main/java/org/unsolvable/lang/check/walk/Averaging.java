package org.unsolvable.lang.check.walk;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.IntPredicate;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.unsolvable.lang.check.term.Connectives;
import org.unsolvable.lang.check.term.Expansion;
import org.unsolvable.lang.check.term.Operator;
import org.unsolvable.lang.check.term.SmtSymbols;
import org.unsolvable.lang.check.term.SmtTerm;
import org.unsolvable.lang.math.algebra.Monomial;
import org.unsolvable.lang.math.algebra.Polynomial;
import org.unsolvable.lang.math.algebra.Rational;
import org.unsolvable.lang.math.logic.Fact;
import org.unsolvable.lang.program.DistributionName;
import org.unsolvable.lang.program.Statement;
import org.unsolvable.lang.program.budget.Budget;
import org.unsolvable.lang.program.budget.WitnessLimits;

/**
 * Takes expected values. What it can't average it leaves as a symbol within its bounds: a star, what an inner loop leaves,
 * and a draw that a test reads. A bound that holds for all values of these holds for the true mean.
 */
public final class Averaging implements Fold<Averaging.Mean> {
    private static final SmtTerm ZERO = SmtTerm.of(0);
    private static final SmtTerm ONE = SmtTerm.of(1);
    private final SmtSymbols unknowns;
    private final Expansion expansion;
    private final Map<StatementTerms.Outcome, SmtTerm.Symbol> indicators = new HashMap<>();

    /** For an indicator that the state decides: the age of the youngest symbol that does. */
    private final Map<SmtTerm.Symbol, Integer> decidedAt = new HashMap<>();

    private final Set<SmtTerm> evident = new LinkedHashSet<>();
    private final Optional<Majorising> majorising;

    /** What holds on the path that is being followed. */
    private final Deque<SmtTerm> path = new ArrayDeque<>();

    /**
     * Some expected values.
     *
     * @param staying is 0 only if no run comes back to the head of its loop
     * @param fact what is known of the symbols that were left
     */
    public record Mean(List<SmtTerm> values, SmtTerm staying, SmtTerm fact) {
        /** Of a single run. */
        public static Mean of(boolean stays, List<SmtTerm> values) {
            return new Mean(values, stays ? ONE : ZERO, Connectives.TRUE);
        }

        public Mean staying(boolean stays) {
            return new Mean(values, stays ? ONE : ZERO, fact);
        }
    }

    public Averaging(SmtSymbols unknowns, Expansion expansion) {
        this(unknowns, expansion, Optional.empty());
    }

    /** It also takes the few values of a binomial draw one by one, so that a test may read them. */
    public Averaging(SmtSymbols unknowns, Expansion expansion, Majorising majorising) {
        this(unknowns, expansion, Optional.of(majorising));
    }

    private Averaging(SmtSymbols unknowns, Expansion expansion, Optional<Majorising> majorising) {
        this.majorising = majorising;
        this.unknowns = unknowns;
        this.expansion = expansion;
    }

    public Unfolding<Mean> unfolding(ProgramWalk walk, Budget budget) {
        return new Unfolding<>(walk, this, budget);
    }

    /** What holds on the path that is being followed. */
    public SmtTerm path() {
        return Connectives.all(List.copyOf(path));
    }

    /** The tests that arithmetic has decided since the last call, for a solver to confirm. */
    public SmtTerm takeEvident() {
        SmtTerm all = Connectives.all(List.copyOf(evident));
        evident.clear();
        return all;
    }

    @Override
    public Mean branch(StatementTerms.Outcome test, boolean free, Supplier<Mean> then, Supplier<Mean> otherwise) {
        if (isImpossible(test.fails())) {
            return then.get();
        } else if (isImpossible(test.holds())) {
            return otherwise.get();
        }
        SmtTerm taken = indicator(test, free);
        Mean first = where(test.holds(), then);
        Mean second = where(test.fails(), otherwise);
        return mixed(
                List.of(taken, ONE.minus(taken)),
                List.of(first, second),
                Connectives.any(List.of(
                        Connectives.all(List.of(Operator.EQUAL.of(taken, ONE), test.holds(), first.fact())),
                        Connectives.all(List.of(taken.isZero(), test.fails(), second.fact())))));
    }

    private Mean where(SmtTerm fact, Supplier<Mean> rest) {
        path.addLast(fact);
        Mean mean = rest.get();
        path.removeLast();
        return mean;
    }

    @Override
    public Mean after(Statement.Assignment assignment, Arrival here, Supplier<Mean> rest) {
        return majorising
                .map(bounds -> bounds.after(assignment, here, path(), rest))
                .orElseGet(rest);
    }

    private boolean isImpossible(SmtTerm fact) {
        boolean impossible = expansion.fact(fact).equals(Fact.FALSE);
        if (impossible) {
            evident.add(Connectives.negated(fact));
        }
        return impossible;
    }

    /** A star gets a new one each time, since it may go by all that came before. */
    private SmtTerm indicator(StatementTerms.Outcome test, boolean free) {
        if (free) {
            return unknowns.fresh("taken!", SmtSymbols.Role.JOINED, true);
        }
        return indicators.computeIfAbsent(test, key -> {
            SmtTerm.Symbol symbol = unknowns.fresh("taken!", SmtSymbols.Role.JOINED, true);
            decidedAt.put(symbol, youngest(test.holds().plus(test.fails())));
            return symbol;
        });
    }

    /** The age of the last symbol that a run must have met to know the value. */
    public int youngest(SmtTerm term) {
        return unknowns.causes(List.of(term)).stream()
                .filter(unknowns::isState)
                .mapToInt(symbol -> decidedAt.getOrDefault(symbol, unknowns.age(symbol)))
                .max()
                .orElse(-1);
    }

    @Override
    public Mean chance(List<Option<Mean>> options) {
        List<Option<Mean>> possible = options.stream()
                .filter(option -> !isImpossible(option.probability().isNotZero()))
                .toList();
        List<Mean> means = possible.stream().map(option -> option.rest().get()).toList();
        List<SmtTerm> weights = possible.stream().map(Option::probability).toList();
        if (means.isEmpty()) {
            return options.get(0).rest().get();
        }
        return mixed(
                weights,
                means,
                Connectives.all(IntStream.range(0, means.size())
                        .mapToObj(i -> expansion.value(weights.get(i)).isPresent()
                                ? means.get(i).fact()
                                : Connectives.any(List.of(
                                        weights.get(i).isZero(), means.get(i).fact())))
                        .toList()));
    }

    private static Mean mixed(List<SmtTerm> weights, List<Mean> means, SmtTerm fact) {
        Function<Function<Mean, SmtTerm>, SmtTerm> mix =
                part -> means.stream().map(part).distinct().count() == 1
                        ? part.apply(means.get(0))
                        : SmtTerm.sum(IntStream.range(0, means.size())
                                .mapToObj(i -> weights.get(i).times(part.apply(means.get(i))))
                                .toList());
        return new Mean(
                IntStream.range(0, means.get(0).values().size())
                        .mapToObj(i -> mix.apply(mean -> mean.values().get(i)))
                        .toList(),
                mix.apply(Mean::staying),
                fact);
    }

    @Override
    public Mean draw(DistributionName distribution, List<SmtTerm> arguments, Function<SmtTerm, Mean> rest) {
        return Fold.listed(distribution, arguments, rest, expansion)
                .or(() -> majorising.isPresent() && distribution == DistributionName.BINOMIAL
                        ? trials(arguments, rest)
                        : Optional.empty())
                .map(this::chance)
                .orElseGet(() -> {
                    DrawTerms.Drawn drawn = DrawTerms.any(unknowns, distribution, arguments);
                    Mean later = where(drawn.support(), () -> rest.apply(drawn.value()));
                    List<Rational> ends = distribution == DistributionName.UNIFORM
                            ? pieces(arguments, drawn.value(), later.fact())
                            : List.of();
                    return ends.isEmpty()
                            ? averaged(later, drawn, new DrawMoments(unknowns, distribution, arguments))
                            : piecewise(ends, rest);
                });
    }

    /** Present for a binomial draw with a known, small number of trials. */
    private Optional<List<Option<Mean>>> trials(List<SmtTerm> arguments, Function<SmtTerm, Mean> rest) {
        SmtTerm chance = arguments.get(1);
        return expansion
                .value(arguments.get(0))
                .filter(count -> count.isInteger()
                        && count.signum() >= 0
                        && count.compareTo(Rational.of(WitnessLimits.LISTED_VALUES)) < 0)
                .map(count -> count.numerator().intValueExact())
                .map(count -> IntStream.rangeClosed(0, count)
                        .mapToObj(i -> new Option<Mean>(
                                SmtTerm.product(List.of(
                                        Expansion.term(Rational.binomial(count, i)),
                                        chance.toThe(i),
                                        ONE.minus(chance).toThe(count - i))),
                                () -> rest.apply(SmtTerm.of(i))))
                        .toList());
    }

    /** The ends of a uniform draw's range, and the numbers within that tests compare it with. None unless there are such. */
    private List<Rational> pieces(List<SmtTerm> range, SmtTerm.Symbol draw, SmtTerm tests) {
        List<Rational> ends =
                range.stream().flatMap(end -> expansion.value(end).stream()).toList();
        Monomial own = Monomial.of(expansion.number(draw));
        List<Rational> within = Connectives.comparisons(tests)
                .map(test -> expansion.of(Connectives.difference(test)))
                .filter(side -> side.degree() == 1 && side.variables().equals(Set.of(expansion.number(draw))))
                .map(side -> side.coefficient(Monomial.ONE)
                        .orElse(Rational.ZERO)
                        .negate()
                        .times(side.coefficient(own).orElseThrow().inverse()))
                .filter(root -> ends.size() == 2 && ends.get(0).compareTo(root) < 0 && root.compareTo(ends.get(1)) < 0)
                .toList();
        return within.isEmpty()
                ? within
                : Stream.concat(ends.stream(), within.stream())
                        .distinct()
                        .sorted()
                        .toList();
    }

    /** As a choice among the pieces, whose ends have no chance. */
    private Mean piecewise(List<Rational> ends, Function<SmtTerm, Mean> rest) {
        Rational density = ends.get(ends.size() - 1).minus(ends.get(0)).inverse();
        return chance(IntStream.range(1, ends.size())
                .mapToObj(i -> new Option<Mean>(
                        Expansion.term(ends.get(i).minus(ends.get(i - 1)).times(density)), () -> {
                            List<SmtTerm> range = List.of(Expansion.term(ends.get(i - 1)), Expansion.term(ends.get(i)));
                            DrawTerms.Drawn drawn = DrawTerms.any(unknowns, DistributionName.UNIFORM, range);
                            SmtTerm inside = Connectives.all(List.of(
                                    Operator.LESS.of(range.get(0), drawn.value()),
                                    Operator.LESS.of(drawn.value(), range.get(1))));
                            return averaged(
                                    given(inside, () -> rest.apply(drawn.value())),
                                    drawn,
                                    new DrawMoments(unknowns, DistributionName.UNIFORM, range));
                        }))
                .toList());
    }

    private Mean averaged(Mean later, DrawTerms.Drawn drawn, DrawMoments moments) {
        List<SmtTerm> values = later.values().stream()
                .map(value -> averaged(value, drawn.value(), moments))
                .toList();
        boolean left = Stream.concat(values.stream(), Stream.of(later.fact()))
                .anyMatch(term -> unknowns.causes(List.of(term)).contains(drawn.value()));
        // Whether a run stays may be excused only case by case, and an average mixes the cases of this draw.
        SmtTerm staying = youngest(later.staying()) >= unknowns.age(drawn.value()) ? ONE : later.staying();
        return new Mean(values, staying, left ? Connectives.all(List.of(drawn.support(), later.fact())) : later.fact());
    }

    /** With a moment for each power of the draw, where the rest of its term is settled before the draw. */
    private SmtTerm averaged(SmtTerm value, SmtTerm.Symbol draw, DrawMoments moments) {
        int own = expansion.number(draw);
        Map<Integer, Boolean> later = new HashMap<>();
        IntPredicate isLater =
                other -> later.computeIfAbsent(other, key -> youngest(expansion.numbered(key)) >= unknowns.age(draw));
        List<SmtTerm> terms = new ArrayList<>();
        expansion.of(value).collect(symbol -> symbol == own).forEach((power, factor) -> {
            Optional<SmtTerm> moment = moments.of(power.degree());
            Polynomial<Rational> settled = factor.filter(monomial -> moment.isPresent() && !monomial.holds(isLater));
            moment.ifPresent(mean -> terms.add(mean.times(expansion.term(settled))));
            terms.add(draw.toThe(power.degree()).times(expansion.term(factor.minus(settled))));
        });
        return expansion.term(expansion.of(SmtTerm.sum(terms)));
    }

    @Override
    public Mean given(SmtTerm fact, Supplier<Mean> rest) {
        Mean later = where(fact, rest);
        return new Mean(later.values(), later.staying(), Connectives.all(List.of(fact, later.fact())));
    }
}
