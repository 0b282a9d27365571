package org.unsolvable.lang.analysis;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.unsolvable.lang.check.Checker;
import org.unsolvable.lang.check.Judge;
import org.unsolvable.lang.engine.termination.TerminationDraft;
import org.unsolvable.lang.math.logic.Solver;
import org.unsolvable.lang.program.Diagnostic;
import org.unsolvable.lang.program.Program;
import org.unsolvable.lang.program.Relation;
import org.unsolvable.lang.program.Statement;
import org.unsolvable.lang.program.budget.BoundLimits;
import org.unsolvable.lang.program.budget.Budget;
import org.unsolvable.lang.program.budget.Stopped;
import org.unsolvable.lang.program.budget.WitnessLimits;
import org.unsolvable.lang.report.Bounds;
import org.unsolvable.lang.report.Options;
import org.unsolvable.lang.report.Termination;
import org.unsolvable.lang.report.Witness;
import org.unsolvable.lang.report.formula.Equation;
import org.unsolvable.lang.report.formula.Formula;
import org.unsolvable.lang.report.reason.Activity;
import org.unsolvable.lang.report.reason.Note;
import org.unsolvable.lang.report.reason.ProgramReason;
import org.unsolvable.lang.report.witness.Argument;
import org.unsolvable.lang.report.witness.CheckedLemma;
import org.unsolvable.lang.report.witness.Lemma;
import org.unsolvable.lang.report.witness.Obstacle;
import org.unsolvable.lang.result.Draft;
import org.unsolvable.lang.result.Drafts;
import org.unsolvable.lang.result.FinalMean;
import org.unsolvable.lang.result.FinalValue;
import org.unsolvable.lang.result.Finding;
import org.unsolvable.lang.result.Place;
import org.unsolvable.lang.result.ResultStore;
import org.unsolvable.lang.result.RunningTimeResult;

/** Has the checker confirm each result before anything is built on it, and withdraws those that it rejects. */
final class Witnesses implements AutoCloseable {
    private static final double DONE = 0.92;
    private static final double SHARE = 0.4;
    private final ResultStore store;
    private final Program program;
    private final Stages stages;
    private final Solver solver;
    private final Budget forValues;
    private final Budget forMoments;
    private final long forEnding;
    private final Map<Integer, Optional<Lemma>> ofLoops = new HashMap<>();
    private final List<Lemma> ofTime = new ArrayList<>();
    private final Map<Proved, List<Lemma>> ofBounds = new HashMap<>();
    private @Nullable Tools tools;

    private record Proved(Equation claim, Optional<Lemma.Counter> counter) {}

    private record Tools(Checker checker, Lemmas lemmas) {}

    Witnesses(ResultStore store, Options options, Stages stages, Budget budget) {
        boolean asked = options.afterLoop() || !options.goals().isEmpty();
        forValues = budget.withWork(asked ? WitnessLimits.ASKED_VALUES_WORK : WitnessLimits.VALUES_WORK);
        forEnding = asked || !store.program().neverEnds() ? WitnessLimits.TERMINATION_WORK : WitnessLimits.ENDLESS_WORK;
        forMoments = budget.withWork(asked ? WitnessLimits.ASKED_MOMENTS_WORK : WitnessLimits.MOMENTS_WORK);
        this.store = store;
        this.stages = stages;
        program = store.program();
        solver = new Solver(budget.withoutLosses());
    }

    /** Z3 takes longer to load than most loops to analyse, so it is asked only where the prover has loaded it. */
    private Tools tools() {
        if (tools == null) {
            Judge judge = new Judge(
                    Proving.latest(store).filter(proof -> !proof.lacksSolver()).map(loaded -> solver));
            Checker checker = new Checker(program, judge);
            tools = new Tools(checker, new Lemmas(store, checker));
        }
        return tools;
    }

    Checker checker() {
        return tools().checker();
    }

    /** The lemma of a mere guess, if the checker confirms one. */
    Optional<Lemma> tried(Draft guess, Budget work) {
        return Stopped.unlessTooLarge(
                        () -> tools().lemmas().of(guess, new Lemmas.Scope(List.of(), Optional.empty(), false), work))
                .flatMap(any -> any)
                .filter(lemma -> checker().check(lemma, work).status() == CheckedLemma.Status.CONFIRMED);
    }

    /** Whether the checker confirms a proposed bound, with all that it needs of termination. It then serves as the proof of its claim. */
    boolean confirms(Draft bound, Optional<Lemma.Counter> counter, Budget work) {
        Equation claim = ((Argument.Bound) bound.argument()).claim();
        Optional<Lemma> confirmed = work.part(
                        BoundLimits.CHECK_WORK,
                        part -> tools().lemmas()
                                .of(bound, new Lemmas.Scope(List.of(), counter, false), part)
                                .filter(lemma ->
                                        checker().check(lemma, part).status() == CheckedLemma.Status.CONFIRMED))
                .flatMap(any -> any)
                .filter(lemma -> joined(
                                Witness.Subject.of(Witness.Kind.FINAL_VALUE, OptionalInt.empty()),
                                List.of(lemma),
                                checker().neededBy(lemma),
                                work)
                        .filter(Witness::isConfirmed)
                        .isPresent());
        confirmed.ifPresent(lemma -> {
            ofBounds.put(new Proved(claim, counter), List.of(lemma));
            if (lemma.counts(claim.left()) && claim.relation() == Relation.LESS_OR_EQUAL) {
                ofTime.add(lemma);
            }
        });
        return confirmed.isPresent();
    }

    /** Notes that a claim follows by algebra from bounds that are confirmed. */
    void derive(Equation claim, Optional<Lemma.Counter> counter, List<Draft> bounds) {
        ofBounds.put(
                new Proved(claim, counter),
                bounds.stream()
                        .flatMap(bound ->
                                ofBounds.get(new Proved(((Argument.Bound) bound.argument()).claim(), counter)).stream())
                        .toList());
    }

    /** Publishes the witness, and says whether the result may stand. */
    private boolean publish(Witness.Subject subject, Function<Budget, Optional<Witness>> proof) {
        List<Witness> found = new ArrayList<>();
        stages.offer(
                Activity.Plain.CHECKING_WITNESSES,
                DONE,
                SHARE,
                work -> found.add(proof.apply(work).orElse(lacking(subject, Obstacle.Kind.NO_THEOREM))));
        Witness witness = found.isEmpty() ? lacking(subject, Obstacle.Kind.UNFINISHED) : found.get(0);
        store.publish(new Finding.Witnessed(witness));
        boolean rejected = witness.status() == CheckedLemma.Status.REJECTED;
        if (rejected) {
            reject(witness);
        }
        return !rejected;
    }

    /** An engine is in error. */
    void reject(Witness witness) {
        store.publish(new Finding.Noted(
                Note.warning(Diagnostic.INTERNAL, new ProgramReason.Rejected(witness), program.firstHead())));
        store.publish(new Finding.Incomplete(ProgramReason.Plain.REJECTED));
    }

    private static Witness lacking(Witness.Subject subject, Obstacle.Kind why) {
        return new Witness(subject, List.of(), Optional.of(Obstacle.of(why)));
    }

    /** Of the verdicts that the store has now. */
    void confirmTermination() {
        List<Statement.While> loops = program.loops();
        List<Integer> all = IntStream.range(0, loops.size()).boxed().toList();
        confirm(Place.PROGRAM, OptionalInt.empty(), all);
        all.stream()
                .filter(loop -> loops.size() > 1)
                .forEach(loop -> confirm(
                        Place.of(loops.get(loop)),
                        OptionalInt.of(loop),
                        all.subList(loop, tools().checker().end(loop))));
    }

    private void confirm(Place place, OptionalInt loop, List<Integer> loops) {
        store.termination(place)
                .map(Finding.Terminates::verdict)
                .filter(verdict -> verdict != Termination.Ending.UNKNOWN && !loops.isEmpty())
                .ifPresent(verdict -> {
                    Witness.Subject subject = Witness.Subject.of(Witness.Kind.TERMINATION, loop);
                    if (!publish(
                            subject, work -> joined(subject, List.of(), new Checker.Needed(loops, verdict), work))) {
                        store.withdraw(place);
                    }
                });
    }

    /** The lemmas, with those on termination that they need. */
    private Optional<Witness> joined(Witness.Subject subject, List<Lemma> own, Checker.Needed needed, Budget work) {
        Checker checker = tools().checker();
        Function<List<Lemma>, Witness> with = more -> checker.check(
                subject,
                Stream.concat(own.stream(), more.stream()).distinct().toList(),
                needed,
                work.withWork(forEnding));
        List<Lemma> endings = needed.loops().stream()
                .flatMap(loop -> ofLoop(loop, work).stream())
                .toList();
        // One loop that may not end is enough for that verdict.
        List<List<Lemma>> choices = needed.verdict().ends()
                ? List.of(List.of(), endings, ofTime)
                : endings.stream().map(List::of).toList();
        List<Witness> tried = choices.stream().map(with).toList();
        return tried.stream()
                .filter(witness -> witness.status() == CheckedLemma.Status.REJECTED)
                .findFirst()
                .or(() -> tried.stream().filter(Witness::isConfirmed).findFirst())
                .or(() -> Optional.of(with.apply(endings))
                        .filter(witness -> !witness.lemmas().isEmpty()));
    }

    /** A uniform one if a finite mean time of the program needs that, and there is one. */
    private Optional<Lemma> ofLoop(int loop, Budget work) {
        return ofLoops.computeIfAbsent(
                loop,
                key -> store.latest(Place.of(program.loops().get(loop)), TerminationDraft.class)
                        .flatMap(found -> {
                            Checker checker = tools().checker();
                            Function<Boolean, Optional<Lemma>> lemma =
                                    uniform -> Stopped.unlessTooLarge(() -> tools().lemmas()
                                                    .of(
                                                            found.draft(),
                                                            new Lemmas.Scope(List.of(), Optional.empty(), uniform),
                                                            work.withWork(forEnding)))
                                            .flatMap(any -> any);
                            boolean uniform = program.probabilistic()
                                    && store.termination(Place.of(
                                                            program.loops().get(loop)))
                                                    .orElseThrow()
                                                    .verdict()
                                                    .compareTo(Termination.Ending.FINITE_MEAN)
                                            <= 0
                                    && checker.needsUniform(
                                            loop,
                                            IntStream.range(0, program.loops().size())
                                                    .boxed()
                                                    .toList());
                            return (uniform ? lemma.apply(true) : Optional.<Lemma>empty())
                                    .filter(strong -> checker.check(strong, work.withWork(forEnding))
                                                    .status()
                                            == CheckedLemma.Status.CONFIRMED)
                                    .or(() -> lemma.apply(false));
                        }));
    }

    /** The same, or nothing if the checker rejects a part of it. {@code loop} is empty for all loops together. */
    RunningTimeResult confirmed(RunningTimeResult time, OptionalInt loop, String counter) {
        Lemmas.Scope scope = new Lemmas.Scope(time.assumptions(), Optional.of(new Lemma.Counter(counter, loop)), false);
        List<Equation> claims = claims(new Formula.Name(counter), time.expectedIterations(), time.bounds());
        boolean stands = claims.isEmpty()
                || publish(Witness.Subject.of(Witness.Kind.ITERATIONS, loop), work -> {
                    Optional<Witness> witness = ofValue(
                            Witness.Subject.of(Witness.Kind.ITERATIONS, loop),
                            claims,
                            time.ofIterations(),
                            scope,
                            work);
                    witness.filter(found -> found.isConfirmed() && loop.isEmpty())
                            .ifPresent(found -> ofTime.add(found.lemmas().get(0).lemma()));
                    return witness;
                });
        // The probability 1 only repeats the verdict.
        List<Equation> chance = claims(
                Formula.of(1), time.probability().filter(value -> !value.equals(Formula.of(1))), Optional.empty());
        Witness.Subject subject = Witness.Subject.of(Witness.Kind.PROBABILITY, loop);
        stands &= chance.isEmpty()
                || publish(subject, work -> ofValue(subject, chance, time.ofProbability(), scope, work));
        return stands ? time : RunningTimeResult.unknown(ProgramReason.Plain.REJECTED);
    }

    /** The same, or why there is none. */
    FinalValue confirmed(FinalValue value) {
        Formula goal = value.subject() instanceof Formula.Expectation mean ? mean.operand() : value.subject();
        List<Equation> claims = claims(goal, value.value(), value.bounds());
        Witness.Subject subject =
                new Witness.Subject(Witness.Kind.FINAL_VALUE, OptionalInt.empty(), Optional.of(value.subject()));
        Drafts drafts = value.algebra()
                .filter(mean -> mean.infinite() == 0)
                .map(FinalMean::drafts)
                .orElse(Drafts.NONE);
        return claims.isEmpty()
                        || publish(
                                subject,
                                work -> ofValue(
                                        subject,
                                        claims,
                                        drafts,
                                        new Lemmas.Scope(value.assumptions(), Optional.empty(), false),
                                        work))
                ? value
                : FinalValue.unknown(value.subject(), ProgramReason.Plain.REJECTED);
    }

    private static List<Equation> claims(Formula goal, Optional<Formula> value, Optional<Bounds> bounds) {
        return Stream.of(
                        value.map(exact -> Equation.of(goal, exact)),
                        bounds.flatMap(Bounds::lower).map(low -> new Equation(goal, Relation.GREATER_OR_EQUAL, low)),
                        bounds.flatMap(Bounds::upper).map(high -> new Equation(goal, Relation.LESS_OR_EQUAL, high)))
                .flatMap(Optional::stream)
                .toList();
    }

    private Optional<Witness> ofValue(
            Witness.Subject subject, List<Equation> claims, Drafts drafts, Lemmas.Scope scope, Budget work) {
        List<List<Lemma>> each = claims.stream()
                .map(claim -> Optional.ofNullable(ofBounds.get(new Proved(claim, scope.counter())))
                        .orElseGet(() -> drafts.of(claim, forValues).stream()
                                .flatMap(draft -> tools().lemmas().of(draft, scope, forValues).stream())
                                .limit(1)
                                .toList()))
                .toList();
        List<Lemma> own = each.stream().flatMap(List::stream).toList();
        Optional<Witness> witness = own.stream()
                .map(checker()::neededBy)
                .reduce(Checker.Needed::and)
                .flatMap(needed -> joined(subject, own, needed, work));
        // Bounds by potentials keep their proofs where the rest has none.
        return each.contains(List.of())
                ? witness.filter(any -> own.stream().anyMatch(lemma -> lemma.argument() instanceof Argument.Bound))
                        .map(part ->
                                new Witness(subject, part.lemmas(), Optional.of(Obstacle.of(Obstacle.Kind.NO_THEOREM))))
                : witness;
    }

    /** Only the first loop has a start that its statements give. If one closed form is wrong, nothing of that loop is trusted. */
    void confirmMoments(int degree) {
        List<AnalysedLoop> loops = AnalysedLoop.all(store);
        for (int i = 0; i < loops.size(); i++) {
            AnalysedLoop loop = loops.get(i);
            boolean asWritten =
                    i == 0 && loop.isolated().isExact() && loop.isolated().realStart();
            boolean stands = true;
            for (Map.Entry<Formula, Function<Budget, Optional<Draft>>> moment :
                    loop.drafts().entrySet()) {
                Witness.Subject subject =
                        new Witness.Subject(kind(moment.getKey()), OptionalInt.of(i), Optional.of(moment.getKey()));
                stands = stands
                        && publish(
                                subject,
                                work -> Optional.of(moment.getValue())
                                        .filter(any -> asWritten)
                                        .flatMap(draft -> draft.apply(forMoments))
                                        .flatMap(draft -> tools().lemmas().ofMoments(draft, loop.report(), forMoments))
                                        .map(lemma -> tools().checker()
                                                .check(
                                                        subject,
                                                        List.of(lemma),
                                                        new Checker.Needed(List.of(), Termination.Ending.UNKNOWN),
                                                        forMoments)));
            }
            if (!stands) {
                store.publish(AnalysedLoop.withheld(
                        loop.isolated(), loop.report().structure(), degree, ProgramReason.Plain.REJECTED));
            }
        }
    }

    /** A closed form goes by its expected value, even where nothing is random. */
    private Witness.Kind kind(Formula drafted) {
        if (!(drafted instanceof Formula.Expectation)) {
            return Witness.Kind.CONSERVED;
        }
        return program.probabilistic() ? Witness.Kind.MOMENT : Witness.Kind.RATIO;
    }

    @Override
    public void close() {
        solver.close();
    }
}
