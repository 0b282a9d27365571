package org.unsolvable.lang.analysis;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.unsolvable.lang.engine.recurrence.loop.Vocabulary;
import org.unsolvable.lang.engine.recurrence.rational.RatioForm;
import org.unsolvable.lang.engine.recurrence.rational.RatioLoop;
import org.unsolvable.lang.engine.recurrence.rational.RatioSearch;
import org.unsolvable.lang.engine.recurrence.rational.RationalMap;
import org.unsolvable.lang.engine.recurrence.rational.RationalWriter;
import org.unsolvable.lang.ir.symbols.ScalarSymbols;
import org.unsolvable.lang.math.algebra.Scalar;
import org.unsolvable.lang.program.Goal;
import org.unsolvable.lang.program.budget.Budget;
import org.unsolvable.lang.program.budget.OrbitLimits;
import org.unsolvable.lang.program.budget.Stopped;
import org.unsolvable.lang.report.ClosedForm;
import org.unsolvable.lang.report.GoalAnswer;
import org.unsolvable.lang.report.Options;
import org.unsolvable.lang.report.SolvableLoop;
import org.unsolvable.lang.report.Synthesis;
import org.unsolvable.lang.report.formula.Formula;
import org.unsolvable.lang.report.formula.Formulas;
import org.unsolvable.lang.result.Draft;

/** Adds the closed forms of variables and of their ratios that are quotients of sequences, to what is left open in one loop. */
final class RatioResults {
    private final Presenter presenter;
    private final Options options;
    private final List<ClosedForm> entries = new ArrayList<>();
    private final Map<Formula, RatioForm> forms = new LinkedHashMap<>();
    private final Map<Formula, GoalAnswer> answers = new HashMap<>();
    private final Map<Formula, Function<Budget, Optional<Draft>>> drafts = new LinkedHashMap<>();

    RatioResults(Presenter presenter, Options options) {
        this.presenter = presenter;
        this.options = options;
    }

    /** {@code open} has the symbols of the variables that lack a closed form, and {@code known} the forms of the others. */
    void find(RationalMap map, List<Integer> open, List<ClosedForm> known, Budget budget) {
        RatioSearch search = new RatioSearch(map, budget);
        List<Integer> left = new ArrayList<>(open);
        left.removeIf(symbol -> solve(search, symbol, OptionalInt.empty(), budget));
        List<Integer> state = map.state().size() <= OrbitLimits.PAIRED_VARIABLES ? map.state() : List.of();
        Set<Formula> asked = options.goals().stream()
                .map(Goals::name)
                .map(Formulas::withoutMeans)
                .collect(Collectors.toSet());
        for (int above : state) {
            // Unless it is asked for, one ratio for each variable will do, since the others follow.
            boolean lacking = left.contains(above);
            for (int below : state) {
                if (asked.contains(subject(map, above, OptionalInt.of(below))) && above != below
                        || lacking && (below > above || !open.contains(below))) {
                    lacking &= !solve(search, above, OptionalInt.of(below), budget);
                }
            }
        }
        options.goals().forEach(goal -> answer(goal, known));
    }

    private static Formula subject(RationalMap map, int above, OptionalInt below) {
        ScalarSymbols symbols = map.loop().symbols();
        return Formulas.fraction(
                List.of(symbols.formula(above)),
                below.stream().mapToObj(symbols::formula).toList());
    }

    private boolean solve(RatioSearch search, int above, OptionalInt below, Budget budget) {
        RationalMap map = search.map();
        Optional<RatioForm> found = (below.isPresent()
                        ? search.of(Scalar.symbol(above), Scalar.symbol(below.getAsInt()))
                        : search.ofVariable(above))
                .flatMap(ratio -> Stopped.unlessTooLarge(
                        () -> RatioForm.of(ratio, map.loop().symbols(), budget.withWork(OrbitLimits.RATIO_WORK))))
                .flatMap(form -> form);
        found.ifPresent(form -> {
            Vocabulary vocabulary = map.loop().vocabulary();
            List<Integer> variables = IntStream.concat(IntStream.of(above), below.stream())
                    .mapToObj(map::variableOf)
                    .toList();
            Formula subject = subject(map, above, below);
            Formula key = new Formula.Expectation(subject);
            Formula written = presenter.written(key, () -> form.quotient().write(presenter.sequences(), budget));
            Optional<Formula> value = options.at().stream()
                    .filter(search::reaches)
                    .mapToObj(iteration -> presenter.valuesAt(iteration).ofQuotient(form.quotient(), written, budget))
                    .findFirst()
                    .flatMap(exact -> exact);
            // A ratio that never changes is shown as conserved.
            boolean incidental = map.loop().isTemporary(variables.get(0))
                    || below.isPresent() && form.quotient().constant().isPresent();
            entries.add(new ClosedForm(
                    subject,
                    vocabulary.names(variables),
                    ClosedForm.Kind.RATIO,
                    Optional.empty(),
                    false,
                    incidental,
                    written,
                    form.quotient().validFrom(),
                    value,
                    Optional.empty()));
            if (!incidental) {
                forms.put(subject, form);
            }
            drafts.put(
                    key,
                    work -> Optional.of(presenter
                            .writer()
                            .apart(
                                    new HashSet<>(),
                                    () -> form.draft(
                                            new RationalWriter(map, presenter.writer()),
                                            presenter.sequences(),
                                            work))));
        });
        return found.isPresent();
    }

    /** By putting closed forms in place of the variables and ratios of the goal. */
    private void answer(Goal goal, List<ClosedForm> known) {
        if (!(Goals.name(goal) instanceof Formula.Expectation mean)) {
            return;
        }
        Map<Formula, ClosedForm> all = new HashMap<>();
        Stream.concat(known.stream().filter(form -> form.polynomial() instanceof Formula.Name), entries.stream())
                .forEach(form -> all.put(form.polynomial(), form));
        Set<ClosedForm> used = new LinkedHashSet<>();
        Formula rest = Formulas.replace(
                mean.operand(),
                part -> Optional.ofNullable(all.get(part)).map(form -> {
                    used.add(form);
                    return Formula.of(1);
                }));
        if (Collections.disjoint(Formulas.names(rest), presenter.variables())
                && used.stream().anyMatch(entries::contains)) {

            used.forEach(form -> presenter.needsAsMuch(mean, new Formula.Expectation(form.polynomial())));
            answers.put(
                    mean,
                    new GoalAnswer.Solved(
                            mean,
                            Formulas.replace(
                                    mean.operand(),
                                    part -> Optional.ofNullable(all.get(part)).map(ClosedForm::closedForm)),
                            used.stream().mapToInt(ClosedForm::validFrom).max().orElseThrow(),
                            // Any other goal may have a pole there, which only following the run shows.
                            Optional.ofNullable(all.get(mean.operand())).flatMap(ClosedForm::valueAt)));
        }
    }

    List<ClosedForm> entries() {
        return entries;
    }

    /** Those that tell something, by the variable or the ratio. */
    Map<Formula, RatioForm> forms() {
        return forms;
    }

    /** By the expected value of the variable or the ratio. */
    Map<Formula, Function<Budget, Optional<Draft>>> drafts() {
        return drafts;
    }

    /** The answer, or a better one. */
    GoalAnswer improved(GoalAnswer earlier) {
        return earlier instanceof GoalAnswer.Unsolved ? answers.getOrDefault(earlier.goal(), earlier) : earlier;
    }

    /** With the ratios too. */
    Optional<Synthesis> extended(Optional<Synthesis> synthesis, RationalMap map, Budget budget) {
        Function<Optional<SolvableLoop>, SolvableLoop> with = earlier -> {
            RatioLoop loop = new RatioLoop(earlier, map, presenter.writer());
            forms.forEach((subject, form) -> loop.add(subject, form.ratio(), budget));
            return loop.loop();
        };
        return forms.isEmpty()
                ? synthesis
                : Optional.of(new Synthesis(
                        with.apply(synthesis.map(Synthesis::complete)),
                        Optional.of(with.apply(synthesis.flatMap(Synthesis::telling)))));
    }
}
