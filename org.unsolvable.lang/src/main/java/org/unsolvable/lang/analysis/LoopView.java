package org.unsolvable.lang.analysis;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.unsolvable.lang.engine.invariant.Faults;
import org.unsolvable.lang.engine.invariant.ProgramFacts;
import org.unsolvable.lang.engine.recurrence.isolate.IsolatedLoop;
import org.unsolvable.lang.engine.recurrence.loop.ExpressionFormula;
import org.unsolvable.lang.ir.Obligation;
import org.unsolvable.lang.output.wording.RecurrenceWording;
import org.unsolvable.lang.output.wording.Wording;
import org.unsolvable.lang.program.Diagnostic;
import org.unsolvable.lang.program.Expression;
import org.unsolvable.lang.program.ExpressionsRead;
import org.unsolvable.lang.program.Relation;
import org.unsolvable.lang.program.Statement;
import org.unsolvable.lang.program.budget.Budget;
import org.unsolvable.lang.report.AssumptionUse;
import org.unsolvable.lang.report.GoalAnswer;
import org.unsolvable.lang.report.Invariant;
import org.unsolvable.lang.report.Invariants;
import org.unsolvable.lang.report.LoopReport;
import org.unsolvable.lang.report.Presentation;
import org.unsolvable.lang.report.Stop;
import org.unsolvable.lang.report.Symbols;
import org.unsolvable.lang.report.Termination;
import org.unsolvable.lang.report.Verdict;
import org.unsolvable.lang.report.formula.Assumption;
import org.unsolvable.lang.report.formula.Equation;
import org.unsolvable.lang.report.formula.Formula;
import org.unsolvable.lang.report.formula.Formulas;
import org.unsolvable.lang.report.reason.LoopApproximation;
import org.unsolvable.lang.report.reason.NamedConstant;
import org.unsolvable.lang.report.reason.ProgramReason;
import org.unsolvable.lang.report.reason.Reason;

/** The report of one loop in its program: what was found of it on its own, as far as that holds, and what the prover adds. */
final class LoopView {
    private final AnalysedLoop loop;
    private final IsolatedLoop isolated;
    private final LoopReport alone;
    private final Statement.While statement;
    private final Optional<Faults> faults;
    private final boolean settled;
    private final Optional<HeadInvariants> proved;
    private final Set<String> entries;

    /** How the loop on its own allows more runs than the real one. */
    private final Optional<LoopApproximation> approximation;

    LoopView(AnalysedLoop loop, Optional<ProgramFacts> facts, Budget budget) {
        this.loop = loop;
        isolated = loop.isolated();
        alone = loop.report();
        statement = isolated.entered().statement();
        faults = facts.map(ProgramFacts::faults);
        settled = facts.filter(ProgramFacts::isSettled).isPresent();
        entries = isolated.entries().stream().map(NamedConstant::name).collect(Collectors.toSet());
        approximation = isolated.shortfall();
        boolean lacksEquations = loop.isAmongVariables()
                && alone.invariants()
                        .filter(ideal -> !ideal.exact() || approximation.isPresent())
                        .isPresent();
        proved = facts.map(found -> new HeadInvariants(
                found,
                found.flow().headOf(statement),
                lacksEquations ? Optional.of(loop.facts(budget)) : Optional.empty(),
                budget));
    }

    /** {@code ofClaims} are the diagnostics of the claims and of termination. */
    LoopReport report(
            List<Verdict> claims,
            Stream<Diagnostic> ofClaims,
            Optional<Termination> termination,
            UnaryOperator<AssumptionUse> inProgram) {
        Optional<String> spoilt = faultInStart().map(Wording::of);
        LoopReport kept = spoilt.map(why -> LoopReport.without(alone.structure(), alone.degree(), Stop.because(why)))
                .orElse(alone);
        // A closed form leaves faults aside, and has no limit past one that is certain.
        boolean endless = faults.filter(found -> found.areCertainIn(statement)).isEmpty();
        return new LoopReport(
                kept.structure(),
                kept.degree(),
                kept.stop(),
                approximation.filter(how -> spoilt.isEmpty()).map(Wording::of).or(kept::approximation),
                symbols(),
                spoilt.isPresent() ? List.of() : assumptions(),
                kept.closedForms().stream()
                        .map(form -> endless ? form : form.withLimit(Optional.empty()))
                        .toList(),
                kept.goals().stream()
                        .map(goal -> !endless && goal instanceof GoalAnswer.Solved solved
                                ? solved.withLimit(Optional.empty())
                                : goal)
                        .toList(),
                alone.invariants().map(ideal -> spoilt.map(Invariants::unknown).orElseGet(() -> invariants(ideal))),
                proved.map(HeadInvariants::inequalities).orElse(List.of()),
                kept.synthesis(),
                claims,
                diagnostics(ofClaims),
                presentation(kept.presentation())
                        .with(inProgram.apply(kept.presentation()
                                .assumptions()
                                .with(provedObligations(), List.of())
                                .withFilters(filters()))),
                termination);
    }

    private List<Integer> filters() {
        return Statement.all(statement.body(), Statement.Assume.class)
                .filter(assume -> assume.origin() == Statement.Assume.Origin.WRITTEN)
                .map(assume -> assume.condition().span().line())
                .distinct()
                .toList();
    }

    private List<Assumption> provedObligations() {
        return loop.obligations().stream()
                .filter(one -> faults.filter(found ->
                                settled && !found.lines().contains(one.line().getAsInt()))
                        .isPresent())
                .toList();
    }

    /** It spoils a mean for every n. */
    private Optional<Reason> faultInStart() {
        List<Integer> lines = assumptions().stream()
                .flatMap(assumption -> assumption.line().stream().boxed())
                .filter(line -> line < statement.head().line()
                        && faults.filter(found -> found.areCertainIn(line)).isPresent())
                .distinct()
                .toList();
        return alone.structure().probabilistic() && !lines.isEmpty()
                ? Optional.of(new ProgramReason.FaultInStart(lines))
                : Optional.empty();
    }

    private Symbols symbols() {
        Map<String, String> start = new LinkedHashMap<>(alone.symbols().start());
        proved.ifPresent(found -> found.addStartSymbols(start));
        return new Symbols(
                alone.symbols().counter(),
                Collections.unmodifiableMap(start),
                Stream.concat(
                                alone.symbols().constants().stream(),
                                isolated.entries().stream().map(RecurrenceWording::constant))
                        .toList());
    }

    /** A mean also takes for granted that no operation faults. The loop on its own has listed that for counters and draws. */
    private List<Assumption> assumptions() {
        boolean beyond = loop.examined()
                .filter(found -> found.loop().beyondPolynomials())
                .isPresent();
        Stream<Assumption> needs = faults.filter(found -> alone.structure().probabilistic()).stream()
                .flatMap(found -> found.operationsThrough(statement).stream())
                .filter(operation -> beyond || isOfWholeDivision(operation))
                .flatMap(operation -> needed(operation).stream());
        return Stream.concat(
                        alone.assumptions().stream(), needs.distinct().filter(one -> !one.isAmong(alone.assumptions())))
                .toList();
    }

    private boolean isOfWholeDivision(Obligation.Operation operation) {
        return ExpressionsRead.by(List.of(statement))
                .flatMap(Expression::parts)
                .anyMatch(part ->
                        part instanceof Expression.WholeDivision division && division.divisor() == operation.operand());
    }

    private static Optional<Assumption> needed(Obligation.Operation operation) {
        Formula operand = ExpressionFormula.of(operation.operand());
        OptionalInt line = OptionalInt.of(operation.operand().span().line());
        Function<Relation, Optional<Assumption>> sign = relation ->
                Optional.of(new Assumption.Comparison(new Equation(operand, relation, Formula.of(0)), line));
        return switch (operation.need().kind()) {
            case NONZERO_DIVISOR, NONZERO_BASE -> sign.apply(Relation.NOT_EQUAL);
            case RADICAND_NOT_NEGATIVE -> sign.apply(Relation.GREATER_OR_EQUAL);
            case POSITIVE_LOGARITHM_ARGUMENT -> sign.apply(Relation.GREATER);
            case WHOLE_EXPONENT, WHOLE_GCD_ARGUMENT -> Optional.of(new Assumption.Whole(operand, line));
            case WHOLE_RANGE_ARGUMENT,
                    NONZERO_RANGE_STEP,
                    PROBABILITY,
                    POSITIVE_PROBABILITY,
                    PROBABILITIES_SUM_TO_ONE,
                    WHOLE,
                    NOT_NEGATIVE,
                    POSITIVE,
                    AT_LEAST_PREVIOUS,
                    ABOVE_PREVIOUS,
                    PART_OF_TOTAL -> Optional.empty();
        };
    }

    /** No claim can name an entry symbol. */
    private boolean canClaim(Formula formula) {
        return entries.isEmpty() || Collections.disjoint(Formulas.names(formula), entries);
    }

    private Invariants invariants(Invariants ideal) {
        Stream<Invariant> own = ideal.basis().stream()
                .map(one -> new Invariant(
                        one.polynomial(),
                        one.variables(),
                        one.validFrom(),
                        one.claimable() && canClaim(one.polynomial())));
        return (approximation.isPresent() ? ideal.inexact() : ideal)
                .withBasis(Stream.concat(own, proved.stream().flatMap(HeadInvariants::basis))
                        .toList());
    }

    private Presentation presentation(Presentation shown) {
        return shown.invariants()
                .map(all -> shown.withInvariants(Stream.concat(
                                all.stream()
                                        .map(one -> new Presentation.ArrangedInvariant(
                                                one.equation(),
                                                one.values(),
                                                one.variables(),
                                                one.validFrom(),
                                                one.claimable()
                                                        && canClaim(
                                                                one.equation().left())
                                                        && canClaim(
                                                                one.equation().right()),
                                                one.repeats())),
                                proved.stream().flatMap(HeadInvariants::arranged))
                        .toList()))
                .orElse(shown);
    }

    /** Where the isolation has put any value, a variable without a closed form is no news. */
    private List<Diagnostic> diagnostics(Stream<Diagnostic> ofClaims) {
        Map<Boolean, List<Diagnostic>> ofStructure = alone.diagnostics().stream()
                .filter(message ->
                        isolated.approximation().isEmpty() || !message.code().equals(Diagnostic.NO_CLOSED_FORM))
                .collect(Collectors.partitioningBy(alone.structure().diagnostics()::contains));
        return Stream.of(ofStructure.get(true).stream(), ofClaims, ofStructure.get(false).stream())
                .flatMap(some -> some)
                .toList();
    }
}
