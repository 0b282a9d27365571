package org.unsolvable.lang.engine.recurrence.loop.calls;

import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.SortedSet;
import java.util.function.IntFunction;
import org.unsolvable.lang.engine.recurrence.loop.CompiledLoop;
import org.unsolvable.lang.engine.recurrence.loop.Inputs;
import org.unsolvable.lang.engine.recurrence.loop.RightSide;
import org.unsolvable.lang.engine.recurrence.loop.Update;
import org.unsolvable.lang.ir.distribution.Complex;
import org.unsolvable.lang.ir.distribution.ExponentialSum;
import org.unsolvable.lang.ir.distribution.Normal;
import org.unsolvable.lang.ir.symbols.FormulaWriter;
import org.unsolvable.lang.ir.symbols.ScalarSymbols;
import org.unsolvable.lang.math.algebra.Monomial;
import org.unsolvable.lang.math.algebra.Polynomial;
import org.unsolvable.lang.math.algebra.Scalar;
import org.unsolvable.lang.math.algebra.Term;
import org.unsolvable.lang.program.Transcendental;
import org.unsolvable.lang.program.budget.Budget;
import org.unsolvable.lang.program.budget.Stopped;
import org.unsolvable.lang.report.formula.Formula;
import org.unsolvable.lang.report.formula.NamedFunction;
import org.unsolvable.lang.report.formula.SourceNotation;

/** The expected values of products of draws and of calls on them: exact where they can be, and else named. */
public final class CallExpectations {
    private static final int LONGEST_VALUE = 16;
    private static final long FORESIGHT_WORK = 20_000;

    private final CompiledLoop loop;
    private final Inputs inputs;
    private final PlainMoments moments;
    private final Map<Monomial, Scalar> known = new HashMap<>();
    private final Map<String, String> wishes = new HashMap<>();

    /** The moments of a draw without any call. */
    @FunctionalInterface
    public interface PlainMoments {
        Polynomial<Scalar> of(Update update, int order, Budget budget);
    }

    public CallExpectations(CompiledLoop loop, PlainMoments moments) {
        this.loop = loop;
        this.moments = moments;
        inputs = loop.inputs();
    }

    /** Meets the arguments that the calls and their squares will bring, so that units can be chosen for all of them. */
    public void foresee(Budget budget) {
        for (int input = loop.size(); input < inputs.end(); input++) {
            for (int power = 1;
                    power <= 2 && inputs.isAveraged(input) && inputs.get(input) instanceof Inputs.Call;
                    power++) {
                Monomial product = Monomial.of(input, power);
                Stopped.unlessTooLarge(() -> exactly(product, budget.withWork(FORESIGHT_WORK)));
            }
        }
    }

    /** For averaged inputs. Factors that share no draw are independent. */
    public Scalar of(Monomial product, Budget budget) {
        Scalar value = Scalar.ONE;
        for (Monomial rest = product; !rest.isOne(); ) {
            Monomial group = firstGroup(rest);
            value = value.times(known.computeIfAbsent(
                    group, g -> exactly(g, budget).map(this::compact).orElseGet(() -> named(g))));
            rest = rest.over(group);
        }
        return value;
    }

    /** A long value would slow all that follows, so it becomes one symbol, unless it divides by a parameter. */
    private Scalar compact(Scalar value) {
        ScalarSymbols symbols = loop.symbols();
        boolean isLong = value.numerator().size() + value.denominator().size() > LONGEST_VALUE;
        if (!isLong
                || !symbols.holdsConstants(value)
                || value.denominator().holds(symbol -> !symbols.isConstant(symbol))) {
            return value;
        }
        FormulaWriter writer = new FormulaWriter(symbols);
        Formula written = writer.scalar(value);
        return writer.assumesNoMoreThan(Set.of()) && !written.equals(Formula.of(0))
                ? symbols.constants().spelled("m", written)
                : value;
    }

    private Monomial firstGroup(Monomial product) {
        Monomial group = product.only(v -> v == product.variableAt(0));
        for (Monomial smaller = Monomial.ONE; !group.equals(smaller); ) {
            smaller = group;
            Set<Integer> shared = draws(group);
            group = product.only(v -> !Collections.disjoint(inputs.drawsOf(Set.of(v)), shared));
        }
        return group;
    }

    private SortedSet<Integer> draws(Monomial product) {
        return inputs.drawsOf(Polynomial.of(product).variables());
    }

    private Optional<Scalar> exactly(Monomial product, Budget budget) {
        ExponentialSum integrand = ExponentialSum.of(
                Polynomial.of(product.only(v -> !(inputs.get(v) instanceof Inputs.Call)), Complex.ONE));
        for (int i = 0; i < product.size(); i++) {
            for (int e = 0;
                    e < product.exponentAt(i) && inputs.get(product.variableAt(i)) instanceof Inputs.Call call;
                    e++) {
                integrand = integrand.times(ExponentialSum.ofCall(call.function(), call.argument()), budget);
            }
        }
        return new Integration(loop, moments, budget).expected(integrand, draws(product));
    }

    /** Whether the exponential of a polynomial in averaged inputs has a finite mean, times any polynomial in draws. */
    public Convergence convergence(Polynomial<Scalar> exponent, Budget budget) {
        if (exponent.terms().stream().allMatch(this::isBoundedAbove)) {
            return Convergence.CERTAIN;
        }
        Integration integration = new Integration(loop, moments, budget);
        Optional<Scalar> value = integration.expected(
                ExponentialSum.ofCall(Transcendental.EXP, exponent), inputs.drawsOf(exponent.variables()));
        if (value.isEmpty()) {
            return Convergence.NOT_KNOWN;
        }
        return new Convergence(
                integration.diverges() ? Convergence.Status.INFINITE : Convergence.Status.FINITE,
                integration.conditions());
    }

    /** Whether every power of its exponential has a finite mean. */
    public boolean isLight(Polynomial<Scalar> exponent) {
        return exponent.terms().stream().allMatch(term -> isBoundedAbove(term) || isGaussian(term.monomial()));
    }

    private boolean isBoundedAbove(Term<Scalar> term) {
        Monomial unbounded = term.monomial().only(v -> !isBounded(v));
        return unbounded.isOne()
                || unbounded.equals(term.monomial())
                        && term.coefficient().isRational()
                        && term.coefficient().rational().signum() < 0
                        && !unbounded.holds(v -> unbounded.exponent(v) % 2 == 1);
    }

    private boolean isBounded(int input) {
        return inputs.get(input).accept(new Inputs.Visitor<Boolean>() {
            @Override
            public Boolean finite(Inputs.Finite finite) {
                return true;
            }

            @Override
            public Boolean reciprocal(Inputs.Reciprocal reciprocal) {
                return false;
            }

            @Override
            public Boolean operation(Inputs.Operation operation) {
                return false;
            }

            @Override
            public Boolean arbitrary(Inputs.Arbitrary arbitrary) {
                return false;
            }

            @Override
            public Boolean call(Inputs.Call call) {
                return call.function() != Transcendental.EXP || !call.argument().holds(v -> !isBounded(v));
            }

            @Override
            public Boolean drawn(Inputs.Drawn drawn) {
                RightSide law = drawn.law().rightSide();
                return (law.isAmongOperands()
                                || law instanceof RightSide.Draw draw
                                        && draw.distribution().isBounded())
                        && drawn.law().reads().stream().allMatch(CallExpectations.this::isBounded);
            }
        });
    }

    /** A bounded multiple of one draw whose tails are no heavier than those of a normal distribution. */
    private boolean isGaussian(Monomial monomial) {
        Monomial unbounded = monomial.only(v -> !isBounded(v));
        return unbounded.isOne()
                || unbounded.degree() == 1
                        && inputs.get(unbounded.variableAt(0)) instanceof Inputs.Drawn drawn
                        && drawn.law().rightSide() instanceof RightSide.Draw draw
                        && draw.distribution() instanceof Normal
                        && draw.operands().get(0).terms().stream().allMatch(term -> isGaussian(term.monomial()))
                        && !draw.operands().get(1).holds(v -> !isBounded(v));
    }

    /** The same function of draws with the same distributions is one constant, whatever the variables are called. */
    private Scalar named(Monomial product) {
        if (draws(product).stream().anyMatch(draw -> new Symmetry(inputs, draw).makesZero(product))) {
            return Scalar.ZERO;
        }
        List<Integer> draws = List.copyOf(draws(product));
        IntFunction<Formula> numbered = draw -> new Formula.Name("#" + draws.indexOf(draw));
        StringBuilder key =
                new StringBuilder(SourceNotation.of(FormulaWriter.monomial(product, v -> formula(v, numbered))));
        for (int draw : draws) {
            RightSide law = ((Inputs.Drawn) inputs.get(draw)).law().rightSide();
            key.append(law.map(operand -> Polynomial.zero()));
            law.polynomials().forEach(operand -> key.append(';').append(SourceNotation.of(formula(operand, numbered))));
        }
        String wish = wishes.computeIfAbsent(key.toString(), k -> "m" + (wishes.size() + 1));
        return loop.symbols().constants().mean(wish, key.toString(), formula(Polynomial.of(product)));
    }

    /** A polynomial in averaged inputs, with each draw under the name of its variable. */
    public Formula formula(Polynomial<Scalar> polynomial) {
        return formula(
                polynomial,
                draw -> loop.vocabulary()
                        .name(((Inputs.Drawn) inputs.get(draw)).law().variable()));
    }

    private Formula formula(Polynomial<Scalar> polynomial, IntFunction<Formula> draws) {
        return new FormulaWriter(loop.symbols()).polynomial(polynomial, v -> formula(v, draws));
    }

    private Formula formula(int input, IntFunction<Formula> draws) {
        return inputs.get(input) instanceof Inputs.Call call
                ? new Formula.Call(NamedFunction.of(call.function()), formula(call.argument(), draws))
                : draws.apply(input);
    }
}
