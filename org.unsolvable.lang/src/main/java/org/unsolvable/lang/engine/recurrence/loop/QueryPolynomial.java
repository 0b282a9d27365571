package org.unsolvable.lang.engine.recurrence.loop;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import org.unsolvable.lang.ir.symbols.ScalarSymbols;
import org.unsolvable.lang.math.algebra.Polynomial;
import org.unsolvable.lang.math.algebra.Scalar;
import org.unsolvable.lang.program.EquationClaim;
import org.unsolvable.lang.program.Expression;
import org.unsolvable.lang.program.Span;
import org.unsolvable.lang.program.Transcendental;
import org.unsolvable.lang.program.budget.Budget;
import org.unsolvable.lang.report.Guard;
import org.unsolvable.lang.report.reason.LoopMistake;
import org.unsolvable.lang.report.reason.MomentObstacle;

/**
 * A claim or a goal in polynomials. In a probabilistic loop, the i-th of {@code moments} is the variable
 * {@link #FIRST_MOMENT} + i of the polynomial.
 *
 * @param obstacle why it can't be decided, if it holds what the analysis does not follow
 */
public record QueryPolynomial(
        Polynomial<Scalar> polynomial, List<Polynomial<Scalar>> moments, Optional<MomentObstacle> obstacle) {
    public static final int FIRST_MOMENT = 1 << 28;

    /** Throws {@link CompileError}. */
    public static QueryPolynomial of(Expression expression, CompiledLoop loop, Budget budget) {
        return of(expression, loop, name -> Optional.empty(), budget);
    }

    /** {@code others} may give a value to a name that the loop lacks. */
    public static QueryPolynomial of(
            Expression expression, CompiledLoop loop, Function<String, Optional<Scalar>> others, Budget budget) {
        return of(expression, new Reader(loop, others, false, budget));
    }

    /** It may divide by counters; the coefficients then hold the symbol of the counter. */
    public static QueryPolynomial timed(Expression expression, CompiledLoop loop, Budget budget) {
        return of(expression, new Reader(loop, name -> Optional.empty(), loop.guard() != Guard.FOLLOWED, budget));
    }

    private static QueryPolynomial of(Expression expression, Reader reader) {
        Polynomial<Scalar> polynomial = reader.compile(expression);
        return new QueryPolynomial(polynomial, List.copyOf(reader.moments), reader.obstacle);
    }

    public static QueryPolynomial of(EquationClaim claim, CompiledLoop loop, Budget budget) {
        Expression right = new Expression.Negation(claim.right(), claim.right().span());
        return of(new Expression.Sum(List.of(claim.left(), right), claim.span()), loop, budget);
    }

    private static final class Reader implements Scope {
        private final CompiledLoop loop;
        private final boolean timed;
        private final Budget budget;
        private final Function<String, Optional<Scalar>> others;
        private final List<Polynomial<Scalar>> moments = new ArrayList<>();
        private Optional<MomentObstacle> obstacle = Optional.empty();

        Reader(CompiledLoop loop, Function<String, Optional<Scalar>> others, boolean timed, Budget budget) {
            this.loop = loop;
            this.others = others;
            this.timed = timed;
            this.budget = budget;
        }

        Polynomial<Scalar> compile(Expression expression) {
            return ValueCompiler.of(expression, this, this::leaf, budget);
        }

        private Polynomial<Scalar> leaf(Expression leaf) {
            if (leaf instanceof Expression.Name name) {
                return name(name);
            }
            return leaf instanceof Expression.StartValue start
                    ? startValue(start)
                    : expectation(compile(((Expression.Expectation) leaf).operand()));
        }

        @Override
        public ScalarSymbols symbols() {
            return loop.symbols();
        }

        @Override
        public Polynomial<Scalar> reciprocal(Polynomial<Scalar> divisor, Span span) {
            return Optional.of(divisor)
                    .filter(any -> timed)
                    .flatMap(any -> Clock.of(loop, budget).atHead(divisor))
                    .filter(value -> !value.isZero())
                    .map(value -> Polynomial.of(value.inverse()))
                    .orElseGet(() -> unreadable(MomentObstacle.Plain.DIVISION_BY_VARIABLE));
        }

        @Override
        public Polynomial<Scalar> power(CounterPowers.Power power, Inputs.Operation otherwise) {
            return loop.powers().atHead(power, Clock.of(loop, budget)).orElseGet(() -> operation(otherwise));
        }

        @Override
        public Polynomial<Scalar> operation(Inputs.Operation operation) {
            return unreadable(
                    operation.function().isPresent()
                            ? MomentObstacle.Plain.CALL_ON_VARIABLE
                            : MomentObstacle.Plain.CHANGING_POWER);
        }

        private Polynomial<Scalar> name(Expression.Name name) {
            Vocabulary vocabulary = loop.vocabulary();
            return vocabulary
                    .variable(name.name())
                    .map(v -> loop.isConstant(v)
                            ? Polynomial.of(loop.fixedAtStart().get(v))
                            : Polynomial.variable(v))
                    .or(() -> vocabulary.parameter(name.name()).map(p -> Polynomial.of(Scalar.symbol(p))))
                    .or(() -> Optional.of(name.name())
                            .filter(word -> Set.of("pi", "π").contains(word)
                                    && loop.symbols().calls().hasPi())
                            .map(word -> Polynomial.of(loop.symbols().calls().pi())))
                    .or(() -> others.apply(name.name()).map(Polynomial::of))
                    .orElseThrow(() -> new CompileError(
                            "unknown-name",
                            LoopMistake.UnknownName.of(
                                    name.name(),
                                    stem -> vocabulary.variable(stem).isPresent()),
                            name.span()));
        }

        @Override
        public Polynomial<Scalar> call(Transcendental function, Polynomial<Scalar> argument, Span span) {
            return argument.isConstant()
                    ? Polynomial.of(loop.symbols().calls().value(function, Scalar.constantOf(argument)))
                    : unreadable(MomentObstacle.Plain.CALL_ON_VARIABLE);
        }

        private Polynomial<Scalar> startValue(Expression.StartValue start) {
            int variable = loop.vocabulary()
                    .variable(start.variable())
                    .orElseThrow(() -> new CompileError(
                            "unknown-name", new LoopMistake.NoStartValue(start.variable()), start.span()));
            Scalar value = loop.fixedAtStart().get(variable);
            return value == null
                    ? unreadable(new MomentObstacle.OfName(start.variable(), MomentObstacle.Flaw.START_NOT_FIXED))
                    : Polynomial.of(value);
        }

        /** Any variable keeps the rest of the expression from looking like a mistake. */
        private Polynomial<Scalar> unreadable(MomentObstacle why) {
            obstacle = Optional.of(why);
            return Polynomial.variable(FIRST_MOMENT - 1);
        }

        private Polynomial<Scalar> expectation(Polynomial<Scalar> operand) {
            if (!loop.probabilistic() || operand.isConstant()) {
                return operand;
            } else if (!moments.contains(operand)) {
                moments.add(operand);
            }
            return Polynomial.variable(FIRST_MOMENT + moments.indexOf(operand));
        }
    }
}
