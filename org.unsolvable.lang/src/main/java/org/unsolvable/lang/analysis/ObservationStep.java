package org.unsolvable.lang.analysis;

import java.util.List;
import java.util.Optional;
import org.unsolvable.lang.engine.exit.Exits;
import org.unsolvable.lang.engine.exit.ObservedChance;
import org.unsolvable.lang.engine.invariant.NullObservations;
import org.unsolvable.lang.engine.invariant.ProgramFacts;
import org.unsolvable.lang.math.logic.Solver;
import org.unsolvable.lang.program.Program;
import org.unsolvable.lang.program.Span;
import org.unsolvable.lang.program.Statement;
import org.unsolvable.lang.program.budget.Budget;
import org.unsolvable.lang.report.Observations;
import org.unsolvable.lang.report.Termination;
import org.unsolvable.lang.report.formula.Formula;
import org.unsolvable.lang.report.reason.Activity;
import org.unsolvable.lang.report.reason.ExitMethod;
import org.unsolvable.lang.report.reason.ExitObstacle;
import org.unsolvable.lang.report.reason.Note;
import org.unsolvable.lang.report.reason.ObservationReason;
import org.unsolvable.lang.report.reason.ProgramReason;
import org.unsolvable.lang.report.reason.Reason;
import org.unsolvable.lang.result.FinalValue;
import org.unsolvable.lang.result.Finding;
import org.unsolvable.lang.result.Place;
import org.unsolvable.lang.result.ResultStore;

/** Publishes the probability of a program's observations, and says where it is 0. The store must have the verdicts on termination. */
record ObservationStep(ResultStore store, Stages stages) {
    private static final String IMPOSSIBLE = "impossible-observation";
    private static final double DONE = 0.94;
    private static final double SHARE = 0.4;

    /** That no run is rejected. */
    private record Chance(FinalValue value) implements Finding {
        @Override
        public Place place() {
            return Place.PROGRAM;
        }
    }

    /** So few runs pass the observations that there are no values. */
    private record Impossible() implements Finding {
        @Override
        public Place place() {
            return Place.PROGRAM;
        }
    }

    static boolean areImpossible(ResultStore store) {
        return store.latest(Place.PROGRAM, Impossible.class).isPresent();
    }

    /** Empty for a program without any. */
    static Optional<Observations> shown(ResultStore store) {
        List<Span> places = store.program().observations().stream()
                .map(Statement.Assume::span)
                .toList();
        FinalValue chance = store.latest(Place.PROGRAM, Chance.class)
                .map(Chance::value)
                .orElse(FinalValue.unknown(ObservedChance.SUBJECT, ObservationReason.NOT_SOUGHT));
        return Optional.of(new Observations(
                        places,
                        ReportView.values(List.of(chance)).get(0),
                        areImpossible(store),
                        ConditionalLoops.soFar(store)
                                .filter(any -> !areImpossible(store))
                                .map(ConditionalLoops.SoFar::answer),
                        store.all(Place.PROGRAM, ObservationFigures.Figure.class).stream()
                                .map(ObservationFigures.Figure::figure)
                                .toList()))
                .filter(any -> !places.isEmpty());
    }

    /** The engines take a rejection for a way out. Where there is no other, that a run stops says nothing of the accepted ones. */
    static Finding.Terminates ofAccepted(Finding.Terminates verdict, ResultStore store) {
        Program program = store.program();
        boolean endless = verdict.place().equals(Place.PROGRAM)
                ? program.neverEnds()
                : program.loops().stream().anyMatch(loop -> Place.of(loop).equals(verdict.place()) && loop.isEndless());
        boolean onlyRejected = endless
                && Proving.faults(store).isEmpty()
                && !program.observations().isEmpty();
        return verdict.verdict().ends() && (onlyRejected || areImpossible(store))
                ? new Finding.Terminates(
                        verdict.place(), Termination.Ending.UNKNOWN, ObservationReason.ONLY_REJECTION_STOPS_IT)
                : verdict;
    }

    /** From now on the report has no values. Only the first cause is told. */
    static void refuse(ResultStore store, Statement.Assume observation, ObservationReason why) {
        if (!areImpossible(store)) {
            store.publish(new Impossible());
            store.publish(new Finding.Noted(Note.warning(IMPOSSIBLE, why, observation.span())));
        }
    }

    void run() {
        if (store.program().observations().isEmpty()) {
            return;
        }
        Optional<ProgramFacts> facts = ExitStep.facts(store);
        facts.map(found -> stages.attempt(Activity.Plain.FINDING_FINAL_VALUES, DONE, SHARE, work -> find(found, work))
                        .<Reason>map(ProgramReason.Halted::new))
                .orElse(Optional.of(ExitObstacle.NOTHING_PROVED))
                .ifPresent(why -> store.publish(new Chance(FinalValue.unknown(ObservedChance.SUBJECT, why))));
    }

    private void find(ProgramFacts facts, Budget work) {
        Program program = store.program();
        List<Statement> observing = program.statements().subList(0, program.endOfObservations());
        try (Solver solver = new Solver(work)) {
            Exits exits = new Exits(store, facts, solver);
            FinalValue chance = exits.chanceOfObservations(observing, work);
            if (chance.value().isEmpty()) {
                chance = fromClosedForm(exits, work).orElse(chance);
            }
            Optional<ObservationReason> hopeless = findNull(facts);
            if (chance.value().isEmpty() && hopeless.isPresent() && stopsWithoutFault(observing, exits)) {
                chance = exactly(Formula.of(0), ObservationReason.IMPOSSIBLE);
            }
            store.publish(new Chance(chance));
            if (!areImpossible(store) && (isZero(chance) || chance.value().isEmpty())) {
                findFirstWithoutChance(observing, chance, exits, work);
            }
        }
    }

    private Optional<FinalValue> fromClosedForm(Exits exits, Budget work) {
        Program program = store.program();
        return ConditionalLoops.soFar(store).filter(any -> !exits.mayFault()).flatMap(found -> {
            int before = program.statements().indexOf(program.loops().get(0));
            if (program.endOfObservations() <= before) {
                return Optional.of(exactly(found.form().formula(), ExitMethod.CLOSED_FORM));
            }
            return found.isOfRealLoop() && program.endOfObservations() == before + 1
                    ? exits.fromClosedForm(ObservedChance.SUBJECT, found.form(), work)
                    : Optional.empty();
        });
    }

    private static FinalValue exactly(Formula chance, Reason how) {
        return new FinalValue(ObservedChance.SUBJECT, Optional.of(chance), Optional.empty(), how, List.of());
    }

    private boolean stopsWithoutFault(List<Statement> statements, Exits exits) {
        return !exits.mayFault()
                && Statement.all(statements, Statement.While.class)
                        .allMatch(loop -> store.termination(Place.of(loop))
                                .orElseThrow()
                                .verdict()
                                .ends());
    }

    /** In a branch or a loop, one that never holds may be meant to rule out the runs that get there. */
    private Optional<ObservationReason> findNull(ProgramFacts facts) {
        NullObservations search = new NullObservations(facts);
        for (Statement.Assume observation : store.program().observations()) {
            Optional<ObservationReason> why = search.of(observation);
            if (why.isPresent() && store.program().statements().contains(observation)) {
                refuse(store, observation, why.get());
                return why;
            }
            why.filter(ObservationReason.EXACT_VALUE_OF_CONTINUOUS_DRAW::equals)
                    .ifPresent(mistake ->
                            store.publish(new Finding.Noted(Note.warning(IMPOSSIBLE, mistake, observation.span()))));
        }
        return Optional.empty();
    }

    private static boolean isZero(FinalValue chance) {
        return chance.value().equals(Optional.of(Formula.of(0)))
                && chance.assumptions().isEmpty();
    }

    /** {@code ofAll} is the chance of all the statements. */
    private void findFirstWithoutChance(List<Statement> statements, FinalValue ofAll, Exits exits, Budget work) {
        for (int end = 1; end <= statements.size(); end++) {
            Statement last = statements.get(end - 1);
            List<Statement.Assume> own = Statement.observations(List.of(last));
            if (last instanceof Statement.While loop && loop.isEndless() && !isSurelyStopped(loop)) {
                return;
            } else if (own.isEmpty()) {
                continue;
            }
            FinalValue chance =
                    end == statements.size() ? ofAll : exits.chanceOfObservations(statements.subList(0, end), work);
            if (isZero(chance)) {
                refuse(store, own.get(own.size() - 1), ObservationReason.NO_CHANCE_SO_FAR);
                store.publish(new Chance(chance));
                return;
            } else if (chance.value().isEmpty() && !isZero(ofAll)) {
                return;
            }
        }
    }

    private boolean isSurelyStopped(Statement.While loop) {
        return store.termination(Place.of(loop)).orElseThrow().verdict() == Termination.Ending.SURELY;
    }
}
