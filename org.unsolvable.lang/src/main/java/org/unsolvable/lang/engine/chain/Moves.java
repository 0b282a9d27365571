package org.unsolvable.lang.engine.chain;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.unsolvable.lang.engine.exit.question.Effect;
import org.unsolvable.lang.engine.exit.question.ExitAbstraction;
import org.unsolvable.lang.engine.exit.question.InputHypotheses;
import org.unsolvable.lang.engine.exit.question.Question;
import org.unsolvable.lang.engine.exit.question.QuestionSymbols;
import org.unsolvable.lang.ir.Slice;
import org.unsolvable.lang.math.algebra.Polynomial;
import org.unsolvable.lang.math.algebra.Rational;
import org.unsolvable.lang.math.algebra.Scalar;
import org.unsolvable.lang.math.logic.Fact;
import org.unsolvable.lang.math.logic.Polynomials;
import org.unsolvable.lang.program.budget.Budget;
import org.unsolvable.lang.program.budget.ExitLimits;
import org.unsolvable.lang.program.budget.StopCause;
import org.unsolvable.lang.program.budget.Stopped;
import org.unsolvable.lang.report.reason.ExitObstacle;
import org.unsolvable.lang.report.reason.Unanswered;
import org.unsolvable.lang.semantics.Path;

/**
 * What one iteration does from a position. A variable of which only a remainder r modulo m is kept runs as m·q + r, with its own symbol for
 * the whole number q. The effects have it back as itself, so its mean can still be asked for.
 */
final class Moves {
    private final Question question;
    private final QuestionSymbols symbols;
    private final Slice steering;
    private final Slice all;
    private final ExitAbstraction abstraction;
    private final Map<Integer, Rational> caps;
    private final Optional<SteeringModuli> remainders;
    private final Budget budget;
    private long bits;
    private boolean splitsDraws;

    /**
     * @param to empty if the run ends or faults
     * @param step of the open counter, if that stays open
     */
    record Move(Optional<Position> to, boolean faults, Scalar probability, Effect effect, Optional<Rational> step) {}

    /**
     * A counter that stays a symbol, but for the remainders that are taken of it.
     *
     * @param followers other variables that move with it, by so many of its steps; a position has what they hold beside that multiple
     */
    record Open(int variable, SteeringModuli remainders, Map<Integer, Rational> followers) {
        /** With the followers moved as far as this move of the counter takes them. */
        Position moved(Position position, Scalar move) {
            Map<Integer, Scalar> values = new HashMap<>(position.values());
            followers.forEach((follower, slope) ->
                    values.computeIfPresent(follower, (key, value) -> value.plus(move.times(slope))));
            return new Position(position.node(), values);
        }
    }

    Moves(
            Question question,
            InputHypotheses hypotheses,
            Slice steering,
            Optional<SteeringModuli> remainders,
            Budget budget) {
        this.question = question;
        this.steering = steering;
        this.remainders = remainders;
        this.budget = budget.withWork(ExitLimits.CHAIN_WORK);
        symbols = question.symbols();
        all = question.relevant(budget);
        caps = Caps.of(question.flow());
        BitSet marks = new BitSet();
        IntStream.range(0, question.flow().nodes().size())
                .filter(question::beginsIteration)
                .forEach(marks::set);
        abstraction =
                new ExitAbstraction(question, hypotheses, steering, ExitLimits.CHAIN_STATES, marks::get, this.budget);
    }

    /** Whether runs of probability zero were left out so far. */
    boolean splitsDraws() {
        return splitsDraws;
    }

    /** Whether the position has the variable's own value. */
    boolean isExact(Position position, int variable) {
        return position.values().containsKey(variable)
                && modulus(position.node(), variable, Optional.empty()) == SteeringModuli.EXACT;
    }

    boolean keepsRemainders() {
        return remainders.isPresent();
    }

    /** {@code passes} decides the tests that the position does not. */
    List<Move> from(Position position, Optional<Open> open, Predicate<Fact> passes) {
        Map<Integer, Scalar> values = new HashMap<>(position.values());
        Map<Integer, Polynomial<Rational>> quotients = new HashMap<>();
        position.values().forEach((variable, value) -> {
            int modulus = modulus(position.node(), variable, open);
            if (modulus != SteeringModuli.EXACT) {
                Scalar own = Scalar.symbol(variable);
                values.put(variable, own.times(Rational.of(modulus)).plus(value));
                quotients.put(
                        variable,
                        own.minus(value).times(Rational.of(1, modulus)).numerator());
            }
        });
        open.ifPresent(counter ->
                values.putAll(counter.moved(new Position(position.node(), values), values.get(counter.variable()))
                        .values()));
        Map<Integer, Polynomial<Scalar>> lifted = new HashMap<>();
        quotients.forEach((variable, quotient) -> lifted.put(variable, symbols.lift(quotient)));
        List<Move> moves = new ArrayList<>();
        for (Path path : abstraction.paths(question.flow().start(), position.node(), values)) {
            if (path.tests().stream().allMatch(test -> passes.test(test.substitute(quotients, budget)))) {
                Optional<Rational> step = open.filter(
                                counter -> goesOn(path) && steering.needs(path.end(), counter.variable()))
                        .map(counter -> path.after(counter.variable())
                                .substitute(quotients, budget)
                                .minus(Polynomials.variable(counter.variable())))
                        .filter(Polynomial::isConstant)
                        .map(Polynomials::constantTerm);
                Optional<Open> still = open.filter(any -> step.isPresent());
                // The seam gives it its value, which a position that keeps only its remainder could not hold.
                if (still.filter(counter ->
                                modulus(path.end(), counter.variable(), Optional.empty()) != SteeringModuli.EXACT)
                        .isPresent()) {
                    throw new Unanswered(ExitObstacle.UNBOUNDED_CONTROL_STATE);
                }
                Scalar probability = probability(path);
                moves.add(new Move(
                        goesOn(path) ? Optional.of(end(path, still)) : Optional.empty(),
                        question.faults(path),
                        probability,
                        effect(path, still).substitute(lifted, budget),
                        step));
            }
        }
        return moves;
    }

    /** The same position, where the counter is no longer known but for its remainder. */
    Position opened(Position position, Open open) {
        if (!Stream.concat(Stream.of(open.variable()), open.followers().keySet().stream())
                .allMatch(variable -> isExact(position, variable))) {
            throw new Unanswered(ExitObstacle.UNBOUNDED_CONTROL_STATE);
        }
        Scalar value = position.values().get(open.variable());
        return open.moved(position, value.negate())
                .with(open.variable(), remainder(value, modulus(position.node(), open.variable(), Optional.of(open))));
    }

    private int modulus(int node, int variable, Optional<Open> open) {
        return open.isPresent() && open.get().variable() == variable
                ? Math.max(1, open.get().remainders().modulus(node, variable))
                : remainders.map(found -> found.modulus(node, variable)).orElse(SteeringModuli.EXACT);
    }

    private boolean goesOn(Path path) {
        return !question.faults(path) && !path.endsProgram() && !path.isRejected();
    }

    private Scalar probability(Path path) {
        Polynomial<Scalar> lifted = symbols.lift(path.probability());
        if (path.has(Path.Trait.STAR) || !lifted.isConstant()) {
            throw new Unanswered(ExitObstacle.UNDECIDED_BRANCH);
        } else if (path.isCutOff() && !question.faults(path) && !path.isRejected()) {
            throw new Unanswered(ExitObstacle.PATH_CUT_OFF);
        }
        Scalar probability = Scalar.constantOf(lifted);
        splitsDraws |= path.has(Path.Trait.SPLIT_DRAW);
        // Solving for fractions of this length would take minutes.
        bits += probability.isRational() ? probability.rational().bits() : 0;
        if (bits > ExitLimits.CHAIN_BITS) {
            throw new Stopped(StopCause.NUMBER_SIZE);
        }
        return probability;
    }

    private Effect effect(Path path, Optional<Open> open) {
        boolean faults = question.faults(path);
        boolean goesOn = goesOn(path);
        return question.effect(
                path,
                symbol -> !faults && question.outputs().contains(symbol)
                        || goesOn
                                && symbols.isVariable(symbol)
                                && all.needs(path.end(), symbol)
                                && (!steering.needs(path.end(), symbol)
                                        || modulus(path.end(), symbol, open) != SteeringModuli.EXACT));
    }

    private Position end(Path path, Optional<Open> open) {
        Map<Integer, Scalar> values = new HashMap<>();
        steering.needed(path.end()).stream().filter(symbols::isVariable).forEach(variable -> {
            int modulus = modulus(path.end(), variable, open);
            Optional<Polynomial<Rational>> along = open.filter(
                            counter -> counter.followers().containsKey(variable))
                    .map(counter -> path.after(counter.variable())
                            .times(counter.followers().get(variable)));
            if (along.isPresent() && modulus != SteeringModuli.EXACT) {
                throw new Unanswered(ExitObstacle.UNBOUNDED_CONTROL_STATE);
            } else if (along.isPresent()) {
                values.put(variable, constant(symbols.lift(path.after(variable).minus(along.get()))));
                return;
            }
            values.put(
                    variable,
                    modulus == SteeringModuli.EXACT
                            ? capped(variable, constant(symbols.lift(path.after(variable))))
                            : remainder(Scalar.of(path.after(variable)), modulus));
        });
        return new Position(path.end(), values);
    }

    private static Scalar constant(Polynomial<Scalar> value) {
        if (!value.isConstant() || value.weight() > ExitLimits.CHAIN_VALUE_WEIGHT) {
            throw new Unanswered(ExitObstacle.UNBOUNDED_CONTROL_STATE);
        }
        return Scalar.constantOf(value);
    }

    private Scalar capped(int variable, Scalar constant) {
        boolean beyond = caps.containsKey(variable)
                && constant.isRational()
                && constant.rational().compareTo(caps.get(variable)) > 0;
        return beyond ? Scalar.of(caps.get(variable)) : constant;
    }

    /** With the modulus 1 the quotient is the variable itself, whole or not. */
    private Scalar remainder(Scalar value, int modulus) {
        if (modulus == 1) {
            return Scalar.ZERO;
        }
        Rational constant = Polynomials.constantTerm(value.numerator());
        Polynomial<Rational> multiple = Polynomials.withoutConstant(value.numerator());
        if (!value.denominator().isConstant()
                || !constant.isInteger()
                || !Polynomials.isWhole(multiple.times(Rational.of(1, modulus)), symbols::isWhole)) {
            throw new Unanswered(ExitObstacle.UNBOUNDED_CONTROL_STATE);
        }
        return Scalar.of(Rational.of(constant.numerator().mod(BigInteger.valueOf(modulus))));
    }
}
