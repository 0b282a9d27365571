package org.unsolvable.lang.engine.enclosure;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.unsolvable.lang.check.cells.StatementSteps;
import org.unsolvable.lang.math.enclosure.Bracket;
import org.unsolvable.lang.math.markov.CellChain;
import org.unsolvable.lang.math.markov.ChainBounds;
import org.unsolvable.lang.math.markov.Onward;
import org.unsolvable.lang.program.Condition;
import org.unsolvable.lang.program.Expression;
import org.unsolvable.lang.program.Measurand;
import org.unsolvable.lang.program.Span;
import org.unsolvable.lang.program.budget.Budget;
import org.unsolvable.lang.report.Horizon;

/** The means of one chain, given that a run counts, with what is known of the runs that it loses. */
final class ChainMean {
    private static final Measurand ONE = Measurand.of(new Condition.Truth(true, Span.START));

    private final CellQuestion question;
    private final CellChain chain;
    private final ChainBounds bounds;
    private final StatementSteps reader;
    private final Outside known;
    private final double outside;
    private final Map<Map.Entry<Measurand, Boolean>, List<Bracket>> means = new HashMap<>();
    private @Nullable List<Bracket> counted;
    private @Nullable List<Bracket> lostChance;

    /** {@code outside} bounds the share of the time that is spent outside a chain that fills a region. */
    ChainMean(CellQuestion question, CellChain chain, Outside known, double outside, long work, Budget budget) {
        this.question = question;
        this.chain = chain;
        this.known = known;
        this.outside = outside;
        bounds = new ChainBounds(chain, work, budget);
        reader = new StatementSteps(question.program(), question.names());
    }

    CellChain chain() {
        return chain;
    }

    /** At the horizon last. Where that is an iteration within reach, those at all earlier ones stand before it. */
    List<Bracket> of(Measurand measurand, boolean averaged) {
        return means.computeIfAbsent(Map.entry(measurand, averaged), key -> find(measurand, averaged));
    }

    private List<Bracket> find(Measurand measurand, boolean averaged) {
        if (question.horizon().kind() == Horizon.Kind.LONG_RUN && !chain.isClosed()) {
            return List.of(averaged && chain.fillsRegion() ? truncated(measurand) : Bracket.ANY);
        }
        List<Bracket> totals = averaged ? longRunTotal(measurand) : total(measurand);
        Bracket range = loses() ? range(measurand) : Bracket.ANY;
        return IntStream.range(0, totals.size())
                .mapToObj(i ->
                        mean(totals.get(i), counted().get(Math.min(i, counted().size() - 1)), range))
                .toList();
    }

    /** It has both bounds only if some run surely counts. The quotient alone may leave the range, as both sides hold lost runs. */
    private static Bracket mean(Bracket total, Bracket chance, Bracket range) {
        Bracket quotient = total.over(chance);
        if (chance.low() <= 0) {
            return quotient.isBounded() ? Bracket.ANY : quotient;
        }
        // A mean of whole numbers need not be whole.
        return quotient.meet(Bracket.between(range.low(), range.high()));
    }

    /** Over the states that a run visits, where no run is dropped or lost. */
    List<Bracket> sum(Measurand measurand, boolean withEnd) {
        return List.of(
                chain.isClosed() && !chain.startsWith(Onward.LOST) && !chain.startsWith(Onward.DROPPED)
                        ? bounds.sum(values(measurand, Bracket.ZERO), withEnd)
                        : Bracket.ANY);
    }

    /** The chance that a run counts: that it is not dropped, and ends if the end is asked for. */
    List<Bracket> counted() {
        if (counted == null) {
            // Where every run stays among the cells, the chance is that of the start.
            boolean constant = chain.isClosed() && !question.horizon().equals(Horizon.END);
            counted = (constant ? bounds.course(values(ONE, Bracket.UNIT), 0) : total(ONE))
                    .stream().map(chance -> chance.meet(Bracket.UNIT)).toList();
        }
        return counted;
    }

    private List<Bracket> values(Measurand measurand, Bracket lost) {
        return chain.values(state -> reader.value(measurand, state), lost);
    }

    private List<Bracket> longRunTotal(Measurand measurand) {
        return total(measurand, values -> List.of(bounds.average(values)), true);
    }

    private List<Bracket> total(Measurand measurand) {
        // In the long run, only the average of a square has a bound.
        return total(measurand, this::solved, question.horizon().kind() != Horizon.Kind.LONG_RUN);
    }

    private List<Bracket> solved(List<Bracket> values) {
        int iteration = question.horizon().iteration();
        return switch (question.horizon().kind()) {
            case END -> List.of(bounds.atEnd(values));
            case LONG_RUN -> List.of(bounds.from(values, Integer.MAX_VALUE));
            case ITERATION ->
                iteration <= 3L * bounds.sweeps()
                        ? bounds.course(values, iteration)
                        : List.of(chain.isClosed() ? bounds.from(values, iteration) : Bracket.ANY);
        };
    }

    private List<Bracket> lostChance() {
        if (lostChance == null) {
            lostChance = solved(chain.values(state -> Bracket.ZERO, Bracket.ONE));
        }
        return lostChance;
    }

    private boolean loses() {
        return (chain.startsWith(Onward.LOST) || chain.stepsTo(Onward.LOST))
                && (question.horizon().kind() != Horizon.Kind.ITERATION
                        || last(lostChance()).high() > 0);
    }

    /** Over the runs that count. A lost one has a value within its range; where that is open, Cauchy and Schwarz bound their share. */
    private List<Bracket> total(Measurand measurand, UnaryOperator<List<Bracket>> solver, boolean bySquare) {
        Bracket range = loses() ? range(measurand).hull(Bracket.ZERO) : Bracket.ZERO;
        if (range.isBounded()) {
            return solver.apply(values(measurand, range));
        }
        double square = bySquare ? known.most(measurand.power(2)) : Double.POSITIVE_INFINITY;
        List<Bracket> followed = solver.apply(values(measurand, Bracket.ZERO));
        return IntStream.range(0, followed.size())
                .mapToObj(i -> followed.get(i)
                        .plus(share(
                                range,
                                i == followed.size() - 1 ? square : Double.POSITIVE_INFINITY,
                                lostChance().get(i).high())))
                .toList();
    }

    private static Bracket last(List<Bracket> all) {
        return all.get(all.size() - 1);
    }

    /** What an event of at most this chance adds to a mean, whose square has at most the mean {@code square}. */
    private static Bracket share(Bracket range, double square, double chance) {
        Bracket event = Bracket.between(0, chance);
        double most = Bracket.between(0, square).times(event).sqrt().high();
        return range.times(event).meet(Bracket.between(-most, most));
    }

    private Bracket range(Measurand measurand) {
        Bracket[] box = new Bracket[question.names().size()];
        Arrays.fill(box, Bracket.ANY);
        if (!reader.value(measurand, box).isBounded()) {
            measurand.expressions().flatMap(Expression::names).forEach(name -> {
                int number = question.names().indexOf(name.name());
                box[number] = known.range(name.name(), chain.hull(number));
            });
        }
        return reader.value(measurand, box);
    }

    /** The time within the region has its average between the chain's bounds. */
    private Bracket truncated(Measurand measurand) {
        Bracket within = bounds.averageWithin(values(measurand, Bracket.ZERO));
        if (outside == 0) {
            return within;
        }
        Bracket range = range(measurand);
        double square = range.isBounded() ? Double.POSITIVE_INFINITY : known.most(measurand.power(2));
        return within.times(Bracket.ONE.minus(Bracket.between(0, outside))).plus(share(range, square, outside));
    }
}
