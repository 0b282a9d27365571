package org.unsolvable.lang.frontend.syntax;

/** What a token is at its place: a star may be {@link #TIMES} or {@link #STAR}, and "and" may be a {@link #NAME}. */
public enum TokenKind {
    SPACE(Family.BLANK),
    COMMENT(Family.BLANK),
    NEWLINE(Family.BLANK),
    NAME(Family.OPERAND_END),
    NUMBER(Family.OPERAND_END),
    SUPERSCRIPT(Family.OPERAND_END),
    TRUTH(Family.OPERAND_END),
    STAR(Family.OPERAND_END),
    /** Plus or minus before an operand. */
    SIGN(Family.PREFIX),
    /** Plus or minus between operands. */
    ADD(Family.INFIX),
    TIMES(Family.INFIX),
    DIVIDE(Family.INFIX),
    /** {@code div}, {@code mod} and their signs. */
    WHOLE_DIVIDE(Family.INFIX),
    POWER(Family.INFIX),
    RELATION(Family.INFIX),
    AND(Family.INFIX),
    OR(Family.INFIX),
    NOT(Family.PREFIX),
    /** {@code =}, and {@code +=} with its kin. */
    ASSIGN(Family.PREFIX),
    OPEN(Family.OTHER),
    CLOSE(Family.OPERAND_END),
    OPEN_BRACE(Family.OTHER),
    CLOSE_BRACE(Family.PREFIX),
    COMMA(Family.PREFIX),
    COLON(Family.OTHER),
    SEMICOLON(Family.OTHER),
    TYPES(Family.OTHER),
    WHILE(Family.BLOCK_WORD),
    FOR(Family.BLOCK_WORD),
    IN(Family.OTHER),
    RANGE(Family.OTHER),
    IF(Family.BLOCK_WORD),
    ELIF(Family.BLOCK_WORD),
    ELSE(Family.BLOCK_WORD),
    END(Family.BLOCK_WORD),
    INVARIANT(Family.OTHER),
    ASSERT(Family.OTHER),
    ASSUME(Family.OTHER),
    OBSERVE(Family.OTHER),
    /** {@code break} or {@code continue}. */
    JUMP(Family.OTHER),
    UNKNOWN(Family.OTHER);

    private enum Family {
        BLANK,
        OPERAND_END,
        INFIX,
        /** No infix operator, but an operand comes after it. */
        PREFIX,
        BLOCK_WORD,
        OTHER
    }

    private final Family family;

    TokenKind(Family family) {
        this.family = family;
    }

    public boolean isBlank() {
        return family == Family.BLANK;
    }

    public boolean endsOperand() {
        return family == Family.OPERAND_END;
    }

    public boolean isInfix() {
        return family == Family.INFIX;
    }

    /** Whether it is a word that opens, divides or closes a block. */
    public boolean isBlockWord() {
        return family == Family.BLOCK_WORD;
    }

    /** Whether it begins a line whose rest is a condition. */
    boolean takesCondition() {
        return this == WHILE
                || this == IF
                || this == ELIF
                || this == INVARIANT
                || this == ASSERT
                || this == ASSUME
                || this == OBSERVE;
    }

    /** Whether a statement goes on in the next line if its line ends with this. */
    boolean continuesLine() {
        return family == Family.INFIX || family == Family.PREFIX;
    }
}
