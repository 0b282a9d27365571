package org.unsolvable.lang.engine.chain;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import org.unsolvable.lang.engine.exit.question.InputHypotheses;
import org.unsolvable.lang.engine.exit.question.QuestionSymbols;
import org.unsolvable.lang.math.algebra.Monomial;
import org.unsolvable.lang.math.algebra.Polynomial;
import org.unsolvable.lang.math.algebra.Rational;
import org.unsolvable.lang.math.algebra.Scalar;
import org.unsolvable.lang.math.logic.Fact;
import org.unsolvable.lang.math.logic.Polynomials;
import org.unsolvable.lang.program.Relation;
import org.unsolvable.lang.program.budget.ExitLimits;
import org.unsolvable.lang.report.reason.ExitObstacle;
import org.unsolvable.lang.report.reason.Unanswered;

/**
 * Decides the tests of a counter as they go at its first value, and finds for how long they go on so. A bound that holds a parameter is taken
 * to be far away.
 */
final class CounterTests implements Predicate<Fact> {
    private final int counter;
    private final Scalar first;
    private final QuestionSymbols symbols;
    private final InputHypotheses hypotheses;
    private final Set<Boundary> boundaries = new LinkedHashSet<>();

    /** What is taken for true of the parameters alone. It is assumed only once there is a stretch. */
    private final Set<Fact> taken = new LinkedHashSet<>();

    /** The test is that the counter, less its first value and the offset, stands in the relation to zero. */
    private record Boundary(Scalar offset, Relation relation, int side) {
        boolean holds() {
            return relation.holds(-side);
        }

        /** Whether it goes the same way beyond the boundary, for a counter that moves in this direction. */
        boolean lasts(int direction) {
            return side == -direction || side == 0 && relation.holds(direction) == holds();
        }
    }

    CounterTests(int counter, Scalar first, QuestionSymbols symbols, InputHypotheses hypotheses) {
        this.counter = counter;
        this.first = first;
        this.symbols = symbols;
        this.hypotheses = hypotheses;
    }

    /** The sign of a constant, where its only parameter is a large whole number. Throws {@link Unanswered} for another. */
    static int signWhenLarge(Scalar value, QuestionSymbols symbols, InputHypotheses hypotheses) {
        if (value.isRational()) {
            return value.rational().signum();
        }
        return hypotheses.side(value).orElseGet(() -> {
            if (value.symbols().size() > 1
                    || !value.denominator().isConstant()
                    || !symbols.isWhole(value.symbols().first())) {
                throw new Unanswered(ExitObstacle.UNDECIDED_BRANCH);
            }
            return value.numerator().lead().coefficient().signum();
        });
    }

    @Override
    public boolean test(Fact fact) {
        return fact.map(atom -> Fact.truth(holds(atom))).equals(Fact.TRUE);
    }

    private boolean holds(Fact atom) {
        if (!(atom instanceof Fact.Compare compare)) {
            throw new Unanswered(ExitObstacle.UNDECIDED_BRANCH);
        }
        Polynomial<Scalar> side = symbols.lift(compare.polynomial());
        Scalar slope = side.coefficient(Monomial.of(counter)).orElse(Scalar.ZERO);
        Polynomial<Scalar> rest = side.minus(Polynomial.variable(counter).times(slope));
        if (!rest.isConstant() || !slope.isRational()) {
            throw new Unanswered(ExitObstacle.UNDECIDED_BRANCH);
        } else if (slope.isZero()) {
            boolean holds = holdsWhenLarge(compare, symbols, hypotheses);
            taken.add(holds ? compare : compare.negate());
            return holds;
        }
        Scalar offset = Scalar.constantOf(rest).over(slope).negate().minus(first);
        Boundary boundary = new Boundary(
                offset,
                slope.rational().signum() > 0
                        ? compare.relation()
                        : compare.relation().reversed(),
                signWhenLarge(offset, symbols, hypotheses));
        boundaries.add(boundary);
        return boundary.holds();
    }

    /** Of a comparison of constants. */
    static boolean holdsWhenLarge(Fact atom, QuestionSymbols symbols, InputHypotheses hypotheses) {
        if (!(atom instanceof Fact.Compare compare)
                || !atom.variables().stream().allMatch(symbols::isConstant)) {
            throw new Unanswered(ExitObstacle.UNDECIDED_BRANCH);
        } else if (hypotheses.proves(atom) || hypotheses.proves(atom.negate())) {
            return hypotheses.proves(atom);
        }
        return compare.relation().holds(signWhenLarge(Scalar.of(compare.polynomial()), symbols, hypotheses));
    }

    /** Whether a test so far has read a parameter. */
    boolean haveParameters() {
        return !taken.isEmpty()
                || boundaries.stream().anyMatch(boundary -> !boundary.offset().isRational());
    }

    /** Whether a test so far turns within so few levels that a leap is not worth it. */
    boolean turnSoon(Rational unit) {
        return boundaries.stream()
                .filter(boundary -> boundary.offset().isRational() && !boundary.lasts(unit.signum()))
                .anyMatch(boundary ->
                        levels(boundary, unit).rational().compareTo(Rational.of(ExitLimits.LEAP_LEVELS)) < 0);
    }

    /** At how many levels all tests so far go as at the first; empty if at all of them. It assumes what that needs of the parameters. */
    Optional<Scalar> levels(Rational unit) {
        taken.forEach(fact -> hypotheses.assume(fact.rounded(symbols::isWhole)));
        List<Scalar> counts = new ArrayList<>();
        for (Boundary boundary : boundaries) {
            if (!boundary.lasts(unit.signum())) {
                counts.add(levels(boundary, unit));
            } else if (boundary.side() != 0) {
                assume(
                        boundary.offset().times(Rational.of(boundary.side())),
                        boundary.relation().holds(0) == boundary.holds()
                                ? Relation.GREATER_OR_EQUAL
                                : Relation.GREATER);
            }
        }
        Optional<Scalar> least = counts.stream()
                .reduce((one, other) -> signWhenLarge(one.minus(other), symbols, hypotheses) > 0 ? other : one);
        least.ifPresent(count -> {
            assume(count, Relation.GREATER_OR_EQUAL);
            counts.forEach(other -> assume(other.minus(count), Relation.GREATER_OR_EQUAL));
        });
        return least;
    }

    private void assume(Scalar value, Relation relation) {
        hypotheses.assume(Fact.compare(value, relation).rounded(symbols::isWhole));
    }

    /** Those before a boundary that lies ahead, and the one on it if the test goes the same way there. */
    private Scalar levels(Boundary boundary, Rational unit) {
        Scalar steps = boundary.offset().times(unit.inverse());
        Polynomial<Rational> whole = Polynomials.withoutConstant(steps.numerator());
        if (!steps.denominator().isConstant() || !Polynomials.isWhole(whole, symbols::isWhole)) {
            throw new Unanswered(ExitObstacle.QUOTIENT_MAY_NOT_BE_WHOLE);
        }
        Rational rest = Polynomials.constantTerm(steps.numerator());
        boolean stopsShort = rest.isInteger() && boundary.relation().holds(0) != boundary.holds();
        return Scalar.of(whole).plus(Scalar.of(Rational.of(rest.floor()))).plus(stopsShort ? Scalar.ZERO : Scalar.ONE);
    }
}
