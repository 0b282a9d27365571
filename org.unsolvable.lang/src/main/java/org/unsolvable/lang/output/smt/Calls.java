package org.unsolvable.lang.output.smt;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.unsolvable.lang.program.Transcendental;

/**
 * Gives each call a fresh real, and states what is true of sine, cosine and the exponential. A hint only chooses which
 * instances to state: each has the relation among the arguments as its premise, so it is true whatever the hint.
 */
final class Calls {
    /** Past this many unrelated calls, arguments that happen to be equal are not compared. */
    private static final int MOST_COMPARED = 12;

    /** The highest multiples that are written out. */
    private static final int MOST_ANGLES = 72;

    private static final int MOST_EXPONENT = 384;

    private static final Complex ONE = new Complex(SmtTerm.of(1), SmtTerm.of(0));
    private static final Complex I = new Complex(SmtTerm.of(0), SmtTerm.of(1));

    private final Problem problem;
    private final Combinations combinations;
    private final Family angles = new Family(true);
    private final Family exponents = new Family(false);

    /** cos + i·sin of an angle, or the exponential of an exponent. Either way, adding arguments multiplies values. */
    private record Complex(SmtTerm real, SmtTerm imaginary) {}

    private record Point(SmtTerm argument, Complex value) {}

    Calls(Problem problem, Combinations combinations) {
        this.problem = problem;
        this.combinations = combinations;
    }

    SmtTerm value(Transcendental function, SmtTerm argument) {
        return switch (function) {
            case SIN -> angles.at(argument).imaginary();
            case COS -> angles.at(argument).real();
            case EXP -> exponents.at(argument).real();
        };
    }

    SmtTerm pi() {
        SmtTerm pi = problem.declare("pi!", "number");
        problem.assume(Operator.GREATER.of(pi, new SmtTerm.Numeral(new BigDecimal("3.1415926"))));
        problem.assume(Operator.LESS.of(pi, new SmtTerm.Numeral(new BigDecimal("3.1415927"))));
        if (angles.tick.isEmpty()) {
            angles.tick = Optional.of(pi.times(problem.inverse(SmtTerm.of(12))));
        }
        return pi;
    }

    List<SmtTerm> arguments() {
        return Stream.concat(angles.values.keySet().stream(), exponents.values.keySet().stream())
                .toList();
    }

    /** The calls of one kind. Where it can be, each is expressed by a few base points. */
    private final class Family {
        private final boolean circular;
        private final Map<SmtTerm, Complex> values = new LinkedHashMap<>();
        private final List<Point> bases = new ArrayList<>();

        /** π/12, of whose multiples the values are known. */
        private Optional<SmtTerm> tick = Optional.empty();

        Family(boolean circular) {
            this.circular = circular;
        }

        Complex at(SmtTerm argument) {
            if (!values.containsKey(argument)) {
                Point point = fresh(argument);
                combinations
                        .find(
                                argument,
                                bases.stream().map(Point::argument).toList(),
                                tick,
                                circular ? MOST_ANGLES : MOST_EXPONENT)
                        .ifPresentOrElse(found -> express(point, found), () -> addBase(point));
                values.put(argument, point.value());
            }
            return values.get(argument);
        }

        private Point fresh(SmtTerm argument) {
            if (!circular) {
                SmtTerm value = problem.fresh("exp!", Problem.Sort.REAL);
                problem.assume(Operator.GREATER.of(value, SmtTerm.of(0)));
                return new Point(argument, new Complex(value, SmtTerm.of(0)));
            }
            SmtTerm.Symbol cosine = problem.fresh("cos!", Problem.Sort.REAL);
            SmtTerm sine = problem.fresh("sin!", Problem.Sort.REAL);
            SmtTerm squares = Operator.PLUS.of(cosine.toThe(2), sine.toThe(2));
            problem.assume(new Problem.Equation(SmtTerm.truth(true), squares.minus(SmtTerm.of(1)), cosine));
            return new Point(argument, new Complex(cosine, sine));
        }

        private void addBase(Point point) {
            if (bases.size() < MOST_COMPARED) {
                agree(point, new Point(SmtTerm.of(0), ONE));
                bases.forEach(base -> agree(point, base));
            }
            bases.add(point);
            tick.ifPresent(angle -> combinations
                    .inTicks(point.argument(), angle, MOST_ANGLES)
                    .ifPresent(share -> agree(
                            multiple(point, share.denominator()),
                            new Point(SmtTerm.of(share.numerator()).times(angle), afterTicks(share.numerator())))));
        }

        private void agree(Point point, Point other) {
            SmtTerm same = Operator.AND.of(
                    Operator.EQUAL.of(point.value().real(), other.value().real()),
                    Operator.EQUAL.of(point.value().imaginary(), other.value().imaginary()));
            problem.assume(Operator.EQUAL.of(point.argument(), other.argument()).implies(same));
        }

        private void express(Point point, Combinations.Combination combination) {
            List<Point> parts = new ArrayList<>();
            for (int i = 0; i < bases.size(); i++) {
                Combinations.Multiple multiple = combination.multiples().get(i);
                if (multiple.denominator() > 1) {
                    bases.set(i, divide(bases.get(i), multiple.denominator()));
                }
                if (multiple.numerator() != 0) {
                    parts.add(multiple(bases.get(i), multiple.numerator()));
                }
            }
            int ticks = combination.ticks();
            tick.ifPresent(angle -> parts.add(new Point(SmtTerm.of(ticks).times(angle), afterTicks(ticks))));
            equate(
                    point,
                    new Point(
                            SmtTerm.sum(parts.stream().map(Point::argument).toList()),
                            parts.stream().map(Point::value).reduce(ONE, this::times)));
        }

        /** Each multiple of π/12 is a sum of right angles, of π/6 and of π/4. */
        private Complex afterTicks(int ticks) {
            SmtTerm half = problem.inverse(SmtTerm.of(2));
            boolean odd = ticks % 2 != 0;
            int sixths = Math.floorMod(ticks - (odd ? 3 : 0), 24) / 2;
            Complex value = power(I, sixths / 3);
            if (sixths % 3 > 0) {
                Complex sixth = new Complex(half.times(problem.squareRoot(BigInteger.valueOf(3))), half);
                value = times(value, power(sixth, sixths % 3));
            }
            if (odd) {
                SmtTerm side = half.times(problem.squareRoot(BigInteger.TWO));
                value = times(value, new Complex(side, side));
            }
            return value;
        }

        private Point divide(Point whole, int divisor) {
            Point part = fresh(whole.argument().times(problem.inverse(SmtTerm.of(divisor))));
            equate(whole, multiple(part, divisor));
            return part;
        }

        private Point multiple(Point point, int times) {
            Complex value = point.value();
            if (times < 0) {
                value = circular
                        ? new Complex(value.real(), Operator.MINUS.of(value.imaginary()))
                        : new Complex(problem.inverse(value.real()), SmtTerm.of(0));
            }
            return new Point(SmtTerm.of(times).times(point.argument()), power(value, Math.abs(times)));
        }

        private void equate(Point point, Point other) {
            SmtTerm premise = Operator.EQUAL.of(point.argument(), other.argument());
            equate(premise, point.value().real(), other.value().real());
            equate(premise, point.value().imaginary(), other.value().imaginary());
        }

        private void equate(SmtTerm premise, SmtTerm part, SmtTerm value) {
            part.symbols().forEach(symbol -> problem.assume(new Problem.Equation(premise, part.minus(value), symbol)));
        }

        private Complex power(Complex base, int exponent) {
            return Collections.nCopies(exponent, base).stream().reduce(ONE, this::times);
        }

        /** The addition theorems. */
        private Complex times(Complex a, Complex b) {
            if (a.equals(ONE) || b.equals(ONE)) {
                return a.equals(ONE) ? b : a;
            } else if (!circular) {
                return new Complex(a.real().times(b.real()), SmtTerm.of(0));
            }
            SmtTerm cosine = a.real().times(b.real()).minus(a.imaginary().times(b.imaginary()));
            SmtTerm sine =
                    Operator.PLUS.of(a.imaginary().times(b.real()), a.real().times(b.imaginary()));
            return new Complex(
                    problem.define("cos!", Problem.Sort.REAL, cosine), problem.define("sin!", Problem.Sort.REAL, sine));
        }
    }
}
