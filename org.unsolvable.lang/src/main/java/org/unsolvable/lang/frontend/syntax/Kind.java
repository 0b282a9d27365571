package org.unsolvable.lang.frontend.syntax;

/** What a token is at its place: a star may be {@link #TIMES} or {@link #STAR}, and "and" may be a {@link #NAME}. */
public enum Kind {
    SPACE,
    COMMENT,
    NEWLINE,
    NAME,
    NUMBER,
    SUPERSCRIPT,
    TRUTH,
    STAR,
    /** Plus or minus before an operand. */
    SIGN,
    /** Plus or minus between operands. */
    ADD,
    TIMES,
    DIVIDE,
    POWER,
    RELATION,
    AND,
    OR,
    NOT,
    ASSIGN,
    OPEN,
    CLOSE,
    OPEN_BRACE,
    CLOSE_BRACE,
    COMMA,
    COLON,
    SEMICOLON,
    TYPES,
    WHILE,
    IF,
    ELIF,
    ELSE,
    END,
    INVARIANT,
    UNKNOWN;

    public boolean isBlank() {
        return this == SPACE || this == COMMENT || this == NEWLINE;
    }

    public boolean endsOperand() {
        return switch (this) {
            case NAME, NUMBER, SUPERSCRIPT, TRUTH, STAR, CLOSE -> true;
            default -> false;
        };
    }

    public boolean isInfix() {
        return switch (this) {
            case ADD, TIMES, DIVIDE, POWER, RELATION, AND, OR -> true;
            default -> false;
        };
    }

    /** Whether it is a word that opens, divides or closes a block, and is never a name. */
    public boolean isBlockWord() {
        return switch (this) {
            case WHILE, IF, ELIF, ELSE, END -> true;
            default -> false;
        };
    }
}
