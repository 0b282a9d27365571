package org.unsolvable.lang.engine.recurrence.loop;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.unsolvable.lang.math.algebra.Polynomial;
import org.unsolvable.lang.math.algebra.Scalar;
import org.unsolvable.lang.program.budget.Budget;
import org.unsolvable.lang.report.Guard;

/**
 * The loop as it is in one iteration: each counter, and each quotient of counters, is a coefficient in the symbol n. So
 * a·i is linear in it. Only its recurrence operator is of use, and that changes with n.
 *
 * @param horizons values of n at which an iteration would divide by zero, and which the results therefore do not pass
 */
public record TimedLoop(CompiledLoop loop, List<Scalar> horizons) {
    /** Empty where it would be no more linear than the loop itself. */
    public static Optional<TimedLoop> of(CompiledLoop loop, Clock clock, Budget budget) {
        Map<Integer, Polynomial<Scalar>> quotients = new HashMap<>();
        List<Scalar> horizons = new ArrayList<>();
        loop.inputs().reciprocals().keySet().stream()
                .filter(input -> !loop.inputs().isNonLinear(input))
                .forEach(input -> {
                    List<Scalar> roots = loop.counterDivisors().open().get(input);
                    // Where a run may go on past a zero of the divisor, no one formula holds.
                    if (roots == null || clock.isUnconditional(input) && loop.guard() != Guard.FOLLOWED) {
                        clock.beside(input, Polynomial.variable(input))
                                .ifPresent(value -> quotients.put(input, Polynomial.of(value)));
                        horizons.addAll(roots == null ? List.of() : roots);
                    }
                });
        Rewriting rewriting = new Rewriting(loop, clock, quotients, budget);
        List<Step> body = new StepRewriter(rewriting::assign, compare -> compare).steps(loop.body());
        return rewriting.gains || !quotients.isEmpty()
                ? Optional.of(new TimedLoop(loop.withBody(body), horizons))
                : Optional.empty();
    }

    /** Whether the moments of a draw that the loop itself takes as any value are polynomials here. */
    static boolean analyses(int input, Inputs.Unanalysed unanalysed, Clock clock) {
        return !unanalysed.draw().distribution().namesMoments()
                && unanalysed.draw().operands().subList(0, unanalysed.fixed()).stream()
                        .allMatch(operand -> clock.beside(input, operand)
                                .filter(value -> !value.isZero())
                                .isPresent());
    }

    private static final class Rewriting {
        private final CompiledLoop loop;
        private final Clock clock;
        private final Map<Integer, Polynomial<Scalar>> quotients;
        private final Budget budget;
        private final boolean driven;
        private boolean gains;

        Rewriting(CompiledLoop loop, Clock clock, Map<Integer, Polynomial<Scalar>> quotients, Budget budget) {
            this.loop = loop;
            this.clock = clock;
            this.quotients = quotients;
            this.budget = budget;
            driven = Step.updates(loop.body()).stream()
                    .anyMatch(update -> update.rightSide().hasChangingChances());
        }

        List<Step> assign(Step.Assign assign) {
            return List.of(new Step.Assign(assign.updates().stream()
                    .map(update -> {
                        RightSide side = update.reads().stream()
                                .flatMap(input -> draw(input, assign).stream())
                                .findFirst()
                                .orElse(update.rightSide());
                        RightSide timed = side.map(polynomial -> timed(polynomial, assign));
                        return timed.equals(update.rightSide())
                                ? update
                                : new Update(update.variable(), timed, update.span());
                    })
                    .toList()));
        }

        private Optional<RightSide> draw(int input, Step.Assign assign) {
            Inputs.Unanalysed unanalysed = loop.inputs().unanalysed().get(input);
            if (unanalysed == null
                    || !analyses(input, unanalysed, clock)
                    || !Collections.disjoint(
                            loop.inputs().reads(input),
                            loop.counterDivisors().open().keySet())) {
                return Optional.empty();
            }
            gains = true;
            List<Polynomial<Scalar>> operands =
                    new ArrayList<>(unanalysed.draw().operands());
            operands.subList(0, unanalysed.fixed())
                    .replaceAll(operand ->
                            Polynomial.of(clock.before(assign, operand).orElseThrow()));
            return Optional.of(new RightSide.Draw(unanalysed.draw().distribution(), operands));
        }

        /** A variable with few values stays, as the tests need to know them. */
        private Polynomial<Scalar> timed(Polynomial<Scalar> polynomial, Step.Assign assign) {
            Map<Integer, Polynomial<Scalar>> values = new HashMap<>(quotients);
            for (int variable : polynomial.variables()) {
                if (!loop.inputs().isInput(variable)
                        && !loop.finiteness().domains().containsKey(variable)) {
                    clock.before(assign, Polynomial.variable(variable))
                            .ifPresent(value -> values.put(variable, Polynomial.of(value)));
                }
            }
            // Counters that are sums, as red + blue, are known only together.
            Polynomial<Scalar> timed = polynomial.degree() == 1
                            && polynomial.variables().size() > 1
                            && !polynomial.holds(loop.finiteness().domains()::containsKey)
                            && !polynomial.holds(loop.inputs()::isInput)
                    ? clock.before(assign, polynomial).map(Polynomial::of).orElse(polynomial)
                    : polynomial;
            timed = timed.substitute(values, budget);
            gains |= !timed.equals(polynomial) && (driven || polynomial.degree() > 1);
            return timed;
        }
    }
}
