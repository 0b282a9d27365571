package org.unsolvable.lang.check.orbit;

import java.math.BigDecimal;
import java.util.Collections;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.unsolvable.lang.check.Checker;
import org.unsolvable.lang.math.algebra.Polynomial;
import org.unsolvable.lang.math.algebra.Rational;
import org.unsolvable.lang.math.enclosure.Enclosure;
import org.unsolvable.lang.math.enclosure.Enclosures;
import org.unsolvable.lang.math.logic.Polynomials;
import org.unsolvable.lang.program.Relation;
import org.unsolvable.lang.program.Statement;
import org.unsolvable.lang.program.budget.Budget;
import org.unsolvable.lang.program.budget.WitnessLimits;
import org.unsolvable.lang.report.formula.Clause;
import org.unsolvable.lang.report.formula.Equation;
import org.unsolvable.lang.report.formula.Formula;
import org.unsolvable.lang.report.formula.Formulas;
import org.unsolvable.lang.report.witness.Argument;
import org.unsolvable.lang.report.witness.CheckedLemma;
import org.unsolvable.lang.report.witness.Lemma;
import org.unsolvable.lang.report.witness.Proof;

/** Puts what the theorems on runs need of one iteration of the first loop as lemmas, and keeps those that the checker confirms. */
public final class StepLemmas {
    /** The least rise of a function that escapes, and the least share of one that follows it. */
    private static final Rational LITTLE = Rational.of(1, 1_000_000_000);

    /** Of the bounds of a box in a lemma. */
    private static final int BOX_DIGITS = 12;

    private final Checker checker;
    private final List<String> names;
    private final Budget budget;
    private final Set<CheckedLemma> confirmed = new LinkedHashSet<>();

    public StepLemmas(Checker checker, Budget budget) {
        this.checker = checker;
        this.budget = budget;
        names = checker.program().names();
    }

    public List<CheckedLemma> confirmed() {
        return List.copyOf(confirmed);
    }

    private boolean holds(List<Clause> set, List<Equation> premises, List<Equation> conclusions, boolean faultless) {
        Proof none = new Proof(
                Collections.nCopies(checker.program().loops().size(), List.of()),
                Map.of(),
                List.of(),
                Set.of(),
                List.of(),
                List.of());
        CheckedLemma checked = checker.check(
                new Lemma(
                        new Argument.OneStep(0, set, premises, conclusions, faultless),
                        Map.of(),
                        none,
                        List.of(),
                        Optional.empty(),
                        false),
                budget.withWork(WitnessLimits.TERMINATION_WORK));
        if (checked.status() == CheckedLemma.Status.CONFIRMED) {
            confirmed.add(checked);
        }
        return confirmed.contains(checked);
    }

    /** Whether the polynomial is zero in each fixed point of the box at which the levels are. No iteration may fault there. */
    public boolean vanishesWhereFixed(
            List<Integer> tracked,
            List<Enclosure> box,
            List<Polynomial<Rational>> levels,
            Polynomial<Rational> polynomial) {
        return !hasExits()
                && holds(
                        Stream.concat(
                                        within(tracked, box),
                                        levels.stream()
                                                .map(level -> Clause.of(Equation.of(formula(level), Formula.of(0)))))
                                .toList(),
                        unchanged(tracked),
                        List.of(Equation.of(Formula.of(0), formula(polynomial))),
                        false);
    }

    /** Whether an iteration changes no state of the box that lies on the plane. */
    boolean areFixed(List<Integer> tracked, List<Enclosure> box, List<List<Rational>> plane) {
        Stream<Clause> on = plane.stream()
                .map(row -> Clause.of(Equation.of(
                        formula(IntStream.range(0, tracked.size())
                                .mapToObj(i ->
                                        Polynomials.variable(tracked.get(i)).times(row.get(i)))
                                .reduce(Polynomials.ZERO, Polynomial::plus)),
                        number(row.get(tracked.size())))));
        return !hasExits()
                && holds(Stream.concat(within(tracked, box), on).toList(), List.of(), unchanged(tracked), false);
    }

    /** A lemma says nothing of a state from which the body is left, and a limit may be one. */
    private boolean hasExits() {
        Statement.While loop = checker.program().loops().get(0);
        return loop.hasBreak()
                || Statement.all(loop.body(), Statement.Assume.class).findAny().isPresent();
    }

    /** As {@link LimitTheorems#escape} needs it. */
    boolean rises(List<Polynomial<Rational>> set, Polynomial<Rational> function, List<Polynomial<Rational>> followers) {
        List<Equation> sides =
                set.stream().map(side -> atLeast(side, Polynomials.ZERO)).toList();
        return holds(
                sides.stream().map(Clause::of).toList(),
                List.of(),
                Stream.of(
                                sides.stream(),
                                Stream.of(atLeast(function, function.plus(Polynomial.of(LITTLE)))),
                                followers.stream().map(follower -> atLeast(follower, function.times(LITTLE))))
                        .flatMap(some -> some)
                        .toList(),
                true);
    }

    private Equation atLeast(Polynomial<Rational> left, Polynomial<Rational> right) {
        return new Equation(formula(left), Relation.GREATER_OR_EQUAL, formula(right));
    }

    private List<Equation> unchanged(List<Integer> tracked) {
        return tracked.stream()
                .map(this::name)
                .map(name -> Equation.of(name, name))
                .toList();
    }

    private Stream<Clause> within(List<Integer> tracked, List<Enclosure> box) {
        Enclosures coarse = new Enclosures(BOX_DIGITS);
        Enclosure slack = Enclosure.at(BigDecimal.ONE.scaleByPowerOfTen(-BOX_DIGITS));
        return IntStream.range(0, tracked.size())
                .boxed()
                .flatMap(i -> {
                    Enclosure side = coarse.around(box.get(i), slack);
                    return Stream.of(
                            new Equation(name(tracked.get(i)), Relation.GREATER_OR_EQUAL, Formulas.decimal(side.low())),
                            new Equation(name(tracked.get(i)), Relation.LESS_OR_EQUAL, Formulas.decimal(side.high())));
                })
                .map(Clause::of);
    }

    private Formula name(int number) {
        return new Formula.Name(names.get(number));
    }

    private static Formula number(Rational value) {
        return formula(value, List.of());
    }

    private static Formula formula(Rational coefficient, List<Formula> factors) {
        Formula size = Formulas.fraction(
                Stream.concat(
                                Stream.of(new Formula.Whole(
                                        coefficient.numerator().abs())),
                                factors.stream())
                        .toList(),
                List.of(new Formula.Whole(coefficient.denominator())));
        return coefficient.signum() < 0 ? Formulas.negated(size) : size;
    }

    private Formula formula(Polynomial<Rational> polynomial) {
        return Formulas.sum(polynomial.terms().stream()
                .map(term -> formula(
                        term.coefficient(),
                        IntStream.range(0, term.monomial().size())
                                .mapToObj(i -> Formulas.power(
                                        name(term.monomial().variableAt(i)),
                                        term.monomial().exponentAt(i)))
                                .toList()))
                .toList());
    }
}
