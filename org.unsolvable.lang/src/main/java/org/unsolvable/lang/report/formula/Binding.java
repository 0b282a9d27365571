package org.unsolvable.lang.report.formula;

/** How tightly a form holds together, loosest first. */
public enum Binding {
    SUM,
    PRODUCT,
    POWER,
    ATOM;

    private static final Formula.Visitor<Binding> USUAL = new Formula.Visitor<Binding>() {
        @Override
        public Binding sum(Formula.Sum sum) {
            return SUM;
        }

        @Override
        public Binding negation(Formula.Negation negation) {
            return SUM;
        }

        @Override
        public Binding product(Formula.Product product) {
            return PRODUCT;
        }

        @Override
        public Binding quotient(Formula.Quotient quotient) {
            return PRODUCT;
        }

        @Override
        public Binding power(Formula.Power power) {
            return POWER;
        }

        @Override
        public Binding whole(Formula.Whole whole) {
            return ATOM;
        }

        @Override
        public Binding name(Formula.Name name) {
            return ATOM;
        }

        @Override
        public Binding startValue(Formula.StartValue startValue) {
            return ATOM;
        }

        @Override
        public Binding squareRoot(Formula.SquareRoot squareRoot) {
            return ATOM;
        }

        @Override
        public Binding imaginaryUnit(Formula.ImaginaryUnit imaginaryUnit) {
            return ATOM;
        }

        @Override
        public Binding rootSum(Formula.RootSum rootSum) {
            return ATOM;
        }

        @Override
        public Binding expectation(Formula.Expectation expectation) {
            return ATOM;
        }

        @Override
        public Binding statistic(Formula.Statistic statistic) {
            return ATOM;
        }

        @Override
        public Binding ceiling(Formula.Ceiling ceiling) {
            return ATOM;
        }

        @Override
        public Binding combinatorial(Formula.Combinatorial product) {
            return ATOM;
        }

        @Override
        public Binding series(Formula.Series series) {
            return ATOM;
        }

        @Override
        public Binding bivariate(Formula.Bivariate call) {
            return ATOM;
        }

        @Override
        public Binding infinity(Formula.Infinity infinity) {
            return ATOM;
        }

        @Override
        public Binding wholeDivision(Formula.WholeDivision division) {
            return ATOM;
        }

        @Override
        public Binding pi(Formula.Pi pi) {
            return ATOM;
        }

        @Override
        public Binding call(Formula.Call call) {
            return ATOM;
        }
    };

    /** As in the language's own syntax. */
    static Binding of(Formula formula) {
        return formula.accept(USUAL);
    }
}
