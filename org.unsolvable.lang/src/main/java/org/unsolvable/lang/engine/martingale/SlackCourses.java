package org.unsolvable.lang.engine.martingale;

import java.util.List;
import java.util.Optional;
import org.unsolvable.lang.math.algebra.Polynomial;
import org.unsolvable.lang.math.algebra.Scalar;
import org.unsolvable.lang.program.Relation;

/** Finds the closed form of a polynomial over the iterations of one loop. */
record SlackCourses(FixedIteration iteration, CountArithmetic arithmetic) {
    /** Those that the slack may be read as. Only their needs tell which of them will do. */
    List<SlackCourse> of(Slack slack) {
        Polynomial<Scalar> now = iteration.settled(slack.polynomial());
        Optional<Polynomial<Scalar>> next = iteration.next(now);
        if (next.isEmpty()) {
            return new WholeDivisions(iteration, arithmetic, now)
                    .course()
                    .map(List::<SlackCourse>of)
                    .orElse(List.of());
        }
        return polynomial(now, next.get().minus(now))
                .map(List::of)
                .or(() -> geometric(now, next.get())
                        .filter(course -> !course.slow().amount().isZero())
                        .map(course -> List.of(course, course.swapped())))
                .orElse(List.of());
    }

    /** The value of a variable after so many iterations, if it is a sum of powers. The invariants have the polynomial ones. */
    Optional<Scalar> powers(Polynomial<Scalar> variable, Scalar iterations) {
        return iteration
                .next(variable)
                .flatMap(next -> geometric(variable, next))
                .filter(course ->
                        course.slow().ratio().isZero() && course.slow().amount().isZero()
                                || arithmetic
                                        .hypotheses()
                                        .proves(
                                                course.fast()
                                                        .ratio()
                                                        .minus(course.slow().ratio()),
                                                Relation.NOT_EQUAL))
                .map(course -> course.value(iterations, arithmetic));
    }

    /** A fixed step must be known to fall. */
    private Optional<SlackCourse> polynomial(Polynomial<Scalar> now, Polynomial<Scalar> change) {
        return iteration
                .next(change)
                .map(later -> later.minus(change))
                .filter(Polynomial::isConstant)
                .map(Scalar::constantOf)
                .flatMap(second -> iteration
                        .atEntry(now)
                        .flatMap(start -> iteration
                                .atEntry(change)
                                .flatMap(first -> second.isZero()
                                        ? Optional.<SlackCourse>of(new LinearCourse(start, first.negate()))
                                                .filter(any ->
                                                        arithmetic.hypotheses().proves(first, Relation.LESS))
                                        : Optional.of(QuadraticCourse.of(start, first, second)))));
    }

    /** If s′ = r·s + w and w′ = q·w, then w/(q − r) has the ratio q, and the rest of s has the ratio r. Without a w, the second part is 0·0ⁿ. */
    private Optional<GeometricCourse> geometric(Polynomial<Scalar> now, Polynomial<Scalar> next) {
        return ratio(now, next).flatMap(ratio -> {
            Polynomial<Scalar> rest = next.minus(now.times(ratio));
            Optional<Scalar> other = rest.isZero()
                    ? Optional.of(Scalar.ZERO)
                    : iteration
                            .next(rest)
                            .flatMap(later -> ratio(rest, later).filter(factor -> later.equals(rest.times(factor))));
            return other.filter(factor -> !factor.equals(ratio))
                    .flatMap(factor -> iteration
                            .atEntry(rest.times(factor.minus(ratio).inverse()))
                            .flatMap(amount -> iteration
                                    .atEntry(now)
                                    .map(start -> new GeometricCourse(
                                            new GeometricCourse.Part(start.minus(amount), ratio),
                                            new GeometricCourse.Part(amount, factor)))));
        });
    }

    /** By which the leading term is multiplied. */
    private static Optional<Scalar> ratio(Polynomial<Scalar> now, Polynomial<Scalar> next) {
        return now.isZero()
                ? Optional.empty()
                : next.coefficient(now.lead().monomial())
                        .map(coefficient -> coefficient.over(now.lead().coefficient()));
    }
}
