package org.unsolvable.lang.output.plot;

import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.function.Supplier;
import org.unsolvable.lang.program.Span;
import org.unsolvable.lang.program.Statement;
import org.unsolvable.lang.program.budget.Budget;

/** Runs statements with their real conditions, on a state that it changes. */
final class Execution implements Statement.Visitor<Execution.Outcome> {
    /** In all the loops that are run to their end, which keeps an endless one from hanging the plot. */
    static final int MOST_ITERATIONS = 20_000;

    private final Map<String, Ball> state;
    private final RunValues values;
    private final Predicate<Statement.While> stopsAt;
    private final Budget budget;
    private int iterations;
    private int limit = MOST_ITERATIONS;
    private boolean skipped;
    private Span lastPlace = Span.START;
    private String fault = "";

    /** How statements end. */
    enum Outcome {
        DONE,
        BREAK,
        CONTINUE,
        /** An {@code assume} is false, so the run does not count. */
        EXCLUDED,
        /** An operation lacks what it needs, so the run stops. */
        FAULT,
        /** At the entry of a loop that {@code stopsAt} accepts. */
        ARRIVED,
        /** Past the limit on iterations. */
        TOO_LONG,
        /** The values are too uncertain to tell which statement is next. */
        LOST
    }

    Execution(Map<String, Ball> state, RunValues values, Predicate<Statement.While> stopsAt, Budget budget) {
        this.state = state;
        this.values = values;
        this.stopsAt = stopsAt;
        this.budget = budget;
    }

    Outcome run(List<Statement> statements) {
        for (Statement statement : statements) {
            budget.check();
            Outcome outcome = unlessFault(() -> statement.accept(this));
            if (outcome != Outcome.DONE) {
                return outcome;
            }
        }
        return Outcome.DONE;
    }

    Outcome unlessFault(Supplier<Outcome> step) {
        try {
            return step.get();
        } catch (Fault found) {
            fault = found.getMessage();
            return Outcome.FAULT;
        }
    }

    /** Why a run that ended so is of no use. */
    String explain(Outcome outcome) {
        return switch (outcome) {
            case EXCLUDED -> "the assumption in line " + lastPlace.line() + " is false";
            case FAULT -> fault;
            case TOO_LONG -> "the loop in line " + lastPlace.line() + " does not end soon enough";
            case LOST -> "the values in line " + lastPlace.line() + " are too large to follow";
            case DONE, BREAK, CONTINUE, ARRIVED -> "the program ends first";
        };
    }

    /** With a lower limit on its iterations. */
    Execution limitedTo(int most) {
        limit = most;
        return this;
    }

    /** Whether it has passed over a loop whose guard it could not decide, so that its count of iterations is too low. */
    boolean hasSkipped() {
        return skipped;
    }

    int iterations() {
        return iterations;
    }

    @Override
    public Outcome assignment(Statement.Assignment assignment) {
        Iterator<Ball> next =
                assignment.values().stream().map(values::value).toList().iterator();
        assignment.targets().forEach(target -> state.put(target.name(), next.next()));
        return Outcome.DONE;
    }

    @Override
    public Outcome branch(Statement.Branch branch) {
        return values.test(branch.condition())
                .map(holds -> run(holds ? branch.then() : branch.otherwise()))
                .orElseGet(() -> undecided(branch));
    }

    /** Nothing is known of what either side assigns and, if one may lead elsewhere, of where the run goes on. */
    Outcome undecided(Statement statement) {
        Statement.targets(List.of(statement)).forEach(target -> state.put(target.name(), Ball.LOST));
        boolean leads = Statement.all(List.of(statement))
                .anyMatch(inner ->
                        inner instanceof Statement.Jump || inner instanceof Statement.While && inner != statement);
        return leads ? end(Outcome.LOST, statement.place()) : Outcome.DONE;
    }

    @Override
    public Outcome loop(Statement.While loop) {
        if (stopsAt.test(loop)) {
            return Outcome.ARRIVED;
        }
        while (true) {
            Optional<Boolean> goes = values.test(loop.guard());
            if (goes.isEmpty()) {
                skipped = true;
                return undecided(loop);
            } else if (!goes.get()) {
                return Outcome.DONE;
            } else if (++iterations > limit) {
                return end(Outcome.TOO_LONG, loop.head());
            }
            Outcome outcome = run(loop.body());
            if (outcome != Outcome.DONE && outcome != Outcome.CONTINUE) {
                return outcome == Outcome.BREAK ? Outcome.DONE : outcome;
            }
        }
    }

    @Override
    public Outcome jump(Statement.Jump jump) {
        return switch (jump.kind()) {
            case BREAK -> Outcome.BREAK;
            case CONTINUE -> Outcome.CONTINUE;
        };
    }

    @Override
    public Outcome assume(Statement.Assume assume) {
        return values.test(assume.condition())
                .map(holds -> holds
                        ? Outcome.DONE
                        : switch (assume.origin()) {
                            case WRITTEN -> end(Outcome.EXCLUDED, assume.span());
                            case RANGE ->
                                throw new Fault(
                                        "gives range an argument that is not whole, or a step of zero", assume.span());
                        })
                .orElseGet(() -> end(Outcome.LOST, assume.span()));
    }

    /** It does not restrict the runs. */
    @Override
    public Outcome assertion(Statement.Assert assertion) {
        return Outcome.DONE;
    }

    private Outcome end(Outcome outcome, Span place) {
        lastPlace = place;
        return outcome;
    }
}
