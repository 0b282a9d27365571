package org.unsolvable.lang.ir;

import java.util.BitSet;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.unsolvable.lang.ir.symbols.SymbolTable;
import org.unsolvable.lang.math.algebra.Polynomial;
import org.unsolvable.lang.math.algebra.Rational;
import org.unsolvable.lang.math.logic.Polynomials;
import org.unsolvable.lang.program.budget.SemanticsLimits;

/** Infers which symbols always hold a whole number: the most for which every definition keeps that so. */
final class Wholeness implements Definition.Visitor<Boolean> {
    private final BitSet whole = new BitSet();

    /** {@code trusted} are the variables whose type is taken at its word, since obligations check it. */
    Wholeness(List<Node> nodes, SymbolTable names, DeclaredTypes types, IntPredicate trusted) {
        for (int symbol = 0; symbol < names.size(); symbol++) {
            whole.set(symbol, !names.isInput(symbol) || types.isWhole(names.variableOf(symbol)));
        }
        for (int before = -1; before != whole.cardinality(); ) {
            before = whole.cardinality();
            for (int i = nodes.size() - 1; i >= 0; i--) {
                if (nodes.get(i) instanceof Node.Assign assign) {
                    assign.values().forEach((symbol, value) -> {
                        if (whole.get(symbol) && !trusted.test(symbol) && !isWhole(value)) {
                            whole.clear(symbol);
                        }
                    });
                } else if (nodes.get(i) instanceof Node.Define define
                        && !define.definition().accept(this)) {
                    whole.clear(define.definition().symbol());
                }
            }
        }
    }

    BitSet whole() {
        return whole;
    }

    /** Also where the coefficients are not whole, as in n(n + 1)/2: a polynomial that is whole on a grid as wide as its degree is whole everywhere. */
    private boolean isWhole(Polynomial<Rational> value) {
        if (value.holds(symbol -> !whole.get(symbol))) {
            return false;
        } else if (Polynomials.content(value).isInteger()) {
            return true;
        }
        List<Integer> symbols = List.copyOf(value.variables());
        int width = value.degree() + 1;
        double points = Math.pow(width, symbols.size());
        return points <= SemanticsLimits.WHOLENESS_POINTS
                && IntStream.range(0, (int) points)
                        .allMatch(point -> Polynomials.value(
                                        value,
                                        symbol -> Rational.of(
                                                point / (int) Math.pow(width, symbols.indexOf(symbol)) % width))
                                .isInteger());
    }

    @Override
    public Boolean division(Definition.Division division) {
        if (!isWhole(division.dividend()) || !isWhole(division.divisor())) {
            whole.clear(division.remainder());
        }
        return true;
    }

    @Override
    public Boolean inverse(Definition.Inverse inverse) {
        return false;
    }

    @Override
    public Boolean arbitrary(Definition.Arbitrary arbitrary) {
        return arbitrary.set().isWhole();
    }

    @Override
    public Boolean draw(Definition.Draw draw) {
        return !draw.distribution().isContinuous();
    }

    @Override
    public Boolean call(Definition.Call call) {
        return false;
    }

    @Override
    public Boolean application(Definition.Application application) {
        return switch (application.function()) {
            case MAX, MIN, ABS -> application.operands().stream().allMatch(this::isWhole);
            case FLOOR, CEIL, GCD -> true;
            case SQRT, LOG -> false;
        };
    }

    @Override
    public Boolean power(Definition.Power power) {
        return false;
    }

    @Override
    public Boolean pi(Definition.Pi pi) {
        return false;
    }
}
