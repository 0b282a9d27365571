package org.unsolvable.lang.report.order;

import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.unsolvable.lang.report.formula.Assumption;
import org.unsolvable.lang.report.formula.Equation;
import org.unsolvable.lang.report.formula.Formula;
import org.unsolvable.lang.report.formula.Formulas;
import org.unsolvable.lang.report.formula.NamedFunction;
import org.unsolvable.lang.report.formula.SourceNotation;

/**
 * An order of growth: for all inputs, the count is at most a constant times 1 + {@code formula}. In that, an input, a
 * difference of inputs and a logarithm each stand for their size, or for 1 if that is more. A divisor and a probability
 * stand for their size alone.
 */
public record GrowthOrder(Formula formula) {
    /** Empty if the count holds something whose growth is not known. The assumptions tell of signs and of probabilities. */
    public static Optional<GrowthOrder> of(Formula count, List<Assumption> assumptions) {
        Set<Formula> notNegative = bounded(assumptions, 0, -1);
        Set<Formula> probabilities = new HashSet<>(notNegative);
        probabilities.retainAll(bounded(assumptions, 1, 1));
        MagnitudeWalk walk = new MagnitudeWalk(count, probabilities, notNegative);
        Set<Formula> falling = Formulas.parts(count).stream()
                .filter(part -> Formulas.name(part).isPresent())
                .distinct()
                .filter(input -> growsAsItFalls(count, input, walk))
                .collect(Collectors.toSet());
        return walk.withBars(falling)
                .of(count)
                .map(size -> new GrowthOrder(size.positive().formula()));
    }

    /** O(x) would then mislead. */
    private static boolean growsAsItFalls(Formula count, Formula input, MagnitudeWalk walk) {
        List<Formula> parts = Formulas.parts(count);
        return parts.contains(new Formula.Call(NamedFunction.ABS, input))
                || Stream.concat(Stream.of(count), parts.stream().filter(Formula.Bivariate.class::isInstance))
                        .anyMatch(part ->
                                growsWith(part, input, walk) && !growsWith(part, input, walk.notNegative(input)));
    }

    private static boolean growsWith(Formula formula, Formula input, MagnitudeWalk walk) {
        return walk.of(formula)
                .filter(size -> Formulas.parts(size.positive().formula()).contains(input))
                .isPresent();
    }

    /** What is assumed not to lie beyond the limit, on the side that has this sign. */
    private static Set<Formula> bounded(List<Assumption> assumptions, int limit, int side) {
        return assumptions.stream()
                .filter(one -> one.line().isEmpty())
                .filter(Assumption.Comparison.class::isInstance)
                .map(one -> ((Assumption.Comparison) one).equation())
                .flatMap(one ->
                        Stream.of(one, new Equation(one.right(), one.relation().reversed(), one.left())))
                .filter(one -> !one.relation().holds(side)
                        && Exponent.of(one.right())
                                .filter(bound -> bound.compareTo(Exponent.of(limit, 1)) != side)
                                .isPresent())
                .map(Equation::left)
                .collect(Collectors.toSet());
    }

    public boolean isConstant() {
        return formula.equals(Formula.of(1));
    }

    /** Such as {@code O(N*log(N))}. */
    public String source() {
        return "O(" + SourceNotation.of(formula) + ")";
    }
}
