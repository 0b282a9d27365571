package org.unsolvable.lang.math.lattice;

import java.math.BigInteger;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import org.unsolvable.lang.math.algebra.Rational;
import org.unsolvable.lang.program.budget.Budget;
import org.unsolvable.lang.program.budget.Stopped;

/** The relations among rational numbers, from a base of coprime integers; nothing has to be factored into primes. */
final class RationalRelations {
    private RationalRelations() {}

    static List<IntegerVector> of(List<Rational> numbers, Budget budget) {
        int count = numbers.size();
        List<IntegerVector> forms = new ArrayList<>();
        for (BigInteger factor : coprimeBase(numbers, budget)) {
            forms.add(IntegerVector.tabulate(
                    count + 1,
                    i -> BigInteger.valueOf(
                            i == count
                                    ? 0
                                    : multiplicity(factor, numbers.get(i).numerator())
                                            - multiplicity(
                                                    factor, numbers.get(i).denominator()))));
        }
        // The signs must cancel too: the last unknown is half the number of negative factors.
        forms.add(IntegerVector.tabulate(
                count + 1,
                i -> BigInteger.valueOf(i == count ? 2 : numbers.get(i).signum() < 0 ? 1 : 0)));
        List<IntegerVector> kernel =
                Diagonalisation.of(forms, count + 1, budget).kernel();
        return new Lll(kernel.stream().map(vector -> vector.first(count)).toList(), budget).basis();
    }

    private static List<BigInteger> coprimeBase(List<Rational> numbers, Budget budget) {
        Deque<BigInteger> open = new ArrayDeque<>();
        numbers.forEach(number -> open.addAll(List.of(number.numerator().abs(), number.denominator())));
        List<BigInteger> base = new ArrayList<>();
        while (!open.isEmpty()) {
            BigInteger next = open.poll();
            budget.spend((base.size() + 1L) * (1 + next.bitLength() / Long.SIZE));
            Optional<BigInteger> clash = base.stream()
                    .filter(b -> !b.gcd(next).equals(BigInteger.ONE))
                    .findFirst();
            if (clash.isPresent()) {
                BigInteger common = clash.get().gcd(next);
                base.remove(clash.get());
                open.addAll(List.of(common, clash.get().divide(common), next.divide(common)));
            } else if (!next.equals(BigInteger.ONE)) {
                base.add(next);
            }
        }
        return base;
    }

    private static int multiplicity(BigInteger factor, BigInteger number) {
        int times = 0;
        for (BigInteger rest = number; rest.remainder(factor).signum() == 0; rest = rest.divide(factor)) {
            Stopped.ifInterrupted();
            times++;
        }
        return times;
    }
}
