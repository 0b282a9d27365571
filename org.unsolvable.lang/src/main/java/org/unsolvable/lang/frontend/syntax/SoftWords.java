package org.unsolvable.lang.frontend.syntax;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** Tells from its neighbours whether a soft keyword is a keyword. Wherever a name fits, it is a name. */
record SoftWords(List<Token> tokens) {
    /** The kind of the name at an index, where {@code line} holds the tokens before it in its statement. */
    TokenKind kind(int index, List<Token> line) {
        Keywords.Soft word = wordAt(index);
        if (word == null) {
            return TokenKind.NAME;
        }
        TokenKind before =
                line.isEmpty() ? TokenKind.NEWLINE : line.get(line.size() - 1).kind();
        boolean statement = line.isEmpty() && !isTarget(index);
        return switch (word) {
            case AND -> when(before.endsOperand(), TokenKind.AND);
            case OR -> when(before.endsOperand(), TokenKind.OR);
            case WHOLE_DIVIDE -> when(before.endsOperand(), TokenKind.WHOLE_DIVIDE);
            case TYPES -> when(line.isEmpty() && opensTypes(index), TokenKind.TYPES);
            case INVARIANT -> when(statement, TokenKind.INVARIANT);
            case ASSERT -> when(statement, TokenKind.ASSERT);
            case ASSUME -> when(statement, TokenKind.ASSUME);
            case OBSERVE -> when(statement, TokenKind.OBSERVE);
            case JUMP -> when(statement, TokenKind.JUMP);
            case FOR -> when(statement, TokenKind.FOR);
            case IN -> when(line.size() == 2 && line.get(0).is(TokenKind.FOR), TokenKind.IN);
            case RANGE -> when(before == TokenKind.IN, TokenKind.RANGE);
        };
    }

    /** Whether the token would be a keyword at the beginning of a line. */
    boolean beginsLine(int index) {
        return kindAt(index) == TokenKind.NAME && kind(index, List.of()) != TokenKind.NAME;
    }

    /** Whether the word begins a statement, and what follows it could follow no operand. */
    boolean isSurelyNoOperand(int index) {
        TokenKind kind = kind(index, List.of());
        if (!kind.takesCondition() && kind != TokenKind.FOR) {
            return false;
        }
        int after = next(index);
        return switch (kindAt(after)) {
            case NUMBER, TRUTH, NOT -> true;
            case NAME -> {
                Keywords.Soft word = wordAt(after);
                yield word == null || !word.isInfix();
            }
            // But for a start value, as in assert(0).
            case OPEN -> kindAt(next(after)) != TokenKind.NUMBER || kindAt(next(next(after))) != TokenKind.CLOSE;
            default -> false;
        };
    }

    /** The index of the next token that is no space or comment. */
    int next(int index) {
        int next = index + 1;
        while (kindAt(next) == TokenKind.SPACE || kindAt(next) == TokenKind.COMMENT) {
            next++;
        }
        return next;
    }

    TokenKind kindAt(int index) {
        return index < tokens.size() ? tokens.get(index).kind() : TokenKind.NEWLINE;
    }

    boolean isSlashEquals(int index) {
        return index < tokens.size() && tokens.get(index).isSlashEquals();
    }

    private Keywords.@Nullable Soft wordAt(int index) {
        return Keywords.SOFT.get(tokens.get(index).text());
    }

    private static TokenKind when(boolean keyword, TokenKind kind) {
        return keyword ? kind : TokenKind.NAME;
    }

    private boolean opensTypes(int index) {
        int after = next(index);
        if (kindAt(after) == TokenKind.NAME) {
            return kindAt(next(after)) == TokenKind.COLON;
        }
        TokenKind following = kindAt(kindAt(after) == TokenKind.COLON ? next(after) : after);
        return following == TokenKind.NEWLINE || following == TokenKind.SEMICOLON;
    }

    /** Whether the name is assigned or declared. */
    private boolean isTarget(int index) {
        int after = next(index);
        if (kindAt(after) == TokenKind.COLON && kindAt(next(after)) == TokenKind.NAME) {
            String type = tokens.get(next(after)).text();
            return type.startsWith(Builtins.Type.FINITE.spelling())
                    || Builtins.numberSet(type).isPresent();
        }
        return kindAt(after) == TokenKind.ASSIGN || kindAt(after) == TokenKind.COMMA || isSlashEquals(after);
    }
}
