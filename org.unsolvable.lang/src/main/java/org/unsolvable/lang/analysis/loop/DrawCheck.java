package org.unsolvable.lang.analysis.loop;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Function;
import org.unsolvable.lang.math.algebra.Polynomial;
import org.unsolvable.lang.math.algebra.Rational;
import org.unsolvable.lang.math.algebra.Scalar;
import org.unsolvable.lang.program.Expression;
import org.unsolvable.lang.program.Relation;
import org.unsolvable.lang.program.Value;
import org.unsolvable.lang.report.formula.Formula;

/** Refuses the arguments of a draw that are numbers and not allowed, and notes what is required of the others. */
record DrawCheck(Value.Draw draw, List<Polynomial<Scalar>> arguments, Consumer<Requirement> open) {
    /** The names of arguments that do not read as nouns in a message. */
    private static final Set<String> COUNTS = Set.of("trials", "marked", "drawn");

    /** Gives the number of leading arguments that must not change, for the moments to be polynomials. */
    int run() {
        return switch (draw.distribution()) {
            case BERNOULLI, CATEGORICAL -> throw new IllegalArgumentException("compiled to a mixture");
            case NORMAL, LAPLACE -> {
                require(1, Requirement.Kind.NOT_NEGATIVE, "can't be negative");
                yield 0;
            }
            case UNIFORM -> {
                ordered(0, Requirement.Kind.NOT_NEGATIVE);
                yield 0;
            }
            case DISCRETE_UNIFORM -> {
                require(0, Requirement.Kind.WHOLE, "must be a whole number");
                require(1, Requirement.Kind.WHOLE, "must be a whole number");
                ordered(0, Requirement.Kind.NOT_NEGATIVE);
                yield 0;
            }
            case TRUNC_NORMAL -> {
                require(1, Requirement.Kind.POSITIVE, "must be positive");
                ordered(2, Requirement.Kind.POSITIVE);
                yield 4;
            }
            case BINOMIAL -> {
                count(0);
                probability(1, Requirement.Kind.NOT_NEGATIVE);
                yield 0;
            }
            case POISSON -> {
                require(0, Requirement.Kind.NOT_NEGATIVE, "can't be negative");
                yield 0;
            }
            case GEOMETRIC -> {
                probability(0, Requirement.Kind.POSITIVE);
                yield 1;
            }
            case HYPERGEOMETRIC -> {
                count(0);
                partOfTotal(1);
                partOfTotal(2);
                yield 1;
            }
            case EXPONENTIAL -> {
                allPositive();
                yield 1;
            }
            case GAMMA -> {
                allPositive();
                yield 0;
            }
            case BETA -> {
                allPositive();
                if (RightSideCompiler.number(arguments.get(0).plus(arguments.get(1)))
                        .filter(sum -> sum.signum() <= 0)
                        .isPresent()) {
                    throw new CompileError("draw-argument", "a and b of Beta can't both be positive here", draw.span());
                }
                yield 2;
            }
        };
    }

    private void count(int index) {
        require(index, Requirement.Kind.WHOLE, "must be a whole number");
        require(index, Requirement.Kind.NOT_NEGATIVE, "can't be negative");
    }

    private void probability(int index, Requirement.Kind least) {
        Expression written = draw.arguments().get(index);
        boolean positive = least == Requirement.Kind.POSITIVE;
        Polynomial<Scalar> chance = arguments.get(index);
        String rule = Requirement.PROBABILITY
                + (positive ? ", and that of " + draw.distribution().spelling() + " can't be 0" : "");
        check(
                new Requirement(chance, least, rule, written.span())
                        .writtenAs(written, positive ? Relation.GREATER : Relation.GREATER_OR_EQUAL, Formula.of(0)),
                value -> "");
        check(
                new Requirement(
                                Polynomial.of(Scalar.ONE).minus(chance),
                                Requirement.Kind.NOT_NEGATIVE,
                                Requirement.PROBABILITY,
                                written.span())
                        .writtenAs(written, Relation.LESS_OR_EQUAL, Formula.of(1)),
                value -> "");
    }

    private void partOfTotal(int index) {
        count(index);
        String rule = "no more than the total of Hypergeometric can be "
                + draw.distribution().argumentNames().get(index);
        check(
                new Requirement(
                        arguments.get(0).minus(arguments.get(index)),
                        Requirement.Kind.NOT_NEGATIVE,
                        rule,
                        draw.arguments().get(index).span()),
                excess -> "");
    }

    private void allPositive() {
        for (int i = 0; i < arguments.size(); i++) {
            require(i, Requirement.Kind.POSITIVE, "must be positive");
        }
    }

    private void require(int index, Requirement.Kind kind, String demand) {
        String name = draw.distribution().argumentNames().get(index);
        String rule = "the " + (name.length() == 1 || COUNTS.contains(name) ? "argument " : "") + name + " of "
                + draw.distribution().spelling() + " " + demand;
        check(
                new Requirement(
                        arguments.get(index),
                        kind,
                        rule,
                        draw.arguments().get(index).span()),
                value -> ", and this one is " + value);
    }

    private void ordered(int low, Requirement.Kind kind) {
        String rule = "the lower bound of " + draw.distribution().spelling() + " comes first, and lies below the upper";
        check(
                new Requirement(
                        arguments.get(low + 1).minus(arguments.get(low)),
                        kind,
                        rule,
                        draw.arguments().get(low).span()),
                width -> "");
    }

    private void check(Requirement requirement, Function<Rational, String> detail) {
        Optional<Rational> value = RightSideCompiler.number(requirement.value());
        if (value.isEmpty()) {
            open.accept(requirement);
        } else if (!requirement.kind().allows(value.get())) {
            throw new CompileError("draw-argument", requirement.rule() + detail.apply(value.get()), requirement.span());
        }
    }
}
