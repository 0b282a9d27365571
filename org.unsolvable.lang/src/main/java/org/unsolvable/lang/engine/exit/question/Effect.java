package org.unsolvable.lang.engine.exit.question;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.unsolvable.lang.ir.Definition;
import org.unsolvable.lang.ir.distribution.Support;
import org.unsolvable.lang.math.algebra.Polynomial;
import org.unsolvable.lang.math.algebra.PolynomialSum;
import org.unsolvable.lang.math.algebra.Scalar;
import org.unsolvable.lang.math.logic.Fact;
import org.unsolvable.lang.program.budget.Budget;
import org.unsolvable.lang.semantics.Path;

/** What one path through the program does to some variables: their new values, in the old ones and in the draws of that path. */
public record Effect(Map<Integer, Polynomial<Scalar>> updates, List<Drawn> draws) {
    /** With the draws that these updates read, or the probability of the path does. */
    static Effect of(Path path, Map<Integer, Polynomial<Scalar>> updates, QuestionSymbols symbols) {
        Deque<Drawn> draws = new ArrayDeque<>();
        for (int i = path.draws().size() - 1; i >= 0; i--) {
            Definition.Draw made = path.draws().get(i);
            Drawn draw = new Drawn(
                    made.symbol(),
                    made.distribution(),
                    made.arguments().stream().map(symbols::lift).toList());
            if (path.probability().holds(symbol -> symbol == draw.symbol())
                    || new Effect(updates, List.copyOf(draws))
                            .polynomials()
                            .anyMatch(value -> value.holds(symbol -> symbol == draw.symbol()))) {
                draws.addFirst(draw);
            }
        }
        return new Effect(updates, List.copyOf(draws));
    }

    private Stream<Polynomial<Scalar>> polynomials() {
        return Stream.concat(updates.values().stream(), draws.stream().flatMap(draw -> draw.arguments().stream()));
    }

    public boolean isDraw(int symbol) {
        return draws.stream().anyMatch(draw -> draw.symbol() == symbol);
    }

    /** Whether it reads a value of which nothing is known, such as a free choice. */
    public boolean isVague(QuestionSymbols symbols) {
        return polynomials().anyMatch(value -> value.holds(symbol -> !symbols.isVariable(symbol) && !isDraw(symbol)));
    }

    /** With these in place of the old values of some variables. */
    public Effect substitute(Map<Integer, Polynomial<Scalar>> values, Budget budget) {
        if (values.isEmpty()) {
            return this;
        }
        Map<Integer, Polynomial<Scalar>> changed = new HashMap<>(updates);
        changed.replaceAll((variable, value) -> value.substitute(values, budget));
        return new Effect(
                changed,
                draws.stream()
                        .map(draw -> new Drawn(
                                draw.symbol(),
                                draw.distribution(),
                                draw.arguments().stream()
                                        .map(argument -> argument.substitute(values, budget))
                                        .toList()))
                        .toList());
    }

    /** The polynomial's new value. */
    public Polynomial<Scalar> after(Polynomial<Scalar> polynomial, Budget budget) {
        return polynomial.substitute(updates, budget);
    }

    /** The expected value of the polynomial's new value. */
    public Polynomial<Scalar> expected(Polynomial<Scalar> polynomial, Budget budget) {
        return averaged(after(polynomial, budget), budget);
    }

    /** The expected value over the draws. */
    public Polynomial<Scalar> averaged(Polynomial<Scalar> polynomial, Budget budget) {
        Polynomial<Scalar> mean = polynomial;
        for (int i = draws.size() - 1; i >= 0; i--) {
            Drawn draw = draws.get(i);
            PolynomialSum<Scalar> sum = new PolynomialSum<>();
            mean.collect(symbol -> symbol == draw.symbol())
                    .forEach((power, rest) ->
                            sum.add(power.isOne() ? rest : rest.times(draw.moment(power.degree(), budget), budget)));
            mean = sum.total();
        }
        return mean;
    }

    /** What is known of the values of its draws. */
    public List<Fact> supports() {
        return draws.stream()
                .flatMap(draw -> draw.support().stream())
                .map(Support::outer)
                .toList();
    }
}
