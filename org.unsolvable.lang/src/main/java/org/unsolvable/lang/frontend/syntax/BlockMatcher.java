package org.unsolvable.lang.frontend.syntax;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Deque;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.unsolvable.lang.frontend.syntax.Line.Role;
import org.unsolvable.lang.frontend.text.Edit;
import org.unsolvable.lang.frontend.text.LineIndex;
import org.unsolvable.lang.frontend.text.Mistake;

/** Pairs heads with ends. Indentation counts only where they do not add up, to tell which one is at fault. */
final class BlockMatcher {
    private static final String STRAY = "stray-line";

    private final LineIndex index;
    private final List<Mistake> mistakes;
    private final List<MatchedBlock> blocks = new ArrayList<>();
    private final Deque<List<Line>> open = new ArrayDeque<>();
    private int missingEnds;
    private @Nullable Line previous;

    private BlockMatcher(LineIndex index, List<Mistake> mistakes) {
        this.index = index;
        this.mistakes = mistakes;
    }

    /** The blocks in the order of their heads. Adds to {@code mistakes}. */
    static List<MatchedBlock> match(List<Line> lines, LineIndex index, List<Mistake> mistakes) {
        BlockMatcher matcher = new BlockMatcher(index, mistakes);
        for (Line line : lines) {
            matcher.missingEnds += line.role().opens() ? 1 : line.role() == Role.END ? -1 : 0;
        }
        lines.forEach(matcher::take);
        while (!matcher.open.isEmpty()) {
            matcher.closeWithoutEnd();
        }
        matcher.blocks.sort(
                Comparator.comparingInt(block -> block.opener().first().offset()));
        return matcher.blocks;
    }

    private void take(Line line) {
        while (missingEnds > 0 && !open.isEmpty() && liesOutside(line)) {
            closeWithoutEnd();
        }
        if (line.role().opens()) {
            open.push(new ArrayList<>(List.of(line)));
        } else if (line.role().divides()) {
            divide(line);
        } else if (line.role() == Role.END) {
            end(line);
        }
        previous = line;
    }

    private boolean liesOutside(Line line) {
        Line opener = open.element().get(0);
        if (opener.role() == Role.TYPES) {
            return line.role() != Role.DECLARATION && line.role() != Role.END && width(line) <= width(opener);
        } else if (line.role() == Role.END || line.role().divides()) {
            return width(line) < width(opener);
        }
        // In a file without indentation, nothing shows where a block was meant to end.
        boolean indented =
                previous != opener && width(previous) > width(opener) || open.size() > 1 && width(opener) > 0;
        return indented
                && width(line) <= width(opener)
                && line.span().line() > previous.span().line();
    }

    private void divide(Line line) {
        String word = line.first().quoted();
        if (open.isEmpty() || open.element().get(0).role() != Role.IF) {
            mistakes.add(Mistake.error(
                    STRAY, "this " + word + " belongs to no 'if'", line.first().span()));
            // An end before it has closed its branch too early, or the if is lost: either way, a block begins here.
            if (missingEnds < 0) {
                missingEnds++;
                open.push(new ArrayList<>(List.of(new Line(Role.IF, line.tokens()))));
            }
            return;
        }
        List<Line> heads = open.element();
        Line before = heads.get(heads.size() - 1);
        if (before.role() == Role.ELSE) {
            String message = word + " can't follow the 'else' of line "
                    + before.span().line() + ", which takes all that is left";
            mistakes.add(Mistake.error(STRAY, message, line.first().span()));
        }
        heads.add(line);
    }

    private void end(Line line) {
        if (open.isEmpty()
                || missingEnds < 0 && width(line) > width(open.element().get(0))) {
            missingEnds++;
            int number = line.span().line();
            boolean alone =
                    index.beginsLine(line.first().offset()) && line.last().end() == index.end(number);
            Edit removal = alone && number > 1
                    ? Edit.between(index.end(number - 1), index.end(number), "")
                    : Edit.replace(line.span(), "");
            mistakes.add(Mistake.error(
                            STRAY, "this 'end' closes nothing", line.first().span())
                    .withFix("Remove 'end'", removal));
        } else {
            blocks.add(new MatchedBlock(List.copyOf(open.pop()), line, true));
        }
    }

    private void closeWithoutEnd() {
        MatchedBlock block = new MatchedBlock(List.copyOf(open.pop()), previous, false);
        blocks.add(block);
        missingEnds--;
        Token word = block.opener().first();
        int after = previous.last().span().line();
        String end = index.lineBreak() + index.indentation(word.span().line()) + "end";
        mistakes.add(Mistake.error(
                        "missing-end", "this " + word.quoted() + " is never closed: an 'end' is missing", word.span())
                .withFix("Insert 'end' after line " + after, Edit.insert(index.end(after), end)));
    }

    private int width(Line line) {
        int width = 0;
        for (char c : index.indentation(line.span().line()).toCharArray()) {
            width += c == '\t' ? 4 - width % 4 : 1;
        }
        return width;
    }
}
