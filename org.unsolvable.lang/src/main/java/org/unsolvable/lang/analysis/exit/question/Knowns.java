package org.unsolvable.lang.analysis.exit.question;

import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.unsolvable.lang.analysis.flow.ControlFlow;
import org.unsolvable.lang.analysis.flow.CutPoint;
import org.unsolvable.lang.math.logic.Fact;
import org.unsolvable.lang.math.logic.Solver;
import org.unsolvable.lang.program.Span;
import org.unsolvable.lang.program.Statement;
import org.unsolvable.lang.report.Termination;

/**
 * What earlier steps have proved of the whole program.
 *
 * @param facts those that hold at a cut point of {@code flow}
 * @param verdicts by the head of each loop
 */
public record Knowns(
        ControlFlow flow, Function<CutPoint, List<Fact>> facts, Map<Span, Termination.Ending> verdicts, Solver solver) {
    public Termination.Ending verdict(Statement.While loop) {
        return verdicts.getOrDefault(loop.head(), Termination.Ending.UNKNOWN);
    }

    /** Whether it ends with probability 1. */
    public boolean ends(Statement.While loop) {
        return verdict(loop).compareTo(Termination.Ending.ALMOST_SURELY) <= 0;
    }

    /** Whether every input that meets the givens of a question is one that the program allows. */
    public boolean inputsAreExact() {
        List<Statement> leading = flow.program().statements().stream()
                .takeWhile(statement -> !(statement instanceof Statement.While))
                .toList();
        return Statement.all(flow.program().statements(), Statement.Assume.class)
                        .allMatch(
                                assume -> assume.origin() == Statement.Assume.Origin.RANGE || leading.contains(assume))
                && flow.pathsFrom(flow.start()).stream()
                        .noneMatch(path -> path.vague()
                                || path.to()
                                        .filter(point -> point.kind() == CutPoint.Kind.JOIN)
                                        .isPresent());
    }

    /** What the types and the leading assumptions say of the inputs. */
    Fact ofInputs() {
        return Fact.any(flow.pathsFrom(flow.start()).stream()
                .filter(path -> path.failure().isEmpty())
                .map(path -> Fact.all(path.conditions().stream()
                        .filter(fact -> path.draws().stream()
                                .noneMatch(draw -> fact.variables().contains(draw.symbol())))
                        .toList()))
                .toList());
    }
}
