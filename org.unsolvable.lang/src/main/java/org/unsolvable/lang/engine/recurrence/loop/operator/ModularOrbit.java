package org.unsolvable.lang.engine.recurrence.loop.operator;

import java.util.Arrays;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import org.jspecify.annotations.Nullable;
import org.unsolvable.lang.engine.recurrence.loop.CompiledLoop;
import org.unsolvable.lang.engine.recurrence.loop.ForwardWalk;
import org.unsolvable.lang.engine.recurrence.loop.Inputs;
import org.unsolvable.lang.engine.recurrence.loop.Step;
import org.unsolvable.lang.math.algebra.Polynomial;
import org.unsolvable.lang.math.algebra.Rational;
import org.unsolvable.lang.math.algebra.Scalar;
import org.unsolvable.lang.math.algebra.Term;
import org.unsolvable.lang.math.modular.PrimeField;
import org.unsolvable.lang.math.modular.Specialisation;
import org.unsolvable.lang.program.budget.Stopped;

/**
 * Iterates the recurrences of a deterministic loop modulo a prime, with their inputs at random. These are no runs of the
 * program: an ideal must vanish for all values of the inputs, and a residue can't be compared.
 */
public final class ModularOrbit implements ForwardWalk<long[]> {
    private static final int LONGEST_SHORT_WALK = 8;
    private static final double[] BIASES = {0.5, 0.5, 0.5, 0.1, 0.9, 0.01, 0.99};

    private final CompiledLoop loop;
    private final Specialisation specialisation;
    private final PrimeField field;
    private final int from;
    private final int longWalk;
    private final SplittableRandom random = new SplittableRandom(0);
    private final Map<Polynomial<Scalar>, long[]> coefficients = new IdentityHashMap<>();
    private final long[] start;
    private final boolean branching;
    private final double[] biases;

    /** The variables, then the inputs. */
    private long @Nullable [] state;

    private int stepsLeft;

    /** Gives states from iteration {@code from} on: one run if there is but one, and else short and long walks. */
    public ModularOrbit(CompiledLoop loop, Specialisation specialisation, int from, int longWalk) {
        this.loop = loop;
        this.specialisation = specialisation;
        this.from = from;
        this.longWalk = longWalk;
        field = specialisation.field();
        branching = loop.bodyReads(v ->
                loop.inputs().isInput(v) && !loop.counterDivisors().neverZero().containsKey(v));
        biases = new double[loop.inputs().end()];
        start = new long[loop.inputs().end()];
        loop.fixedAtStart().forEach((variable, value) -> start[variable] = specialisation.of(value));
    }

    /** The array is valid until the next call. */
    public long[] next() {
        Stopped.ifInterrupted();
        if (stepsLeft-- > 0) {
            iterate();
        } else {
            state = start.clone();
            Arrays.setAll(biases, i -> BIASES[random.nextInt(BIASES.length)]);
            for (int i = 0; i < from; i++) {
                iterate();
            }
            stepsLeft = branching
                    ? random.nextInt(random.nextInt(LONGEST_SHORT_WALK) == 0 ? longWalk + 1 : LONGEST_SHORT_WALK)
                    : Integer.MAX_VALUE;
        }
        return state;
    }

    private void iterate() {
        for (int input = loop.size(); input < state.length; input++) {
            state[input] = sample(input);
        }
        run(loop.body(), state);
    }

    private long sample(int input) {
        return loop.inputs().get(input).accept(new Inputs.Visitor<Long>() {
            @Override
            public Long finite(Inputs.Finite finite) {
                List<Rational> values = finite.domain().values();
                int index = random.nextDouble() < biases[input] ? 0 : values.size() - 1;
                return field.of(values.get(values.size() > 2 ? random.nextInt(values.size()) : index));
            }

            @Override
            public Long reciprocal(Inputs.Reciprocal reciprocal) {
                Polynomial<Scalar> divisor = loop.counterDivisors().neverZero().get(input);
                return divisor == null ? field.random(random) : field.inverse(value(divisor));
            }

            @Override
            public Long operation(Inputs.Operation operation) {
                return field.random(random);
            }

            @Override
            public Long arbitrary(Inputs.Arbitrary arbitrary) {
                return field.random(random);
            }

            @Override
            public Long drawn(Inputs.Drawn drawn) {
                return field.random(random);
            }

            @Override
            public Long call(Inputs.Call call) {
                return switch (call.function()) {
                    case EXP -> field.random(random);
                    case SIN -> {
                        // A random point of the circle, by the tangent of half its angle. The cosine is the next input.
                        long tangent = field.random(random);
                        long square = field.times(tangent, tangent);
                        long scale = field.inverse(field.plus(field.one(), square));
                        state[input + 1] = field.times(field.minus(field.one(), square), scale);
                        yield field.times(field.plus(tangent, tangent), scale);
                    }
                    case COS -> state[input];
                };
            }
        });
    }

    @Override
    public long[] assign(Step.Assign assign, long[] present) {
        long[] values = new long[assign.updates().size()];
        Arrays.setAll(
                values,
                i -> value(assign.updates().get(i).rightSide().operands().get(0)));
        for (int i = 0; i < values.length; i++) {
            present[assign.updates().get(i).variable()] = values[i];
        }
        return present;
    }

    @Override
    public long[] branch(Step.Branch branch, long[] present) {
        return run(
                value(loop.finiteness().selector(branch).indicator()) == 0 ? branch.otherwise() : branch.then(),
                present);
    }

    /** In the present state. */
    public long value(Polynomial<Scalar> polynomial) {
        List<Term<Scalar>> terms = polynomial.terms();
        long[] residues = coefficients.computeIfAbsent(
                polynomial,
                p -> terms.stream()
                        .mapToLong(term -> specialisation.of(term.coefficient()))
                        .toArray());
        long sum = 0;
        for (int i = 0; i < residues.length; i++) {
            sum = field.plus(
                    sum, field.times(residues[i], specialisation.at(terms.get(i).monomial(), v -> state[v])));
        }
        return sum;
    }
}
