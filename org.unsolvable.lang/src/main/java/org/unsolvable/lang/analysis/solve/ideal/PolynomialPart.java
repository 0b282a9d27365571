package org.unsolvable.lang.analysis.solve.ideal;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.unsolvable.lang.analysis.solve.closedform.Sequence;
import org.unsolvable.lang.math.algebra.Algebraic;
import org.unsolvable.lang.math.algebra.Echelon;
import org.unsolvable.lang.math.algebra.Monomial;
import org.unsolvable.lang.math.algebra.Polynomial;
import org.unsolvable.lang.math.algebra.Scalar;
import org.unsolvable.lang.math.algebra.Term;
import org.unsolvable.lang.math.algebra.Univariate;
import org.unsolvable.lang.math.groebner.MonomialOrder;
import org.unsolvable.lang.program.budget.Budget;
import org.unsolvable.lang.program.budget.Stopped;

/**
 * Sequences made simpler by subtracting polynomials in others, which stay as they are. This change of unknowns can be
 * undone, so no relation is lost.
 *
 * @param remainders the sequences after the change
 * @param meanings of those that changed, as polynomials in the positions of the sequences before it
 */
record PolynomialPart(List<Sequence> remainders, Map<Integer, Polynomial<Scalar>> meanings) {
    private static final int MOST_DEGREE = 4;
    private static final int MOST_MONOMIALS = 60;
    private static final int MOST_ROOTS = 6;
    static final long MOST_WORK = 200_000;

    /** A polynomial in n is one in any sequence a·n + b. Those in a higher block than that sequence become zero. */
    static PolynomialPart inCounter(List<Sequence> sequences, MonomialOrder order, Budget budget) {
        List<Sequence> remainders = new ArrayList<>(sequences);
        Map<Integer, Polynomial<Scalar>> meanings = new HashMap<>();
        IntStream.range(0, sequences.size())
                .boxed()
                .filter(i -> inN(sequences.get(i)).filter(p -> p.degree() == 1).isPresent())
                .min(Comparator.comparing(Monomial::of, order))
                .ifPresent(counter -> {
                    Univariate line = inN(sequences.get(counter)).orElseThrow();
                    Polynomial<Scalar> n = Polynomial.variable(counter)
                            .minus(Polynomial.of(line.coefficient(0)))
                            .times(line.coefficient(1).inverse());
                    for (int i = 0; i < sequences.size(); i++) {
                        Optional<Univariate> value = inN(sequences.get(i));
                        if (value.isPresent()
                                && order.block().applyAsInt(i) < order.block().applyAsInt(counter)) {
                            remainders.set(i, Sequence.ZERO);
                            meanings.put(
                                    i,
                                    Polynomial.variable(i)
                                            .minus(value.get().in(0).substitute(Map.of(0, n), budget)));
                        }
                    }
                });
        return new PolynomialPart(remainders, meanings);
    }

    private static Optional<Univariate> inN(Sequence sequence) {
        return Optional.ofNullable(sequence.parts().get(Sequence.BASE_ONE))
                .filter(part -> sequence.parts().size() == 1)
                .map(part -> new Univariate(part.stream().map(Algebraic::scalar).toList()));
    }

    /**
     * A sum of products of sequences brings the products of their roots, which need a far larger field. Empty unless the
     * remainders have fewer irrational bases.
     */
    static Optional<PolynomialPart> inRoots(List<Sequence> sequences, Budget budget) {
        Budget work = budget.withWork(MOST_WORK);
        return Stopped.unlessTooLarge(() -> irrationalBases(sequences).stream()
                        .map(base -> IntStream.range(0, sequences.size())
                                .filter(i -> !sequences.get(i).parts().containsKey(base))
                                .boxed()
                                .toList())
                        .distinct()
                        .sorted(Comparator.comparingInt(kept -> -kept.size()))
                        .map(kept -> keeping(kept, sequences, work))
                        .flatMap(Optional::stream)
                        .findFirst())
                .flatMap(found -> found);
    }

    private static List<Univariate> irrationalBases(List<Sequence> sequences) {
        return sequences.stream()
                .flatMap(sequence -> sequence.parts().keySet().stream())
                .filter(base -> base.degree() > 1)
                .distinct()
                .toList();
    }

    /** Rids the other sequences of all irrational bases that those at these positions lack. */
    private static Optional<PolynomialPart> keeping(List<Integer> kept, List<Sequence> sequences, Budget budget) {
        List<Univariate> known =
                irrationalBases(kept.stream().map(sequences::get).toList());
        if (!isWorthTrying(known, irrationalBases(sequences))) {
            return Optional.empty();
        }
        Map<Univariate, Integer> places = new HashMap<>();
        Function<Sequence, Polynomial<Scalar>> foreign = sequence -> {
            Map<Univariate, List<Algebraic>> parts = new LinkedHashMap<>(sequence.parts());
            parts.keySet().removeIf(base -> base.degree() == 1 || known.contains(base));
            return LinearPart.coordinates(new Sequence(parts, List.of()), places);
        };
        int[] unknowns = kept.stream().mapToInt(i -> i).toArray();
        Map<Monomial, Sequence> products = new HashMap<>();
        kept.forEach(i -> products.put(Monomial.of(i), sequences.get(i)));
        Echelon span = new Echelon(budget);
        for (int degree = 2; degree <= MOST_DEGREE; degree++) {
            for (Monomial monomial :
                    Monomial.upTo(degree, unknowns, m -> true, MOST_MONOMIALS).orElse(List.of())) {
                if (monomial.degree() == degree) {
                    int first = monomial.variableAt(0);
                    Sequence rest = products.get(monomial.over(Monomial.of(first)));
                    products.put(monomial, rest.times(sequences.get(first), budget));
                    span.add(foreign.apply(products.get(monomial)), Polynomial.of(monomial));
                }
            }
            List<Polynomial<Scalar>> parts = sequences.stream()
                    .flatMap(sequence -> span.coordinates(foreign.apply(sequence)).stream())
                    .toList();
            if (parts.size() == sequences.size()) {
                return Optional.of(subtracting(parts, sequences, products));
            }
        }
        return Optional.empty();
    }

    /**
     * Square roots are cheap as they are. Products of many roots, or of roots with symbols, are slow to factor, and they
     * seldom have a lower degree than their factors.
     */
    private static boolean isWorthTrying(List<Univariate> bases, List<Univariate> all) {
        int highest = bases.stream().mapToInt(Univariate::degree).max().orElse(0);
        return highest > 1
                && all.stream().anyMatch(base -> !bases.contains(base) && base.degree() >= Math.max(highest, 3))
                && bases.stream().mapToInt(Univariate::degree).sum() <= MOST_ROOTS
                && bases.stream().flatMap(base -> base.coefficients().stream()).allMatch(Scalar::isRational);
    }

    private static PolynomialPart subtracting(
            List<Polynomial<Scalar>> parts, List<Sequence> sequences, Map<Monomial, Sequence> products) {
        List<Sequence> remainders = new ArrayList<>(sequences);
        Map<Integer, Polynomial<Scalar>> meanings = new HashMap<>();
        for (int i = 0; i < parts.size(); i++) {
            for (Term<Scalar> term : parts.get(i).terms()) {
                remainders.set(
                        i, remainders.get(i).minus(products.get(term.monomial()).times(term.coefficient())));
            }
            if (!parts.get(i).isZero()) {
                meanings.put(i, Polynomial.variable(i).minus(parts.get(i)));
            }
        }
        return new PolynomialPart(remainders, meanings);
    }

    /** The relations among the sequences, from those among the remainders. */
    Relations restore(Relations found, Budget budget) {
        return new Relations(
                found.generators().stream()
                        .map(p -> p.substitute(meanings, budget))
                        .toList(),
                found.whyIncomplete());
    }
}
