package org.unsolvable.lang.analysis;

import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.unsolvable.lang.check.Checker;
import org.unsolvable.lang.engine.invariant.ProgramFacts;
import org.unsolvable.lang.engine.invariant.Verdicts;
import org.unsolvable.lang.engine.witness.Calibration;
import org.unsolvable.lang.ir.FactWriter;
import org.unsolvable.lang.math.logic.Fact;
import org.unsolvable.lang.program.Expression;
import org.unsolvable.lang.program.ExpressionsRead;
import org.unsolvable.lang.program.Program;
import org.unsolvable.lang.program.Relation;
import org.unsolvable.lang.program.Statement;
import org.unsolvable.lang.program.budget.Budget;
import org.unsolvable.lang.program.budget.WitnessLimits;
import org.unsolvable.lang.report.LoopReport;
import org.unsolvable.lang.report.formula.Assumption;
import org.unsolvable.lang.report.formula.Clause;
import org.unsolvable.lang.report.formula.Equation;
import org.unsolvable.lang.report.formula.Formula;
import org.unsolvable.lang.report.formula.Formulas;
import org.unsolvable.lang.report.witness.Argument;
import org.unsolvable.lang.report.witness.CheckedLemma;
import org.unsolvable.lang.report.witness.Lemma;
import org.unsolvable.lang.report.witness.Proof;
import org.unsolvable.lang.result.Draft;
import org.unsolvable.lang.result.ResultStore;

/** Turns the engines' drafts into lemmas, with what the store knows of the program as their premises. */
final class Lemmas {
    private final ResultStore store;
    private final Program program;
    private final Checker checker;

    Lemmas(ResultStore store, Checker checker) {
        this.store = store;
        this.checker = checker;

        program = store.program();
    }

    /** What the lemma is to say beside its argument. */
    record Scope(List<Assumption> assumptions, Optional<Lemma.Counter> counter, boolean uniform) {}

    /**
     * One that the checker confirms, if there is one. Otherwise the draft with all that the engine knew, for the checker to
     * judge, unless the draft is not the whole of the engine's reasoning.
     */
    Optional<Lemma> of(Draft draft, Scope scope, Budget budget) {
        OptionalInt loop = draft.argument().about();
        Optional<ProgramFacts> facts = Proving.facts(store).filter(ProgramFacts::isSettled);
        Proof bare = bare(store);
        Function<Predicate<Fact>, Proof> with = chosen -> bare.with(
                IntStream.range(0, program.loops().size())
                        .mapToObj(i -> hasStem(draft) && i <= loop.orElseThrow()
                                ? List.<Clause>of()
                                : Stream.concat(
                                                draft.invariants().getOrDefault(i, List.of()).stream(),
                                                facts.stream().flatMap(found -> invariants(found, i, chosen)))
                                        .distinct()
                                        .toList())
                        .toList(),
                bare.whole());
        Proof all = with.apply(fact -> true);
        boolean endless = draft.argument() instanceof Argument.RecurrentSet && !hasStem(draft);
        List<Assumption> assumptions = hasStem(draft)
                ? List.of()
                : Stream.of(
                                facts.stream().flatMap(found -> new ProgramAssumptions(found).all().stream()),
                                scope.assumptions().stream(),
                                endless
                                        ? ofInputs(
                                                AnalysedLoop.all(store)
                                                        .get(loop.orElseThrow())
                                                        .report()
                                                        .assumptions()
                                                        .stream())
                                        : Stream.<Assumption>empty())
                        .flatMap(some -> some)
                        .distinct()
                        .toList();
        Lemma full = new Lemma(draft.argument(), draft.constants(), all, assumptions, scope.counter(), scope.uniform());
        Proof none = with.apply(fact -> false);
        Proof linear = with.apply(fact -> fact.degree() <= 1);
        if (draft.argument() instanceof Argument.Bound) {
            return new Calibration(checker, List.of(), budget).supported(full, List.of(none, linear, all));
        }
        // A table knows its states, and a claim at the exit nearly always needs to know where that is.
        List<Proof> premises = draft.argument() instanceof Argument.Table
                ? List.of(none.with(none.invariants(), Set.of()), all)
                : draft.argument() instanceof Argument.AtExit || draft.argument() instanceof Argument.Potential
                        ? List.of(linear, all)
                        : endless && facts.isEmpty() ? List.of(none, withSigns(none)) : List.of(none, linear, all);
        Optional<Lemma> lemma = new Calibration(
                        checker,
                        Stream.concat(reciprocals(draft), symbols(loop, bare).stream())
                                .toList(),
                        budget)
                .complete(full, premises);

        return lemma.or(() -> Optional.of(full).filter(any -> draft.complete()));
    }

    /** The symbols of the program's proof, and which of them are whole. It lets no run fault. */
    static Proof bare(ResultStore store) {
        return Proving.facts(store)
                .filter(ProgramFacts::isSettled)
                .map(found -> new Verdicts(found).proof())
                .map(proof -> new Proof(
                        proof.invariants(),
                        proof.startSymbols(),
                        proof.entrySymbols(),
                        proof.whole(),
                        List.of(),
                        List.of()))
                .orElseGet(() -> new Proof(
                        List.of(),
                        AnalysedLoop.all(store).get(0).report().symbols().start(),
                        List.of(),
                        Set.of(),
                        List.of(),
                        List.of()));
    }

    /** For the closed forms of the first loop, which rest on nothing that is proved of the program. */
    Optional<Lemma> ofMoments(Draft draft, LoopReport report, Budget budget) {
        List<Assumption> assumptions = ofInputs(Stream.concat(
                        report.assumptions().stream(),
                        Proving.facts(store).stream().flatMap(found -> new ProgramAssumptions(found).all().stream())))
                .distinct()
                .toList();
        Proof premises = new Proof(
                Collections.nCopies(program.loops().size(), List.of()),
                report.symbols().start(),
                List.of(),
                Set.of(),
                List.of(),
                List.of());
        return Optional.of(new Lemma(draft.argument(), Map.of(), premises, assumptions, Optional.empty(), false))
                .filter(lemma ->
                        draft.complete() || checker.check(lemma, budget).status() == CheckedLemma.Status.CONFIRMED);
    }

    private Stream<Assumption> ofInputs(Stream<Assumption> assumptions) {
        Set<String> variables = Statement.targets(program.statements())
                .map(Expression.Name::name)
                .collect(Collectors.toSet());
        return assumptions.filter(assumption ->
                assumption.formulas().allMatch(formula -> Collections.disjoint(Formulas.names(formula), variables)));
    }

    /** Candidates for a loop that the prover has not seen. A sign is mostly what keeps it from a fault. */
    private Proof withSigns(Proof none) {
        return none.with(
                program.loops().stream()
                        .map(loop -> Statement.targets(loop.body())
                                .map(Expression.Name::name)
                                .distinct()
                                .flatMap(name -> Stream.of(Relation.GREATER_OR_EQUAL, Relation.GREATER)
                                        .map(sign ->
                                                Clause.of(new Equation(new Formula.Name(name), sign, Formula.of(0)))))
                                .toList())
                        .toList(),
                none.whole());
    }

    /** Its inputs are numbers, and its own set takes the place of the invariants of the loops that it has passed. */
    private static boolean hasStem(Draft draft) {
        return draft.argument() instanceof Argument.Repulsion
                || draft.argument() instanceof Argument.RecurrentSet recurrent
                        && recurrent.stem().isPresent();
    }

    private Stream<Clause> invariants(ProgramFacts facts, int loop, Predicate<Fact> chosen) {
        FactWriter writer = new FactWriter(facts.flow().names());
        return store.invariants(facts.flow().heads().get(loop)).stream()
                .filter(chosen)
                .flatMap(fact -> writer.clauses(fact).stream());
    }

    /** Of what the potentials divide by, since their steps grow with it. */
    private static Stream<Formula> reciprocals(Draft draft) {
        return draft.argument() instanceof Argument.Potential potential
                ? potential.potentials().values().stream()
                        .flatMap(value -> Formulas.parts(value).stream())
                        .flatMap(part -> part instanceof Formula.Quotient quotient
                                        && !Formulas.names(quotient.denominator())
                                                .isEmpty()
                                ? Stream.<Formula>of(new Formula.Quotient(Formula.of(1), quotient.denominator()))
                                : Stream.empty())
                        .distinct()
                : Stream.empty();
    }

    /** What the loop reads and does not change, and then the inputs. */
    private List<Formula> symbols(OptionalInt loop, Proof proof) {
        List<Statement> own = loop.isPresent() ? List.of(program.loops().get(loop.getAsInt())) : program.statements();
        Function<List<Statement>, Stream<String>> unchanged = statements -> ExpressionsRead.by(statements)
                .flatMap(Expression::names)
                .map(Expression.Name::name)
                .filter(name -> Statement.targets(statements)
                        .noneMatch(target -> target.name().equals(name)));
        return Stream.of(
                        unchanged.apply(own),
                        unchanged.apply(program.statements()),
                        proof.startSymbols().values().stream())
                .flatMap(names -> names)
                .distinct()
                .limit(WitnessLimits.PARAMETERS)
                .<Formula>map(Formula.Name::new)
                .toList();
    }
}
