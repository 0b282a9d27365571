package org.unsolvable.lang.math.algebra;

import edu.jas.kern.ComputerThreads;
import edu.jas.kern.PreemptingException;
import edu.jas.poly.ExpVector;
import edu.jas.poly.GenPolynomial;
import edu.jas.poly.GenPolynomialRing;
import edu.jas.poly.TermOrder;
import edu.jas.ufd.FactorFactory;
import edu.jas.ufd.GreatestCommonDivisorSubres;
import java.util.List;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.function.Supplier;
import org.unsolvable.lang.program.budget.Stopped;

/** The bridge to JAS, for greatest common divisors and factors over the integers. */
final class Jas {
    static {
        // An interrupt while JAS's logger starts would break it for the life of the JVM, so another thread starts it.
        CompletableFuture.runAsync(new StartUp(), task -> new Thread(task, "unsolvable-jas").start())
                .join();
    }

    /** Not a lambda, which would wait for the initialiser that waits for it. */
    private static final class StartUp implements Runnable {
        @Override
        public void run() {
            // JAS would race algorithms on a pool of its own, which no interrupt reaches and which outlives the
            // program.
            ComputerThreads.setNoThreads();
        }
    }

    private final List<Integer> variables;
    private final GenPolynomialRing<edu.jas.arith.BigInteger> ring;

    private Jas(Set<Integer> used) {
        variables = List.copyOf(used);
        String[] names = variables.stream().map(v -> "v" + v).toArray(String[]::new);
        ring = new GenPolynomialRing<>(
                edu.jas.arith.BigInteger.ONE, names.length, new TermOrder(TermOrder.INVLEX), names);
    }

    /** Both hold the same variables. By subresultants: JAS's default, the modular one, misses common factors. */
    static Polynomial<Rational> gcd(Polynomial<Rational> a, Polynomial<Rational> b) {
        Jas jas = new Jas(a.variables());
        return interruptibly(() ->
                jas.read(new GreatestCommonDivisorSubres<edu.jas.arith.BigInteger>().gcd(jas.write(a), jas.write(b))));
    }

    /** The monic irreducible factors of a polynomial that is squarefree, and primitive in each of its variables. */
    static List<Polynomial<Rational>> factors(Polynomial<Rational> polynomial) {
        Jas jas = new Jas(polynomial.variables());
        return interruptibly(() -> FactorFactory.getImplementation(edu.jas.arith.BigInteger.ONE)
                        .factorsSquarefree(jas.write(polynomial).abs()))
                .stream()
                .filter(factor -> !factor.isConstant())
                .map(factor -> jas.read(factor).monic())
                .toList();
    }

    private static <T> T interruptibly(Supplier<T> work) {
        try {
            return work.get();
        } catch (PreemptingException e) {
            throw Stopped.interrupted();
        }
    }

    private GenPolynomial<edu.jas.arith.BigInteger> write(Polynomial<Rational> polynomial) {
        GenPolynomial<edu.jas.arith.BigInteger> result = ring.getZERO().copy();
        for (Term<Rational> term :
                polynomial.times(Gcd.content(polynomial).inverse()).terms()) {
            long[] exponents =
                    variables.stream().mapToLong(term.monomial()::exponent).toArray();
            result.doPutToMap(
                    ExpVector.create(exponents),
                    new edu.jas.arith.BigInteger(term.coefficient().numerator()));
        }
        return result;
    }

    private Polynomial<Rational> read(GenPolynomial<edu.jas.arith.BigInteger> polynomial) {
        PolynomialSum<Rational> sum = new PolynomialSum<>();
        polynomial.getMap().forEach((exponents, coefficient) -> {
            Monomial monomial = Monomial.ONE;
            for (int i = 0; i < variables.size(); i++) {
                monomial = monomial.times(Monomial.of(variables.get(i), Math.toIntExact(exponents.getVal(i))));
            }
            sum.add(monomial, Rational.of(coefficient.getVal()));
        });
        return sum.total();
    }
}
