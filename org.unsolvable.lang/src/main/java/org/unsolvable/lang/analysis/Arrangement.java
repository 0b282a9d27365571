package org.unsolvable.lang.analysis;

import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.unsolvable.lang.engine.recurrence.present.FormArranger;
import org.unsolvable.lang.engine.recurrence.present.InvariantArranger;
import org.unsolvable.lang.engine.recurrence.rational.RatioForm;
import org.unsolvable.lang.engine.recurrence.solve.ideal.FoundIdeal;
import org.unsolvable.lang.engine.recurrence.solve.ideal.SolvedQuantity;
import org.unsolvable.lang.engine.recurrence.verify.requirements.Requirements;
import org.unsolvable.lang.ir.symbols.FormulaWriter;
import org.unsolvable.lang.math.algebra.Polynomial;
import org.unsolvable.lang.math.algebra.Rational;
import org.unsolvable.lang.program.budget.Budget;
import org.unsolvable.lang.program.budget.OrbitLimits;
import org.unsolvable.lang.program.budget.Stopped;
import org.unsolvable.lang.report.AssumptionUse;
import org.unsolvable.lang.report.Dependence;
import org.unsolvable.lang.report.Presentation;
import org.unsolvable.lang.report.formula.Assumption;
import org.unsolvable.lang.report.formula.Formula;

/** Collects the {@link Presentation} piece by piece, so that a stop leaves what was arranged before it. */
final class Arrangement {

    private final ExaminedLoop examined;
    private final FormArranger arranger;
    private final Presenter presenter;
    private final Map<Formula, Presentation.Form> forms = new HashMap<>();
    private Set<Formula> multiples = Set.of();
    private Optional<List<Presentation.ArrangedInvariant>> invariants = Optional.empty();

    Arrangement(ExaminedLoop examined, Presenter presenter) {
        this.examined = examined;
        this.presenter = presenter;
        arranger = new FormArranger(examined.loop().vocabulary());
    }

    /** {@code plain} has the report's own formula for each entry. */
    void addForms(List<SolvedQuantity> entries, List<Formula> plain, Budget budget) {
        for (int i = 0; i < entries.size(); i++) {
            SolvedQuantity entry = entries.get(i);
            if (!entry.derived() && !forms.containsKey(entry.name())) {
                Set<Polynomial<Rational>> assumed =
                        new HashSet<>(presenter.writer().generalDivisors());
                assumed.addAll(presenter.divisors().get(entry.name()));
                forms.put(entry.name(), arranger.arrange(entry.sequence(), plain.get(i), assumed, budget));
            }
        }
    }

    /** The periodic ones are shown as tables. */
    void addRatios(Map<Formula, RatioForm> ratios, Budget budget) {
        FormulaWriter writer = new FormulaWriter(examined.loop().symbols());
        ratios.forEach((subject, form) -> Stopped.unlessTooLarge(
                        () -> form.period(budget.withWork(OrbitLimits.SYMBOLIC_VALUE_WORK)))
                .flatMap(values -> values)
                .ifPresent(values -> forms.put(
                        new Formula.Expectation(subject),
                        new Presentation.Form(
                                values.stream().map(writer::scalar).toList(),
                                List.of(),
                                Optional.empty(),
                                Optional.empty(),
                                Optional.empty()))));
    }

    void findMultiples(ClosedForms closedForms, Budget budget) {
        multiples = closedForms.multiples(budget);
    }

    void addInvariants(FoundIdeal ideal, List<SolvedQuantity> closedForms, Budget budget) {
        invariants = Optional.of(
                new InvariantArranger(examined.loop(), examined.restatements(), ideal, closedForms, budget).run());
    }

    Presentation result(
            Requirements requirements, Collection<Assumption> ofClaims, Map<String, Dependence> dependences) {
        return new Presentation(Map.copyOf(forms), multiples, use(requirements, ofClaims), invariants, dependences);
    }

    private AssumptionUse use(Requirements requirements, Collection<Assumption> ofClaims) {
        FormulaWriter writer = presenter.writer();
        Set<Polynomial<Rational>> general = writer.generalDivisors();
        Predicate<Polynomial<Rational>> settled =
                divisor -> general.contains(divisor) || requirements.excludeZero(divisor);
        Map<Formula, List<Assumption>> byForm = new HashMap<>();
        presenter
                .divisors()
                .forEach((name, own) -> byForm.put(
                        name, writer.assumptions(divisor -> !own.contains(divisor) || settled.test(divisor))));
        Set<Assumption> unlisted = new HashSet<>(writer.assumptions(settled));
        requirements.assumptions().forEach(unlisted::remove);
        return new AssumptionUse(
                Set.copyOf(unlisted),
                Map.copyOf(byForm),
                Stream.of(
                                writer.assumptions(divisor -> !general.contains(divisor)
                                        || presenter.isOfProgram(divisor)
                                        || requirements.excludeZero(divisor)),
                                requirements.ofMethod(),
                                ofClaims)
                        .<Assumption>flatMap(Collection::stream)
                        .toList(),
                List.of());
    }
}
