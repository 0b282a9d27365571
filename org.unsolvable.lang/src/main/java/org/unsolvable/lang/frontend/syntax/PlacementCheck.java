package org.unsolvable.lang.frontend.syntax;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import org.unsolvable.lang.frontend.syntax.Line.Role;
import org.unsolvable.lang.frontend.text.Edit;
import org.unsolvable.lang.frontend.text.LineIndex;
import org.unsolvable.lang.frontend.text.Mistake;
import org.unsolvable.lang.frontend.text.TextLimits;
import org.unsolvable.lang.program.Diagnostic;

/** Checks the order of a file whose blocks match: types, the start, then one loop with its claims on top. */
final class PlacementCheck {
    private final LineIndex index;
    private final List<Mistake> mistakes = new ArrayList<>();
    private final Deque<Open> open = new ArrayDeque<>();
    private final Optional<Line> loop;
    private int branches;
    private boolean loopEnded;
    private Line previous;

    /** An open block, with the depth of branches around it. */
    private record Open(Line opener, int branches) {}

    private PlacementCheck(LineIndex index, Optional<Line> loop) {
        this.index = index;
        this.loop = loop;
    }

    static List<Mistake> of(List<Line> lines, LineIndex index) {
        PlacementCheck check = new PlacementCheck(
                index, lines.stream().filter(line -> line.role() == Role.WHILE).findFirst());
        for (Line line : lines) {
            if (check.loopEnded && line.role() != Role.CLAIM) {
                check.refuse(
                        line,
                        line.role() == Role.WHILE
                                ? "a file holds one loop: put this one in a file of its own"
                                : "nothing may follow the loop: move this before its 'end', or above 'while'");
                break;
            }
            check.place(line);
            check.enter(line);
            if (check.branches > TextLimits.BRANCHES) {
                String message = "these branches are too deep: the limit is " + TextLimits.BRANCHES
                        + ", where each 'elif' counts as one more";
                check.mistakes.add(
                        Mistake.error(Diagnostic.LIMIT, message, line.first().span()));
                break;
            }
        }
        return check.mistakes;
    }

    private void place(Line line) {
        Role role = line.role();
        boolean inTypes = !open.isEmpty() && open.element().opener().role() == Role.TYPES;
        if (inTypes && role != Role.DECLARATION && role != Role.END) {
            refuse(line, "a types block holds only declarations, such as b : Finite(0, 1)");
        } else if (!inTypes && role == Role.DECLARATION) {
            refuse(line, "a declaration belongs between 'types' and 'end', at the top of the file");
        } else if (role == Role.TYPES && !open.isEmpty()) {
            refuse(line, "the types block belongs at the top of the file");
        } else if (role == Role.WHILE && !open.isEmpty()) {
            String message = open.getLast().opener().role() == Role.WHILE
                    ? "a loop within a loop can't be analysed: a file holds one loop"
                    : "the loop can't stand within a branch";
            mistakes.add(Mistake.error("nested-loop", message, line.first().span()));
        } else if (role == Role.CLAIM) {
            placeClaim(line);
        }
    }

    private void placeClaim(Line line) {
        boolean inLoop = !open.isEmpty() && open.element().opener().role() == Role.WHILE;
        if (loop.isEmpty() || inLoop && (previous.role() == Role.WHILE || previous.role() == Role.CLAIM)) {
            return;
        }
        Mistake mistake = Mistake.error(
                TermAdvice.MISPLACED,
                "a claim belongs at the top of the loop's body, as it speaks of the state at 'while'",
                line.first().span());
        int number = line.span().line();
        int head = loop.get().last().span().line();
        boolean alone = line.last().span().line() == number
                && index.beginsLine(line.first().offset());
        if (alone && number != head) {
            Edit insertion = Edit.insert(
                    index.end(head),
                    index.lineBreak() + index.indentation(head) + "    "
                            + index.text(number).strip());
            mistake = number > head
                    ? mistake.withFix(
                            "Move the claim below 'while'",
                            insertion,
                            Edit.between(index.end(number - 1), index.end(number), ""))
                    : mistake.withFix(
                            "Move the claim below 'while'",
                            Edit.between(index.start(number), index.start(number + 1), ""),
                            insertion);
        }
        mistakes.add(mistake);
    }

    private void enter(Line line) {
        if (line.role().opens()) {
            open.push(new Open(line, branches));
        } else if (line.role() == Role.END) {
            Open closed = open.pop();
            branches = closed.branches();
            loopEnded = open.isEmpty() && closed.opener().role() == Role.WHILE;
        }
        branches += line.role() == Role.IF || line.role() == Role.ELIF ? 1 : 0;
        previous = line;
    }

    private void refuse(Line line, String message) {
        mistakes.add(Mistake.error(TermAdvice.MISPLACED, message, line.span()));
    }
}
