package org.unsolvable.lang.engine.bound;

import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.unsolvable.lang.engine.exit.question.InputHypotheses;
import org.unsolvable.lang.engine.exit.question.QuestionSymbols;
import org.unsolvable.lang.ir.FactWriter;
import org.unsolvable.lang.ir.symbols.FormulaWriter;
import org.unsolvable.lang.math.algebra.Polynomial;
import org.unsolvable.lang.math.algebra.PolynomialSum;
import org.unsolvable.lang.math.algebra.Rational;
import org.unsolvable.lang.math.algebra.Scalar;
import org.unsolvable.lang.math.logic.Fact;
import org.unsolvable.lang.math.logic.Polynomials;
import org.unsolvable.lang.program.Relation;
import org.unsolvable.lang.report.formula.Equation;
import org.unsolvable.lang.report.formula.Formula;
import org.unsolvable.lang.report.formula.NamedFunction;
import org.unsolvable.lang.report.witness.Argument;

/** Writes a solution as a bound, and as the argument for it. */
record PotentialWriter(
        CutPoints points, SlowFunctions slow, PotentialProgram.Aim aim, PotentialProgram.Solution solution) {
    private QuestionSymbols symbols() {
        return points.question().symbols();
    }

    private Rational signed(Rational value) {
        return aim.upper() ? value : value.negate();
    }

    /** In the inputs. */
    Scalar bound() {
        return Scalar.of(expanded(solution.bound(), factor -> named(factor).numerator()));
    }

    /** With what a claim may need to know of it. */
    private Scalar named(BaseFunction factor) {
        Scalar argument = Scalar.of(factor.argument());
        InputHypotheses hypotheses = points.question().hypotheses();
        if (factor.kind() == BaseFunction.Kind.HINGE) {
            return symbols().atLeastZero(argument, hypotheses);
        }
        Formula written = written(factor, points.all().get(0)::isNotNegative);
        Scalar value = symbols().named(written, false);
        Fact meaning = written instanceof Formula.Quotient logarithm
                ? Fact.compare(symbols().named(logarithm.denominator(), false), Relation.GREATER)
                        .and(Fact.compare(
                                value.times(symbols().named(logarithm.denominator(), false))
                                        .minus(symbols().named(logarithm.numerator(), false)),
                                Relation.EQUAL))
                : Fact.compare(value.times(value).minus(symbols().atLeastZero(argument, hypotheses)), Relation.EQUAL);
        symbols().explain(value, meaning.and(Fact.compare(value, Relation.GREATER_OR_EQUAL)));
        return value;
    }

    /** Whether leading terms in the same input have opposite signs. Such a bound says little, at some length. */
    boolean cancels() {
        int degree =
                solution.bound().keySet().stream().mapToInt(List::size).max().orElse(0);
        Map<Boolean, Set<Integer>> inputs = solution.bound().entrySet().stream()
                .filter(term -> term.getKey().size() == degree)
                .collect(Collectors.partitioningBy(
                        term -> term.getValue().signum() > 0,
                        Collectors.flatMapping(
                                term -> term.getKey().stream()
                                        .flatMap(factor -> factor.argument().variables().stream()),
                                Collectors.toSet())));
        return !Collections.disjoint(inputs.get(true), inputs.get(false));
    }

    /** Whether it keeps a term of far too much with which the search began. It can only where the goal is bounded, and is then far off. */
    boolean keepsItsHead() {
        return aim.head().entrySet().stream()
                .anyMatch(term -> term.getValue().equals(solution.bound().get(term.getKey())));
    }

    private Polynomial<Rational> expanded(
            Map<List<BaseFunction>, Rational> terms, Function<BaseFunction, Polynomial<Rational>> named) {
        PolynomialSum<Rational> sum = new PolynomialSum<>();
        terms.forEach((factors, coefficient) -> sum.add(factors.stream()
                .map(factor -> factor.kind() == BaseFunction.Kind.PLAIN ? factor.argument() : named.apply(factor))
                .reduce(Polynomial.of(signed(coefficient)), Polynomial::times)));
        return sum.total();
    }

    private Formula name(int symbol) {
        return symbol == points.question().counter()
                ? new Formula.Name(symbols().counter())
                : symbols().names().formula(symbol);
    }

    private Formula written(BaseFunction factor, Predicate<Polynomial<Rational>> isNotNegative) {
        Formula argument = FormulaWriter.numeric(factor.argument(), this::name);
        IntFunction<Formula> atLeast =
                least -> isNotNegative.test(factor.argument().minus(Polynomials.constant(least)))
                        ? argument
                        : new Formula.Bivariate(Formula.Bivariate.Kind.MAX, argument, Formula.of(least));
        return switch (factor.kind()) {
            case PLAIN -> argument;
            case PHASES -> new Formula.Name(phasesName());
            case HINGE -> atLeast.apply(0);
            case ROOT -> new Formula.SquareRoot(atLeast.apply(0));
            case LOGARITHM ->
                new Formula.Quotient(
                        new Formula.Call(NamedFunction.LOG, atLeast.apply(1)),
                        new Formula.Call(NamedFunction.LOG, FormulaWriter.number(slow.base())));
        };
    }

    private String phasesName() {
        return symbols().names().freshNames().copy().fresh("phases");
    }

    private Optional<Argument.Bound.Phases> phases(CutPoint point) {
        return Cases.cells(point, solution.tests())
                .flatMap(cell -> solution.potentials().get(cell).keySet().stream())
                .flatMap(List::stream)
                .filter(factor -> factor.kind() == BaseFunction.Kind.PHASES)
                .findFirst()
                .map(count -> new Argument.Bound.Phases(
                        phasesName(),
                        count.arguments().stream()
                                .map(form -> FormulaWriter.numeric(form, this::name))
                                .toList()));
    }

    private Formula potential(Cases.Cell cell) {
        return FormulaWriter.numeric(
                expanded(
                        solution.potentials().get(cell),
                        factor -> symbols()
                                .named(written(factor, any -> false), false)
                                .numerator()),
                this::name);
    }

    Argument.Bound argument(Formula goal, Formula bound) {
        FactWriter writer = new FactWriter(symbols().names());
        SortedMap<Integer, Argument.Bound.Cut> cuts = new TreeMap<>();
        for (CutPoint point : points.all().subList(1, points.all().size())) {
            cuts.put(
                    points.question().numberOf(point.location()),
                    new Argument.Bound.Cut(
                            writer.clauses(Fact.all(point.invariants())),
                            solution.tests().get(point).stream()
                                    .map(test -> writer.comparison(test.polynomial(), test.relation()))
                                    .toList(),
                            Cases.cells(point, solution.tests())
                                    .map(this::potential)
                                    .toList(),
                            phases(point)));
        }
        return new Argument.Bound(
                new Equation(goal, aim.upper() ? Relation.LESS_OR_EQUAL : Relation.GREATER_OR_EQUAL, bound),
                points.inMean(),
                points.pastGuard(),
                cuts,
                switch (aim.restraint()) {
                    case NONE -> Optional.empty();
                    case COUNTER -> Optional.of(new Argument.Bound.Restraint(false, goal));
                    case FLOOR ->
                        Optional.of(new Argument.Bound.Restraint(
                                false,
                                FormulaWriter.numeric(
                                        points.fixedPart().minus(Polynomial.of(solution.margin())), this::name)));
                    case STEPS ->
                        Optional.of(new Argument.Bound.Restraint(true, FormulaWriter.number(solution.margin())));
                },
                slow.ratios().stream().map(FormulaWriter::number).toList());
    }
}
