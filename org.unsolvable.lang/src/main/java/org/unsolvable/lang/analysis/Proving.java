package org.unsolvable.lang.analysis;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.unsolvable.lang.engine.invariant.ProgramFacts;
import org.unsolvable.lang.engine.invariant.Prover;
import org.unsolvable.lang.ir.Location;
import org.unsolvable.lang.math.logic.SolverUnavailable;
import org.unsolvable.lang.output.wording.ActivityWording;
import org.unsolvable.lang.program.Diagnostic;
import org.unsolvable.lang.program.Program;
import org.unsolvable.lang.program.Statement;
import org.unsolvable.lang.program.budget.Budget;
import org.unsolvable.lang.report.reason.Activity;
import org.unsolvable.lang.report.reason.Note;
import org.unsolvable.lang.report.reason.ProgramReason;
import org.unsolvable.lang.report.reason.Reason;
import org.unsolvable.lang.result.Finding;
import org.unsolvable.lang.result.Place;
import org.unsolvable.lang.result.ResultStore;

/**
 * One run of the prover over a program.
 *
 * @param facts empty if it could not read the program
 * @param stopped what kept it from its end
 */
record Proving(Optional<ProgramFacts> facts, Optional<Reason> stopped) implements Finding {
    /** The invariants that the store has of each loop on its own are further candidates. Only its failures go to the store. */
    static Proving of(ResultStore store, Budget budget) {
        Program program = store.program();
        List<AnalysedLoop> loops = AnalysedLoop.all(store);
        budget.report(ActivityWording.of(Activity.Plain.PROVING_INVARIANTS), 0.5);
        Prover prover = new Prover(
                program,
                flow -> point -> loops.isEmpty() || point.kind() != Location.Kind.HEAD
                        ? List.of()
                        : loops.get(flow.heads().indexOf(point)).facts(budget));
        List<Reason> causes = new ArrayList<>();
        Stage.run(budget, work -> {
                    try {
                        prover.run(work);
                    } catch (SolverUnavailable missing) {
                        causes.add(new ProgramReason.NoSolver(missing.failure(), false));
                        store.publish(new Finding.Noted(Note.warning(
                                "no-solver",
                                new ProgramReason.NoSolver(missing.failure(), true),
                                program.firstHead())));
                    }
                })
                .ifPresent(failure -> {
                    causes.add(failure.cause());
                    if (failure.accidental()) {
                        store.publish(new Finding.Incomplete(failure.cause()));
                    }
                    if (failure.code().equals(Diagnostic.INTERNAL)) {
                        store.publish(new Finding.Noted(Note.warning(
                                failure.code(),
                                new ProgramReason.StepFailed(Activity.Plain.PROVING_INVARIANTS, failure.cause()),
                                program.firstHead())));
                    }
                });
        Optional<Reason> stopped = causes.stream().findFirst();
        return new Proving(prover.result(stopped), stopped);
    }

    static Optional<Proving> latest(ResultStore store) {
        return store.latest(Place.PROGRAM, Proving.class);
    }

    /** Empty if the prover was not needed, or could not read the program. */
    static Optional<ProgramFacts> facts(ResultStore store) {
        return latest(store).flatMap(Proving::facts);
    }

    /** The lines in which a run may fault, as far as the prover has looked. */
    static List<Integer> faults(ResultStore store) {
        return facts(store).map(found -> found.faults().lines()).orElse(List.of());
    }

    @Override
    public Place place() {
        return Place.PROGRAM;
    }

    void publishTo(ResultStore store) {
        store.publish(this);
        facts.ifPresent(found -> found.publishTo(store));
    }

    /** Where another engine has proved that no run faults before this loop or in it. */
    Proving withoutFaultsThrough(Statement.While loop) {
        return new Proving(facts.map(found -> found.withoutFaultsThrough(loop)), stopped);
    }

    boolean lacksSolver() {
        return stopped.filter(ProgramReason.NoSolver.class::isInstance).isPresent();
    }
}
