package org.unsolvable.lang.frontend.c.parser;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.unsolvable.lang.frontend.c.tree.CType;
import org.unsolvable.lang.frontend.c.tree.Declaration;

/** The words that begin a declaration. With no type among them, it is {@code int}. */
final class Specifiers {
    final Set<String> attributes = new LinkedHashSet<>();

    private final List<String> words = new ArrayList<>();
    private Optional<CType> named = Optional.empty();
    private boolean typed;
    private boolean other;

    void add(Token token) {
        words.add(token.image.replaceFirst("^__(const|volatile|signed)(__)?$", "$1"));
        typed |= token.kind == CGrammarConstants.TYPE_WORD || token.kind == CGrammarConstants.OTHER_TYPE;
        other |= token.kind == CGrammarConstants.OTHER_TYPE;
    }

    void add(CType type) {
        named = Optional.of(type);
        typed = true;
    }

    void add(Declaration typedef) {
        add(typedef.type());
        if (typedef.is(Declaration.Trait.VOLATILE)) {
            words.add("volatile");
        }
    }

    /** After a type, the name of a typedef is being declared anew. */
    boolean hasType() {
        return typed;
    }

    boolean has(String word) {
        return words.contains(word);
    }

    CType type(int longBits) {
        if (other) {
            return CType.OTHER;
        } else if (named.isPresent()) {
            return named.get();
        } else if (has("void")) {
            return CType.VOID;
        } else if (has("_Bool")) {
            return CType.BOOL;
        } else if (has("float") || has("double")) {
            return has("float") ? CType.FLOAT : has("long") ? CType.floating(128) : CType.DOUBLE;
        }
        int longs = Collections.frequency(words, "long");
        int bits = has("char")
                ? 8
                : has("short") ? 16 : has("__int128") ? 128 : longs > 1 ? 64 : longs == 1 ? longBits : 32;
        return CType.integer(bits, !has("unsigned"));
    }
}
