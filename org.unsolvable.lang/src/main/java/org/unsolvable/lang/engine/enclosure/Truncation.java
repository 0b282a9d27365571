package org.unsolvable.lang.engine.enclosure;

import java.math.BigDecimal;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import org.unsolvable.lang.math.enclosure.Bracket;
import org.unsolvable.lang.program.Expression;
import org.unsolvable.lang.program.Measurand;
import org.unsolvable.lang.program.Span;
import org.unsolvable.lang.program.budget.FigureLimits;

/**
 * A box for the variables that an endless loop changes, outside which its runs spend little of their time.
 *
 * @param region by the numbers of the names
 * @param outside at least the share of that time, by Markov's inequality
 */
record Truncation(Map<Integer, Bracket> region, double outside) {
    private static final List<Integer> POWERS = List.of(8, 4, 2);

    /** The states of a region of whole numbers, and their number in one direction. */
    private static final double MOST_STATES = 15_000;

    private static final double LONGEST_SIDE = 1500;

    /** Wider boxes of reals have coarser cells, which costs more than it gains. */
    private static final double MOST_SPANS = 4;

    private static final double OUTSIDE_OF_WHOLES = 1e-9;
    private static final double OUTSIDE_OF_REALS = 1e-5;

    static Optional<Truncation> of(CellQuestion question, Function<String, Optional<Bracket>> seen, Outside known) {
        List<String> changing = question.changing();
        if (changing.isEmpty() || changing.size() > FigureLimits.CELL_VARIABLES || !known.goesOn()) {
            return Optional.empty();
        }
        double side = Math.min(LONGEST_SIDE, Math.pow(MOST_STATES, 1.0 / changing.size()));
        Map<Integer, Bracket> region = new HashMap<>();
        Bracket outside = Bracket.ZERO;
        for (String name : changing) {
            Optional<Truncation> own = seen.apply(name)
                    .flatMap(values -> along(question.names().indexOf(name), name, values, side, known));
            if (own.isEmpty()) {
                return own;
            }
            region.putAll(own.get().region());
            outside = outside.plus(Bracket.at(own.get().outside()));
        }
        return Optional.of(new Truncation(region, Math.min(1, outside.high())));
    }

    private static Optional<Truncation> along(int number, String name, Bracket seen, double side, Outside known) {
        Bracket range = known.range(name, seen);
        if (range.isBounded()) {
            return Optional.of(new Truncation(Map.of(number, range), 0));
        }
        double centre = Math.rint(
                Double.isFinite(range.low())
                        ? range.low()
                        : Double.isFinite(range.high()) ? range.high() : seen.middle());
        Measurand distance = Measurand.of(new Expression.Name(name, Span.START)).less(new BigDecimal(centre));
        double reached = seen.minus(Bracket.at(centre)).magnitude();
        for (int power : POWERS) {
            double moment = known.most(distance.power(power));
            if (Double.isFinite(moment)) {
                double wanted = Math.pow(moment / (range.whole() ? OUTSIDE_OF_WHOLES : OUTSIDE_OF_REALS), 1.0 / power);
                double most = range.whole() ? side : MOST_SPANS * reached;
                double reach = Math.ceil(Math.max(reached, Math.min(wanted, most)));
                Bracket box = Bracket.between(centre - reach, centre + reach).meet(range);
                return Optional.of(new Truncation(
                        Map.of(number, box),
                        Bracket.at(moment).over(Bracket.at(reach).power(power)).high()));
            }
        }
        return Optional.empty();
    }
}
