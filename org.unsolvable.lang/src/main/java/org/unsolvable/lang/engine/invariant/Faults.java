package org.unsolvable.lang.engine.invariant;

import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.unsolvable.lang.ir.ControlFlowGraph;
import org.unsolvable.lang.ir.Loop;
import org.unsolvable.lang.ir.Obligation;
import org.unsolvable.lang.program.Claim;
import org.unsolvable.lang.program.Expression;
import org.unsolvable.lang.program.ExpressionsRead;
import org.unsolvable.lang.program.Statement;

/** The operations of a program at which a run may fault, as their obligations are neither proved nor assumed. */
public final class Faults {
    private final ControlFlowGraph flow;
    private final Map<Obligation, ObligationStatus> open = new LinkedHashMap<>();
    private final Set<Expression> operands = Collections.newSetFromMap(new IdentityHashMap<>());
    private final boolean noRunEnds;

    /** {@code outcomes} are in the order of the text. */
    Faults(ControlFlowGraph flow, Map<Obligation, ObligationStatus> outcomes, boolean noRunEnds) {
        this.flow = flow;
        this.noRunEnds = noRunEnds;
        outcomes.forEach((obligation, outcome) -> {
            if (obligation.stopsRun() && !(outcome instanceof ObligationStatus.Proved)) {
                open.put(obligation, outcome);
                operands.add(obligation.operation().orElseThrow().operand());
            }
        });
    }

    /** Whether a run may fault, and it is proved that none passes the last statement. */
    public boolean leaveNoRunToEnd() {
        return noRunEnds;
    }

    /** Whether it is the operand of such an operation. */
    public boolean isOperand(Expression expression) {
        return operands.contains(expression);
    }

    /** The lines of all of them. */
    public List<Integer> lines() {
        return open.isEmpty() ? List.of() : linesIn(flow.program().statements());
    }

    /** The lines of those within the statements. */
    public List<Integer> linesIn(List<Statement> statements) {
        return ExpressionsRead.by(statements)
                .flatMap(Expression::parts)
                .filter(operands::contains)
                .map(operand -> operand.span().line())
                .distinct()
                .sorted()
                .toList();
    }

    /** The divisions, powers and functions that may fault within the loop, or before it. Of {@code div} and {@code mod}, only those within. */
    public List<Obligation.Operation> operationsThrough(Statement.While loop) {
        List<Integer> lines = linesThrough(loop);
        return open.keySet().stream()
                .filter(obligation -> obligation.kind() == Obligation.Kind.DIVISOR
                        ? isIn(obligation, loop)
                        : obligation.kind() != Obligation.Kind.DRAW
                                && lines.contains(obligation.subject().line()))
                .map(obligation -> obligation.operation().orElseThrow())
                .toList();
    }

    private static boolean isIn(Obligation obligation, Statement.While loop) {
        return obligation.loop().stream().flatMap(Loop::outwards).anyMatch(around -> around.statement() == loop);
    }

    /** The lines of those that a run may meet on its way to the claim. */
    public List<Integer> linesBefore(Claim claim) {
        return linesUpTo(statement -> statement instanceof Statement.Assert assertion
                ? assertion.claim() == claim
                : statement instanceof Statement.While loop
                        && loop.claims().stream().anyMatch(own -> own == claim));
    }

    /** The lines of those that a run may meet before it has left the loop. */
    public List<Integer> linesThrough(Statement.While loop) {
        return linesUpTo(statement -> statement == loop);
    }

    private List<Integer> linesUpTo(Predicate<Statement> last) {
        return open.isEmpty()
                ? List.of()
                : linesIn(upTo(flow.program().statements(), last).orElseThrow());
    }

    /** Empty unless they hold that statement. A loop around it counts whole, as earlier iterations come first. */
    private static Optional<List<Statement>> upTo(List<Statement> statements, Predicate<Statement> last) {
        for (int i = 0; i < statements.size(); i++) {
            Statement statement = statements.get(i);
            if (Statement.all(List.of(statement)).anyMatch(last)) {
                Statement part = statement instanceof Statement.Branch branch
                        ? new Statement.Branch(
                                branch.condition(),
                                upTo(branch.then(), last).orElse(List.of()),
                                upTo(branch.otherwise(), last).orElse(List.of()))
                        : statement;
                return Optional.of(Stream.concat(statements.stream().limit(i), Stream.of(part))
                        .toList());
            }
        }
        return Optional.empty();
    }

    /** Whether a run is known that faults within the loop, though no input is to blame. */
    public boolean areCertainIn(Statement.While loop) {
        return certain().anyMatch(obligation -> isIn(obligation, loop));
    }

    /** The same for a line. */
    public boolean areCertainIn(int line) {
        return certain().anyMatch(obligation -> obligation.subject().line() == line);
    }

    private Stream<Obligation> certain() {
        return open.keySet().stream()
                .filter(obligation -> open.get(obligation) instanceof ObligationStatus.Refuted refuted
                        && refuted.replay().witness().inputs().isEmpty());
    }
}
