package org.unsolvable.lang.tools.editor;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.unsolvable.lang.frontend.syntax.Line;
import org.unsolvable.lang.frontend.syntax.MatchedBlock;
import org.unsolvable.lang.frontend.syntax.ScannedText;
import org.unsolvable.lang.frontend.syntax.Token;
import org.unsolvable.lang.frontend.text.LineIndex;
import org.unsolvable.lang.program.Span;

/** Finds the stretches that an editor can fold. */
final class Folding {
    private Folding() {}

    static List<Span> folds(ScannedText source) {
        List<Span> spans = comments(source);
        for (MatchedBlock block : source.blocks()) {
            spans.addAll(arms(block, source.index()));
        }
        return spans.stream()
                .filter(span -> source.index().line(span.end()) > span.line())
                .sorted(Comparator.comparingInt(Span::offset))
                .toList();
    }

    /** Each arm runs from its head up to the line of the next, and the last one takes the end. */
    static List<Span> arms(MatchedBlock block, LineIndex index) {
        List<Span> arms = new ArrayList<>();
        List<Line> heads = block.heads();
        for (int i = 0; i < heads.size(); i++) {
            int end = block.last().last().end();
            if (i + 1 < heads.size()) {
                Token next = heads.get(i + 1).first();
                boolean beginsLine = index.beginsLine(next.offset());
                end = beginsLine ? index.end(next.span().line() - 1) : next.offset();
            }
            arms.add(index.span(heads.get(i).first().offset(), end));
        }
        return arms;
    }

    private static List<Span> comments(ScannedText source) {
        List<Span> runs = new ArrayList<>();
        int lastLine = -1;
        for (Token token : source.commentLines()) {
            int start = token.span().line() == lastLine + 1
                    ? runs.remove(runs.size() - 1).offset()
                    : token.offset();
            runs.add(source.index().span(start, token.end()));
            lastLine = token.span().line();
        }
        return runs;
    }
}
