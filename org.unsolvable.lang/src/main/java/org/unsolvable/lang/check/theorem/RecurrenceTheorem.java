package org.unsolvable.lang.check.theorem;

import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.unsolvable.lang.check.term.Connectives;
import org.unsolvable.lang.check.term.Expansion;
import org.unsolvable.lang.check.term.Operator;
import org.unsolvable.lang.check.term.SmtSymbols;
import org.unsolvable.lang.check.term.SmtTerm;
import org.unsolvable.lang.check.term.Untranslatable;
import org.unsolvable.lang.check.walk.Arrival;
import org.unsolvable.lang.check.walk.Averaging;
import org.unsolvable.lang.check.walk.FormulaTerms;
import org.unsolvable.lang.check.walk.ProgramWalk;
import org.unsolvable.lang.check.walk.Unfolding;
import org.unsolvable.lang.math.algebra.Monomial;
import org.unsolvable.lang.math.algebra.Polynomial;
import org.unsolvable.lang.math.algebra.Rational;
import org.unsolvable.lang.math.logic.Polynomials;
import org.unsolvable.lang.program.DistributionName;
import org.unsolvable.lang.program.Expression;
import org.unsolvable.lang.program.Statement;
import org.unsolvable.lang.program.Value;
import org.unsolvable.lang.report.formula.Clause;
import org.unsolvable.lang.report.formula.Formula;
import org.unsolvable.lang.report.formula.Formulas;
import org.unsolvable.lang.report.witness.Argument;
import org.unsolvable.lang.report.witness.Demand;
import org.unsolvable.lang.report.witness.Obstacle;

/**
 * Two sequences that obey one linear system and agree at some iteration agree from there on. One is the means, and the other
 * the closed forms. The means exist, since the loop is polynomial in its variables and each draw has all moments.
 *
 * <p>The identities are those of fractions in the parameters, so they hold wherever a closed form has a value.
 */
final class RecurrenceTheorem {
    /** Further iterations at which the values are compared. The theorem needs none, but a wrong closed form is caught there exactly. */
    private static final int SPARE_VALUES = 1;

    private final Argument.Recurrences system;
    private final List<Argument.Recurrences.Moment> moments;
    private final Setting setting;
    private final Statement.While loop;
    private final Averaging averaging;
    private final Unfolding<Averaging.Mean> unfolding;
    private final Set<SmtTerm> divisors = new LinkedHashSet<>();
    private final Map<Polynomial<Rational>, SmtTerm> powers = new HashMap<>();

    RecurrenceTheorem(Argument.Recurrences system, Setting setting) {
        this.system = system;
        this.setting = setting;
        moments = system.moments();
        loop = setting.program().loops().get(0);
        averaging = new Averaging(setting.unknowns(), setting.expansion());
        unfolding = averaging.unfolding(setting.again(false), setting.budget());
    }

    Setting apply() {
        return system.multiplier().map(this::applyUpTo).orElseGet(this::applyToMeans);
    }

    /**
     * The polynomials stay one common multiple of the solution. No divisor of the multiplier is zero in an iteration that does
     * not fault, so that multiple is finite.
     */
    private Setting applyUpTo(Formula.Quotient multiplier) {
        List<Statement> start = setting.rest().subList(0, setting.rest().size() - 1);
        Arrival entry = setting.run(start, false);
        ProgramWalk walk = setting.walk(false);
        Arrival head = walk.head(loop, entry);
        if (setting.program().probabilistic()
                || system.lag() != 0
                || system.withGuard()
                || head.equals(Arrival.NEVER)
                || moments.stream().anyMatch(moment -> moment.validFrom() < 0)) {
            throw new Untranslatable(Obstacle.Kind.WRONG_SHAPE, loop.head());
        }
        Arrival after = walk.iteration(loop, head).stays();
        SmtTerm above = setting.at(head, multiplier.numerator());
        SmtTerm below = setting.at(head, multiplier.denominator());
        List<SmtTerm> expected = following(moments.stream()
                .map(moment -> setting.at(head, moment.polynomial()))
                .toList());
        setting.require(Demand.of(Demand.Kind.DEFINED, loop.head().line()), after, below.isNotZero());
        requireEach(
                Demand.Kind.PROPORTION,
                moment -> true,
                moment -> withoutMeans(moment.next()),
                after,
                moments.stream()
                        .map(moment -> setting.at(after, moment.polynomial()).times(below))
                        .toList(),
                expected.stream().map(above::times).toList());
        requireSolution();
        requireFirstValues(start);
        return setting;
    }

    /** With 8 for 8·E(1). */
    private static Formula withoutMeans(Formula next) {
        return Formulas.replace(
                Formulas.withoutMeans(next),
                part -> part instanceof Formula.Product product
                        ? Optional.of(Formulas.product(product.factors()))
                        : Optional.empty());
    }

    private Setting applyToMeans() {
        List<Statement> start = setting.rest().subList(0, setting.rest().size() - 1);
        Arrival entry = setting.run(start, true);
        ProgramWalk walk = setting.walk(true);
        Arrival settled = entry;
        for (int i = 0; i < system.lag(); i++) {
            settled = walk.iteration(loop, settled).stays();
        }
        Arrival any = walk.head(loop, entry);
        Arrival head = any.where(setting.holds(any, system.domains()));
        if (system.lag() < 0
                || moments.stream().anyMatch(moment -> moment.validFrom() < 0)
                || head.equals(Arrival.NEVER)
                || !setting.lemma().premises().invariants().get(0).isEmpty()) {
            throw new Untranslatable(Obstacle.Kind.WRONG_SHAPE, loop.head());
        }
        Arrival after = walk.iteration(loop, head).stays();
        requirePolynomial(List.of(entry, settled, after));
        for (Clause domain : system.domains()) {
            List<Clause> one = List.of(domain);
            setting.require(
                    Demand.of(Demand.Kind.DOMAIN, loop.head().line(), one), settled, setting.holds(settled, one));
            setting.require(Demand.of(Demand.Kind.KEEPS, loop.head().line(), one), after, setting.holds(after, one));
        }
        Averaging.Mean next = means(head, 1);
        List<SmtTerm> expected = following(moments.stream()
                .map(moment -> setting.at(head, moment.polynomial()))
                .toList());
        requireEach(
                Demand.Kind.RECURRENCE,
                moment -> true,
                Argument.Recurrences.Moment::next,
                head.where(next.fact()),
                next.values(),
                expected);
        requireSolution();
        requireFirstValues(start);
        return setting;
    }

    /** Only the inputs may stand in a divisor, a call or an exponent. That goes for the arguments of a draw whose moments divide by them, too. */
    private void requirePolynomial(List<Arrival> arrivals) {
        SmtSymbols unknowns = setting.unknowns();
        boolean draws = Statement.values(setting.program().statements())
                .allMatch(value -> !(value instanceof Value.Any)
                        && !(value instanceof Value.Draw draw
                                && dividesByArguments(draw.distribution())
                                && draw.arguments().stream()
                                        .flatMap(Expression::names)
                                        .anyMatch(name -> arrivals.stream()
                                                .anyMatch(here -> !unknowns.isFixed(
                                                        setting.at(here, new Formula.Name(name.name())))))));
        List<SmtTerm> terms = arrivals.stream()
                .flatMap(here -> Stream.concat(here.facts().stream(), here.values().values().stream()))
                .toList();
        if (!draws
                || unknowns.causes(terms).stream()
                        .anyMatch(symbol ->
                                unknowns.role(symbol) == SmtSymbols.Role.FUNCTION && !unknowns.isFixed(symbol))) {
            throw new Untranslatable(Obstacle.Kind.MOMENTS_MAY_NOT_EXIST, loop.head());
        }
    }

    private static boolean dividesByArguments(DistributionName distribution) {
        return distribution == DistributionName.EXPONENTIAL || distribution == DistributionName.GEOMETRIC;
    }

    private Averaging.Mean means(Arrival here, int iterations) {
        Function<Arrival, Averaging.Mean> rest = after -> means(after, iterations - 1);
        return iterations == 0
                ? Averaging.Mean.of(
                        true,
                        moments.stream()
                                .map(moment -> setting.at(here, moment.polynomial()))
                                .toList())
                : unfolding.body(loop, here, rest, rest);
    }

    /** The right sides of the system, at these values of the moments. */
    private List<SmtTerm> following(List<SmtTerm> values) {
        Map<Formula, SmtTerm> known = new HashMap<>();
        IntStream.range(0, moments.size())
                .forEach(i -> known.put(new Formula.Expectation(moments.get(i).polynomial()), values.get(i)));
        return moments.stream()
                .map(moment -> {
                    if (degree(moment.next(), known.keySet()) > 1) {
                        throw new Untranslatable(Obstacle.Kind.WRONG_SHAPE, loop.head());
                    }
                    return setting.unknowns()
                            .define("mean!", inInputs(moment.next(), part -> Optional.ofNullable(known.get(part))));
                })
                .toList();
    }

    /** In the moments, or more where it is no plain sum of products. */
    private static int degree(Formula formula, Set<Formula> means) {
        if (means.contains(formula)) {
            return 1;
        } else if (Formulas.parts(formula).stream().noneMatch(means::contains)) {
            return 0;
        } else if (formula instanceof Formula.Sum sum) {
            return sum.terms().stream()
                    .mapToInt(term -> degree(term, means))
                    .max()
                    .orElse(0);
        } else if (formula instanceof Formula.Product product) {
            return product.factors().stream()
                    .mapToInt(factor -> degree(factor, means))
                    .sum();
        } else if (formula instanceof Formula.Negation negation) {
            return degree(negation.operand(), means);
        }
        return formula instanceof Formula.Quotient quotient
                ? degree(quotient.numerator(), means) + 2 * degree(quotient.denominator(), means)
                : 2;
    }

    /** {@code special} gives the terms of some parts. All other names must be inputs. */
    private SmtTerm inInputs(Formula formula, Function<Formula, Optional<SmtTerm>> special) {
        return new FormulaTerms(
                        setting.unknowns(), name -> setting.fixed(new Formula.Name(name)), divisors::add, loop.head())
                .of(formula, special);
    }

    /** At the iteration n + shift, where n is a symbol or else 0. Each bⁿ is a symbol of its own, since only bⁿ⁺¹ = b·bⁿ is needed. */
    private SmtTerm closedForm(Formula form, Optional<SmtTerm> n, int shift) {
        Formula counter = new Formula.Name(system.counter());
        SmtTerm iteration = n.map(symbol -> symbol.plus(SmtTerm.of(shift))).orElse(SmtTerm.of(shift));
        return inInputs(
                form,
                part -> part instanceof Formula.Power power
                                && Formulas.parts(power.exponent()).contains(counter)
                        ? Optional.of(power(power, n.isPresent(), shift))
                        : Optional.of(iteration).filter(any -> part.equals(counter)));
    }

    private SmtTerm power(Formula.Power power, boolean symbolic, int shift) {
        Expansion expansion = setting.expansion();
        SmtTerm base = inInputs(power.base(), part -> Optional.empty());
        SmtTerm n = counter();
        Polynomial<Rational> exponent = expansion.of(closedForm(power.exponent(), Optional.of(n), shift));
        Rational offset = Polynomials.constantTerm(exponent);
        Rational slope = exponent.coefficient(Monomial.of(expansion.number(n))).orElse(Rational.ZERO);
        if (!exponent.equals(expansion.of(n).times(slope).plus(Polynomial.of(offset)))
                || !slope.isInteger()
                || !offset.isInteger()) {
            throw new Untranslatable(Obstacle.of(Obstacle.Kind.NOT_POLYNOMIAL, power), loop.head());
        }
        SmtTerm raised = symbolic
                ? toThe(
                        powers.computeIfAbsent(
                                expansion.of(base), key -> setting.unknowns().opaque("power!")),
                        slope)
                : SmtTerm.of(1);
        return raised.times(toThe(base, offset));
    }

    private SmtTerm toThe(SmtTerm base, Rational exponent) {
        if (exponent.signum() < 0) {
            divisors.add(base);
        }
        return (exponent.signum() < 0 ? setting.unknowns().inverse(base) : base)
                .toThe(exponent.abs().numerator().intValueExact());
    }

    private SmtTerm counter() {
        return setting.unknowns().input(system.counter(), "counter", false);
    }

    private List<SmtTerm> closedForms(Optional<SmtTerm> n, int shift) {
        return moments.stream()
                .map(moment -> closedForm(moment.closedForm(), n, shift))
                .toList();
    }

    private void requireSolution() {
        Optional<SmtTerm> n = Optional.of(counter());
        requireEach(
                Demand.Kind.SOLUTION,
                moment -> true,
                Argument.Recurrences.Moment::closedForm,
                setting.start(),
                closedForms(n, 1),
                following(closedForms(n, 0)));
    }

    private void requireFirstValues(List<Statement> start) {
        int last = Math.max(
                        system.lag(),
                        moments.stream()
                                .mapToInt(Argument.Recurrences.Moment::validFrom)
                                .max()
                                .orElse(0))
                + SPARE_VALUES;
        Arrival given = setting.start();
        List<SmtTerm> values = List.of();
        for (int i = 0; i <= last; i++) {
            int iteration = i;
            if (iteration <= system.lag()) {
                Averaging.Mean mean = unfolding.statements(start, setting.start(), entry -> means(entry, iteration));
                given = setting.start().where(mean.fact());
                values = mean.values();
            } else {
                values = following(values);
            }
            requireEach(
                    Demand.Kind.FIRST_VALUES,
                    moment -> moment.validFrom() <= iteration,
                    moment -> Formula.of(iteration),
                    given,
                    values,
                    moments.stream()
                            .map(moment -> moment.validFrom() <= iteration
                                    ? closedForm(moment.closedForm(), Optional.empty(), iteration)
                                    : SmtTerm.of(0))
                            .toList());
        }
    }

    private void requireEach(
            Demand.Kind kind,
            Predicate<Argument.Recurrences.Moment> chosen,
            Function<Argument.Recurrences.Moment, Formula> said,
            Arrival given,
            List<SmtTerm> left,
            List<SmtTerm> right) {
        if (divisors.stream()
                .map(setting.expansion()::of)
                .anyMatch(divisor -> divisor.isZero()
                        || divisor.variables().contains(setting.expansion().number(counter())))) {
            // Such a divisor would excuse a closed form at some iterations, or at all.
            throw new Untranslatable(Obstacle.Kind.WRONG_SHAPE, loop.head());
        }
        Arrival defined = given.where(
                Connectives.all(divisors.stream().map(SmtTerm::isNotZero).toList()));
        for (int i = 0; i < moments.size(); i++) {
            Argument.Recurrences.Moment moment = moments.get(i);
            if (chosen.test(moment)) {
                setting.require(
                        Demand.of(
                                kind,
                                loop.head().line(),
                                system.multiplier().isPresent()
                                        ? moment.polynomial()
                                        : new Formula.Expectation(moment.polynomial()),
                                said.apply(moment)),
                        defined,
                        Operator.EQUAL.of(left.get(i), right.get(i)));
            }
        }
    }
}
