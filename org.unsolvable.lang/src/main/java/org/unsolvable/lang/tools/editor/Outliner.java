package org.unsolvable.lang.tools.editor;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.unsolvable.lang.frontend.syntax.Line;
import org.unsolvable.lang.frontend.syntax.MatchedBlock;
import org.unsolvable.lang.frontend.syntax.ScannedText;
import org.unsolvable.lang.frontend.syntax.Token;
import org.unsolvable.lang.frontend.syntax.TokenKind;
import org.unsolvable.lang.program.Span;

/** Builds the tree of statements and blocks. */
final class Outliner {
    /** Editors show the tree by recursion, and a text with mistakes may nest without limit. */
    private static final int DEEPEST = 40;

    private static final int LONGEST_LABEL = 60;

    private final ScannedText source;
    private final Map<Integer, Span> arms = new HashMap<>();
    private int next;

    private Outliner(ScannedText source) {
        this.source = source;
        for (MatchedBlock block : source.blocks()) {
            Folding.arms(block, source.index()).forEach(arm -> arms.put(arm.offset(), arm));
        }
    }

    static List<OutlineNode> outline(ScannedText source) {
        return new Outliner(source).nodesBefore(source.text().length(), 0);
    }

    private List<OutlineNode> nodesBefore(int end, int depth) {
        List<OutlineNode> nodes = new ArrayList<>();
        while (next < source.lines().size() && source.lines().get(next).first().offset() < end) {
            Line line = source.lines().get(next++);
            if (line.role() != Line.Role.END && depth < DEEPEST) {
                Span span = arms.getOrDefault(line.first().offset(), line.span());
                nodes.add(new OutlineNode(
                        label(line), kind(line), span, line.first().span(), nodesBefore(span.end(), depth + 1)));
            }
        }
        return List.copyOf(nodes);
    }

    private String label(Line line) {
        StringBuilder label = new StringBuilder();
        int end = line.first().offset();
        for (Token token : line.tokens()) {
            if (label.length() + token.text().length() > LONGEST_LABEL) {
                return label + " …";
            } else if (token != line.last() || !token.is(TokenKind.COLON) || label.isEmpty()) {
                label.append(end < token.offset() ? " " : "").append(token.text());
            }
            end = token.end();
        }
        return label.toString();
    }

    private static OutlineNode.Kind kind(Line line) {
        return switch (line.role()) {
            case TYPES -> OutlineNode.Kind.TYPES;
            case DECLARATION -> OutlineNode.Kind.DECLARATION;
            case WHILE -> OutlineNode.Kind.LOOP;
            case IF, ELIF, ELSE, END -> OutlineNode.Kind.BRANCH;
            case CLAIM, ASSERT -> OutlineNode.Kind.CLAIM;
            case ASSUME, OBSERVE -> OutlineNode.Kind.ASSUMPTION;
            case JUMP -> OutlineNode.Kind.JUMP;
            case ASSIGNMENT -> OutlineNode.Kind.ASSIGNMENT;
        };
    }
}
