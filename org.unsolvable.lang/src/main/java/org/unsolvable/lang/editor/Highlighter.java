package org.unsolvable.lang.editor;

import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.unsolvable.lang.editor.Highlight.Style;
import org.unsolvable.lang.syntax.Kind;
import org.unsolvable.lang.syntax.Names;
import org.unsolvable.lang.syntax.Source;
import org.unsolvable.lang.syntax.Token;

/** Sorts tokens into classes for colouring. */
final class Highlighter {
    private Highlighter() {}

    static List<Highlight> highlights(Source source, Names names, Set<String> defective) {
        List<Highlight> highlights = new ArrayList<>();
        Iterator<Names.Use> uses = names.uses().iterator();
        for (Token token : source.tokens()) {
            Optional<Style> style =
                    token.is(Kind.NAME) ? Optional.of(ofName(uses.next(), names, defective)) : ofOther(token);
            style.ifPresent(found -> highlights.add(new Highlight(token.span(), found)));
        }
        return highlights;
    }

    private static Style ofName(Names.Use use, Names names, Set<String> defective) {
        String name = use.token().name();
        if (!use.isValueOrTarget()) {
            return use.part() == Names.Part.DRAW ? Style.DRAW : Style.FUNCTION;
        } else if (!names.variables().contains(name)) {
            return Style.PARAMETER;
        }
        return defective.contains(name) ? Style.DEFECTIVE : Style.VARIABLE;
    }

    private static Optional<Style> ofOther(Token token) {
        return switch (token.kind()) {
            case COMMENT -> Optional.of(Style.COMMENT);
            case NUMBER, SUPERSCRIPT -> Optional.of(Style.NUMBER);
            case TYPES, WHILE, IF, ELIF, ELSE, END, INVARIANT, TRUTH, STAR -> Optional.of(Style.KEYWORD);
            case AND, OR, NOT -> token.isWord() ? Optional.of(Style.KEYWORD) : Optional.empty();
            default -> Optional.empty();
        };
    }
}
