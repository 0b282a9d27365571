package org.unsolvable.lang.math.groebner;

import java.util.Collections;
import java.util.Comparator;
import java.util.function.IntUnaryOperator;
import org.unsolvable.lang.math.algebra.Field;
import org.unsolvable.lang.math.algebra.Monomial;
import org.unsolvable.lang.math.algebra.Polynomial;
import org.unsolvable.lang.math.algebra.Term;

/** Blocks of variables, of which the lowest number weighs most; graded reverse lexicographic within each. */
public record MonomialOrder(IntUnaryOperator block) implements Comparator<Monomial> {
    public static final MonomialOrder GRADED = new MonomialOrder(variable -> 0);

    @Override
    public int compare(Monomial a, Monomial b) {
        int deciding = Integer.MAX_VALUE;
        int degree = 0;
        int last = 0;
        for (int i = 0, j = 0; i < a.size() || j < b.size(); ) {
            int left = i < a.size() ? a.variableAt(i) : Integer.MAX_VALUE;
            int right = j < b.size() ? b.variableAt(j) : Integer.MAX_VALUE;
            int difference = (left <= right ? a.exponentAt(i++) : 0) - (right <= left ? b.exponentAt(j++) : 0);
            int here = difference == 0 ? Integer.MAX_VALUE : block.applyAsInt(Math.min(left, right));
            if (difference != 0 && here <= deciding) {
                degree = (here < deciding ? 0 : degree) + difference;
                last = difference;
                deciding = here;
            }
        }
        return degree != 0 ? degree : -last;
    }

    public <C extends Field<C>> Term<C> lead(Polynomial<C> polynomial) {
        return Collections.max(polynomial.terms(), Comparator.comparing(Term::monomial, this));
    }
}
