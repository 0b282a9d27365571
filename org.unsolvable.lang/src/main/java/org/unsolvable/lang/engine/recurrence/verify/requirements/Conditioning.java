package org.unsolvable.lang.engine.recurrence.verify.requirements;

import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.unsolvable.lang.program.Diagnostic;
import org.unsolvable.lang.program.Expression;
import org.unsolvable.lang.program.Program;
import org.unsolvable.lang.program.Span;
import org.unsolvable.lang.program.Statement;
import org.unsolvable.lang.report.reason.LoopMistake;
import org.unsolvable.lang.report.reason.Note;

/** Finds the assumptions on what chance decides. They would change every probability, which is what {@code observe} is for. */
public final class Conditioning implements Statement.Visitor<Boolean> {
    private final Set<String> random = new HashSet<>();
    private final Set<Span> found = new LinkedHashSet<>();

    /** Whether chance decides if the present statement is run. */
    private boolean byChance;

    private Conditioning() {}

    public static List<Note> errors(Program program) {
        Conditioning search = new Conditioning();
        if (program.probabilistic()) {
            search.block(program.statements());
        }
        return search.found.stream()
                .map(span -> Note.error(Diagnostic.RANDOM_ASSUMPTION, LoopMistake.Plain.RANDOM_ASSUMPTION, span))
                .toList();
    }

    /** Gives whether chance decides a jump among them. */
    private boolean block(List<Statement> statements) {
        boolean outer = byChance;
        boolean jumps = false;
        for (Statement statement : statements) {
            jumps |= statement.accept(this);
            byChance |= jumps;
        }
        byChance = outer;
        return jumps;
    }

    private boolean isRandom(Stream<Expression> expressions) {
        return expressions.flatMap(Expression::names).anyMatch(name -> random.contains(name.name()));
    }

    @Override
    public Boolean assignment(Statement.Assignment assignment) {
        random.addAll(IntStream.range(0, assignment.targets().size())
                .filter(i -> byChance
                        || assignment.values().get(i).isRandom()
                        || isRandom(assignment.values().get(i).expressions().stream()))
                .mapToObj(i -> assignment.targets().get(i).name())
                .toList());
        return false;
    }

    @Override
    public Boolean branch(Statement.Branch branch) {
        boolean outer = byChance;
        byChance |= isRandom(branch.condition().expressions());
        boolean jumps = block(branch.then()) | block(branch.otherwise());
        byChance = outer;
        return jumps;
    }

    @Override
    public Boolean loop(Statement.While loop) {
        boolean outer = byChance;
        for (int known = -1; known != random.size() + (byChance ? 1 : 0); ) {
            known = random.size() + (byChance ? 1 : 0);
            byChance |= isRandom(loop.guard().expressions());
            boolean jumps = block(loop.body());
            byChance |= jumps;
        }
        byChance = outer;
        return false;
    }

    @Override
    public Boolean jump(Statement.Jump jump) {
        return byChance;
    }

    @Override
    public Boolean assume(Statement.Assume assume) {
        if (assume.origin() == Statement.Assume.Origin.WRITTEN
                && (byChance || isRandom(assume.condition().expressions()))) {
            found.add(assume.span());
        }
        return false;
    }

    @Override
    public Boolean assertion(Statement.Assert assertion) {
        return false;
    }
}
