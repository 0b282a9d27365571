package org.unsolvable.lang.analysis;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Supplier;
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
import org.unsolvable.lang.math.algebra.Rational;
import org.unsolvable.lang.math.algebra.Scalar;
import org.unsolvable.lang.output.wording.Wording;
import org.unsolvable.lang.program.budget.Budget;
import org.unsolvable.lang.program.budget.OrbitLimits;
import org.unsolvable.lang.program.budget.Stopped;
import org.unsolvable.lang.report.ClosedForm;
import org.unsolvable.lang.report.Conserved;
import org.unsolvable.lang.report.Dynamics;
import org.unsolvable.lang.report.Equilibrium;
import org.unsolvable.lang.report.Options;
import org.unsolvable.lang.report.formula.Formula;
import org.unsolvable.lang.report.formula.Formulas;
import org.unsolvable.lang.report.reason.OrbitReason;
import org.unsolvable.lang.result.Draft;

/** What follows from one iteration as a rational map: its ratios, what it conserves, and its fixed points and values in symbols. */
final class MapResults {
    private final MomentSequences moments;
    private final RatioResults ratios;
    private final Supplier<Signs> signs;
    private final Options options;
    private final FormulaWriter writer;
    private final List<Conserved> conserved = new ArrayList<>();
    private final Map<Formula, Function<Budget, Optional<Draft>>> drafts = new LinkedHashMap<>();
    private final Map<Formula, Formula> values = new LinkedHashMap<>();
    private final List<Polynomial<Rational>> levels = new ArrayList<>();
    private Optional<RationalMap> built = Optional.empty();
    private Optional<Dynamics.Search> search = Optional.empty();
    private List<Equilibrium> equilibria = List.of();

    MapResults(MomentSequences moments, RatioResults ratios, Supplier<Signs> signs, Options options) {
        this.moments = moments;
        this.ratios = ratios;
        this.signs = signs;
        this.options = options;
        // These results hold wherever they have a value, so what they divide by is no assumption of the report.
        writer = new FormulaWriter(moments.loop().symbols());
    }

    /** Where all is solved, only programs are told what is conserved. Whoever asks for just the paper's closed forms gets no more. */
    boolean areWanted() {
        boolean open = moments.partition().hasOpaque();
        return options.closedFormsOnly()
                ? moments.loop().beyondPolynomials()
                        || open && (!options.goals().isEmpty() || options.at().isPresent())
                : open || !options.forPeople();
    }

    /** Present once ratios were sought, if the loop has one. */
    Optional<RationalMap> map() {
        return built;
    }

    /** {@code known} has the closed forms of the other methods. */
    void solveRatios(List<ClosedForm> known, Budget budget) {
        built = RationalMap.of(moments.loop(), budget);
        built.ifPresent(map -> {
            ratios.find(map, unsolved(map, known), known, budget);
            options.at().ifPresent(iteration -> evaluate(map, stillUnsolved(map, known), iteration, budget));
        });
    }

    void examine(RationalMap map, List<ClosedForm> known, Budget budget) {
        List<Integer> open = stillUnsolved(map, known);
        boolean untold = open.stream()
                .map(map.loop().symbols()::formula)
                .map(Formulas::names)
                .anyMatch(name -> known.stream()
                        .noneMatch(
                                form -> !form.incidental() && form.variables().containsAll(name)));
        findConserved(map, open, untold ? OrbitLimits.CONSERVED_WORK : OrbitLimits.SOLVED_CONSERVED_WORK, budget);
        findEquilibria(map, unsolved(map, known), budget);
    }

    /** The symbols of the opaque variables that have none of these closed forms. */
    private List<Integer> unsolved(RationalMap map, List<ClosedForm> forms) {
        return map.changing().stream()
                .filter(symbol -> moments.partition().isOpaque(map.variableOf(symbol))
                        && forms.stream()
                                .noneMatch(form -> form.polynomial()
                                        .equals(map.loop().symbols().formula(symbol))))
                .toList();
    }

    private List<Integer> stillUnsolved(RationalMap map, List<ClosedForm> known) {
        return unsolved(
                map, Stream.concat(known.stream(), ratios.entries().stream()).toList());
    }

    /** {@code open} has the symbols of the variables that lack a closed form. */
    private void findConserved(RationalMap map, List<Integer> open, long work, Budget budget) {
        RationalWriter functions = new RationalWriter(map, writer);
        ConservedSearch finder = new ConservedSearch(map, functions, budget.withWork(work));
        Optional<OrbitReason> whyIncomplete = finder.run(moments.degree());
        for (ConservedSearch.Found found : finder.found()) {
            boolean repeats = Stream.of(found.above(), found.below())
                    .allMatch(side -> !side.holds(open::contains) || hasClosedForm(map.inLoop(side, budget), budget));
            Conserved written = functions.conserved(found, repeats, budget);
            conserved.add(written);
            Optional.of(found.above())
                    .filter(any -> found.below().isConstant())
                    .flatMap(polynomial -> map.lessStart(polynomial, budget))
                    .ifPresent(levels::add);
            drafts.put(written.expression(), later -> Optional.of(functions.draft(found)));
        }
        search = Optional.of(new Dynamics.Search(moments.degree(), whyIncomplete.map(Wording::of)));
    }

    private boolean hasClosedForm(Polynomial<Scalar> polynomial, Budget budget) {
        return moments.partition().opaquePart(polynomial).degree() <= moments.degree()
                && moments.quantities()
                        .affine(polynomial, moments.degree(), budget)
                        .isPresent();
    }

    private void findEquilibria(RationalMap map, List<Integer> wanted, Budget budget) {
        SequenceWriter sequences = new SequenceWriter(map.loop().vocabulary(), writer);
        equilibria = Stopped.unlessTooLarge(() -> new SymbolicPoints(
                                map, sequences, signs.get(), budget.withWork(OrbitLimits.ELIMINATION_WORK))
                        .equilibria(wanted))
                .orElse(List.of());
    }

    private void evaluate(RationalMap map, List<Integer> wanted, int iteration, Budget budget) {
        SequenceWriter sequences = new SequenceWriter(map.loop().vocabulary(), writer);
        for (int symbol : wanted) {
            Stopped.unlessTooLarge(() -> new SymbolicPoints(
                                    map, sequences, signs.get(), budget.withWork(OrbitLimits.SYMBOLIC_VALUE_WORK))
                            .value(symbol, iteration))
                    .flatMap(value -> value)
                    .filter(value ->
                            !value.symbols().stream().allMatch(map.loop().symbols()::isConstant))
                    .ifPresent(
                            value -> values.put(map.loop().symbols().formula(symbol), sequences.write(value, budget)));
        }
    }

    /** Each conserved polynomial less its start value, in the symbols of the graph. */
    List<Polynomial<Rational>> levels() {
        return List.copyOf(levels);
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
