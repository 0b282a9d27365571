package org.unsolvable.lang.engine.enclosure;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.function.Function;
import org.unsolvable.lang.check.cells.StatementSteps;
import org.unsolvable.lang.math.enclosure.Bracket;
import org.unsolvable.lang.math.markov.CellChain;
import org.unsolvable.lang.program.Expression;
import org.unsolvable.lang.program.Measurand;
import org.unsolvable.lang.program.Program;
import org.unsolvable.lang.program.budget.Budget;
import org.unsolvable.lang.program.budget.FigureLimits;
import org.unsolvable.lang.report.Horizon;
import org.unsolvable.lang.report.reason.FigureReason;

/** Bounds on the means of one question. Each holds what the graph's chain gives, and what the checker's does. */
public final class CellBounds {
    /** So many steps must be affordable in a closed chain, for its values to settle. */
    private static final int SETTLING = 100;

    private final CellQuestion question;
    private final GridSearch search;
    private final Outside known;
    private final double outside;
    private final long work;
    private final Budget budget;
    private final ChainMean coarse;
    private final List<ChainMean> both = new ArrayList<>();

    private CellBounds(
            CellQuestion question,
            GridSearch search,
            CellChain chain,
            Outside known,
            double outside,
            int thrift,
            Budget budget) {
        this.question = question;
        this.search = search;
        this.known = known;
        this.outside = outside;
        this.budget = budget;
        work = FigureLimits.ITERATION_WORK / thrift;
        coarse = means(chain);
    }

    /** {@code seen} gives the values of a name in some runs, which only guide the grid. The work is divided by {@code thrift}. */
    public static Optional<CellBounds> of(
            CellQuestion question, Function<String, Optional<Bracket>> seen, Outside known, int thrift, Budget budget) {
        GridSearch search = new GridSearch(question, seen, thrift, budget);
        BiFunction<CellChain, Double, CellBounds> from =
                (chain, outside) -> new CellBounds(question, search, chain, known, outside, thrift, budget);
        if (!search.suits()) {
            return Optional.empty();
        }
        // Without tails that are left out, nothing need be known of the outside.
        CellChain whole = search.whole(GridSearch.TRIAL);
        return switch (question.horizon().kind()) {
            case ITERATION, END -> Optional.of(from.apply(whole.isWhole() ? whole : search.pruned(), 0.0));
            case LONG_RUN ->
                whole.isClosed()
                        ? Optional.of(from.apply(whole, 0.0))
                        : Truncation.of(question, seen, known)
                                .map(box -> from.apply(search.filling(box.region()), box.outside()));
        };
    }

    /** Bounds, and how they were found. */
    public record Found(Bracket bounds, FigureReason method) {}

    /** The mean at the end of a variable that the loop only adds to, if it is one, and the other variables make a closed chain. */
    public static Optional<Found> ofSum(
            Program program,
            Expression.Name variable,
            Function<String, Optional<Bracket>> seen,
            Outside known,
            int thrift,
            Budget budget) {
        return Accumulator.of(program, variable.name()).flatMap(sum -> {
            CellQuestion question = new CellQuestion(sum.program(), Horizon.END, Set.of(variable.name()), true, budget);
            GridSearch search = new GridSearch(question, seen, thrift, budget);
            return Optional.of(search)
                    .filter(GridSearch::suits)
                    .map(any -> new CellBounds(question, search, search.whole(1), known, 0, thrift, budget))
                    .flatMap(chains -> Optional.of(
                                    chains.agreed(chain -> chain.sum(Measurand.of(variable), sum.breaks()))
                                            .get(0))
                            .filter(Bracket::isBounded)
                            .map(bounds -> new Found(bounds, chains.method())));
        });
    }

    private ChainMean means(CellChain chain) {
        return new ChainMean(question, chain, known, outside, work, budget);
    }

    private List<ChainMean> both() {
        if (both.isEmpty()) {
            int steps =
                    switch (question.horizon().kind()) {
                        case ITERATION ->
                            coarse.chain().isClosed()
                                    ? Math.min(SETTLING, question.horizon().iteration())
                                    : question.horizon().iteration();
                        case LONG_RUN -> coarse.chain().isClosed() ? SETTLING : 10 * SETTLING;
                        case END -> 1;
                    };
            CellChain fine = search.refined(coarse.chain(), steps);
            CellChain checked = new CellChain(
                    new StatementSteps(question.program(), question.names()),
                    fine.grid().doubled(),
                    budget);
            both.addAll(List.of(fine == coarse.chain() ? coarse : means(fine), means(checked)));
        }
        return both;
    }

    /**
     * At the horizon last; where that is an iteration, those at all earlier ones may stand before it. In the long run it bounds all
     * late values, or with {@code averaged} only their average.
     */
    public List<Bracket> of(Measurand measurand, boolean averaged) {
        return agreed(chain -> chain.of(measurand, averaged));
    }

    /** A guess at the width of the bounds on its average, from the coarse chain alone. */
    public double promise(Measurand measurand) {
        return coarse.of(measurand, true).get(0).width() / search.gain(coarse.chain());
    }

    /** The chance that a run counts, likewise. */
    public List<Bracket> counted() {
        return agreed(ChainMean::counted);
    }

    private List<Bracket> agreed(Function<ChainMean, List<Bracket>> mean) {
        List<Bracket> rough = mean.apply(coarse);
        if (rough.get(rough.size() - 1).equals(Bracket.ANY)) {
            return List.of(Bracket.ANY);
        }
        List<Bracket> found = mean.apply(both().get(0));
        List<Bracket> checked = mean.apply(both().get(1));
        List<Bracket> hull = new ArrayList<>();
        for (int back = found.size() == checked.size() ? found.size() : 1; back > 0; back--) {
            Bracket one = found.get(found.size() - back);
            Bracket other = checked.get(checked.size() - back);
            if (!one.overlaps(other)) {
                throw new IllegalStateException("the chains of the graph and of the statements disagree");
            }
            hull.add(one.hull(other));
        }
        return hull;
    }

    public FigureReason method() {
        CellChain chain = both().get(0).chain();
        return new FigureReason.Cells(chain.count(), chain.isPointwise(), outside > 0);
    }
}
