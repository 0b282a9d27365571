package org.unsolvable.lang.frontend.syntax;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.unsolvable.lang.frontend.syntax.Line.Role;
import org.unsolvable.lang.frontend.text.Edit;
import org.unsolvable.lang.frontend.text.LineIndex;
import org.unsolvable.lang.frontend.text.Mistake;
import org.unsolvable.lang.frontend.text.TextLimits;
import org.unsolvable.lang.parser.antlr.internal.InternalLoopLexer;
import org.unsolvable.lang.program.Span;

/**
 * A text as tokens, lines and blocks, with the mistakes in them. Any text has one, made in linear time and without
 * recursion, so the editor's services rest on it.
 *
 * @param tokens they cover the whole text
 * @param refused the lines with a mistake of their own
 */
public record ScannedText(
        String text,
        LineIndex index,
        List<Token> tokens,
        List<Line> lines,
        List<Block> blocks,
        List<Line> refused,
        List<Mistake> mistakes,
        boolean blocksAreSound) {

    public static ScannedText of(String text) {
        LineIndex index = LineIndex.of(text);
        if (text.length() > TextLimits.CHARACTERS) {
            return unread(text, new Mistake(TextLimits.tooLong(), List.of()));
        }
        List<Token> tokens = Tokens.of(text);
        List<Line> lines = LineSplitter.split(tokens);
        List<Mistake> mistakes = new ArrayList<>();
        List<Line> refused = new ArrayList<>();
        boolean braces = false;
        for (Line line : lines) {
            Optional<Mistake> mistake = LineCheck.of(line);
            if (mistake.isPresent()) {
                refused.add(line);
                // A block in braces has had its message at the opening one.
                if (!braces || !line.first().is(Kind.CLOSE_BRACE)) {
                    mistakes.add(mistake.get());
                }
                braces |= line.last().is(Kind.OPEN_BRACE);
            }
        }
        List<Mistake> ofBlocks = new ArrayList<>();
        List<Block> blocks = BlockMatcher.match(lines, index, ofBlocks);
        if (ofBlocks.isEmpty()) {
            ofBlocks.addAll(PlacementCheck.of(lines, index));
        }
        boolean sound = ofBlocks.isEmpty()
                && refused.stream().noneMatch(line -> line.role().shapesBlocks());
        mistakes.addAll(notExplainedBy(refused, ofBlocks));
        if (mistakes.isEmpty() && lines.stream().noneMatch(line -> line.role() == Role.WHILE)) {
            mistakes.add(noLoop(text, index, lines));
        }
        return new ScannedText(
                text,
                index,
                List.copyOf(tokens),
                List.copyOf(lines),
                List.copyOf(blocks),
                List.copyOf(refused),
                List.copyOf(mistakes),
                sound);
    }

    /** A text that is one term, such as a goal. */
    public static ScannedText ofTerm(String text) {
        List<Token> tokens = text.length() > TextLimits.CHARACTERS ? List.of() : Tokens.of(text);
        List<Line> lines = LineSplitter.split(tokens);
        if (lines.size() != 1
                || tokens.stream().anyMatch(token -> token.is(Kind.NEWLINE) || token.is(Kind.SEMICOLON))) {
            return unread(
                    text, Mistake.error(TermAdvice.UNFINISHED, "write one expression, such as E(x**2)", Span.START));
        }
        Line line = lines.get(0);
        return TokenCheck.of(line.tokens())
                .or(() -> TermCheck.of(line, 0, line.tokens().size(), TermCheck.Context.TERM))
                .map(mistake -> unread(text, mistake))
                .orElseGet(() -> new ScannedText(
                        text, LineIndex.of(text), tokens, lines, List.of(), List.of(), List.of(), true));
    }

    /** The head of the first loop. */
    public Optional<Line> loop() {
        return lines.stream().filter(line -> line.role() == Role.WHILE).findFirst();
    }

    public String textOf(Span span) {
        return text.substring(span.offset(), span.end());
    }

    /** The lines that the parser must not see. Where the blocks are unsound, it gets the bare statements. */
    List<Line> hiddenLines() {
        if (blocksAreSound) {
            return lines.stream().filter(this::isRefused).toList();
        }
        return lines.stream()
                .filter(line -> isRefused(line) || line.role() != Role.ASSIGNMENT && line.role() != Role.CLAIM)
                .toList();
    }

    public boolean isRefused(Line line) {
        return Collections.binarySearch(
                        refused, line, Comparator.comparingInt(l -> l.first().offset()))
                >= 0;
    }

    private static ScannedText unread(String text, Mistake why) {
        Token all = new Token(Kind.SPACE, text, new Span(0, text.length(), 1), InternalLoopLexer.RULE_SPACE);
        return new ScannedText(
                text, LineIndex.of(text), List.of(all), List.of(), List.of(), List.of(), List.of(why), true);
    }

    /** A refused line gets no second message. One that may hide a head or an end explains every fault of the blocks. */
    private static List<Mistake> notExplainedBy(List<Line> refused, List<Mistake> ofBlocks) {
        Set<Integer> starts = new HashSet<>();
        for (Line line : refused) {
            starts.add(line.first().offset());
            boolean braces = line.first().is(Kind.CLOSE_BRACE) || line.last().is(Kind.OPEN_BRACE);
            boolean hidesWord = line.role() != Role.END
                    && line.tokens().stream()
                            .skip(1)
                            .anyMatch(token -> token.kind().isBlockWord());
            if (braces
                    || hidesWord
                    || line.last().is(Kind.COLON) && !line.first().kind().isBlockWord()) {
                return List.of();
            }
        }
        return ofBlocks.stream()
                .filter(mistake -> !starts.contains(mistake.diagnostic().span().offset()))
                .toList();
    }

    private static Mistake noLoop(String text, LineIndex index, List<Line> lines) {
        String what = text.isBlank() ? "this file is empty" : "this file has no loop";
        Span span = lines.isEmpty() ? Span.START : lines.get(lines.size() - 1).span();
        String lineBreak = index.lineBreak();
        String loop = String.join(lineBreak, "while true:", "    x = x + 1", "end", "");
        return Mistake.error("no-loop", what + ": write 'while true:', then the assignments, then 'end'", span)
                .withFix(
                        "Insert a loop",
                        Edit.insert(text.length(), index.text(index.count()).isEmpty() ? loop : lineBreak + loop));
    }
}
