package org.unsolvable.lang.math.algebra;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SortedMap;
import java.util.SortedSet;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.Function;
import java.util.function.IntConsumer;
import java.util.function.IntPredicate;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.unsolvable.lang.program.budget.Budget;
import org.unsolvable.lang.program.budget.Stopped;

/** A sparse polynomial in numbered variables. One of degree 1 also serves as a sparse vector. */
public final class Polynomial<C extends Field<C>> {
    private final List<Term<C>> terms;

    /** Zero until it is asked for. */
    private int hash;

    /** The terms must fall strictly. */
    Polynomial(List<Term<C>> terms) {
        this.terms = terms;
    }

    public static <C extends Field<C>> Polynomial<C> zero() {
        return new Polynomial<C>(List.of());
    }

    public static <C extends Field<C>> Polynomial<C> of(C constant) {
        return of(Monomial.ONE, constant);
    }

    public static <C extends Field<C>> Polynomial<C> of(Monomial monomial, C coefficient) {
        return coefficient.isZero() ? zero() : new Polynomial<>(List.of(new Term<>(monomial, coefficient)));
    }

    public static Polynomial<Scalar> of(Monomial monomial) {
        return of(monomial, Scalar.ONE);
    }

    public static Polynomial<Scalar> variable(int variable) {
        return of(Monomial.of(variable));
    }

    /** From the highest monomial down. */
    public List<Term<C>> terms() {
        return Collections.unmodifiableList(terms);
    }

    public int size() {
        return terms.size();
    }

    public Term<C> lead() {
        return terms.get(0);
    }

    public boolean isZero() {
        return terms.isEmpty();
    }

    public boolean isConstant() {
        return degree() == 0;
    }

    public int degree() {
        return isZero() ? 0 : lead().monomial().degree();
    }

    public Optional<C> coefficient(Monomial monomial) {
        int index = Collections.binarySearch(
                terms, new Term<C>(monomial, null), (a, b) -> b.monomial().compareTo(a.monomial()));
        return index < 0 ? Optional.empty() : Optional.of(terms.get(index).coefficient());
    }

    public long weight() {
        long total = 0;
        for (Term<C> term : terms) {
            total += term.coefficient().weight();
        }
        return total;
    }

    public boolean holds(IntPredicate wanted) {
        for (Term<C> term : terms) {
            if (term.monomial().holds(wanted)) {
                return true;
            }
        }
        return false;
    }

    public SortedSet<Integer> variables() {
        SortedSet<Integer> found = new TreeSet<>();
        forEachVariable(found::add);
        return found;
    }

    /** Once for each term that holds it. */
    public void forEachVariable(IntConsumer action) {
        for (Term<C> term : terms) {
            for (int i = 0; i < term.monomial().size(); i++) {
                action.accept(term.monomial().variableAt(i));
            }
        }
    }

    public Polynomial<C> plus(Polynomial<C> other) {
        if (isZero() || other.isZero()) {
            return isZero() ? other : this;
        }
        List<Term<C>> sum = new ArrayList<>(size() + other.size());
        int i = 0;
        int j = 0;
        while (i < size() && j < other.size()) {
            Term<C> mine = terms.get(i);
            Term<C> theirs = other.terms.get(j);
            int order = mine.monomial().compareTo(theirs.monomial());
            if (order != 0) {
                sum.add(order > 0 ? mine : theirs);
            } else {
                C both = mine.coefficient().plus(theirs.coefficient());
                if (!both.isZero()) {
                    sum.add(new Term<>(mine.monomial(), both));
                }
            }
            i += order >= 0 ? 1 : 0;
            j += order <= 0 ? 1 : 0;
        }
        sum.addAll(terms.subList(i, size()));
        sum.addAll(other.terms.subList(j, other.size()));
        return new Polynomial<>(sum);
    }

    public Polynomial<C> minus(Polynomial<C> other) {
        return plus(other.negate());
    }

    public Polynomial<C> negate() {
        return map(C::negate);
    }

    public Polynomial<C> times(C factor) {
        return factor.isOne() ? this : times(Monomial.ONE, factor);
    }

    public Polynomial<C> times(Monomial monomial, C factor) {
        if (factor.isZero()) {
            return zero();
        }
        List<Term<C>> product = new ArrayList<>(size());
        for (Term<C> term : terms) {
            Stopped.ifInterrupted();
            product.add(new Term<>(
                    term.monomial().times(monomial), term.coefficient().times(factor)));
        }
        return new Polynomial<>(product);
    }

    public Polynomial<C> times(Polynomial<C> other) {
        if (other.size() > size()) {
            return other.times(this);
        } else if (other.size() == 1) {
            return times(other.lead().monomial(), other.lead().coefficient());
        }
        PolynomialSum<C> sum = new PolynomialSum<>();
        for (Term<C> term : other.terms) {
            sum.add(this, term.monomial(), term.coefficient());
        }
        return sum.total();
    }

    /** Pays before it multiplies, so that a hopeless product is refused at once. */
    public Polynomial<C> times(Polynomial<C> other, Budget budget) {
        budget.spend(weight() * other.weight());
        return times(other);
    }

    /** The exponent is at least 1. */
    public Polynomial<C> pow(int exponent, Budget budget) {
        if (exponent == 1) {
            return this;
        }
        Polynomial<C> half = pow(exponent / 2, budget);
        Polynomial<C> square = half.times(half, budget);
        return exponent % 2 == 0 ? square : square.times(this, budget);
    }

    public Polynomial<C> monic() {
        return isZero() ? this : times(lead().coefficient().inverse());
    }

    /** The quotient, if the division leaves no remainder. */
    public Optional<Polynomial<C>> dividedBy(Polynomial<C> divisor) {
        C scale = divisor.lead().coefficient().inverse();
        TreeMap<Monomial, C> rest = new TreeMap<>();
        terms.forEach(term -> rest.put(term.monomial(), term.coefficient()));
        List<Term<C>> quotient = new ArrayList<>();
        while (!rest.isEmpty()) {
            Map.Entry<Monomial, C> top = rest.lastEntry();
            if (!divisor.lead().monomial().divides(top.getKey())) {
                return Optional.empty();
            }
            Monomial shift = top.getKey().over(divisor.lead().monomial());
            C factor = top.getValue().times(scale);
            quotient.add(new Term<>(shift, factor));
            divisor.addTo(rest, shift, factor.negate());
        }
        return Optional.of(new Polynomial<>(quotient));
    }

    /** Adds a multiple of this to terms that are kept in some other order, and drops those that cancel. */
    public void addTo(Map<Monomial, C> target, Monomial shift, C factor) {
        for (Term<C> term : terms) {
            Stopped.ifInterrupted();
            target.merge(term.monomial().times(shift), term.coefficient().times(factor), (a, b) -> {
                C sum = a.plus(b);
                return sum.isZero() ? null : sum;
            });
        }
    }

    public <D extends Field<D>> Polynomial<D> map(Function<C, D> change) {
        List<Term<D>> changed = new ArrayList<>(size());
        for (Term<C> term : terms) {
            D coefficient = change.apply(term.coefficient());
            if (!coefficient.isZero()) {
                changed.add(new Term<>(term.monomial(), coefficient));
            }
        }
        return new Polynomial<>(changed);
    }

    /** A polynomial in the chosen variables alone. What multiplies each of their monomials becomes its coefficient. */
    public <D extends Field<D>> Polynomial<D> lift(IntPredicate chosen, Function<Polynomial<C>, D> coefficient) {
        PolynomialSum<D> sum = new PolynomialSum<>();
        collect(chosen).forEach((monomial, rest) -> sum.add(monomial, coefficient.apply(rest)));
        return sum.total();
    }

    public Polynomial<C> filter(Predicate<Monomial> kept) {
        List<Term<C>> some = new ArrayList<>(terms);
        some.removeIf(term -> !kept.test(term.monomial()));
        return new Polynomial<>(some);
    }

    /** This as a polynomial in the chosen variables, whose coefficients hold the others. */
    public SortedMap<Monomial, Polynomial<C>> collect(IntPredicate chosen) {
        SortedMap<Monomial, Polynomial<C>> parts = new TreeMap<>();
        for (Term<C> term : terms) {
            Monomial key = term.monomial().only(chosen);
            parts.computeIfAbsent(key, k -> new Polynomial<C>(new ArrayList<>()))
                    .terms
                    .add(new Term<>(term.monomial().over(key), term.coefficient()));
        }
        return parts;
    }

    /** Replaces all the variables that {@code values} holds, at once. */
    public Polynomial<C> substitute(Map<Integer, Polynomial<C>> values, Budget budget) {
        if (!holds(values::containsKey)) {
            return this;
        }
        Map<Monomial, Polynomial<C>> powers = new HashMap<>();
        PolynomialSum<C> sum = new PolynomialSum<>();
        collect(values::containsKey).forEach((replaced, rest) -> {
            Polynomial<C> product = rest;
            for (int i = 0; i < replaced.size(); i++) {
                Polynomial<C> power = powers.computeIfAbsent(
                        Monomial.of(replaced.variableAt(i), replaced.exponentAt(i)),
                        m -> values.get(m.variableAt(0)).pow(m.degree(), budget));
                product = product.times(power, budget);
            }
            sum.add(product);
        });
        return sum.total();
    }

    @Override
    public boolean equals(Object other) {
        return other instanceof Polynomial<?> that && terms.equals(that.terms);
    }

    @Override
    public int hashCode() {
        if (hash == 0) {
            hash = terms.hashCode();
        }
        return hash;
    }

    @Override
    public String toString() {
        return terms.stream().map(t -> t.coefficient() + "" + t.monomial()).collect(Collectors.joining(" + "));
    }
}
