package org.unsolvable.lang.tools.editor;

import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.unsolvable.lang.frontend.syntax.NameUses;
import org.unsolvable.lang.frontend.syntax.ScannedText;
import org.unsolvable.lang.frontend.syntax.Token;
import org.unsolvable.lang.frontend.syntax.TokenKind;
import org.unsolvable.lang.tools.editor.Highlight.Style;

/** Sorts tokens into classes for colouring. */
final class Highlighter {
    private Highlighter() {}

    static List<Highlight> highlights(ScannedText source, NameUses names, Set<String> defective) {
        List<Highlight> highlights = new ArrayList<>();
        Iterator<NameUses.Use> uses = names.uses().iterator();
        for (Token token : source.tokens()) {
            Optional<Style> style =
                    token.is(TokenKind.NAME) ? Optional.of(ofName(uses.next(), names, defective)) : ofOther(token);
            style.ifPresent(found -> highlights.add(new Highlight(token.span(), found)));
        }
        return highlights;
    }

    private static Style ofName(NameUses.Use use, NameUses names, Set<String> defective) {
        String name = use.token().name();
        Style ofVariable = defective.contains(name) ? Style.DEFECTIVE : Style.VARIABLE;
        return switch (use.part()) {
            case PI -> Style.NUMBER;
            case DRAW -> Style.DRAW;
            case FUNCTION -> Style.FUNCTION;
            case TARGET, VALUE -> names.variables().contains(name) ? ofVariable : Style.PARAMETER;
        };
    }

    private static Optional<Style> ofOther(Token token) {
        return switch (token.kind()) {
            case COMMENT -> Optional.of(Style.COMMENT);
            case NUMBER, SUPERSCRIPT -> Optional.of(Style.NUMBER);
            case TYPES,
                    WHILE,
                    FOR,
                    IN,
                    RANGE,
                    JUMP,
                    IF,
                    ELIF,
                    ELSE,
                    END,
                    INVARIANT,
                    ASSERT,
                    ASSUME,
                    OBSERVE,
                    TRUTH,
                    STAR -> Optional.of(Style.KEYWORD);
            case AND, OR, NOT, SIGN, ADD, TIMES, DIVIDE, WHOLE_DIVIDE, POWER, RELATION, ASSIGN ->
                token.isWord() ? Optional.of(Style.KEYWORD) : Optional.empty();
            case SPACE, NEWLINE, NAME, OPEN, CLOSE, OPEN_BRACE, CLOSE_BRACE, COMMA, COLON, SEMICOLON, UNKNOWN ->
                Optional.empty();
        };
    }
}
