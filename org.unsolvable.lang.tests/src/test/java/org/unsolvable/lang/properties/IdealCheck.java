package org.unsolvable.lang.properties;

import static org.junit.jupiter.api.Assertions.assertTrue;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.stream.IntStream;
import org.unsolvable.lang.program.Diagnostic;
import org.unsolvable.lang.report.Invariants;
import org.unsolvable.lang.report.LoopReport;
import org.unsolvable.lang.report.Structure;
import org.unsolvable.lang.report.formula.Formula;
import org.unsolvable.lang.report.formula.SourceNotation;

/** Checks that the ideal of a deterministic loop holds what was planted, and lacks nothing if it says it is complete. */
final class IdealCheck {
    private static final BigInteger PRIME = BigInteger.ONE.shiftLeft(61).subtract(BigInteger.ONE);
    private static final int MOST_MONOMIALS = 24;
    /** Enough for a counter of 60 values to carry more often than any monomial's degree. */
    private static final int MOST_ITERATIONS = 600;

    /** By then the transients of the generated loops are over. */
    private static final int SETTLED = 8;

    private final LoopReport report;
    private final Trial trial;
    private final List<String> variables;
    private final Invariants ideal;
    private final Comparator<List<Atom>> order;
    private final List<Terms> basis;

    IdealCheck(LoopReport report, Trial trial) {
        this.report = report;
        this.trial = trial;
        variables = report.structure().variables().stream()
                .map(Structure.Variable::name)
                .toList();
        ideal = report.invariants().orElseThrow();
        order = order(ideal.order());
        basis = ideal.basis().stream()
                .map(invariant -> FormulaValues.of(invariant.polynomial(), this::symbolic))
                .filter(polynomial -> !polynomial.isZero())
                .toList();
    }

    private Terms symbolic(String name) {
        return variables.contains(name) ? Terms.of(Atom.symbol(name)) : trial.symbol(name);
    }

    /** Graded reverse lexicographic, block by block. */
    private static Comparator<List<Atom>> order(List<List<Formula>> blocks) {
        Comparator<List<Atom>> order = (a, b) -> 0;
        for (List<Formula> block : blocks) {
            List<Atom> names = new ArrayList<>(
                    block.stream().map(SourceNotation::of).map(Atom::symbol).toList());
            order = order.thenComparingLong(
                    monomial -> monomial.stream().filter(names::contains).count());
            Collections.reverse(names);
            for (Atom name : names) {
                order = order.thenComparingInt(monomial -> -Collections.frequency(monomial, name));
            }
        }
        return order;
    }

    Set<Evidence> run(Sample sample) {
        Set<Evidence> evidence = EnumSet.noneOf(Evidence.class);
        for (String planted : sample.planted()) {
            Terms polynomial = new ExpressionValues(this::symbolic).of(Oracle.expression(planted));
            assertTrue(
                    polynomial.remainder(basis, order).agrees(Terms.ZERO),
                    () -> planted + " was not found: " + ideal.whyIncomplete());
            evidence.add(Evidence.PLANTED);
        }
        // A free choice or a call hides relations from the analysis, and it says so.
        boolean plain =
                report.structure().diagnostics().stream().allMatch(d -> d.code().equals(Diagnostic.DEFECTIVE));
        if ((ideal.exact()
                        || ideal.complete()
                                && plain
                                && report.approximation().isEmpty()
                                && report.structure().defective().isEmpty())
                && TooLarge.unless(this::missesNothing).orElse(false)) {
            evidence.add(Evidence.NOTHING_MISSED);
        }
        return evidence;
    }

    /** A missing invariant would make the monomials that no leading term divides dependent along the run. */
    private boolean missesNothing() {
        List<List<Atom>> standard = standardMonomials();
        List<BigInteger[]> rows = new ArrayList<>();
        for (int n = SETTLED; rows.size() < standard.size(); n++) {
            assertTrue(n < MOST_ITERATIONS, () -> "an invariant in " + standard + " is missing with " + trial);
            Optional<Worlds> worlds = trial.run().at(n);
            if (worlds.isEmpty()) {
                return false;
            }
            World world = worlds.get().all().iterator().next();
            addIfIndependent(
                    rows,
                    standard.stream().map(monomial -> residue(monomial, world)).toArray(BigInteger[]::new));
        }
        return true;
    }

    /** Degree by degree, as many as are cheap to try. */
    private List<List<Atom>> standardMonomials() {
        List<List<Atom>> found = new ArrayList<>(List.of(List.of()));
        for (int next = 0; next < found.size(); next++) {
            for (String variable : variables) {
                List<Atom> monomial = Terms.product(found.get(next), List.of(Atom.symbol(variable)));
                if (found.size() < MOST_MONOMIALS
                        && !found.contains(monomial)
                        && basis.stream()
                                .allMatch(p ->
                                        Terms.quotient(monomial, p.lead(order)).isEmpty())) {
                    found.add(monomial);
                }
            }
        }
        return found;
    }

    private static BigInteger residue(List<Atom> monomial, World world) {
        return monomial.stream()
                .map(variable -> world.values().get(variable.name()).number().fraction())
                .map(value ->
                        value.getNumerator().multiply(value.getDenominator().modInverse(PRIME)))
                .reduce(BigInteger.ONE, (a, b) -> a.multiply(b).mod(PRIME));
    }

    private static void addIfIndependent(List<BigInteger[]> rows, BigInteger[] row) {
        for (BigInteger[] earlier : rows) {
            int pivot = pivot(earlier).orElseThrow();
            BigInteger factor = row[pivot];
            Arrays.setAll(
                    row,
                    i -> row[i].multiply(earlier[pivot])
                            .subtract(earlier[i].multiply(factor))
                            .mod(PRIME));
        }
        pivot(row).ifPresent(pivot -> rows.add(row));
    }

    private static OptionalInt pivot(BigInteger[] row) {
        return IntStream.range(0, row.length).filter(i -> row[i].signum() != 0).findFirst();
    }
}
