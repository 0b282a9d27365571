package org.unsolvable.lang.engine.recurrence.loop;

import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.function.Supplier;
import org.unsolvable.lang.ir.Computation;
import org.unsolvable.lang.ir.Defined;
import org.unsolvable.lang.ir.Definition;
import org.unsolvable.lang.ir.FunctionFacts;
import org.unsolvable.lang.ir.symbols.FormulaWriter;
import org.unsolvable.lang.math.algebra.Gcd;
import org.unsolvable.lang.math.algebra.Monomial;
import org.unsolvable.lang.math.algebra.Polynomial;
import org.unsolvable.lang.math.algebra.PolynomialSum;
import org.unsolvable.lang.math.algebra.Rational;
import org.unsolvable.lang.math.algebra.Scalar;
import org.unsolvable.lang.math.algebra.Term;
import org.unsolvable.lang.program.Diagnostic;
import org.unsolvable.lang.program.Expression;
import org.unsolvable.lang.program.Span;
import org.unsolvable.lang.program.budget.Budget;
import org.unsolvable.lang.program.budget.Limits;
import org.unsolvable.lang.program.budget.RecurrenceLimits;
import org.unsolvable.lang.program.budget.Stopped;
import org.unsolvable.lang.report.formula.Formula;
import org.unsolvable.lang.report.reason.LoopMistake;

/**
 * Gives a polynomial of the graph its value in one loop, with the constants in the coefficients. It puts in what each
 * temporary holds, leaves to its {@link Scope} what is then no polynomial, and refuses what is too large.
 */
final class ValueCompiler {
    private final Scope scope;
    private final IntFunction<Optional<Defined>> temporaries;
    private final IntFunction<Polynomial<Scalar>> others;
    private final Budget budget;
    private final Set<Polynomial<Rational>> divisors = new LinkedHashSet<>();

    /** {@code others} gives the value of each symbol that is none of the temporaries. */
    ValueCompiler(
            Scope scope,
            IntFunction<Optional<Defined>> temporaries,
            IntFunction<Polynomial<Scalar>> others,
            Budget budget) {
        this.scope = scope;
        this.temporaries = temporaries;
        this.others = others;
        this.budget = budget.withWork(RecurrenceLimits.EXPRESSION_WORK);
    }

    /** For an expression outside the graph. {@code leaves} gives its names, start values and expected values theirs. */
    static Polynomial<Scalar> of(
            Expression expression, Scope scope, Function<Expression, Polynomial<Scalar>> leaves, Budget budget) {
        Computation computation = Computation.of(expression, budget);
        Map<Integer, Polynomial<Scalar>> values = new HashMap<>();
        computation.leaves().forEach((symbol, leaf) -> values.put(symbol, leaves.apply(leaf)));
        ValueCompiler compiler = new ValueCompiler(
                scope, symbol -> Optional.ofNullable(computation.temporaries().get(symbol)), values::get, budget);
        computation.unused().forEach(symbol -> compiler.compile(Polynomial.variable(symbol), expression.span()));
        return compiler.compile(computation.value().map(Scalar::of), expression.span());
    }

    /** What the values so far have divided by. */
    List<Polynomial<Rational>> divisors() {
        return List.copyOf(divisors);
    }

    /** {@code span} is where a message on its size belongs. */
    Polynomial<Scalar> compile(Polynomial<Scalar> written, Span span) {
        Map<Integer, Polynomial<Scalar>> values = new HashMap<>();
        written.variables()
                .forEach(symbol -> values.put(
                        symbol, temporaries.apply(symbol).map(this::value).orElseGet(() -> others.apply(symbol))));
        return expanding(span, () -> {
            PolynomialSum<Scalar> sum = new PolynomialSum<>();
            for (Term<Scalar> term : written.terms()) {
                Polynomial<Scalar> product = Polynomial.of(Scalar.ONE);
                for (int i = 0; i < term.monomial().size(); i++) {
                    Polynomial<Scalar> factor = power(
                            values.get(term.monomial().variableAt(i)),
                            term.monomial().exponentAt(i),
                            span);
                    product = i == 0 ? factor : product.times(factor, budget);
                }
                sum.add(product.times(term.coefficient()));
            }
            return sum.total().map(scope.symbols()::withoutSquaredRoots);
        });
    }

    private static Polynomial<Scalar> expanding(Span span, Supplier<Polynomial<Scalar>> work) {
        try {
            return work.get();
        } catch (Stopped stopped) {
            if (stopped.reason() != Stopped.Reason.SIZE) {
                throw stopped;
            }
            throw new CompileError(Diagnostic.LIMIT, new LoopMistake.TooLargeToExpand(stopped), span);
        }
    }

    private Polynomial<Scalar> power(Polynomial<Scalar> base, int exponent, Span span) {
        if (exponent > 1
                && base.terms().stream()
                        .flatMap(term -> term.coefficient().numerator().terms().stream())
                        .anyMatch(part -> (part.coefficient().bits() - 1L) * exponent > Limits.NUMBER_BITS)) {
            throw new CompileError(Diagnostic.LIMIT, LoopMistake.Plain.LARGE_POWER, span);
        }
        return exponent == 0 ? Polynomial.of(Scalar.ONE) : base.pow(exponent, budget);
    }

    private Polynomial<Scalar> value(Defined temporary) {
        return expanding(
                temporary.written().span(), () -> temporary.definition().accept(new Operation(temporary.written())));
    }

    private Polynomial<Scalar> inverse(Polynomial<Scalar> divisor, Span span) {
        if (divisor.isZero()) {
            throw new CompileError("division-by-zero", LoopMistake.Plain.DIVISION_BY_ZERO, span);
        } else if (!divisor.isConstant()) {
            return scope.reciprocal(divisor, span);
        }
        Scalar value = Scalar.constantOf(divisor);
        if (!value.numerator().isConstant()) {
            divisors.add(value.numerator());
        }
        return Polynomial.of(value.inverse());
    }

    private Polynomial<Scalar> power(Polynomial<Scalar> base, Polynomial<Scalar> raised, Expression.Power written) {
        Optional<Rational> number = Scalar.number(raised);
        if (number.isPresent()) {
            int exponent = exponent(number.get(), written.exponent().span());
            return power(
                    exponent < 0 ? inverse(base, written.base().span()) : base, Math.abs(exponent), written.span());
        }
        Inputs.Operation operation = new Inputs.Operation(
                Optional.empty(), List.of(base, raised), ExpressionFormula.of(written), written.span());
        if (!base.isConstant()) {
            return scope.operation(operation);
        } else if (!raised.isConstant()) {
            return scope.power(
                    new CounterPowers.Power(
                            Scalar.constantOf(base), raised, written.exponent().span()),
                    operation);
        }
        scope.partialConstant();
        FormulaWriter writer = new FormulaWriter(scope.symbols());
        return Polynomial.of(scope.symbols()
                .constants()
                .spelled(
                        "power",
                        new Formula.Power(
                                writer.scalar(Scalar.constantOf(base)), writer.scalar(Scalar.constantOf(raised)))));
    }

    private static int exponent(Rational number, Span place) {
        if (!number.isInteger()) {
            throw new CompileError(
                    "fractional-exponent", new LoopMistake.FractionalExponent(FormulaWriter.number(number)), place);
        } else if (number.abs().compareTo(Rational.of(Limits.WRITTEN_EXPONENT)) > 0) {
            throw new CompileError(Diagnostic.LIMIT, LoopMistake.Plain.LARGE_EXPONENT, place);
        }
        return number.numerator().intValueExact();
    }

    /** The definition of one temporary, which the file has as {@code written}. */
    private final class Operation implements Definition.Visitor<Polynomial<Scalar>> {
        private final Expression written;

        Operation(Expression written) {
            this.written = written;
        }

        private Polynomial<Scalar> of(Polynomial<Rational> operand) {
            return compile(operand.map(Scalar::of), written.span());
        }

        /** A power of a counter may stand below the bar, but within no sum there. */
        @Override
        public Polynomial<Scalar> inverse(Definition.Inverse inverse) {
            Polynomial<Rational> rest = inverse.operand();
            Polynomial<Scalar> powers = Polynomial.of(Scalar.ONE);
            Monomial common = rest.isZero() ? Monomial.ONE : Gcd.commonMonomial(rest);
            for (int i = 0; i < common.size(); i++) {
                Optional<Polynomial<Scalar>> opposite =
                        temporaries.apply(common.variableAt(i)).flatMap(this::opposite);
                if (opposite.isPresent()) {
                    powers = powers.times(opposite.get().pow(common.exponentAt(i), budget), budget);
                    rest = Gcd.cancel(
                            rest, Polynomial.of(Monomial.of(common.variableAt(i), common.exponentAt(i)), Rational.ONE));
                }
            }
            return powers.times(ValueCompiler.this.inverse(
                    of(rest), written.operands().get(0).span()));
        }

        /** Present for a power of a constant whose exponent changes. */
        private Optional<Polynomial<Scalar>> opposite(Defined factor) {
            return factor.definition() instanceof Definition.Power power
                            && factor.written() instanceof Expression.Power text
                    ? Optional.of(of(power.exponent()))
                            .filter(exponent -> !exponent.isConstant()
                                    && of(power.base()).isConstant()
                                    && !of(power.base()).isZero())
                            .map(exponent -> ValueCompiler.this.power(of(power.base()), exponent.negate(), text))
                    : Optional.empty();
        }

        /** Any other is a factor that the graph has not multiplied out. */
        @Override
        public Polynomial<Scalar> power(Definition.Power power) {
            return written instanceof Expression.Power text
                    ? ValueCompiler.this.power(of(power.base()), of(power.exponent()), text)
                    : of(power.base());
        }

        @Override
        public Polynomial<Scalar> call(Definition.Call call) {
            return scope.call(call.function(), of(call.argument()), written.span());
        }

        @Override
        public Polynomial<Scalar> application(Definition.Application application) {
            List<Polynomial<Scalar>> operands =
                    application.operands().stream().map(this::of).toList();
            // A closed form in sqrt(-1) or log(0) would be of no run.
            boolean faults = operands.stream()
                    .flatMap(operand -> Scalar.number(operand).stream())
                    .anyMatch(number -> FunctionFacts.faults(application.function(), number));
            if (faults || !operands.stream().allMatch(Polynomial::isConstant)) {
                return scope.operation(new Inputs.Operation(
                        Optional.of(application.function()), operands, ExpressionFormula.of(written), written.span()));
            }
            scope.partialConstant();
            return Polynomial.of(scope.symbols()
                    .applied(
                            application.function(),
                            operands.stream().map(Scalar::constantOf).toList()));
        }

        @Override
        public Polynomial<Scalar> pi(Definition.Pi pi) {
            return Polynomial.of(scope.symbols().calls().pi());
        }

        @Override
        public Polynomial<Scalar> division(Definition.Division division) {
            throw new CompileError("misplaced", LoopMistake.Plain.WHOLE_DIVISION, written.span());
        }

        @Override
        public Polynomial<Scalar> arbitrary(Definition.Arbitrary arbitrary) {
            throw new IllegalArgumentException("a star stands within no expression");
        }

        @Override
        public Polynomial<Scalar> draw(Definition.Draw draw) {
            throw new IllegalArgumentException("a draw stands within no expression");
        }
    }
}
