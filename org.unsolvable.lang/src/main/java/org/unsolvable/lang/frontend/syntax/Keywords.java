package org.unsolvable.lang.frontend.syntax;

import static java.util.Map.entry;

import java.util.Map;
import java.util.Optional;

/** The words and signs that the grammar's rules quote. {@code GrammarTest} holds these tables to the grammar. */
public final class Keywords {
    /** Words that are names wherever a name fits, so that a new one breaks no file. */
    enum Soft {
        TYPES,
        INVARIANT,
        ASSERT,
        ASSUME,
        OBSERVE,
        JUMP,
        FOR,
        IN,
        RANGE,
        AND,
        OR,
        WHOLE_DIVIDE;

        boolean isInfix() {
            return this == AND || this == OR || this == WHOLE_DIVIDE;
        }
    }

    static final Map<String, Soft> SOFT = Map.ofEntries(
            entry("types", Soft.TYPES),
            entry("invariant", Soft.INVARIANT),
            entry("assert", Soft.ASSERT),
            entry("assume", Soft.ASSUME),
            entry("observe", Soft.OBSERVE),
            entry("break", Soft.JUMP),
            entry("continue", Soft.JUMP),
            entry("for", Soft.FOR),
            entry("in", Soft.IN),
            entry("range", Soft.RANGE),
            entry("and", Soft.AND),
            entry("or", Soft.OR),
            entry("div", Soft.WHOLE_DIVIDE),
            entry("mod", Soft.WHOLE_DIVIDE));

    static final Map<String, TokenKind> HARD = Map.ofEntries(
            entry("(", TokenKind.OPEN),
            entry(")", TokenKind.CLOSE),
            entry("{", TokenKind.OPEN_BRACE),
            entry("}", TokenKind.CLOSE_BRACE),
            entry(",", TokenKind.COMMA),
            entry(":", TokenKind.COLON),
            entry(";", TokenKind.SEMICOLON),
            entry("while", TokenKind.WHILE),
            entry("if", TokenKind.IF),
            entry("elif", TokenKind.ELIF),
            entry("else", TokenKind.ELSE),
            entry("end", TokenKind.END),
            entry("not", TokenKind.NOT),
            entry("true", TokenKind.TRUTH),
            entry("True", TokenKind.TRUTH),
            entry("false", TokenKind.TRUTH),
            entry("False", TokenKind.TRUTH));

    private Keywords() {}

    /** Whether it is a word that can't be a name. */
    public static boolean isReserved(String word) {
        return HARD.containsKey(word) && Character.isLetter(word.charAt(0));
    }

    /** A soft keyword is a name until {@link LineSplitter} has seen its neighbours. */
    static Optional<TokenKind> kind(String text) {
        return SOFT.containsKey(text) ? Optional.of(TokenKind.NAME) : Optional.ofNullable(HARD.get(text));
    }
}
