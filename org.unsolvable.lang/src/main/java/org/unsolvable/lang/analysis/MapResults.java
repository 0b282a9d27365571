package org.unsolvable.lang.analysis;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.unsolvable.lang.engine.recurrence.goals.MomentSequences;
import org.unsolvable.lang.engine.recurrence.rational.ConservedSearch;
import org.unsolvable.lang.engine.recurrence.rational.RationalMap;
import org.unsolvable.lang.engine.recurrence.rational.RationalWriter;
import org.unsolvable.lang.engine.recurrence.rational.SymbolicPoints;
import org.unsolvable.lang.engine.recurrence.solve.closedform.SequenceWriter;
import org.unsolvable.lang.engine.recurrence.verify.requirements.Signs;
import org.unsolvable.lang.ir.symbols.FormulaWriter;
import org.unsolvable.lang.math.algebra.Polynomial;
import org.unsolvable.lang.math.algebra.Scalar;
import org.unsolvable.lang.output.wording.Wording;
import org.unsolvable.lang.program.budget.Budget;
import org.unsolvable.lang.program.budget.OrbitLimits;
import org.unsolvable.lang.program.budget.Stopped;
import org.unsolvable.lang.report.Conserved;
import org.unsolvable.lang.report.Dynamics;
import org.unsolvable.lang.report.Equilibrium;
import org.unsolvable.lang.report.formula.Formula;
import org.unsolvable.lang.report.reason.OrbitReason;
import org.unsolvable.lang.result.Draft;

/** What one loop conserves, and its fixed points and values where those hold a parameter. */
final class MapResults {
    private final MomentSequences moments;
    private final FormulaWriter writer;
    private final List<Conserved> conserved = new ArrayList<>();
    private final Map<Formula, Function<Budget, Optional<Draft>>> drafts = new LinkedHashMap<>();
    private final Map<Formula, Formula> values = new LinkedHashMap<>();
    private Optional<Dynamics.Search> search = Optional.empty();
    private List<Equilibrium> equilibria = List.of();

    MapResults(MomentSequences moments) {
        this.moments = moments;
        // These results hold wherever they have a value, so what they divide by is no assumption of the report.
        writer = new FormulaWriter(moments.loop().symbols());
    }

    /** {@code open} has the symbols of the variables that lack a closed form. */
    void findConserved(RationalMap map, List<Integer> open, Budget budget) {
        RationalWriter functions = new RationalWriter(map, writer);
        ConservedSearch finder = new ConservedSearch(
                map,
                functions,
                budget.withWork(
                        moments.partition().hasOpaque()
                                ? OrbitLimits.CONSERVED_WORK
                                : OrbitLimits.SOLVED_CONSERVED_WORK));
        Optional<OrbitReason> whyIncomplete = finder.run(moments.degree());
        for (ConservedSearch.Found found : finder.found()) {
            boolean repeats = Stream.of(found.above(), found.below())
                    .allMatch(side -> !side.holds(open::contains) || hasClosedForm(map.inLoop(side, budget), budget));
            Conserved written = functions.conserved(found, repeats, budget);
            conserved.add(written);
            drafts.put(written.expression(), work -> Optional.of(functions.draft(found)));
        }
        search = Optional.of(new Dynamics.Search(moments.degree(), whyIncomplete.map(Wording::of)));
    }

    private boolean hasClosedForm(Polynomial<Scalar> polynomial, Budget budget) {
        return moments.partition().opaquePart(polynomial).degree() <= moments.degree()
                && moments.quantities()
                        .affine(polynomial, moments.degree(), budget)
                        .isPresent();
    }

    void findEquilibria(RationalMap map, List<Integer> wanted, Signs signs, Budget budget) {
        SequenceWriter sequences = new SequenceWriter(map.loop().vocabulary(), writer);
        equilibria = Stopped.unlessTooLarge(
                        () -> new SymbolicPoints(map, sequences, signs, budget.withWork(OrbitLimits.ELIMINATION_WORK))
                                .equilibria(wanted))
                .orElse(List.of());
    }

    void evaluate(RationalMap map, List<Integer> wanted, int iteration, Signs signs, Budget budget) {
        SequenceWriter sequences = new SequenceWriter(map.loop().vocabulary(), writer);
        for (int symbol : wanted) {
            Stopped.unlessTooLarge(() -> new SymbolicPoints(
                                    map, sequences, signs, budget.withWork(OrbitLimits.SYMBOLIC_VALUE_WORK))
                            .value(symbol, iteration))
                    .flatMap(value -> value)
                    .filter(value ->
                            !value.symbols().stream().allMatch(map.loop().symbols()::isConstant))
                    .ifPresent(
                            value -> values.put(map.loop().symbols().formula(symbol), sequences.write(value, budget)));
        }
    }

    /** By the conserved function. */
    Map<Formula, Function<Budget, Optional<Draft>>> drafts() {
        return drafts;
    }

    Dynamics dynamics() {
        return new Dynamics(
                List.copyOf(conserved),
                search,
                equilibria,
                new LinkedHashMap<>(values),
                List.of(),
                Optional.empty(),
                false,
                Optional.empty());
    }
}
