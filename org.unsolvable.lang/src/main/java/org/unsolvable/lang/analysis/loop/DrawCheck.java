package org.unsolvable.lang.analysis.loop;

import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import org.unsolvable.lang.math.algebra.Polynomial;
import org.unsolvable.lang.math.algebra.Rational;
import org.unsolvable.lang.math.algebra.Scalar;
import org.unsolvable.lang.program.Distribution;
import org.unsolvable.lang.program.Value;

/** Refuses the arguments of a draw that are numbers, and lie outside what the distribution allows. */
record DrawCheck(Value.Draw draw, List<Polynomial<Scalar>> arguments) {
    void run() {
        switch (draw.distribution()) {
            case NORMAL, LAPLACE -> require(1, v -> v.signum() >= 0, "can't be negative");
            case UNIFORM -> ordered(0, 0);
            case DISCRETE_UNIFORM -> {
                require(0, Rational::isInteger, "must be a whole number");
                require(1, Rational::isInteger, "must be a whole number");
                ordered(0, 0);
            }
            case TRUNC_NORMAL -> {
                require(1, v -> v.signum() > 0, "must be positive");
                ordered(2, 1);
            }
            default -> {
                for (int i = 0; i < arguments.size(); i++) {
                    require(i, v -> v.signum() > 0, "must be positive");
                }
                if (draw.distribution() == Distribution.BETA) {
                    Optional<Rational> sum =
                            RightSideCompiler.number(arguments.get(0).plus(arguments.get(1)));
                    if (sum.isPresent() && sum.get().signum() <= 0) {
                        throw new CompileError(
                                "draw-argument", "a and b of Beta can't both be positive here", draw.span());
                    }
                }
            }
        }
    }

    private void require(int index, Predicate<Rational> allowed, String rule) {
        Optional<Rational> value = RightSideCompiler.number(arguments.get(index));
        if (value.isPresent() && !allowed.test(value.get())) {
            String name = draw.distribution().argumentNames().get(index);
            throw new CompileError(
                    "draw-argument",
                    "the " + (name.length() == 1 ? "argument " : "") + name + " of "
                            + draw.distribution().spelling() + " " + rule + ", and this one is " + value.get(),
                    draw.arguments().get(index).span());
        }
    }

    private void ordered(int low, int leastSign) {
        Optional<Rational> width =
                RightSideCompiler.number(arguments.get(low + 1).minus(arguments.get(low)));
        if (width.isPresent() && width.get().signum() < leastSign) {
            throw new CompileError(
                    "draw-argument",
                    "the lower bound of " + draw.distribution().spelling() + " comes first, and lies below the upper",
                    draw.arguments().get(low).span());
        }
    }
}
