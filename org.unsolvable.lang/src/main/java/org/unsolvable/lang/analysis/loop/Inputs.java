package org.unsolvable.lang.analysis.loop;

import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Optional;
import org.unsolvable.lang.math.algebra.Monomial;
import org.unsolvable.lang.math.algebra.Polynomial;
import org.unsolvable.lang.math.algebra.Rational;
import org.unsolvable.lang.math.algebra.Scalar;
import org.unsolvable.lang.program.Transcendental;

/**
 * Fresh values that each iteration receives: the outcome of a free choice, the value of a call, a draw that can't be
 * averaged. They are numbered after the variables. A result may rest on an input only if the input cancels.
 */
public final class Inputs {
    private final int first;
    private final List<Input> inputs = new ArrayList<>();

    /** What is known of an input's value. */
    public sealed interface Input {}

    /** One of a few values, with the rule that lowers its powers. */
    public record Finite(Domain domain, Rule rule) implements Input {}

    /** A sine is followed by the cosine of the same argument, which has the rule. */
    public record Call(Transcendental function, Polynomial<Scalar> argument, Optional<Rule> rule) implements Input {}

    /** Any value. */
    public record Arbitrary() implements Input {}

    Inputs(int first) {
        this.first = first;
    }

    public boolean isInput(int variable) {
        return variable >= first;
    }

    boolean isEmpty() {
        return inputs.isEmpty();
    }

    /** The number after the last input's. */
    public int end() {
        return first + inputs.size();
    }

    public Input get(int variable) {
        return inputs.get(variable - first);
    }

    Optional<Rule> rule(int variable) {
        if (get(variable) instanceof Finite finite) {
            return Optional.of(finite.rule());
        }
        return get(variable) instanceof Call call ? call.rule() : Optional.empty();
    }

    public int addArbitrary() {
        return add(new Arbitrary());
    }

    public int addChoice() {
        return addFinite(Domain.BOOLEAN.values());
    }

    public int addFinite(Collection<Rational> values) {
        Domain domain = Domain.of(values);
        return add(new Finite(domain, Rule.of(end(), domain)));
    }

    int addExponential(Polynomial<Scalar> argument) {
        return add(new Call(Transcendental.EXP, argument, Optional.empty()));
    }

    /** Gives the sine; the cosine is the next. */
    int addSineAndCosine(Polynomial<Scalar> argument) {
        int sine = add(new Call(Transcendental.SIN, argument, Optional.empty()));
        Rule pythagoras =
                new Rule(sine + 1, 2, () -> Polynomial.of(Scalar.ONE).minus(Polynomial.of(Monomial.of(sine, 2))));
        add(new Call(Transcendental.COS, argument, Optional.of(pythagoras)));
        return sine;
    }

    private int add(Input input) {
        inputs.add(input);
        return end() - 1;
    }
}
