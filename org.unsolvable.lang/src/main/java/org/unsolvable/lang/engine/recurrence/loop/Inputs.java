package org.unsolvable.lang.engine.recurrence.loop;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collection;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.SortedMap;
import java.util.SortedSet;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.unsolvable.lang.math.algebra.Monomial;
import org.unsolvable.lang.math.algebra.Polynomial;
import org.unsolvable.lang.math.algebra.Rational;
import org.unsolvable.lang.math.algebra.Scalar;
import org.unsolvable.lang.program.Span;
import org.unsolvable.lang.program.StandardFunction;
import org.unsolvable.lang.program.Transcendental;
import org.unsolvable.lang.report.formula.Formula;
import org.unsolvable.lang.report.reason.Note;

/**
 * Fresh values that each iteration receives: the outcome of a free choice, the value of a call, a draw that can't be
 * averaged. They are numbered after the variables. A result may rest on an input only if the input cancels.
 */
public final class Inputs {
    private static final Visitor<Optional<Rule>> RULE = new Visitor<Optional<Rule>>() {
        @Override
        public Optional<Rule> finite(Finite finite) {
            return Optional.of(finite.rule());
        }

        @Override
        public Optional<Rule> call(Call call) {
            return call.rule();
        }

        @Override
        public Optional<Rule> arbitrary(Arbitrary arbitrary) {
            return Optional.empty();
        }

        @Override
        public Optional<Rule> operation(Operation operation) {
            return Optional.empty();
        }

        @Override
        public Optional<Rule> drawn(Drawn drawn) {
            return Optional.empty();
        }

        @Override
        public Optional<Rule> reciprocal(Reciprocal reciprocal) {
            return Optional.empty();
        }
    };

    private final int first;
    private final List<Input> inputs = new ArrayList<>();
    private final Map<Integer, Unanalysed> unanalysed = new TreeMap<>();
    private final Map<Update, Integer> drawnByUpdate = new IdentityHashMap<>();
    /** For each input that is averaged, the drawn ones that it rests on. */
    private final Map<Integer, SortedSet<Integer>> draws = new HashMap<>();

    /** The operations, and the reciprocals of anything but counters. */
    private final BitSet nonLinear = new BitSet();

    /** What is known of an input's value. */
    public sealed interface Input {
        <R> R accept(Visitor<R> visitor);
    }

    /** One method for each kind of input, and no defaults. */
    public interface Visitor<R> {
        R finite(Finite finite);

        R call(Call call);

        R arbitrary(Arbitrary arbitrary);

        R drawn(Drawn drawn);

        R reciprocal(Reciprocal reciprocal);

        R operation(Operation operation);
    }

    /** One of a few values, with the rule that lowers its powers. */
    public record Finite(Domain domain, Rule rule) implements Input {
        @Override
        public <R> R accept(Visitor<R> visitor) {
            return visitor.finite(this);
        }
    }

    /** A sine is followed by the cosine of the same argument, which has the rule. */
    public record Call(Transcendental function, Polynomial<Scalar> argument, Optional<Rule> rule) implements Input {
        @Override
        public <R> R accept(Visitor<R> visitor) {
            return visitor.call(this);
        }
    }

    /** Any value. */
    public record Arbitrary() implements Input {
        @Override
        public <R> R accept(Visitor<R> visitor) {
            return visitor.arbitrary(this);
        }
    }

    /**
     * The outcome of a draw that a call reads, and which is therefore averaged together with that call.
     *
     * @param law the draw with its arguments in earlier such inputs, in place of variables
     */
    public record Drawn(Update law) implements Input {
        @Override
        public <R> R accept(Visitor<R> visitor) {
            return visitor.drawn(this);
        }
    }

    /**
     * A function of values that change, such as max(0, q − 1) or x**k. To the recurrence operator it is any value.
     *
     * @param function empty for a power
     */
    public record Operation(
            Optional<StandardFunction> function, List<Polynomial<Scalar>> operands, Formula written, Span span)
            implements Input {
        @Override
        public <R> R accept(Visitor<R> visitor) {
            return visitor.operation(this);
        }
    }

    /** One over a polynomial. To the recurrence operator it is any value; if it holds only counters, the {@link Clock} knows which. */
    public record Reciprocal(Polynomial<Scalar> divisor, Span span) implements Input {
        @Override
        public <R> R accept(Visitor<R> visitor) {
            return visitor.reciprocal(this);
        }
    }

    /**
     * A draw that is taken as any value, since an argument changes that its moments are no polynomials in.
     *
     * @param fixed the number of such arguments, which come first
     */
    record Unanalysed(RightSide.Draw draw, int fixed, Note warning) {}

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
        return get(variable).accept(RULE);
    }

    public int addArbitrary() {
        return add(new Arbitrary());
    }

    int addReciprocal(Polynomial<Scalar> divisor, Span span) {
        nonLinear.set(end());
        return add(new Reciprocal(divisor, span));
    }

    int addOperation(Operation operation) {
        nonLinear.set(end());
        return add(operation);
    }

    /** For one that is a function of counters, or that no statement reads. */
    void exempt(int input) {
        nonLinear.clear(input);
    }

    /** Whether the dependency graph counts it as a non-linear term in all that it reads. */
    public boolean isNonLinear(int input) {
        return nonLinear.get(input);
    }

    public IntStream nonLinear() {
        return nonLinear.stream();
    }

    int addUnanalysed(Unanalysed draw) {
        unanalysed.put(end(), draw);
        return addArbitrary();
    }

    /** By their inputs. */
    Map<Integer, Unanalysed> unanalysed() {
        return unanalysed;
    }

    /** By their numbers. */
    public SortedMap<Integer, Reciprocal> reciprocals() {
        SortedMap<Integer, Reciprocal> found = new TreeMap<>();
        for (int input = first; input < end(); input++) {
            if (get(input) instanceof Reciprocal reciprocal) {
                found.put(input, reciprocal);
            }
        }
        return found;
    }

    /** The variables and inputs that an input is computed from. */
    public Set<Integer> reads(int input) {
        Set<Integer> read = new TreeSet<>();
        if (get(input) instanceof Call call) {
            read.addAll(call.argument().variables());
        } else if (get(input) instanceof Reciprocal reciprocal) {
            read.addAll(reciprocal.divisor().variables());
        } else if (get(input) instanceof Operation operation) {
            operation.operands().forEach(operand -> read.addAll(operand.variables()));
        } else if (unanalysed.containsKey(input)) {
            unanalysed.get(input).draw().operands().forEach(operand -> read.addAll(operand.variables()));
        }
        List.copyOf(read).stream().filter(this::isInput).forEach(inner -> read.addAll(reads(inner)));
        return read;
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

    int addDrawn(Update update, Update law) {
        int input = add(new Drawn(law));
        draws.put(input, drawsOf(law.reads()));
        draws.get(input).add(input);
        drawnByUpdate.put(update, input);
        return input;
    }

    /** The input for the outcome of this update, if a call reads that. */
    public Optional<Integer> drawn(Update update) {
        return Optional.ofNullable(drawnByUpdate.get(update));
    }

    /** Whether it is a draw or a call on draws, whose distribution is known. */
    public boolean isAveraged(int variable) {
        return draws.containsKey(variable);
    }

    /** The drawn inputs that some averaged ones rest on. Each rests on lower numbers only. */
    public SortedSet<Integer> drawsOf(Set<Integer> averaged) {
        return averaged.stream()
                .flatMap(input -> draws.get(input).stream())
                .collect(Collectors.toCollection(TreeSet::new));
    }

    private int add(Input input) {
        if (input instanceof Call call && !call.argument().holds(v -> !isAveraged(v))) {
            draws.put(end(), drawsOf(call.argument().variables()));
        }
        inputs.add(input);
        return end() - 1;
    }
}
