package org.unsolvable.lang.engine.exit.question;

import java.util.List;
import java.util.stream.Stream;
import org.unsolvable.lang.engine.invariant.ProgramFacts;
import org.unsolvable.lang.ir.ControlFlowGraph;
import org.unsolvable.lang.ir.Location;
import org.unsolvable.lang.ir.Obligation;
import org.unsolvable.lang.math.logic.Fact;
import org.unsolvable.lang.math.logic.Solver;
import org.unsolvable.lang.program.Claim;
import org.unsolvable.lang.program.Statement;
import org.unsolvable.lang.report.Termination;
import org.unsolvable.lang.result.Finding;
import org.unsolvable.lang.result.Place;
import org.unsolvable.lang.result.ResultStore;
import org.unsolvable.lang.semantics.Path;

/**
 * The runs that a question is about, and where it finds what earlier steps have proved of them.
 *
 * @param inputs what is known of the inputs, in the symbols of the program's flow
 */
public record QuestionScope(
        ResultStore store, ProgramFacts facts, QuestionSymbols symbols, Fact inputs, Solver solver) {
    /** For the runs that go on to the end. */
    public static QuestionScope of(ResultStore store, ProgramFacts facts, Solver solver) {
        return new QuestionScope(
                store,
                facts,
                new QuestionSymbols(facts.system()),
                inputs(facts.system().from(facts.flow().start()).stream()
                        .filter(path -> path.failure().isEmpty())),
                solver);
    }

    /** For the runs that get to an assertion, whatever is assumed after it. */
    public QuestionScope before(Claim claim) {
        return new QuestionScope(
                store,
                facts,
                symbols,
                inputs(facts.system().from(flow().start()).stream()
                        .filter(path -> path.failure()
                                .map(marker -> marker.marks(claim))
                                .orElse(true))),
                solver);
    }

    /** Also for the inputs whose runs all fault or are rejected at once. */
    public QuestionScope withRejected() {
        Stream<Path> going = facts.system().from(flow().start()).stream()
                .filter(path -> path.failure().map(Obligation::stopsRun).orElse(true));
        return new QuestionScope(
                store,
                facts,
                symbols,
                inputs(Stream.concat(going, facts.system().rejectedFrom(flow().start()).stream())),
                solver);
    }

    /** For those of the inputs that meet the fact. */
    public QuestionScope given(Fact fact) {
        return new QuestionScope(store, facts, symbols, inputs.and(fact), solver);
    }

    /** What the first steps of a run show of its inputs: their types, and the leading assumptions. */
    private static Fact inputs(Stream<Path> first) {
        List<Fact> conditions = first.map(path -> Fact.all(path.conditions().stream()
                        .filter(fact -> path.draws().stream()
                                .noneMatch(draw -> fact.variables().contains(draw.symbol())))
                        .toList()))
                .toList();
        // What all of them share is stated by itself too, where it can be read off.
        Stream<Fact> shared = conditions.stream()
                .limit(1)
                .flatMap(one -> one.conjuncts().stream())
                .filter(fact -> conditions.stream()
                        .allMatch(condition -> condition.conjuncts().contains(fact)));
        return Fact.all(Stream.concat(shared, Stream.of(Fact.any(conditions))).toList());
    }

    public ControlFlowGraph flow() {
        return facts.flow();
    }

    /** The loop's own, or the program's where that is stronger. */
    public Termination.Ending verdict(Statement.While loop) {
        Termination.Ending own = store.termination(Place.of(loop)).orElseThrow().verdict();
        return store.termination(Place.PROGRAM)
                .map(Finding.Terminates::verdict)
                .filter(whole -> whole.ends() && whole.compareTo(own) < 0)
                .orElse(own);
    }

    /** Whether it is that of an operation of the program at which a run may fault. */
    boolean mayFail(Obligation obligation) {
        return obligation
                .operation()
                .filter(operation -> facts.faults().isOperand(operation.operand()))
                .isPresent();
    }

    /** What holds of the inputs, for one attempt at an answer. */
    public InputHypotheses hypotheses() {
        return new InputHypotheses(symbols, solver, inputs);
    }

    /** Whether it ends with probability 1, unless it faults. */
    public boolean ends(Statement.While loop) {
        return verdict(loop).ends();
    }

    /** Whether the runs of all inputs that meet {@link #inputs} get past these first statements of the program. */
    public boolean allRunsPass(List<Statement> first) {
        List<Statement> leading = first.stream()
                .takeWhile(statement -> Statement.all(List.of(statement), Statement.While.class)
                        .findAny()
                        .isEmpty())
                .toList();
        return Statement.all(first, Statement.Assume.class)
                        .allMatch(
                                assume -> assume.origin() == Statement.Assume.Origin.RANGE || leading.contains(assume))
                && Statement.all(first, Statement.While.class).allMatch(this::ends)
                && facts.faults().linesIn(first).isEmpty()
                && facts.system().from(flow().start()).stream()
                        .noneMatch(path -> path.vague()
                                || path.to()
                                        .filter(point -> point.kind() == Location.Kind.JOIN)
                                        .isPresent());
    }
}
