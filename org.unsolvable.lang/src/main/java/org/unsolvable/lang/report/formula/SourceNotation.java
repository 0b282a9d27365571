package org.unsolvable.lang.report.formula;

import java.util.List;

/** Writes a formula in the language's own syntax, which SymPy reads too. */
public final class SourceNotation {
    private static final int SUM = 0;
    private static final int PRODUCT = 1;
    private static final int POWER = 2;
    private static final int ATOM = 3;

    private final StringBuilder text = new StringBuilder();
    private final boolean claim;

    private SourceNotation(boolean claim) {
        this.claim = claim;
    }

    public static String of(Formula formula) {
        return new SourceNotation(false).write(formula, SUM).text.toString();
    }

    /** With {@code x(0)} for start values, as a claim has them. */
    public static String ofClaim(Formula formula) {
        return new SourceNotation(true).write(formula, SUM).text.toString();
    }

    private static int precedence(Formula formula) {
        if (formula instanceof Formula.Sum || formula instanceof Formula.Negation) {
            return SUM;
        } else if (formula instanceof Formula.Product || formula instanceof Formula.Quotient) {
            return PRODUCT;
        }
        return formula instanceof Formula.Power ? POWER : ATOM;
    }

    private SourceNotation add(String piece) {
        text.append(piece);
        return this;
    }

    private SourceNotation write(Formula formula, int least) {
        if (precedence(formula) < least) {
            return add("(").write(formula, SUM).add(")");
        } else if (formula instanceof Formula.Sum sum) {
            return writeSum(sum.terms());
        } else if (formula instanceof Formula.Negation negation) {
            return add("-").write(negation.operand(), PRODUCT);
        } else if (formula instanceof Formula.Product product) {
            for (int i = 0; i < product.factors().size(); i++) {
                add(i == 0 ? "" : "*").write(product.factors().get(i), POWER);
            }
            return this;
        } else if (formula instanceof Formula.Quotient quotient) {
            return write(quotient.numerator(), PRODUCT).add("/").write(quotient.denominator(), POWER);
        } else if (formula instanceof Formula.Power power) {
            return write(power.base(), ATOM).add("**").write(power.exponent(), ATOM);
        }
        return writeAtom(formula);
    }

    private SourceNotation writeSum(List<Formula> terms) {
        write(terms.get(0), SUM);
        for (Formula term : terms.subList(1, terms.size())) {
            if (term instanceof Formula.Negation negation) {
                add(" - ").write(negation.operand(), PRODUCT);
            } else {
                add(" + ").write(term, PRODUCT);
            }
        }
        return this;
    }

    private SourceNotation writeAtom(Formula formula) {
        if (formula instanceof Formula.Whole whole) {
            return add(whole.value().toString());
        } else if (formula instanceof Formula.Name name) {
            return add(name.name());
        } else if (formula instanceof Formula.StartValue start) {
            return add(claim ? start.variable() + "(0)" : start.symbol());
        } else if (formula instanceof Formula.SquareRoot root) {
            return add("sqrt(").write(root.operand(), SUM).add(")");
        } else if (formula instanceof Formula.RootSum sum) {
            add("RootSum(").write(sum.polynomial(), SUM);
            return add(", Lambda(" + sum.root() + ", ")
                    .write(sum.summand(), SUM)
                    .add("))");
        } else if (formula instanceof Formula.Expectation expectation) {
            return add("E(").write(expectation.operand(), SUM).add(")");
        } else if (formula instanceof Formula.CentralMoment moment) {
            return add("c" + moment.order() + "(").write(moment.operand(), SUM).add(")");
        }
        return add("I");
    }
}
