package org.unsolvable.lang.engine.recurrence.verify.requirements;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BinaryOperator;
import org.unsolvable.lang.engine.recurrence.loop.CompiledLoop;
import org.unsolvable.lang.engine.recurrence.loop.ForwardWalk;
import org.unsolvable.lang.engine.recurrence.loop.Inputs;
import org.unsolvable.lang.engine.recurrence.loop.Proposition;
import org.unsolvable.lang.engine.recurrence.loop.Requirement;
import org.unsolvable.lang.engine.recurrence.loop.RightSide;
import org.unsolvable.lang.engine.recurrence.loop.Step;
import org.unsolvable.lang.engine.recurrence.loop.Update;
import org.unsolvable.lang.ir.distribution.Law;
import org.unsolvable.lang.math.algebra.Polynomial;
import org.unsolvable.lang.math.algebra.Rational;
import org.unsolvable.lang.math.algebra.Scalar;
import org.unsolvable.lang.math.interval.FunctionRanges;
import org.unsolvable.lang.math.interval.Interval;
import org.unsolvable.lang.program.Relation;
import org.unsolvable.lang.program.Transcendental;
import org.unsolvable.lang.program.budget.Budget;

/** Runs the loop on intervals, to find the values that each requirement can meet. An absent variable has any value. */
final class VariableRanges implements ForwardWalk<Map<Integer, Interval>> {
    private static final int ROUNDS_BEFORE_WIDENING = 3;

    private final CompiledLoop loop;
    private final SymbolRanges symbols;
    private final Map<Integer, Interval> always;
    private final Map<Integer, Interval> afterFirst;
    private final Map<Requirement, Interval> met = new HashMap<>();
    /** By the input that is their reciprocal. */
    private final Map<Integer, Interval> divisors = new HashMap<>();

    /** {@code body} is the loop's, with or without a guard that was left aside. */
    VariableRanges(CompiledLoop loop, List<Step> body, SymbolRanges symbols, Budget budget) {
        this.loop = loop;
        this.symbols = symbols;
        Map<Integer, Interval> head = run(loop.start(), new HashMap<>());
        Map<Integer, Interval> finite = new HashMap<>();
        loop.finiteness()
                .values()
                .atHead()
                .forEach((variable, domain) -> finite.put(
                        variable,
                        domain.values().stream()
                                .map(Interval::of)
                                .reduce(Interval::join)
                                .orElseThrow()));
        Map<Integer, Interval> previous;
        int round = 0;
        do {
            budget.spend(loop.size());
            previous = head;

            head = merged(
                    head,
                    run(body, new HashMap<>(head)),
                    round++ < ROUNDS_BEFORE_WIDENING ? Interval::join : Interval::widen);
            head.putAll(finite);
        } while (!head.equals(previous));
        always = head;
        afterFirst = run(body, new HashMap<>(head));
    }

    /** Its values at the head of the loop, from iteration 0 on or from iteration 1 on. */
    Interval atHead(Polynomial<Scalar> polynomial, boolean fromStart) {
        return value(polynomial, fromStart ? always : afterFirst);
    }

    boolean isNeverZero(int reciprocal) {
        return divisors.getOrDefault(reciprocal, Interval.ANY).nonZero();
    }

    Interval of(Requirement requirement) {
        return met.get(requirement);
    }

    private static Map<Integer, Interval> merged(
            Map<Integer, Interval> a, Map<Integer, Interval> b, BinaryOperator<Interval> merge) {
        Map<Integer, Interval> both = new HashMap<>();
        a.forEach((variable, values) ->
                both.put(variable, merge.apply(values, b.getOrDefault(variable, Interval.ANY))));
        return both;
    }

    @Override
    public Map<Integer, Interval> assign(Step.Assign assign, Map<Integer, Interval> state) {
        Map<Integer, Interval> changed = new HashMap<>();
        for (Update update : assign.updates()) {
            loop.requirements(update)
                    .forEach(requirement -> met.merge(requirement, value(requirement.value(), state), Interval::join));
            List<Interval> operands = update.rightSide().operands().stream()
                    .map(operand -> value(operand, state))
                    .toList();
            changed.put(update.variable(), update.rightSide().accept(new RightSide.Visitor<Interval>() {
                @Override
                public Interval plain(RightSide.Plain plain) {
                    return operands.stream().reduce(Interval::join).orElseThrow();
                }

                @Override
                public Interval mixture(RightSide.Mixture mixture) {
                    return operands.stream().reduce(Interval::join).orElseThrow();
                }

                @Override
                public Interval conditioned(RightSide.Conditioned given) {
                    return Law.values(
                            given.law().distribution(),
                            operands.subList(0, given.law().operands().size()));
                }

                @Override
                public Interval draw(RightSide.Draw draw) {
                    return Law.values(draw.distribution(), operands);
                }
            }));
        }
        state.putAll(changed);
        return state;
    }

    @Override
    public Map<Integer, Interval> branch(Step.Branch branch, Map<Integer, Interval> state) {
        branch.test().reads().stream().filter(loop.inputs()::isInput).forEach(input -> ofInput(input, state));
        Map<Integer, Interval> then = new HashMap<>(state);
        restrict(branch.test(), true, then);
        restrict(branch.test(), false, state);
        return merged(run(branch.then(), then), run(branch.otherwise(), state), Interval::join);
    }

    /** Narrows the variables that a test compares with a number, given that it comes out so. */
    private void restrict(Proposition test, boolean holds, Map<Integer, Interval> state) {
        state.putAll(test.accept(new Proposition.Visitor<Map<Integer, Interval>>() {
            @Override
            public Map<Integer, Interval> free(Proposition.Free free) {
                return Map.of();
            }

            @Override
            public Map<Integer, Interval> compare(Proposition.Compare compare) {
                return restricted(
                        compare.difference(),
                        holds ? compare.relation() : compare.relation().negated(),
                        state);
            }

            @Override
            public Map<Integer, Interval> not(Proposition.Not not) {
                restrict(not.operand(), !holds, state);
                return Map.of();
            }

            @Override
            public Map<Integer, Interval> all(Proposition.All all) {
                if (holds) {
                    all.operands().forEach(operand -> restrict(operand, true, state));
                }
                return Map.of();
            }
        }));
    }

    private static Map<Integer, Interval> restricted(
            Polynomial<Scalar> difference, Relation relation, Map<Integer, Interval> state) {
        if (difference.degree() != 1
                || difference.variables().size() != 1
                || !difference.terms().stream()
                        .allMatch(term -> term.coefficient().isRational())) {
            return Map.of();
        }
        int variable = difference.variables().first();
        Rational slope = difference.lead().coefficient().rational();
        Rational offset = Scalar.constantOf(difference).rational();
        return state.getOrDefault(variable, Interval.ANY)
                .where(slope, offset, relation)
                .map(values -> Map.of(variable, values))
                .orElse(Map.of());
    }

    private Interval value(Polynomial<Scalar> polynomial, Map<Integer, Interval> state) {
        return symbols.of(
                polynomial, v -> loop.inputs().isInput(v) ? ofInput(v, state) : state.getOrDefault(v, Interval.ANY));
    }

    private Interval ofInput(int input, Map<Integer, Interval> state) {
        return loop.inputs().get(input).accept(new Inputs.Visitor<Interval>() {
            @Override
            public Interval finite(Inputs.Finite finite) {
                return Interval.ANY;
            }

            @Override
            public Interval reciprocal(Inputs.Reciprocal reciprocal) {
                Interval divisor = value(reciprocal.divisor(), state);
                divisors.merge(input, divisor, Interval::join);
                return divisor.inverse();
            }

            @Override
            public Interval operation(Inputs.Operation operation) {
                return operation
                        .function()
                        .map(function -> FunctionRanges.of(
                                function,
                                operation.operands().stream()
                                        .map(operand -> value(operand, state))
                                        .toList()))
                        .orElse(Interval.ANY);
            }

            @Override
            public Interval arbitrary(Inputs.Arbitrary arbitrary) {
                return Interval.ANY;
            }

            @Override
            public Interval drawn(Inputs.Drawn drawn) {
                return Interval.ANY;
            }

            @Override
            public Interval call(Inputs.Call call) {
                return call.function() == Transcendental.EXP
                        ? Interval.POSITIVE
                        : Interval.between(Rational.of(-1), Rational.ONE);
            }
        });
    }
}
