package org.unsolvable.lang.semantics;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.ToIntFunction;
import org.unsolvable.lang.ir.Definition;
import org.unsolvable.lang.ir.FunctionFacts;
import org.unsolvable.lang.ir.distribution.Distribution;
import org.unsolvable.lang.ir.distribution.Law;
import org.unsolvable.lang.ir.distribution.Support;
import org.unsolvable.lang.math.algebra.Polynomial;
import org.unsolvable.lang.math.algebra.Rational;
import org.unsolvable.lang.math.algebra.Scalar;
import org.unsolvable.lang.math.logic.Fact;
import org.unsolvable.lang.math.logic.Polynomials;
import org.unsolvable.lang.program.NumberSet;
import org.unsolvable.lang.program.Relation;
import org.unsolvable.lang.program.StandardFunction;
import org.unsolvable.lang.program.budget.Budget;

/** Gives symbolic values to the temporaries that are no polynomials, and says what is known of them. */
final class Definitions {
    private final Abstraction abstraction;
    private final Budget budget;

    /** By what they invert. All paths share them, as those values never change. */
    private final Map<Polynomial<Rational>, Integer> fixedInverses = new HashMap<>();

    /** New symbols, and what is known of them. */
    record Introduced(List<Integer> symbols, Fact fact) {}

    /** One value of a draw. */
    record Listed(Polynomial<Rational> value, Polynomial<Rational> probability) {}

    /** A draw as the transition has it, with what must be defined before it. */
    record Drawn(Introduced before, Definition.Draw draw, Optional<Definition.Inverse> reciprocal) {}

    /** The probability of one value among several, with what must be defined before it. */
    record Share(Introduced before, Polynomial<Rational> value) {}

    Definitions(Abstraction abstraction, Budget budget) {
        this.abstraction = abstraction;
        this.budget = budget;
    }

    Polynomial<Rational> now(Polynomial<Rational> polynomial, SymbolicState state) {
        return abstraction.substitute(polynomial, state.values).orElseGet(() -> {
            state.traits.add(Path.Trait.VAGUE);
            return Polynomials.variable(abstraction.fresh(state.roleOfChoice(), false));
        });
    }

    List<Polynomial<Rational>> now(List<Polynomial<Rational>> polynomials, SymbolicState state) {
        return polynomials.stream().map(polynomial -> now(polynomial, state)).toList();
    }

    /** Of anything but a draw. */
    Introduced define(Definition definition, SymbolicState state) {
        Defining defining = new Defining(now(definition.operands(), state), state);
        Optional<Map<Integer, Polynomial<Rational>>> computed = abstraction.values(definition, defining.operands);
        computed.ifPresent(state.values::putAll);
        return defining.introduced(computed.isPresent() ? Fact.TRUE : definition.accept(defining));
    }

    /** Of a value whose {@linkplain Abstraction#sign sign} is known. */
    Polynomial<Rational> reciprocal(Polynomial<Rational> value) {
        return value.isConstant()
                ? Polynomial.of(Polynomials.constantTerm(value).inverse())
                : abstraction
                        .values(new Definition.Inverse(0, value), List.of(value))
                        .orElseThrow()
                        .get(0);
    }

    /** Among so many values, which are at least one. */
    Share share(Polynomial<Rational> count, SymbolicState state) {
        Defining defining = new Defining(List.of(count), state);
        Polynomial<Rational> value = defining.polynomial(Scalar.of(count).inverse());
        return new Share(defining.introduced(Fact.positive(count)), value);
    }

    /** With no regard to its probabilities. */
    Introduced anyValueOf(Definition.Draw draw, SymbolicState state) {
        Defining defining = new Defining(draw.arguments(), state);
        return defining.introduced(
                new Support(draw.distribution(), defining.name(draw.symbol(), state.roleOfChoice()), draw.arguments())
                        .outer());
    }

    /** None unless the values are known, and at most so many. */
    List<Listed> listed(Definition.Draw draw, int most) {
        if (most == 0 || !draw.distribution().isFinite()) {
            return List.of();
        }
        Distribution.StandardForm form = standardForm(draw);
        return Law.of(draw.distribution(), form.arguments())
                .masses(most, budget)
                .filter(masses -> masses.values().stream()
                        .allMatch(mass -> mass.denominator().isConstant()))
                .stream()
                .flatMap(masses -> masses.entrySet().stream())
                .map(mass -> new Listed(
                        form.location()
                                .plus(form.scale().times(Rational.of(mass.getKey())))
                                .numerator(),
                        mass.getValue().numerator()))
                .toList();
    }

    private static Distribution.StandardForm standardForm(Definition.Draw draw) {
        return draw.distribution()
                .standardForm(draw.arguments().stream().map(Scalar::of).toList());
    }

    /** The arguments are those of the path. */
    Drawn draw(Definition.Draw written, SymbolicState state) {
        Defining defining = new Defining(written.arguments(), state);
        List<Polynomial<Rational>> arguments = written.arguments();
        Polynomial<Rational> location = Polynomials.ZERO;
        Polynomial<Rational> scale = Polynomials.ONE;
        Optional<Definition.Inverse> reciprocal = Optional.empty();
        if (abstraction.standardises(written)) {
            Distribution.StandardForm form = standardForm(written);
            arguments = form.arguments().stream().map(defining::polynomial).toList();
            location = defining.polynomial(form.location());
            scale = defining.polynomial(form.scale());
            reciprocal = Optional.of(Law.of(written.distribution(), form.arguments()))
                    .filter(law -> written.distribution().fixedArguments() > 0)
                    .flatMap(law -> law.moment(1, budget))
                    .map(mean -> Scalar.constantOf(mean).denominator())
                    .filter(divisor -> !divisor.isConstant())
                    .map(defining::inverseUnlessZero);
        }
        state.dependOn(arguments.stream());
        Definition.Draw draw = new Definition.Draw(
                abstraction.symbol(written.symbol(), Abstraction.Role.DRAWN),
                written.distribution(),
                arguments,
                written.span());
        Polynomial<Rational> value = location.plus(scale.times(Polynomials.variable(draw.symbol())));
        state.values.put(written.symbol(), value);
        state.drawn.add(draw.symbol());
        state.draws.add(draw);
        state.decisions.add(value);
        return new Drawn(defining.introduced(Fact.TRUE), draw, reciprocal);
    }

    /** The tests of the path on remainders, in the form of the invariants. Z3 does not link the two. */
    List<Fact> congruences(SymbolicState state) {
        return state.divisions.values().stream()
                .flatMap(division -> state.tests.stream()
                        .flatMap(test ->
                                asCongruence(test, division.dividend(), division.divisor(), division.remainder())
                                        .stream()))
                .toList();
    }

    /** Present if the test says that the remainder of a real differs from a number. */
    private Optional<Fact> asCongruence(
            Fact test, Polynomial<Rational> dividend, Polynomial<Rational> divisor, int remainder) {
        Rational modulus = Polynomials.constantTerm(divisor);
        return test.side(Relation.NOT_EQUAL)
                .filter(side -> divisor.isConstant()
                        && modulus.isInteger()
                        && !Polynomials.isWhole(dividend, abstraction::isWhole))
                .map(side -> Polynomials.variable(remainder).minus(side.monic()))
                .filter(Polynomial::isConstant)
                .map(Polynomials::constantTerm)
                .filter(value -> value.signum() >= 0 && value.compareTo(modulus) < 0)
                .map(value -> Fact.multiple(dividend.minus(Polynomial.of(value)), modulus.numerator())
                        .negate());
    }

    /** Where the divisor is a number that divides all but the constant term. */
    private Optional<Polynomial<Rational>> knownQuotient(Polynomial<Rational> dividend, Polynomial<Rational> divisor) {
        if (!divisor.isConstant() || divisor.isZero()) {
            return Optional.empty();
        }
        Polynomial<Rational> exact =
                dividend.times(Polynomials.constantTerm(divisor).inverse());
        Polynomial<Rational> rest = Polynomials.withoutConstant(exact);
        return Polynomials.isWhole(rest, abstraction::isWhole)
                ? Optional.of(rest.plus(Polynomial.of(
                        Rational.of(Polynomials.constantTerm(exact).floor()))))
                : Optional.empty();
    }

    /** One definition, with its operands as they are on the path. Each method gives what is known of the result. */
    private final class Defining implements Definition.Visitor<Fact> {
        private final List<Polynomial<Rational>> operands;
        private final SymbolicState state;
        private final List<Integer> symbols = new ArrayList<>();
        private final List<Fact> facts = new ArrayList<>();

        Defining(List<Polynomial<Rational>> operands, SymbolicState state) {
            this.operands = operands;
            this.state = state;
        }

        Introduced introduced(Fact fact) {
            return new Introduced(List.copyOf(symbols), fact.and(Fact.all(facts)));
        }

        private Abstraction.Role role(List<Polynomial<Rational>> read) {
            if (read.stream().anyMatch(state::isDrawn)) {
                return Abstraction.Role.DRAWN;
            }
            return read.stream().anyMatch(value -> value.holds(abstraction::varies))
                    ? Abstraction.Role.CHOSEN
                    : Abstraction.Role.FIXED;
        }

        private int add(int symbol, Abstraction.Role role) {
            symbols.add(symbol);
            if (role == Abstraction.Role.DRAWN) {
                state.drawn.add(symbol);
            }
            return symbol;
        }

        Polynomial<Rational> name(int temporary, Abstraction.Role role) {
            Polynomial<Rational> value = Polynomials.variable(add(abstraction.symbol(temporary, role), role));
            state.values.put(temporary, value);
            return value;
        }

        /** Of which only a range is known. */
        private Polynomial<Rational> vague(int temporary) {
            state.traits.add(Path.Trait.VAGUE);
            return name(temporary, role(operands));
        }

        private int inverseSymbol(Polynomial<Rational> value, ToIntFunction<Abstraction.Role> symbol) {
            Abstraction.Role role = role(List.of(value));
            return add(
                    role == Abstraction.Role.FIXED
                            ? fixedInverses.computeIfAbsent(value, key -> symbol.applyAsInt(role))
                            : symbol.applyAsInt(role),
                    role);
        }

        private static Fact inverts(int symbol, Polynomial<Rational> value) {
            return Fact.zero(value.times(Polynomials.variable(symbol)).minus(Polynomials.ONE));
        }

        /** The mean of a draw from an empty urn divides by zero, and is zero whatever stands for the quotient. */
        Definition.Inverse inverseUnlessZero(Polynomial<Rational> value) {
            int symbol = inverseSymbol(value, role -> abstraction.fresh(role, false));
            Fact zero = Fact.zero(value);
            facts.add(inverts(symbol, value).or(abstraction.follows(zero.negate(), state) ? Fact.FALSE : zero));
            return new Definition.Inverse(symbol, value);
        }

        /** The denominator is not zero. */
        Polynomial<Rational> polynomial(Scalar value) {
            Polynomial<Rational> below = value.denominator();
            if (below.isConstant()) {
                return value.numerator();
            }
            return value.numerator()
                    .times(abstraction
                            .values(new Definition.Inverse(0, below), List.of(below))
                            .map(computed -> computed.get(0))
                            .orElseGet(() -> {
                                int symbol = inverseSymbol(below, role -> abstraction.fresh(role, false));
                                facts.add(inverts(symbol, below));
                                return Polynomials.variable(symbol);
                            }));
        }

        @Override
        public Fact division(Definition.Division division) {
            Polynomial<Rational> dividend = operands.get(0);
            Polynomial<Rational> divisor = operands.get(1);
            Optional<Polynomial<Rational>> quotient = knownQuotient(dividend, divisor);
            if (quotient.isPresent()) {
                state.values.put(division.symbol(), quotient.get());
                state.values.put(
                        division.remainder(), dividend.minus(quotient.get().times(divisor)));
                return Fact.TRUE;
            }
            boolean known = state.divisions.containsKey(operands);
            Definition.Division here = state.divisions.computeIfAbsent(
                    operands,
                    key -> new Definition.Division(
                            name(division.symbol(), role(operands)).variables().first(),
                            name(division.remainder(), role(operands))
                                    .variables()
                                    .first(),
                            dividend,
                            divisor));
            state.values.put(division.symbol(), Polynomials.variable(here.symbol()));
            state.values.put(division.remainder(), Polynomials.variable(here.remainder()));
            return known ? Fact.TRUE : abstraction.normal(here.meaning());
        }

        @Override
        public Fact inverse(Definition.Inverse inverse) {
            Polynomial<Rational> operand = operands.get(0);
            if (operand.isConstant() && !operand.isZero()) {
                state.values.put(inverse.symbol(), reciprocal(operand));
                return Fact.TRUE;
            }
            if (role(operands) != Abstraction.Role.FIXED) {
                state.traits.add(Path.Trait.QUOTIENT);
            }
            int symbol = inverseSymbol(operand, role -> abstraction.symbol(inverse.symbol(), role));
            state.values.put(inverse.symbol(), Polynomials.variable(symbol));
            return inverts(symbol, operand);
        }

        @Override
        public Fact arbitrary(Definition.Arbitrary arbitrary) {
            Optional<Rational> scheduled = abstraction.value(arbitrary);
            if (scheduled.isPresent()) {
                state.values.put(arbitrary.symbol(), Polynomial.of(scheduled.get()));
                return Fact.TRUE;
            }
            Polynomial<Rational> value = name(arbitrary.symbol(), state.roleOfChoice());
            state.traits.add(Path.Trait.ANY_VALUE);
            state.decisions.add(value);
            return arbitrary.set() == NumberSet.NAT ? Fact.notNegative(value) : Fact.TRUE;
        }

        @Override
        public Fact draw(Definition.Draw draw) {
            throw new IllegalArgumentException("a draw is a node of the transition");
        }

        @Override
        public Fact call(Definition.Call call) {
            return call.range(vague(call.symbol()), operands.get(0));
        }

        @Override
        public Fact application(Definition.Application application) {
            StandardFunction function = application.function();
            Optional<Polynomial<Rational>> known = FunctionFacts.number(function, operands)
                    .or(() -> Optional.ofNullable(
                            state.applications.get(new Definition.Application(0, function, operands))));
            if (known.isPresent()) {
                state.values.put(application.symbol(), known.get());
                return Fact.TRUE;
            }
            Polynomial<Rational> value = FunctionFacts.isVague(function)
                    ? vague(application.symbol())
                    : name(application.symbol(), role(operands));
            if (function == StandardFunction.SQRT) {
                state.traits.add(Path.Trait.ROOT);
            }
            state.applications.put(new Definition.Application(0, function, operands), value);
            return abstraction.normal(FunctionFacts.of(function, value, operands));
        }

        @Override
        public Fact power(Definition.Power power) {
            return Fact.positive(operands.get(0)).negate().or(Fact.positive(vague(power.symbol())));
        }

        @Override
        public Fact pi(Definition.Pi pi) {
            return pi.range(vague(pi.symbol()));
        }
    }
}
