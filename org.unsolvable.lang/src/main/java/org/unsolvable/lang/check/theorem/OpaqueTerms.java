package org.unsolvable.lang.check.theorem;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.unsolvable.lang.check.term.Connectives;
import org.unsolvable.lang.check.term.Expansion;
import org.unsolvable.lang.check.term.FunctionTerms;
import org.unsolvable.lang.check.term.SmtTerm;
import org.unsolvable.lang.check.term.Untranslatable;
import org.unsolvable.lang.check.walk.FormulaTerms;
import org.unsolvable.lang.math.algebra.Rational;
import org.unsolvable.lang.math.algebra.Term;
import org.unsolvable.lang.math.interval.LogarithmBounds;
import org.unsolvable.lang.program.Span;
import org.unsolvable.lang.report.formula.Formula;
import org.unsolvable.lang.report.formula.Formulas;
import org.unsolvable.lang.report.formula.NamedFunction;
import org.unsolvable.lang.report.witness.Obstacle;

/** The logarithms, roots and counts of phases in some potentials. Each is a symbol, of which only some true comparisons are known. */
final class OpaqueTerms {
    private static final SmtTerm ZERO = SmtTerm.of(0);
    private static final SmtTerm ONE = SmtTerm.of(1);

    private final Setting setting;
    private final Set<Rational> factors = new TreeSet<>(Set.of(Rational.ONE));
    private final Map<SmtTerm.Symbol, Call> calls = new HashMap<>();

    private enum Kind {
        /** Of the greater of the argument and 1. */
        LOGARITHM,

        /** Of the greater of the argument and 0. */
        ROOT,

        /** As {@link Argument.Bound.Phases} has it. */
        PHASES
    }

    /** Only a logarithm has a base other than 1. */
    private record Call(Kind kind, SmtTerm value, List<SmtTerm> arguments, Rational base) {
        SmtTerm last() {
            return arguments.get(arguments.size() - 1);
        }

        boolean isLike(Call other) {
            return kind == other.kind && base.equals(other.base) && arguments.size() == other.arguments.size();
        }
    }

    OpaqueTerms(Setting setting, List<Formula> ratios) {
        this.setting = setting;
        ratios.stream().map(this::aboveOne).forEach(ratio -> factors.addAll(List.of(ratio, ratio.inverse())));
    }

    private Rational aboveOne(Formula number) {
        return setting.expansion()
                .value(FormulaTerms.number(number, setting.unknowns()))
                .filter(value -> value.compareTo(Rational.ONE) > 0)
                .orElseThrow(() -> new Untranslatable(Obstacle.Kind.WRONG_SHAPE, Span.START));
    }

    /**
     * Present for a root, and for a quotient with logarithms above and below.
     *
     * @param needed hears what must hold of an argument that is not written as such a maximum
     */
    Optional<SmtTerm> of(Formula formula, Function<Formula, SmtTerm> terms, Consumer<SmtTerm> needed) {
        if (formula instanceof Formula.SquareRoot root) {
            return Optional.of(call(Kind.ROOT, List.of(argument(root.operand(), 0, terms, needed)), Rational.ONE));
        } else if (!(formula instanceof Formula.Quotient quotient)) {
            return Optional.empty();
        } else {
            List<Formula> above = new ArrayList<>(Formulas.factors(quotient.numerator()));
            List<Formula> below = new ArrayList<>(Formulas.factors(quotient.denominator()));
            return takeLogarithm(below)
                    .flatMap(base -> takeLogarithm(above)
                            .map(argument -> call(
                                            Kind.LOGARITHM,
                                            List.of(argument(argument, 1, terms, needed)),
                                            aboveOne(base))
                                    .times(terms.apply(
                                            new Formula.Quotient(Formulas.product(above), Formulas.product(below))))));
        }
    }

    /** Gives its argument. */
    private static Optional<Formula> takeLogarithm(List<Formula> factors) {
        for (Formula factor : factors) {
            if (factor instanceof Formula.Call call && call.function() == NamedFunction.LOG) {
                factors.remove(factor);
                return Optional.of(call.argument());
            }
        }
        return Optional.empty();
    }

    private SmtTerm argument(Formula written, int least, Function<Formula, SmtTerm> terms, Consumer<SmtTerm> needed) {
        if (written instanceof Formula.Bivariate greater
                && greater.kind() == Formula.Bivariate.Kind.MAX
                && greater.second().equals(Formula.of(least))) {
            return terms.apply(greater.first());
        }
        SmtTerm argument = terms.apply(written);
        needed.accept(setting.atMost(SmtTerm.of(least), argument));
        return argument;
    }

    /** There is at least one component. */
    SmtTerm phases(List<SmtTerm> components) {
        return call(Kind.PHASES, components, Rational.ONE);
    }

    private SmtTerm call(Kind kind, List<SmtTerm> arguments, Rational base) {
        SmtTerm.Symbol value = new FunctionTerms(setting.unknowns())
                .notNegative(
                        Stream.concat(Stream.of(SmtTerm.of(kind.ordinal()), Expansion.term(base)), arguments.stream())
                                .toList());
        calls.putIfAbsent(value, new Call(kind, value, arguments, base));
        return value;
    }

    /** On those that the terms hold. A root is compared with each variable whose square stands in the {@code domain}. */
    SmtTerm facts(SmtTerm domain, List<SmtTerm> terms) {
        List<Call> met = setting.unknowns().within(terms).stream()
                .filter(calls::containsKey)
                .map(calls::get)
                .toList();
        List<Call> all = Stream.concat(
                        met.stream(),
                        met.stream()
                                .filter(call -> call.kind() == Kind.LOGARITHM)
                                .map(call -> new Call(Kind.LOGARITHM, ZERO, List.of(ONE), call.base()))
                                .distinct())
                .toList();
        return Connectives.all(all.stream()
                .flatMap(first -> Stream.concat(
                        alone(first, domain),
                        all.stream()
                                .filter(second -> second != first && second.isLike(first))
                                .flatMap(second -> compared(first, second))))
                .toList());
    }

    private Stream<SmtTerm> alone(Call call, SmtTerm domain) {
        return switch (call.kind()) {
            case LOGARITHM ->
                setting.expansion().value(call.last()).filter(number -> number.compareTo(Rational.ONE) > 0).stream()
                        .flatMap(number -> Stream.of(
                                setting.atMost(
                                        Expansion.term(LogarithmBounds.below(number, call.base(), setting.budget())),
                                        call.value()),
                                setting.atMost(
                                        call.value(),
                                        Expansion.term(LogarithmBounds.above(number, call.base(), setting.budget())))));
            case ROOT ->
                squared(domain)
                        .map(variable -> Connectives.implies(
                                setting.atMost(variable.toThe(2), call.last()),
                                setting.atMost(variable, call.value())));
            case PHASES ->
                Stream.of(
                        Connectives.implies(setting.atMost(ZERO, call.last()), setting.atMost(ONE, call.value())),
                        mostSteps(call));
        };
    }

    /**
     * After k steps the last component is the sum of C(k, j)·(f − (k − j)/(j + 1)), where f is the j-th from the end. So it is negative
     * once k is above each (j + 1)·f + j.
     */
    private SmtTerm mostSteps(Call phases) {
        int count = phases.arguments().size();
        return Connectives.any(Stream.concat(
                        IntStream.range(0, count)
                                .mapToObj(j -> phases.arguments()
                                        .get(count - 1 - j)
                                        .plus(ONE)
                                        .times(SmtTerm.of(j + 1))),
                        Stream.of(ZERO))
                .map(most -> setting.atMost(phases.value(), most))
                .toList());
    }

    private Stream<SmtTerm> squared(SmtTerm domain) {
        Expansion expansion = setting.expansion();
        return expansion
                .fact(domain)
                .polynomials()
                .flatMap(side -> side.terms().stream())
                .map(Term::monomial)
                .filter(monomial -> monomial.size() == 1 && monomial.degree() == 2)
                .distinct()
                .map(square -> expansion.numbered(square.variableAt(0)));
    }

    private Stream<SmtTerm> compared(Call large, Call small) {
        return switch (large.kind()) {
            case LOGARITHM -> factors.stream().map(factor -> byFactor(large, small, factor));
            case ROOT ->
                Stream.of(Connectives.implies(
                        setting.atMost(small.last(), large.last()), setting.atMost(small.value(), large.value())));
            case PHASES ->
                Stream.of(Connectives.implies(
                        Connectives.all(Stream.concat(
                                        Stream.of(setting.atMost(ZERO, large.last())),
                                        IntStream.range(0, large.arguments().size())
                                                .mapToObj(i -> setting.atMost(
                                                        small.arguments().get(i).plus(ONE),
                                                        large.arguments()
                                                                .get(i)
                                                                .plus(
                                                                        i == 0
                                                                                ? ZERO
                                                                                : large.arguments()
                                                                                        .get(i - 1)))))
                                .toList()),
                        setting.atMost(small.value().plus(ONE), large.value())));
        };
    }

    /** If max(a, 1) is at least c·b and c·1, the logarithms differ by at least that of c. */
    private SmtTerm byFactor(Call large, Call small, Rational factor) {
        SmtTerm times = Expansion.term(factor);
        Rational gap = LogarithmBounds.below(factor, large.base(), setting.budget());
        return Connectives.implies(
                Connectives.all(List.of(
                        setting.atMost(times.times(small.last()), large.last()),
                        factor.compareTo(Rational.ONE) > 0 ? setting.atMost(times, large.last()) : Connectives.TRUE)),
                setting.atMost(small.value().plus(Expansion.term(gap)), large.value()));
    }
}
