package org.unsolvable.lang.engine.exit;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.unsolvable.lang.engine.exit.question.QuestionScope;
import org.unsolvable.lang.ir.ControlFlowGraph;
import org.unsolvable.lang.ir.FactWriter;
import org.unsolvable.lang.ir.InputConditions;
import org.unsolvable.lang.ir.Node;
import org.unsolvable.lang.math.algebra.Polynomial;
import org.unsolvable.lang.math.algebra.Rational;
import org.unsolvable.lang.math.logic.Fact;
import org.unsolvable.lang.math.logic.Polynomials;
import org.unsolvable.lang.program.budget.Budget;
import org.unsolvable.lang.program.budget.ExitLimits;
import org.unsolvable.lang.report.ExitValue;
import org.unsolvable.lang.report.formula.Assumption;
import org.unsolvable.lang.report.formula.Formula;
import org.unsolvable.lang.report.formula.Formulas;
import org.unsolvable.lang.report.reason.ExitReason;
import org.unsolvable.lang.result.FinalValue;

/** A value at the end, case by case, where the program tests its inputs and no one formula was found for all of them. */
final class InputCases {
    private final QuestionScope scope;
    private final Function<QuestionScope, FinalValue> method;
    private final FactWriter writer;
    private final List<Fact> tests;

    /** {@code where} are comparisons of inputs. */
    private record Case(List<Fact> where, FinalValue value) {
        boolean isExact() {
            return value.value().isPresent() && value.assumptions().isEmpty();
        }
    }

    InputCases(QuestionScope scope, Function<QuestionScope, FinalValue> method, Budget budget) {
        this.scope = scope;
        this.method = method;
        writer = new FactWriter(scope.flow().names());
        ControlFlowGraph flow = scope.flow();
        Set<Integer> claims = flow.nodes().stream()
                .flatMap(node -> node instanceof Node.Probe probe ? Stream.of(probe.side()) : Stream.empty())
                .collect(Collectors.toSet());
        BitSet run = flow.reachedFrom(flow.nodeOf(flow.start()), claims::contains);
        claims.forEach(run::clear);
        tests = InputConditions.of(flow, budget).entrySet().stream()
                .filter(test -> run.get(test.getKey()))
                .map(Map.Entry::getValue)
                .filter(test -> test instanceof Fact.Compare && isOpen(test, List.of()))
                .distinct()
                .limit(ExitLimits.INPUT_TESTS + 1)
                .toList();
    }

    /** {@code forAll} is what was found without cases. It stays unless they do better. */
    FinalValue insteadOf(FinalValue forAll) {
        if (tests.isEmpty() || tests.size() > ExitLimits.INPUT_TESTS) {
            return forAll;
        }
        List<Case> cases = split(new Case(List.of(), forAll));
        List<Case> known = cases.stream().filter(one -> one.value().isKnown()).toList();
        if (cases.size() == 1) {
            return cases.get(0).value() == forAll
                    ? forAll
                    : cases.get(0).value().withoutDrafts();
        } else if (cases.stream()
                .allMatch(one ->
                        one.isExact() && isAlwaysFinite(one.value().value().orElseThrow()))) {
            return joined(cases);
        }
        return known.size() == 1 && !forAll.isKnown() ? alone(known.get(0)) : forAll;
    }

    private List<Case> split(Case whole) {
        Optional<Fact> next = tests.stream()
                .filter(test -> !whole.isExact() && isOpen(test, whole.where()))
                .findFirst();
        if (next.isEmpty()) {
            return List.of(whole);
        }
        List<Case> parts = Stream.of(next.get(), next.get().negate().rounded(scope.flow()::isWhole))
                .map(side ->
                        Stream.concat(whole.where().stream(), Stream.of(side)).toList())
                .flatMap(where -> split(new Case(where, method.apply(scope.given(Fact.all(where))))).stream())
                .toList();
        boolean alike = parts.stream()
                .allMatch(part -> part.isExact()
                        && part.value().value().equals(parts.get(0).value().value()));
        return alike ? List.of(new Case(whole.where(), parts.get(0).value())) : parts;
    }

    private boolean isOpen(Fact test, List<Fact> where) {
        return !follows(test, where) && !follows(test.negate(), where);
    }

    private boolean follows(Fact fact, List<Fact> where) {
        return scope.hypotheses().proves(where, fact);
    }

    /** Without those that the others imply. */
    private List<Fact> conditions(Case one) {
        List<Fact> kept = new ArrayList<>(one.where());
        for (Fact fact : one.where()) {
            if (follows(fact, kept.stream().filter(other -> !other.equals(fact)).toList())) {
                kept.remove(fact);
            }
        }
        return kept;
    }

    private List<Assumption> assumptions(Case one) {
        return conditions(one).stream().flatMap(writer::assumptions).toList();
    }

    private FinalValue alone(Case only) {
        FinalValue value = only.value();
        return new FinalValue(
                value.subject(),
                value.value(),
                value.bounds(),
                value.reason(),
                Stream.concat(assumptions(only).stream(), value.assumptions().stream())
                        .toList());
    }

    /** The joined formula multiplies a case's value by zero outside that case, so it must be a number there too. */
    private static boolean isAlwaysFinite(Formula value) {
        return Formulas.parts(value).stream()
                .noneMatch(part -> part instanceof Formula.Infinity || Formulas.mayDivideByZero(part));
    }

    private FinalValue joined(List<Case> cases) {
        Formula sum = Formulas.sum(cases.stream()
                .filter(one -> !one.value().value().orElseThrow().equals(Formula.of(0)))
                .map(one -> {
                    Formula applies = Formulas.product(
                            conditions(one).stream().map(this::indicator).toList());
                    return Formulas.product(
                            List.of(definedOutside(one.value().value().orElseThrow(), applies), applies));
                })
                .toList());
        return new FinalValue(
                cases.get(0).value().subject(),
                Optional.of(sum),
                Optional.empty(),
                new ExitReason.ByCases(
                        cases.stream().map(one -> one.value().reason()).toList()),
                List.of(),
                cases.stream()
                        .map(one -> new ExitValue.Case(
                                assumptions(one), one.value().value().orElseThrow()))
                        .toList(),
                Optional.empty());
    }

    /** Where its case does not apply, each logarithm and each root is taken of 1. */
    private static Formula definedOutside(Formula value, Formula applies) {
        return Formulas.withPartialArguments(
                value, argument -> Formulas.sum(List.of(Formulas.product(List.of(argument, applies)), not(applies))));
    }

    /** 1 where the comparison holds and 0 elsewhere, in the functions that programs which read the JSON know. */
    private Formula indicator(Fact fact) {
        Fact.Compare compare = (Fact.Compare) fact;
        Polynomial<Rational> side = compare.polynomial();
        boolean whole = Polynomials.isWhole(side, scope.flow()::isWhole);
        return switch (compare.relation()) {
            case GREATER -> isPositive(side, whole);
            case GREATER_OR_EQUAL ->
                whole ? isPositive(side.plus(Polynomials.ONE), true) : not(isPositive(side.negate(), false));
            case NOT_EQUAL -> Formulas.sum(List.of(isPositive(side, whole), isPositive(side.negate(), whole)));
            case EQUAL, LESS, LESS_OR_EQUAL -> not(indicator(compare.negate()));
        };
    }

    /** For a whole k, Max(k, 0) − Max(k − 1, 0) is 1 from k = 1 on. */
    private Formula isPositive(Polynomial<Rational> value, boolean whole) {
        Function<Polynomial<Rational>, Formula> ramp = argument -> new Formula.Bivariate(
                Formula.Bivariate.Kind.MAX,
                whole ? writer.polynomial(argument) : new Formula.Ceiling(writer.polynomial(argument)),
                Formula.of(0));
        return Formulas.sum(List.of(ramp.apply(value), new Formula.Negation(ramp.apply(value.minus(Polynomials.ONE)))));
    }

    private static Formula not(Formula indicator) {
        return Formulas.sum(List.of(Formula.of(1), new Formula.Negation(indicator)));
    }
}
