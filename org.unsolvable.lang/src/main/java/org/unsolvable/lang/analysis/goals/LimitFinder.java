package org.unsolvable.lang.analysis.goals;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.unsolvable.lang.analysis.solve.closedform.Sequence;
import org.unsolvable.lang.analysis.solve.closedform.SequenceWriter;
import org.unsolvable.lang.analysis.symbols.FormulaWriter;
import org.unsolvable.lang.analysis.symbols.SymbolTable;
import org.unsolvable.lang.analysis.verify.requirements.Signs;
import org.unsolvable.lang.math.algebra.Algebraic;
import org.unsolvable.lang.math.algebra.Rational;
import org.unsolvable.lang.math.algebra.Scalar;
import org.unsolvable.lang.math.algebra.Univariate;
import org.unsolvable.lang.program.Relation;
import org.unsolvable.lang.program.budget.Budget;
import org.unsolvable.lang.program.budget.Stopped;
import org.unsolvable.lang.report.Limit;
import org.unsolvable.lang.report.formula.Equation;
import org.unsolvable.lang.report.formula.Formula;

/** Finds limits for large n. All the roots of a base lie within the unit circle just if it passes the test of Schur and Cohn. */
public final class LimitFinder {
    private static final int MOST_SYMBOLIC_DEGREE = 3;
    private static final long MOST_WORK = 100_000;

    private final SymbolTable symbols;
    private final Signs signs;
    private final SequenceWriter sequences;
    private final FormulaWriter writer;
    private final Map<Set<Univariate>, Optional<Decay>> known = new HashMap<>();

    /** Some bases all decay, under conditions; or else one of them does not. */
    private record Decay(boolean possible, List<Equation> conditions) {
        static final Decay NEVER = new Decay(false, List.of());
    }

    /** {@code sequences} has written the closed forms, so that it knows what they divide by. */
    public LimitFinder(SymbolTable symbols, Signs signs, SequenceWriter sequences) {
        this.symbols = symbols;
        this.signs = signs;
        this.sequences = sequences;
        writer = new FormulaWriter(symbols);
    }

    /** Empty where it can't be told whether there is one. */
    public Optional<Limit> of(Sequence sequence, Budget budget) {
        List<Algebraic> polynomial = sequence.parts().getOrDefault(Sequence.BASE_ONE, List.of());
        Set<Univariate> bases = new LinkedHashSet<>(sequence.parts().keySet());
        bases.remove(Sequence.BASE_ONE);
        Optional<Decay> decay = polynomial.size() > 1
                ? Optional.of(Decay.NEVER)
                : known.computeIfAbsent(
                        bases,
                        all -> Stopped.unlessTooLarge(() -> decay(all, budget.withWork(MOST_WORK)))
                                .flatMap(found -> found));
        if (decay.filter(Decay::possible).isPresent()) {
            Scalar value =
                    polynomial.isEmpty() ? Scalar.ZERO : polynomial.get(0).scalar();
            return Optional.of(new Limit(
                    Optional.of(sequences.write(value, budget)), decay.get().conditions()));
        }
        // A part that does not decay may be zero after all, through a relation among the constants or within an
        // abbreviation.
        return decay.filter(never -> sequence.scalars().allMatch(value -> value.isRational() || isFaithful(value)))
                .map(never -> Limit.NONE);
    }

    private boolean isFaithful(Scalar value) {
        return (value.numerator().size() == 1 || !value.numerator().holds(symbols::abbreviates))
                && (!symbols.holdsConstants(value) || symbols.constantsAreIndependent());
    }

    private Optional<Decay> decay(Set<Univariate> bases, Budget budget) {
        List<Univariate> simplestFirst = bases.stream()
                .sorted(Comparator.comparingLong(base -> base.coefficients().stream()
                        .mapToLong(c -> c.weight() + c.numerator().degree())
                        .sum()))
                .toList();
        Set<Scalar> roots = new HashSet<>();
        Map<Scalar, Equation> conditions = new LinkedHashMap<>();
        Signs granted = signs;
        for (Univariate base : simplestFirst) {
            boolean numeric = base.coefficients().stream().allMatch(Scalar::isRational);
            if (!numeric && base.degree() > MOST_SYMBOLIC_DEGREE) {
                return Optional.empty();
            }
            Scalar root = base.coefficient(0).negate();
            boolean isProduct =
                    base.degree() == 1 && roots.stream().anyMatch(small -> roots.contains(root.over(small)));
            for (Scalar margin : isProduct ? List.<Scalar>of() : margins(base, budget)) {
                Scalar open = granted.undecidedPart(margin);
                if (open.isRational() && open.rational().signum() <= 0) {
                    return Optional.of(Decay.NEVER);
                } else if (open.isRational()) {
                    continue;
                } else if (open.symbols().stream().allMatch(symbols::isConstant) && isNumber(open)) {
                    return Optional.empty();
                }
                budget.spend(open.weight() * (conditions.size() + 1));
                conditions.put(open, condition(open, margin, base));
                granted = granted.assumingPositive(open);
            }
            if (base.degree() == 1) {
                roots.add(root);
            }
        }
        for (Scalar open : List.copyOf(conditions.keySet())) {
            Signs others = signs;
            for (Scalar other : conditions.keySet()) {
                others = other.equals(open) ? others : others.assumingPositive(other);
            }
            if (others.isPositive(open)) {
                conditions.remove(open);
            }
        }
        return Optional.of(new Decay(true, List.copyOf(conditions.values())));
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

    /** That {@code open} is positive. A single root is compared with ±1 where that reads better. */
    private Equation condition(Scalar open, Scalar margin, Univariate base) {
        boolean plain = open.denominator().isConstant() && !symbols.holdsConstants(open);
        if (base.degree() == 1
                && (!plain
                        || !margin.denominator().isConstant()
                                && open.numerator().degree() > 1)) {
            Scalar root = base.coefficient(0).negate();
            boolean below = margin.plus(root).isOne();
            return new Equation(
                    writer.scalar(root), below ? Relation.LESS : Relation.GREATER, Formula.of(below ? 1 : -1));
        }
        return plain
                ? writer.compared(open.numerator(), Relation.GREATER)
                : new Equation(writer.scalar(open), Relation.GREATER, Formula.of(0));
    }
}
