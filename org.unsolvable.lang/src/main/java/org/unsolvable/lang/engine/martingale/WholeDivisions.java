package org.unsolvable.lang.engine.martingale;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.unsolvable.lang.engine.exit.question.QuestionSymbols;
import org.unsolvable.lang.math.algebra.Polynomial;
import org.unsolvable.lang.math.algebra.Scalar;
import org.unsolvable.lang.math.logic.Fact;
import org.unsolvable.lang.math.logic.Polynomials;
import org.unsolvable.lang.program.Relation;
import org.unsolvable.lang.program.budget.ExitLimits;

/**
 * Recognises a slack that each iteration divides and rounds, however the program spells that: with {@code //}, {@code floor} or {@code ceil},
 * in one branch or in several. It guesses the step from the definitions of the temporaries, and then proves it on every path.
 */
record WholeDivisions(FixedIteration iteration, CountArithmetic arithmetic, Polynomial<Scalar> slack) {
    /** To ⌊(slack + offset)/divisor⌋. */
    private record Division(Scalar offset, Scalar divisor) {}

    Optional<DividedCourse> course() {
        return iteration.transitions().stream()
                .filter(any -> !slack.isConstant())
                .flatMap(this::unrounded)
                .flatMap(this::guesses)
                .distinct()
                .filter(guess -> arithmetic.isWhole(guess.divisor()) && arithmetic.isWhole(guess.offset()))
                .limit(ExitLimits.DIVISION_GUESSES)
                .filter(this::isMadeOnce)
                .findFirst()
                .flatMap(step ->
                        iteration.atEntry(slack).map(start -> new DividedCourse(start, step.offset(), step.divisor())));
    }

    private Polynomial<Scalar> after(HeadTransition transition) {
        return iteration.settled(transition.effect().after(slack, arithmetic.budget()));
    }

    private boolean isTemporary(int symbol) {
        return !arithmetic.symbols().isVariable(symbol);
    }

    /** The slack's new value, with each definition taken as an equation for a quotient, and with no remainder. */
    private Stream<Polynomial<Scalar>> unrounded(HeadTransition transition) {
        Polynomial<Scalar> after = after(transition);
        return after.terms().stream()
                .filter(term -> term.monomial().holds(this::isTemporary))
                .flatMap(term -> transition.definitions().stream()
                        .flatMap(Fact::polynomials)
                        .map(side -> iteration.settled(arithmetic.symbols().lift(side)))
                        .flatMap(side -> side
                                .coefficient(term.monomial())
                                .map(factor -> after.minus(
                                        side.times(term.coefficient().over(factor))))
                                .stream()))
                .map(value -> value.filter(monomial -> !monomial.holds(this::isTemporary)));
    }

    /** Rounded down or up, if the new value is an affine function of the old. */
    private Stream<Division> guesses(Polynomial<Scalar> next) {
        return next.coefficient(slack.lead().monomial()).stream()
                .map(coefficient -> slack.lead().coefficient().over(coefficient))
                .filter(divisor -> !divisor.isOne())
                .flatMap(divisor -> Stream.of(next.times(divisor).minus(slack))
                        .filter(Polynomial::isConstant)
                        .map(Scalar::constantOf)
                        .flatMap(
                                offset -> Stream.of(offset, offset.plus(divisor).minus(Scalar.ONE)))
                        .map(offset -> new Division(offset, divisor)));
    }

    /** Whether each iteration has one transition that divides so, and no other that changes the slack. */
    private boolean isMadeOnce(Division step) {
        return iteration
                .backwards(
                        false,
                        (transition, made) -> after(transition).equals(slack)
                                ? Optional.of(made)
                                : Optional.of(true).filter(any -> !made && divides(transition, step)))
                .orElse(false);
    }

    /** A whole number that leaves a proper remainder is the quotient. */
    private boolean divides(HeadTransition transition, Division step) {
        QuestionSymbols symbols = arithmetic.symbols();
        Polynomial<Scalar> after = after(transition);
        if (QuestionSymbols.plain(after)
                .filter(value -> Polynomials.isWhole(value, symbols::isWhole))
                .isEmpty()) {
            return false;
        }
        Polynomial<Scalar> remainder = slack.plus(Polynomial.of(step.offset())).minus(after.times(step.divisor()));
        List<Fact> known = Stream.of(
                        iteration.regions().transitions().factsAt(transition.from()),
                        transition.tests(),
                        transition.definitions())
                .flatMap(List::stream)
                .map(fact -> fact.withEach(side -> QuestionSymbols.plain(iteration.settled(symbols.lift(side)))
                        .orElse(side)))
                .toList();
        Fact proper = QuestionSymbols.compare(remainder, Relation.GREATER_OR_EQUAL)
                .and(QuestionSymbols.compare(remainder.minus(Polynomial.of(step.divisor())), Relation.LESS));
        return arithmetic.hypotheses().proves(known, proper.rounded(symbols::isWhole));
    }
}
