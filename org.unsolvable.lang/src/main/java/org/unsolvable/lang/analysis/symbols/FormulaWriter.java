package org.unsolvable.lang.analysis.symbols;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.IntFunction;
import java.util.stream.Stream;
import org.unsolvable.lang.math.algebra.Factors;
import org.unsolvable.lang.math.algebra.Gcd;
import org.unsolvable.lang.math.algebra.Monomial;
import org.unsolvable.lang.math.algebra.Polynomial;
import org.unsolvable.lang.math.algebra.Rational;
import org.unsolvable.lang.math.algebra.Scalar;
import org.unsolvable.lang.math.algebra.Term;
import org.unsolvable.lang.program.budget.Budget;
import org.unsolvable.lang.program.budget.Stopped;
import org.unsolvable.lang.report.LoopReport;
import org.unsolvable.lang.report.formula.Formula;
import org.unsolvable.lang.report.formula.Formulas;

/** Arranges scalars and polynomials as a person would, and remembers what it has divided by. */
public final class FormulaWriter {
    private final SymbolTable symbols;
    private final Map<Polynomial<Rational>, Map<Polynomial<Rational>, Integer>> factored = new HashMap<>();
    private final Set<Polynomial<Rational>> divisors = new LinkedHashSet<>();

    public FormulaWriter(SymbolTable symbols) {
        this.symbols = symbols;
    }

    public Formula scalar(Scalar value) {
        return term(value, List.of());
    }

    public Formula polynomial(Polynomial<Scalar> polynomial, IntFunction<Formula> names) {
        List<Formula> terms = new ArrayList<>();
        for (Term<Scalar> term : polynomial.terms()) {
            terms.add(term(term.coefficient(), factors(term.monomial(), names)));
        }
        return Formulas.sum(terms);
    }

    /** The coefficient times the factors: its number and lone symbols before them, any sum behind. */
    public Formula term(Scalar coefficient, List<Formula> factors) {
        Polynomial<Rational> top = coefficient.numerator();
        if (top.isZero() || factors.isEmpty() && coefficient.denominator().isConstant()) {
            return expanded(top);
        }
        Monomial common = Gcd.commonMonomial(top);
        Rational number = Gcd.content(top);
        long negative =
                top.terms().stream().filter(t -> t.coefficient().signum() < 0).count();
        if (negative == top.size()
                || negative > 1
                        && 2 * negative >= top.size()
                        && top.lead().coefficient().signum() < 0) {
            number = number.negate();
        }
        List<Formula> above = new ArrayList<>(symbols(common, false));
        above.addAll(factors);
        above.addAll(symbols(common, true));
        Polynomial<Rational> rest = Gcd.cancel(top, Polynomial.of(common, number));
        above.add(linearRoot(rest)
                .map(root -> Formulas.power(expanded(root), rest.degree()))
                .orElseGet(() -> expanded(rest)));
        List<Formula> below = new ArrayList<>();
        for (Map.Entry<Polynomial<Rational>, Integer> factor :
                assumeNonZero(coefficient.denominator()).entrySet()) {
            Rational scale = Gcd.content(factor.getKey()).inverse();
            number = number.times(scale.pow(factor.getValue()));
            below.add(Formulas.power(expanded(factor.getKey().times(scale)), factor.getValue()));
        }
        return fraction(number, above, below);
    }

    /** The a + 2 of which a² + 4a + 4 is a power. */
    private static Optional<Polynomial<Rational>> linearRoot(Polynomial<Rational> polynomial) {
        int degree = polynomial.degree();
        if (degree < 2
                || polynomial.size() != degree + 1
                || polynomial.variables().size() > 1) {
            return Optional.empty();
        }
        Polynomial<Rational> monic = Polynomial.of(
                        Monomial.of(polynomial.variables().first()), Rational.ONE)
                .plus(Polynomial.of(
                        polynomial.monic().terms().get(1).coefficient().over(Rational.of(degree))));
        return Optional.of(monic.times(Gcd.content(monic).inverse()))
                .filter(root -> root.pow(degree, Budget.unlimited()).equals(polynomial));
    }

    private List<Formula> symbols(Monomial monomial, boolean abbreviations) {
        return factors(monomial.only(s -> symbols.abbreviates(s) == abbreviations), symbols::formula);
    }

    private Formula expanded(Polynomial<Rational> polynomial) {
        List<Formula> terms = new ArrayList<>();
        List<Term<Rational>> radicalsLast = new ArrayList<>(polynomial.terms());
        radicalsLast.sort(Comparator.comparing(term -> term.monomial().holds(this::isRadical)));
        for (Term<Rational> term : radicalsLast) {
            Stopped.ifInterrupted();
            terms.add(fraction(term.coefficient(), factors(term.monomial(), symbols::formula), List.of()));
        }
        return Formulas.sum(terms);
    }

    private boolean isRadical(int symbol) {
        return symbols.formula(symbol) instanceof Formula.SquareRoot
                || symbols.formula(symbol) instanceof Formula.ImaginaryUnit;
    }

    /** Notes that a result divides by this, and gives its factors. */
    public Map<Polynomial<Rational>, Integer> assumeNonZero(Polynomial<Rational> divisor) {
        if (divisor.isConstant()) {
            return Map.of();
        }
        Map<Polynomial<Rational>, Integer> factors = factored.computeIfAbsent(divisor.monic(), this::factorsOf);
        divisors.addAll(factors.keySet());
        return factors;
    }

    /** Denominators are mostly products of earlier ones. */
    private Map<Polynomial<Rational>, Integer> factorsOf(Polynomial<Rational> monic) {
        Map<Polynomial<Rational>, Integer> found = new LinkedHashMap<>();
        Polynomial<Rational> rest = monic;
        for (Polynomial<Rational> known : divisors) {
            for (var quotient = rest.dividedBy(known); quotient.isPresent(); quotient = rest.dividedBy(known)) {
                found.merge(known, 1, Integer::sum);
                rest = quotient.get();
            }
        }
        found.putAll(Factors.roughly(rest));
        return found;
    }

    /** Whether a number that the user can't choose was divided by. */
    public boolean assumesOfConstants() {
        return divisors.stream().anyMatch(divisor -> divisor.holds(symbols::isConstant));
    }

    /** One for each factor of all that was divided by, as {@code k /= 1}. */
    public List<LoopReport.Assumption> assumptions() {
        List<LoopReport.Assumption> assumptions = new ArrayList<>();
        for (Polynomial<Rational> divisor : divisors) {
            Polynomial<Rational> whole = divisor.times(Gcd.content(divisor).inverse());
            Polynomial<Rational> left = whole.filter(
                    m -> !m.isOne() && whole.coefficient(m).orElseThrow().signum() > 0);
            assumptions.add(new LoopReport.Assumption(expanded(left), expanded(left.minus(whole))));
        }
        return assumptions;
    }

    public static Formula monomial(Monomial monomial, IntFunction<Formula> names) {
        return Formulas.product(factors(monomial, names));
    }

    public static List<Formula> factors(Monomial monomial, IntFunction<Formula> names) {
        List<Formula> factors = new ArrayList<>();
        for (int i = 0; i < monomial.size(); i++) {
            factors.add(Formulas.power(names.apply(monomial.variableAt(i)), monomial.exponentAt(i)));
        }
        return factors;
    }

    /** {@code coefficient} times the factors above, over the factors below. */
    static Formula fraction(Rational coefficient, List<Formula> above, List<Formula> below) {
        Formula top = Formulas.product(prepend(coefficient.numerator().abs(), above));
        Formula bottom = Formulas.product(prepend(coefficient.denominator(), below));
        Formula size = bottom.equals(Formula.of(1)) ? top : new Formula.Quotient(top, bottom);
        return coefficient.signum() < 0 ? new Formula.Negation(size) : size;
    }

    private static List<Formula> prepend(BigInteger number, List<Formula> factors) {
        return Stream.concat(Stream.of(new Formula.Whole(number)), factors.stream())
                .toList();
    }
}
