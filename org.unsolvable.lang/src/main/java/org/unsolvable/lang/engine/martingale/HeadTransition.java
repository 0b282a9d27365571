package org.unsolvable.lang.engine.martingale;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.unsolvable.lang.engine.exit.question.Effect;
import org.unsolvable.lang.ir.Location;
import org.unsolvable.lang.math.algebra.Polynomial;
import org.unsolvable.lang.math.algebra.Scalar;
import org.unsolvable.lang.math.logic.Fact;
import org.unsolvable.lang.program.budget.Budget;

/**
 * A path from the start or from a loop's head to the next head.
 *
 * @param to empty if it ends the program
 * @param definitions what is known of the temporaries that its effect holds
 */
record HeadTransition(
        Location from,
        Optional<Location> to,
        Polynomial<Scalar> probability,
        List<Fact> tests,
        List<Fact> definitions,
        Effect effect) {
    boolean leadsTo(Location head) {
        return to.filter(head::equals).isPresent();
    }

    /** Whether it leads from a head to that head, or to one in its loop's body. */
    boolean stays() {
        return from.loop().isPresent() && to.filter(from.loop().get()::holds).isPresent();
    }

    /** By how much it changes the polynomial. */
    Polynomial<Scalar> change(Polynomial<Scalar> polynomial, Budget budget) {
        return effect.after(polynomial, budget).minus(polynomial);
    }

    /** This and then a transition that draws nothing, and whose tests are known to pass. */
    HeadTransition then(HeadTransition later, Budget budget) {
        Map<Integer, Polynomial<Scalar>> updates = new HashMap<>(effect.updates());
        later.effect.updates().forEach((variable, value) -> updates.put(variable, effect.after(value, budget)));
        return new HeadTransition(
                from,
                later.to,
                probability.times(later.probability),
                tests,
                definitions,
                new Effect(updates, effect.draws()));
    }

    HeadTransition weighted(Scalar weight) {
        return new HeadTransition(from, to, probability.times(weight), tests, definitions, effect);
    }

    /** With a variable that counts how often the loop has come back to this head since it was entered. */
    HeadTransition ticking(Location head, int clock) {
        if (!leadsTo(head)) {
            return this;
        }
        Map<Integer, Polynomial<Scalar>> updates = new HashMap<>(effect.updates());
        updates.put(
                clock,
                head.loop().orElseThrow().holds(from)
                        ? Polynomial.variable(clock).plus(Polynomial.of(Scalar.ONE))
                        : Polynomial.zero());
        return new HeadTransition(from, to, probability, tests, definitions, new Effect(updates, effect.draws()));
    }
}
