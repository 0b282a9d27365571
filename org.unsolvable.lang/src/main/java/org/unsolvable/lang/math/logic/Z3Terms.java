package org.unsolvable.lang.math.logic;

import com.microsoft.z3.ArithSort;
import com.microsoft.z3.BoolExpr;
import com.microsoft.z3.Context;
import com.microsoft.z3.Expr;
import com.microsoft.z3.IntExpr;
import com.microsoft.z3.RealExpr;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.IntPredicate;
import org.unsolvable.lang.math.algebra.Monomial;
import org.unsolvable.lang.math.algebra.Polynomial;
import org.unsolvable.lang.math.algebra.Rational;
import org.unsolvable.lang.math.algebra.Term;

/** Writes facts as Z3's terms, in one theory. It keeps all that it has made: a term that the garbage collector frees would change Z3's numbering, and so its answers, from run to run. */
final class Z3Terms {
    private final Context context;
    private final Theory theory;
    private final Map<Unknown, Expr<? extends ArithSort>> unknowns = new HashMap<>();
    private final Map<Rational, Expr<? extends ArithSort>> numbers = new HashMap<>();
    private final Map<Written, BoolExpr> facts = new HashMap<>();
    private final List<Expr<?>> kept = new ArrayList<>();

    private record Unknown(Monomial monomial, boolean whole) {}

    /** An atom, with those of its variables that are whole. */
    private record Written(Fact atom, List<Integer> whole) {}

    Z3Terms(Context context, Theory theory) {
        this.context = context;
        this.theory = theory;
    }

    <E extends Expr<?>> E keep(E term) {
        kept.add(term);
        return term;
    }

    BoolExpr of(Fact fact, IntPredicate whole) {
        return fact.accept(new Fact.Visitor<BoolExpr>() {
            @Override
            public BoolExpr compare(Fact.Compare compare) {
                return facts.computeIfAbsent(written(compare), key -> comparison(compare, whole));
            }

            @Override
            public BoolExpr multiple(Fact.Multiple multiple) {
                return facts.computeIfAbsent(written(multiple), key -> congruence(multiple, whole));
            }

            @Override
            public BoolExpr all(Fact.All all) {
                return keep(context.mkAnd(each(all.parts())));
            }

            @Override
            public BoolExpr any(Fact.Any any) {
                return keep(context.mkOr(each(any.parts())));
            }

            private Written written(Fact atom) {
                return new Written(
                        atom, atom.variables().stream().filter(whole::test).toList());
            }

            private BoolExpr[] each(List<Fact> parts) {
                return parts.stream().map(part -> part.accept(this)).toArray(BoolExpr[]::new);
            }
        });
    }

    private BoolExpr comparison(Fact.Compare compare, IntPredicate whole) {
        Expr<? extends ArithSort> left = sum(Polynomials.withoutConstant(compare.polynomial()), whole);
        Expr<? extends ArithSort> right =
                number(Polynomials.constantTerm(compare.polynomial()).negate());
        return switch (compare.relation()) {
            case EQUAL -> context.mkEq(left, right);
            case NOT_EQUAL -> context.mkNot(keep(context.mkEq(left, right)));
            case GREATER -> context.mkGt(left, right);
            case GREATER_OR_EQUAL -> context.mkGe(left, right);
            case LESS -> context.mkLt(left, right);
            case LESS_OR_EQUAL -> context.mkLe(left, right);
        };
    }

    private BoolExpr congruence(Fact.Multiple multiple, IntPredicate whole) {
        Expr<? extends ArithSort> sum = sum(multiple.polynomial(), whole);
        String modulus = multiple.modulus().toString();
        BoolExpr is = sum instanceof IntExpr integer
                ? context.mkEq(keep(context.mkMod(integer, keep(context.mkInt(modulus)))), number(Rational.ZERO))
                : context.mkIsInteger(keep(context.mkDiv((RealExpr) sum, keep(context.mkReal(modulus)))));
        return multiple.is() ? is : context.mkNot(keep(is));
    }

    /** The coefficients are whole. Z3 converts where whole and real terms meet. */
    private Expr<? extends ArithSort> sum(Polynomial<Rational> polynomial, IntPredicate whole) {
        Expr<? extends ArithSort> sum = null;
        for (Term<Rational> term : polynomial.terms()) {
            Expr<? extends ArithSort> next = term.monomial().isOne()
                    ? number(term.coefficient())
                    : term.coefficient().isOne()
                            ? unknown(term.monomial(), whole)
                            : keep(context.<ArithSort>mkMul(
                                    number(term.coefficient()), unknown(term.monomial(), whole)));
            sum = sum == null ? next : keep(context.<ArithSort>mkAdd(sum, next));
        }
        return Objects.requireNonNull(sum);
    }

    private Expr<? extends ArithSort> number(Rational whole) {
        return numbers.computeIfAbsent(whole, key -> context.mkInt(key.toString()));
    }

    Expr<? extends ArithSort> unknown(Monomial monomial, IntPredicate whole) {
        boolean isWhole = !monomial.holds(whole.negate());
        if (theory == Theory.LINEAR || monomial.degree() == 1) {
            return unknowns.computeIfAbsent(
                    new Unknown(monomial, isWhole),
                    key -> isWhole ? context.mkIntConst("i" + monomial) : context.mkRealConst("r" + monomial));
        }
        Monomial first = Monomial.of(monomial.variableAt(0));
        return keep(context.<ArithSort>mkMul(unknown(first, whole), unknown(monomial.over(first), whole)));
    }
}
