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
import org.unsolvable.lang.report.formula.NamedFunction;
import org.unsolvable.lang.report.witness.Obstacle;

/** The logarithms and roots in some potentials, and how they compare. */
final class SlowTerms {
    private static final SmtTerm ZERO = SmtTerm.of(0);
    private static final SmtTerm ONE = SmtTerm.of(1);

    private final Setting setting;
    private final Set<Rational> factors = new TreeSet<>(Set.of(Rational.ONE));
    private final Map<SmtTerm.Symbol, Call> calls = new HashMap<>();

    /** With a base, the logarithm of the greater of the argument and 1. Without, the root of the greater of it and 0. */
    private record Call(SmtTerm value, SmtTerm argument, Optional<Rational> base) {}

    SlowTerms(Setting setting, List<Formula> ratios) {
        this.setting = setting;
        ratios.stream().map(this::aboveOne).forEach(ratio -> factors.addAll(List.of(ratio, ratio.inverse())));
    }

    private Rational aboveOne(Formula number) {
        return setting.expansion()
                .value(FormulaTerms.number(number, setting.unknowns()))
                .filter(value -> value.compareTo(Rational.ONE) > 0)
                .orElseThrow(() -> new Untranslatable(Obstacle.Kind.WRONG_SHAPE, Span.START));
    }

    /** Present if the formula is one. {@code needed} hears what must hold of an argument that is not written as such a maximum. */
    Optional<SmtTerm> of(Formula formula, Function<Formula, SmtTerm> terms, Consumer<SmtTerm> needed) {
        if (formula instanceof Formula.SquareRoot root) {
            return Optional.of(call(argument(root.operand(), 0, terms, needed), Optional.empty()));
        } else if (formula instanceof Formula.Quotient quotient
                && quotient.numerator() instanceof Formula.Call above
                && quotient.denominator() instanceof Formula.Call below
                && above.function() == NamedFunction.LOG
                && below.function() == NamedFunction.LOG) {
            return Optional.of(call(argument(above.argument(), 1, terms, needed), Optional.of(aboveOne(below.argument()))));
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

    private SmtTerm call(SmtTerm argument, Optional<Rational> base) {
        SmtTerm.Symbol value = new FunctionTerms(setting.unknowns()).slow(argument, base.map(Expansion::term));
        calls.putIfAbsent(value, new Call(value, argument, base));
        return value;
    }

    /** True facts on those that the terms hold. A root is compared with each variable whose square stands in the {@code domain}. */
    SmtTerm facts(SmtTerm domain, List<SmtTerm> terms) {
        List<Call> met = setting.unknowns().within(terms).stream().filter(calls::containsKey).map(calls::get).toList();
        List<Call> all = Stream.concat(
                        met.stream(),
                        met.stream().flatMap(call -> call.base().stream()).distinct().map(base -> new Call(ZERO, ONE, Optional.of(base))))
                .toList();
        List<SmtTerm> facts = new ArrayList<>();
        for (Call first : all) {
            all.stream()
                    .filter(second -> second != first && second.base().equals(first.base()))
                    .forEach(second -> facts.addAll(compared(first, second)));
            if (first.base().isEmpty()) {
                squared(domain).forEach(variable -> facts.add(Connectives.implies(
                        setting.atMost(variable.toThe(2), first.argument()), setting.atMost(variable, first.value()))));
            }
        }
        return Connectives.all(facts);
    }

    private Stream<SmtTerm> squared(SmtTerm domain) {
        Expansion expansion = setting.expansion();
        return expansion.fact(domain).polynomials()
                .flatMap(side -> side.terms().stream())
                .map(Term::monomial)
                .filter(monomial -> monomial.size() == 1 && monomial.degree() == 2)
                .distinct()
                .map(square -> expansion.numbered(square.variableAt(0)));
    }

    /** If max(a, 1) is at least c·max(b, 1), the logarithms differ by at least that of c. Below 1, c·1 is no concern. */
    private List<SmtTerm> compared(Call large, Call small) {
        if (large.base().isEmpty()) {
            return List.of(Connectives.implies(
                    setting.atMost(small.argument(), large.argument()), setting.atMost(small.value(), large.value())));
        }
        return factors.stream()
                .map(factor -> {
                    SmtTerm times = Expansion.term(factor);
                    Rational gap = LogarithmBounds.below(factor, large.base().get(), setting.budget());
                    return Connectives.implies(
                            Connectives.all(List.of(
                                    setting.atMost(times.times(small.argument()), large.argument()),
                                    factor.compareTo(Rational.ONE) > 0 ? setting.atMost(times, large.argument()) : Connectives.TRUE)),
                            setting.atMost(small.value().plus(Expansion.term(gap)), large.value()));
                })
                .toList();
    }
}
