package org.unsolvable.lang.engine.enclosure;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import org.unsolvable.lang.math.enclosure.Bracket;
import org.unsolvable.lang.math.markov.CellChain;
import org.unsolvable.lang.math.markov.CellGrid;
import org.unsolvable.lang.program.budget.Budget;
import org.unsolvable.lang.program.budget.FigureLimits;
import org.unsolvable.lang.report.Horizon;

/** Chooses the cells of one question: first coarsely, and then as finely as the work allows. */
final class GridSearch {
    /** By this the work is divided for a chain that only serves if it turns out small. */
    static final int TRIAL = 16;

    /** In multiples of the span of the values that were seen. */
    private static final int MARGIN = 6;

    private static final int COARSEST = 8;
    private static final int FINEST = 1 << 16;

    private final CellQuestion question;
    private final Function<String, Optional<Bracket>> seen;
    private final int thrift;
    private final Budget budget;

    /** {@code seen} gives the values of a name in some runs. The work is divided by {@code thrift}. */
    GridSearch(CellQuestion question, Function<String, Optional<Bracket>> seen, int thrift, Budget budget) {
        this.question = question;
        this.seen = seen;
        this.thrift = thrift;
        this.budget = budget;
    }

    private List<String> reals() {
        return question.state().stream()
                .filter(name -> !question.looksWhole(name) && varies(name))
                .toList();
    }

    private boolean varies(String name) {
        return question.changing().contains(name)
                || seen.apply(name)
                        .filter(range -> range.width() <= 1e-9 * range.magnitude())
                        .isEmpty();
    }

    /** Whether a finer grid would change nothing. */
    private boolean isDiscrete() {
        return reals().isEmpty() && question.steps().realDraws() == 0;
    }

    boolean suits() {
        return reals().size() <= FigureLimits.CELL_VARIABLES
                && (question.horizon().kind() == Horizon.Kind.END
                        || question.program().loops().size() == 1);
    }

    private long outcomes() {
        return (isDiscrete() ? FigureLimits.STATE_OUTCOMES : FigureLimits.CELL_OUTCOMES) / thrift;
    }

    /** With no tail left out, and the work divided once more. */
    CellChain whole(int parts) {
        return chain(COARSEST, 0, outcomes() / parts, Map.of(), false);
    }

    CellChain filling(Map<Integer, Bracket> region) {
        return chain(COARSEST, FigureLimits.TOLERANCE, outcomes(), region, true);
    }

    /** Without rare outcomes, and without the states that lie far beyond all that were seen. */
    CellChain pruned() {
        Map<Integer, Bracket> near = new HashMap<>();
        question.changing()
                .forEach(name -> seen.apply(name).ifPresent(range -> {
                    double margin = MARGIN * (range.width() + (question.looksWhole(name) ? MARGIN : 0));
                    near.put(question.names().indexOf(name), range.plus(Bracket.between(-margin, margin)));
                }));
        near.values().removeIf(Bracket::isPoint);
        return chain(COARSEST, FigureLimits.TOLERANCE, outcomes(), near, false);
    }

    /** About how many times closer the bounds of a refined chain would be. */
    double gain(CellChain coarse) {
        return Math.max(
                1,
                Math.pow(
                        (double) outcomes() / Math.max(1, coarse.outcomes()),
                        1.0 / Math.max(1, reals().size() + question.steps().realDraws())));
    }

    /** {@code steps} must stay affordable in each finer chain. */
    CellChain refined(CellChain coarse, int steps) {
        CellChain best = coarse;
        double growth = 2;
        for (int cells = 2 * COARSEST; cells <= FINEST && !isDiscrete(); cells *= 2) {
            if (best.outcomes() * growth > outcomes()
                    || best.size() * growth * steps > 2.0 * FigureLimits.ITERATION_WORK / thrift
                    || best.isPointwise() && question.steps().realDraws() == 0) {
                break;
            }
            CellChain finer = chain(
                    cells,
                    coarse.grid().tolerance(),
                    outcomes(),
                    coarse.grid().region(),
                    coarse.grid().fills());
            if (!finer.isWhole()
                    || coarse.isClosed() && !finer.isClosed()
                    || coarse.fillsRegion() && !finer.fillsRegion()) {
                break;
            }
            growth = (double) finer.outcomes() / Math.max(1, best.outcomes());
            best = finer;
        }
        return best;
    }

    /** About so many {@code cells} span the values of each variable. */
    private CellChain chain(int cells, double tolerance, long outcomes, Map<Integer, Bracket> region, boolean fills) {
        List<Double> widths = question.names().stream()
                .map(name -> !question.state().contains(name) || !varies(name)
                        ? 0
                        : Math.scalb(1.0, Math.getExponent(span(name) / cells)))
                .toList();
        Horizon horizon = question.horizon();
        return new CellChain(
                question.steps(),
                new CellGrid(
                        question.steps().tracked(),
                        question.steps().relevant(),
                        widths,
                        cells,
                        tolerance,
                        horizon.kind() == Horizon.Kind.ITERATION ? horizon.iteration() : Integer.MAX_VALUE,
                        outcomes,
                        region,
                        fills),
                budget);
    }

    private double span(String name) {
        return seen.apply(name)
                .map(range -> Math.max(range.width(), 1e-6 * range.magnitude()))
                .filter(width -> width > 1e-100)
                .orElse(1.0);
    }
}
