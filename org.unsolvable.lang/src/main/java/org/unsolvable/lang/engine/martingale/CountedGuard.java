package org.unsolvable.lang.engine.martingale;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.unsolvable.lang.math.algebra.Scalar;
import org.unsolvable.lang.math.logic.Fact;
import org.unsolvable.lang.program.Relation;

/**
 * A test at a loop's head that holds for a number of iterations which the inputs decide, and then never again.
 *
 * @param open the constants that must be positive for that, and are not known to be
 */
record CountedGuard(Fact.Compare test, Slack slack, SlackCourse course, List<Scalar> open) {
    /** The reading that leaves least open. An unequal test is an inequality if its side has one sign at the head. */
    static Optional<CountedGuard> of(Fact.Compare test, List<Fact> atHead, SlackCourses courses) {
        CountArithmetic arithmetic = courses.arithmetic();
        boolean unequal = test.relation() == Relation.NOT_EQUAL;
        Stream<Fact> inequalities = unequal
                ? Stream.of(Relation.GREATER, Relation.LESS).map(side -> Fact.compare(test.polynomial(), side))
                : Stream.of(test);
        return HeadTransitions.inequalities(inequalities.map(fact -> fact.rounded(arithmetic.symbols()::isWhole)))
                .flatMap(inequality -> {
                    Slack slack = Slack.of(inequality, arithmetic.symbols());
                    return courses.of(slack).stream()
                            .filter(any ->
                                    !unequal || arithmetic.hypotheses().proves(atHead, inequality.or(test.negate())))
                            .flatMap(course -> open(course, slack, arithmetic)
                                    .map(open -> new CountedGuard(test, slack, course, open))
                                    .stream());
                })
                .min(Comparator.comparingInt(guard -> guard.open().size()));
    }

    /** Empty if the needs can't be met, or only where the guard fails at once. */
    private static Optional<List<Scalar>> open(SlackCourse course, Slack slack, CountArithmetic arithmetic) {
        List<Scalar> open = new ArrayList<>();
        CountArithmetic trial = arithmetic;
        for (Scalar need : course.needs(slack, arithmetic)) {
            if (!trial.hypotheses().proves(need, Relation.GREATER)) {
                // Without a denominator of known sign, the condition reads better.
                Scalar plain = trial.size(Scalar.of(need.denominator()))
                        .map(need::times)
                        .orElse(need);
                open.add(plain);
                trial = new CountArithmetic(trial.symbols(), trial.hypotheses().copy(), trial.budget());
                if (trial.hypotheses().proves(plain, Relation.LESS_OR_EQUAL)) {
                    return Optional.empty();
                }
                trial.hypotheses().know(Fact.compare(plain, Relation.GREATER));
            }
        }
        return !open.isEmpty()
                        && trial.hypotheses()
                                .proves(slack.holdsAt(course.start()).negate())
                ? Optional.empty()
                : Optional.of(open);
    }
}
