package org.unsolvable.lang.engine.recurrence.goals;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.unsolvable.lang.engine.recurrence.solve.closedform.Sequence;
import org.unsolvable.lang.engine.recurrence.solve.closedform.SequenceQuotient;
import org.unsolvable.lang.engine.recurrence.solve.closedform.SequenceWriter;
import org.unsolvable.lang.engine.recurrence.verify.requirements.Signs;
import org.unsolvable.lang.ir.symbols.FormulaWriter;
import org.unsolvable.lang.ir.symbols.ScalarSymbols;
import org.unsolvable.lang.math.algebra.Algebraic;
import org.unsolvable.lang.math.algebra.Rational;
import org.unsolvable.lang.math.algebra.Scalar;
import org.unsolvable.lang.math.algebra.Univariate;
import org.unsolvable.lang.program.Relation;
import org.unsolvable.lang.program.budget.Budget;
import org.unsolvable.lang.program.budget.RecurrenceLimits;
import org.unsolvable.lang.program.budget.Stopped;
import org.unsolvable.lang.report.Limit;
import org.unsolvable.lang.report.formula.Equation;
import org.unsolvable.lang.report.formula.Formula;

/** Finds limits for large n. All the roots of a base lie within the unit circle just if it passes the test of Schur and Cohn. */
public final class LimitFinder {
    private final ScalarSymbols symbols;
    private final Signs signs;
    private final SequenceWriter sequences;
    private final FormulaWriter writer;
    private final Map<Set<Univariate>, Optional<List<Equation>>> known = new HashMap<>();

    /** {@code open} must be positive. It is what is left undecided of a margin of the base. */
    private record Condition(Scalar open, Scalar margin, Univariate base) {}

    /** {@code sequences} has written the closed forms, so that it knows what they divide by. */
    public LimitFinder(ScalarSymbols symbols, Signs signs, SequenceWriter sequences) {
        this.symbols = symbols;
        this.signs = signs;
        this.sequences = sequences;
        writer = new FormulaWriter(symbols);
    }

    /** Empty where there is no finite one for general values of the symbols, and where that can't be told. */
    public Optional<Limit> of(Sequence sequence, Budget budget) {
        List<Algebraic> polynomial = sequence.parts().getOrDefault(Sequence.BASE_ONE, List.of());
        if (polynomial.size() > 1) {
            return Optional.empty();
        }
        Set<Univariate> bases = new LinkedHashSet<>(sequence.parts().keySet());
        bases.remove(Sequence.BASE_ONE);
        Scalar value = polynomial.isEmpty() ? Scalar.ZERO : polynomial.get(0).scalar();
        return decayOf(bases, budget).map(conditions -> new Limit(sequences.write(value, budget), conditions));
    }

    /** Empty unless one plain power outgrows the rest of the divisor. */
    public Optional<Limit> of(SequenceQuotient quotient, Budget budget) {
        return quotient.below().parts().entrySet().stream()
                .filter(part -> part.getKey().degree() == 1 && part.getValue().size() == 1)
                .flatMap(part -> {
                    Scalar factor = part.getValue().get(0).scalar();
                    Sequence scale = Sequence.powers(
                                    part.getKey().coefficient(0).negate().inverse())
                            .times(factor.inverse());
                    // Where the factor is zero, another power leads.
                    return of(quotient.below().times(scale, budget), budget)
                            .filter(below -> below.conditions().isEmpty() && factor.isRational())
                            .flatMap(below -> of(quotient.above().times(scale, budget), budget))
                            .stream();
                })
                .findFirst();
    }

    /** The conditions under which all the roots of these lie within the unit circle; empty if none are known. */
    public Optional<List<Equation>> decayOf(Set<Univariate> bases, Budget budget) {
        return known.computeIfAbsent(
                bases,
                all -> Stopped.unlessTooLarge(() -> decay(all, budget.withWork(RecurrenceLimits.DECAY_WORK)))
                        .flatMap(found -> found));
    }

    private Optional<List<Equation>> decay(Set<Univariate> bases, Budget budget) {
        List<Univariate> simplestFirst = bases.stream()
                .sorted(Comparator.comparingLong(base -> base.coefficients().stream()
                        .mapToLong(c -> c.weight() + c.numerator().degree())
                        .sum()))
                .toList();
        Set<Scalar> roots = new HashSet<>();
        List<Condition> conditions = new ArrayList<>();
        Signs granted = signs;
        for (Univariate base : simplestFirst) {
            boolean numeric = base.coefficients().stream().allMatch(Scalar::isRational);
            if (!numeric && base.degree() > RecurrenceLimits.DECAY_DEGREE) {
                return Optional.empty();
            }
            Scalar root = base.coefficient(0).negate();
            boolean isProduct =
                    base.degree() == 1 && roots.stream().anyMatch(small -> roots.contains(root.over(small)));
            List<Scalar> margins = isProduct
                    ? List.of()
                    : base.degree() == 1 && granted.isNotNegative(root)
                            ? List.of(Scalar.ONE.minus(root))
                            : margins(base, budget);
            for (Scalar margin : margins) {
                Scalar open = granted.undecidedPart(margin);
                if (open.isRational() && open.rational().signum() <= 0) {
                    return Optional.empty();
                } else if (open.isRational()) {
                    continue;
                } else if (open.symbols().stream().allMatch(symbols::isConstant) && isNumber(open)) {
                    return Optional.empty();
                }
                budget.spend(open.weight() * (conditions.size() + 1));
                conditions.add(new Condition(open, margin, base));
                granted = granted.assumingPositive(open);
            }
            if (base.degree() == 1) {
                roots.add(root);
            }
        }
        return simplified(conditions).map(this::written);
    }

    /** Each condition in turn loses what the others imply. Empty if they rule it out. */
    private Optional<List<Condition>> simplified(List<Condition> conditions) {
        for (int i = 0; i < conditions.size(); i++) {
            Condition own = conditions.remove(i);
            Scalar open = granting(conditions).undecidedPart(own.open());
            if (!open.isRational()) {
                conditions.add(i, new Condition(open, own.margin(), own.base()));
            } else if (open.rational().signum() > 0) {
                i--;
            } else {
                return Optional.empty();
            }
        }
        return Optional.of(conditions);
    }

    private Signs granting(List<Condition> conditions) {
        Signs granted = signs;
        for (Condition condition : conditions) {
            granted = granted.assumingPositive(condition.open());
        }
        return granted;
    }

    private boolean isNumber(Scalar value) {
        return value.symbols().stream()
                .allMatch(symbol -> symbols.evaluate(Scalar.symbol(symbol)).isPresent());
    }

    /** Values that are all positive just if every root is smaller than 1 in size. They end with the first number that is not. */
    private static List<Scalar> margins(Univariate base, Budget budget) {
        List<Scalar> margins = new ArrayList<>();
        for (Univariate rest = base; ; ) {
            Scalar last = rest.coefficient(0);
            if (rest.degree() == 2) {
                Scalar even = Scalar.ONE.plus(last);
                margins.addAll(List.of(
                        Scalar.ONE.minus(last), even.plus(rest.coefficient(1)), even.minus(rest.coefficient(1))));
                return margins;
            }
            margins.addAll(List.of(Scalar.ONE.minus(last), Scalar.ONE.plus(last)));
            if (rest.degree() == 1 || last.isRational() && last.rational().abs().compareTo(Rational.ONE) >= 0) {
                return margins;
            }
            Univariate current = rest;
            budget.spend(last.weight()
                    * current.coefficients().stream().mapToLong(Scalar::weight).sum());
            rest = Univariate.tabulate(
                            current.degree(),
                            i -> current.coefficient(i + 1)
                                    .minus(last.times(current.coefficient(current.degree() - 1 - i))))
                    .monic();
        }
    }

    /**
     * A single root is compared with ±1 where that reads better. That states the margin in place of its open part, so it
     * must say as much beside the conditions that are left.
     */
    private List<Equation> written(List<Condition> conditions) {
        List<Equation> equations = new ArrayList<>();
        for (int i = 0; i < conditions.size(); i++) {
            Condition own = conditions.remove(i);
            boolean byRoot = readsBetterByRoot(own) && marginImplies(own, granting(conditions));
            equations.add(byRoot ? rootWithinOne(own) : positive(own.open()));
            conditions.add(i, byRoot ? new Condition(own.margin(), own.margin(), own.base()) : own);
        }
        return equations;
    }

    private static boolean marginImplies(Condition own, Signs others) {
        return own.open().equals(own.margin())
                || own.open().equals(others.undecidedPart(own.margin()))
                || others.assumingPositive(own.margin()).isPositive(own.open());
    }

    private boolean readsBetterByRoot(Condition own) {
        return own.base().degree() == 1
                && (!isPlain(own.open())
                        || own.open().numerator().degree() > 1
                                && (!own.margin().denominator().isConstant() || !(root(own) instanceof Formula.Sum)));
    }

    private boolean isPlain(Scalar value) {
        return value.denominator().isConstant() && !symbols.holdsConstants(value);
    }

    /** As the base of the closed form has it. */
    private Formula root(Condition own) {
        return writer.term(own.base().coefficient(0).negate(), List.of(Formula.of(1)));
    }

    private Equation rootWithinOne(Condition own) {
        Scalar root = own.base().coefficient(0).negate();
        boolean below = own.margin().plus(root).isOne();
        return new Equation(root(own), below ? Relation.LESS : Relation.GREATER, Formula.of(below ? 1 : -1));
    }

    private Equation positive(Scalar value) {
        return isPlain(value)
                ? writer.compared(value.numerator(), Relation.GREATER)
                : new Equation(writer.scalar(value), Relation.GREATER, Formula.of(0));
    }
}
