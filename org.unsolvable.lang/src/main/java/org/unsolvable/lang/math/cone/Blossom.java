package org.unsolvable.lang.math.cone;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.unsolvable.lang.math.algebra.Monomial;
import org.unsolvable.lang.math.algebra.Polynomial;
import org.unsolvable.lang.math.algebra.PolynomialSum;
import org.unsolvable.lang.math.algebra.Rational;
import org.unsolvable.lang.math.algebra.Term;
import org.unsolvable.lang.math.logic.Polynomials;
import org.unsolvable.lang.program.budget.Budget;

/**
 * The blossom of a polynomial is linear in each of several generators, and is the polynomial where they are all the same point. If it is
 * not negative at any generators of a polyhedron, neither is the polynomial in it (Ramshaw, "Blossoms are polar forms", 1989).
 */
public final class Blossom {
    private Blossom() {}

    /** A positive multiple of its value, where the degree is the number of generators. */
    public static Rational at(Polynomial<Rational> polynomial, List<Polynomial<Rational>> generators) {
        Polynomial<Rational> rest = polynomial;
        for (int i = 0; i < generators.size(); i++) {
            rest = polar(rest, generators.size() - i, generators.get(i));
        }
        return Polynomials.constantTerm(rest);
    }

    /** The slope along the generator, of the polynomial made homogeneous. */
    private static Polynomial<Rational> polar(
            Polynomial<Rational> polynomial, int degree, Polynomial<Rational> generator) {
        if (degree == 1) {
            return Polynomial.of(Polyhedron.at(polynomial, generator));
        }
        Rational unit = Polynomials.constantTerm(generator);
        PolynomialSum<Rational> slope = new PolynomialSum<>();
        for (Term<Rational> term : polynomial.terms()) {
            Monomial monomial = term.monomial();
            if (monomial.degree() < degree && !unit.isZero()) {
                slope.add(monomial, term.coefficient().times(unit).times(Rational.of(degree - monomial.degree())));
            }
            for (int i = 0; i < monomial.size(); i++) {
                Monomial axis = Monomial.of(monomial.variableAt(i));
                Rational factor = term.coefficient().times(Rational.of(monomial.exponentAt(i)));
                generator.coefficient(axis).ifPresent(entry -> slope.add(monomial.over(axis), factor.times(entry)));
            }
        }
        return slope.total();
    }

    /** Up to so many lists of generators at which it is negative. The degree is at least 1, and at least that of the polynomial. */
    public static List<List<Polynomial<Rational>>> negative(
            Polynomial<Rational> polynomial, int degree, Polyhedron domain, int most, Budget budget) {
        Set<Monomial> axes = polynomial.variables().stream().map(Monomial::of).collect(Collectors.toSet());
        Map<Polynomial<Rational>, Polynomial<Rational>> byShadow = new LinkedHashMap<>();
        for (Polynomial<Rational> generator :
                domain.along(axes.stream().sorted()).generators()) {
            byShadow.putIfAbsent(
                    Polynomials.primitive(generator.filter(axis -> axis.isOne() || axes.contains(axis))), generator);
        }
        Scan scan = new Scan(new ArrayList<>(), new ArrayList<>(), most, budget);
        scan.through(polynomial, degree, List.copyOf(byShadow.values()));
        return scan.found();
    }

    private record Scan(
            List<Polynomial<Rational>> chosen, List<List<Polynomial<Rational>>> found, int most, Budget budget) {
        void through(Polynomial<Rational> rest, int degree, List<Polynomial<Rational>> generators) {
            if (degree == 0 && Polynomials.constantTerm(rest).signum() < 0) {
                found.add(List.copyOf(chosen));
            }
            for (int i = 0; i < generators.size() && degree > 0 && !rest.isZero() && found.size() < most; i++) {
                budget.spend(rest.size());
                chosen.add(generators.get(i));
                through(polar(rest, degree, generators.get(i)), degree - 1, generators.subList(i, generators.size()));
                chosen.remove(chosen.size() - 1);
            }
        }
    }
}
