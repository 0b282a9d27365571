package org.unsolvable.lang.tools.editor;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import org.unsolvable.lang.frontend.syntax.Line;
import org.unsolvable.lang.frontend.syntax.ScannedText;
import org.unsolvable.lang.frontend.syntax.TokenKind;
import org.unsolvable.lang.frontend.text.Edit;

/** Indents while one types. It follows the indentation that the text has, and so suits any style. */
record Indenter(ScannedText source) {
    static final String UNIT = "    ";

    String after(int offset, String unit) {
        List<Line> before = source.lines().stream()
                .filter(line -> line.first().offset() < offset)
                .toList();
        if (before.isEmpty()) {
            return "";
        }
        Line last = before.get(before.size() - 1);
        if (offset < last.last().end()
                || awaitsOperand(last)
                        && source.index().line(offset) == last.last().span().line()) {
            return indentation(last) + unit;
        }
        Optional<Line> head = headAround(offset);
        if (head.isEmpty()) {
            return "";
        }
        Optional<Line> next = source.lines().stream().skip(before.size()).findFirst();
        if (next.filter(line ->
                        closesArm(line) && line.span().line() == source.index().line(offset))
                .isPresent()) {
            return indentation(head.get());
        }
        boolean firstInBlock = head.get().last().span().line() == last.span().line();
        return firstInBlock ? indentation(head.get()) + unit : indentation(last);
    }

    Optional<Edit> realign(int offset) {
        int number = source.index().line(offset);
        int start = source.index().start(number);
        String present = source.index().indentation(number);
        return source.lines().stream()
                .filter(line -> line.first().offset() == start + present.length()
                        && line.first().kind().isBlockWord()
                        && closesArm(line))
                .findFirst()
                .flatMap(line -> headAround(start))
                .map(this::indentation)
                .filter(wanted -> !wanted.equals(present))
                .map(wanted -> new Edit(start, present.length(), wanted));
    }

    /** The latest head of the innermost block that is still open at an offset. */
    Optional<Line> headAround(int offset) {
        return headsAround(offset).stream().findFirst();
    }

    /** The latest head of each block that is still open at an offset, the innermost first. */
    List<Line> headsAround(int offset) {
        Deque<Line> open = new ArrayDeque<>();
        for (Line line : source.lines()) {
            if (line.last().end() > offset) {
                break;
            } else if (closesArm(line)) {
                open.poll();
            }
            if (line.role().opens() || line.role().divides()) {
                open.push(line);
            }
        }
        return List.copyOf(open);
    }

    /** One step of indentation, as the text has it. */
    String unit() {
        for (Line line : source.lines()) {
            if (!indentation(line).isEmpty()) {
                return indentation(line);
            }
        }
        return UNIT;
    }

    String indentation(Line line) {
        return source.index().indentation(line.span().line());
    }

    private static boolean closesArm(Line line) {
        return line.role() == Line.Role.END || line.role().divides();
    }

    private static boolean awaitsOperand(Line line) {
        TokenKind last = line.last().kind();
        return last.isInfix() || last == TokenKind.COMMA || last == TokenKind.OPEN || last == TokenKind.ASSIGN;
    }
}
