package org.unsolvable.lang.tools.editor;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import org.unsolvable.lang.frontend.syntax.Line;
import org.unsolvable.lang.frontend.syntax.MatchedBlock;
import org.unsolvable.lang.frontend.syntax.ScannedText;
import org.unsolvable.lang.frontend.syntax.Token;
import org.unsolvable.lang.frontend.syntax.TokenKind;
import org.unsolvable.lang.frontend.text.Edit;
import org.unsolvable.lang.frontend.text.LineIndex;
import org.unsolvable.lang.frontend.text.TextLimits;

/**
 * Sets the blanks between tokens, and changes nothing else. Line breaks stay where they are, apart from runs of blank
 * lines. Within a line that has a mistake, nothing is touched.
 */
final class Formatter {
    private final ScannedText source;
    private final String unit;
    private final String lineBreak;
    private final List<Edit> edits = new ArrayList<>();
    private final int[] depths;

    Formatter(ScannedText source, String unit) {
        this.source = source;
        this.unit = unit;
        this.lineBreak = source.index().lineBreak();
        this.depths = depths(source);
    }

    List<Edit> edits() {
        List<Line> lines = source.lines();
        Token previous = null;
        int next = 0;
        for (Token token : source.tokens()) {
            if (token.is(TokenKind.SPACE) || token.is(TokenKind.NEWLINE)) {
                continue;
            }
            while (next < lines.size() && lines.get(next).last().end() <= token.offset()) {
                next++;
            }
            boolean within = next < lines.size() && lines.get(next).first().offset() < token.offset();
            if (previous == null) {
                set(0, token.offset(), "");
            } else if (!within || !source.isRefused(lines.get(next))) {
                set(previous.end(), token.offset(), gap(previous, token, next, within));
            }
            previous = token;
        }
        if (previous != null) {
            set(previous.end(), source.text().length(), lineBreak);
        }
        return List.copyOf(edits);
    }

    /** {@code next} is the index of the line that holds the second token, or else follows it. */
    private String gap(Token first, Token second, int next, boolean within) {
        int breaks = second.span().line() - first.span().line();
        if (breaks > 0) {
            int depth = within
                    ? depths[next] + (source.lines().get(next).role().shapesBlocks() ? 2 : 1)
                    : depthBefore(second, next);
            return lineBreak.repeat(Math.min(breaks, 2)) + unit.repeat(Math.min(depth, TextLimits.BRANCHES));
        } else if (second.is(TokenKind.COMMENT)) {
            // Comments are often lined up by hand.
            return first.end() < second.offset() ? source.text().substring(first.end(), second.offset()) : "  ";
        } else if (!within) {
            return second.is(TokenKind.SEMICOLON) ? "" : " ";
        }
        return isSpaced(first, second, source.lines().get(next)) ? " " : "";
    }

    private int depthBefore(Token token, int next) {
        if (next == depths.length) {
            return 0;
        }
        Line line = source.lines().get(next);
        if (token == line.first() || !line.role().divides() && line.role() != Line.Role.END) {
            return depths[next];
        }
        LineIndex index = source.index();
        boolean aboutNextArm = line.role().divides()
                && index.indentation(token.span().line())
                        .equals(index.indentation(line.span().line()));
        return depths[next] + (aboutNextArm ? 0 : 1);
    }

    private static boolean isSpaced(Token first, Token second, Line line) {
        if (second.is(TokenKind.COLON)) {
            return line.role() == Line.Role.DECLARATION;
        } else if (second.is(TokenKind.COMMA) || second.is(TokenKind.CLOSE) || second.is(TokenKind.CLOSE_BRACE)) {
            return false;
        } else if (first.is(TokenKind.STAR)
                || second.is(TokenKind.WHOLE_DIVIDE)
                || first.is(TokenKind.NOT) && first.isWord()) {
            return true;
        } else if (isTight(first) || isTight(second) || second.is(TokenKind.SUPERSCRIPT)) {
            return false;
        }
        return switch (first.kind()) {
            case OPEN, OPEN_BRACE, SIGN, NOT -> false;
            case NAME, RANGE -> !second.is(TokenKind.OPEN);
            default -> true;
        };
    }

    private static boolean isTight(Token token) {
        return token.is(TokenKind.TIMES) || token.is(TokenKind.DIVIDE) || token.is(TokenKind.POWER);
    }

    private void set(int from, int to, String gap) {
        if (to - from != gap.length() || !source.text().startsWith(gap, from)) {
            edits.add(Edit.between(from, to, gap));
        }
    }

    /** The depth of each line. It follows the matched blocks, so that a missing end does not indent all later lines. */
    private static int[] depths(ScannedText source) {
        int[] depths = new int[source.lines().size()];
        Deque<MatchedBlock> waiting = new ArrayDeque<>(source.blocks());
        Deque<MatchedBlock> open = new ArrayDeque<>();
        for (int i = 0; i < depths.length; i++) {
            Line line = source.lines().get(i);
            boolean opens = !waiting.isEmpty() && waiting.element().opener().first() == line.first();
            if (opens) {
                open.push(waiting.remove());
            }
            MatchedBlock block = open.peek();
            boolean ofBlock = opens
                    || block != null
                            && (block.closed() && block.last() == line
                                    || line.role().divides() && block.heads().size() > 1);
            depths[i] = open.size() - (ofBlock ? 1 : 0);
            while (!open.isEmpty() && open.element().last() == line) {
                open.pop();
            }
        }
        return depths;
    }
}
