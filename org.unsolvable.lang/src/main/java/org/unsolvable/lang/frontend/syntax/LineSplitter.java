package org.unsolvable.lang.frontend.syntax;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.unsolvable.lang.frontend.syntax.Line.Role;

/** Groups tokens into {@link Line}s, and settles the kind of each token that depends on its neighbours. */
final class LineSplitter {
    private static final List<String> HEADS = List.of("while", "if", "elif", "else");
    private static final Map<String, Role> FOREIGN_HEADS = Map.of(
            "for", Role.WHILE, "loop", Role.WHILE, "repeat", Role.WHILE, "elseif", Role.ELIF, "elsif", Role.ELIF);
    private static final Map<String, Role> CONDITION_LINES =
            Map.of("invariant", Role.CLAIM, "assert", Role.ASSERT, "assume", Role.ASSUME, "observe", Role.OBSERVE);
    private static final Set<String> FOREIGN_ENDS = Set.of("end", "endif", "endwhile", "endfor", "fi", "od", "done");

    private static final Set<TokenKind> VALUE_ENDS = Set.of(TokenKind.NEWLINE, TokenKind.SEMICOLON, TokenKind.COMMA);

    private final List<Token> tokens;
    private final SoftWords words;
    private final List<Line> lines = new ArrayList<>();
    private final List<Token> current = new ArrayList<>();
    private int brackets;
    private boolean assigned;

    private LineSplitter(List<Token> tokens) {
        this.tokens = tokens;
        this.words = new SoftWords(tokens);
    }

    /** Changes the tokens in place. A line break within a statement becomes a space. */
    static List<Line> split(List<Token> tokens) {
        LineSplitter splitter = new LineSplitter(tokens);
        for (int i = 0; i < tokens.size(); i++) {
            i = splitter.take(i);
        }
        splitter.finish();
        return splitter.lines;
    }

    /** Adds the token to the current line, or ends that line. Returns the index of the last token that it used up. */
    private int take(int index) {
        Token token = tokens.get(index);
        if (token.is(TokenKind.NEWLINE) && !current.isEmpty()) {
            return lineBreak(index);
        } else if (token.is(TokenKind.SEMICOLON) && brackets == 0) {
            finish();
        } else if (!token.kind().isBlank()) {
            if (token.is(TokenKind.END) && isWholeDeclaration()) {
                finish();
            }
            token = token.as(kindInContext(index));
            tokens.set(index, token);
            current.add(token);
            switch (token.kind()) {
                case OPEN, OPEN_BRACE -> brackets++;
                case CLOSE, CLOSE_BRACE -> brackets = Math.max(0, brackets - 1);
                case ASSIGN -> assigned = true;
                default -> {}
            }
            if (token.is(TokenKind.COLON) && isHead() && (beginsStatement(next(index)) || words.beginsLine(next(index)))
                    || token.is(TokenKind.TYPES) && kind(next(index)) == TokenKind.NAME) {
                finish();
            }
        }
        return index;
    }

    private int lineBreak(int index) {
        int next = index;
        while (next < tokens.size() && tokens.get(next).kind().isBlank()) {
            next++;
        }
        TokenKind last = current.get(current.size() - 1).kind();
        boolean unfinished = brackets > 0
                || last.continuesLine()
                || current.get(current.size() - 1).text().equals("\\");
        boolean amongTargets = last == TokenKind.COMMA && !assigned && kind(next) == TokenKind.NAME && brackets == 0;
        if (!unfinished || next == tokens.size() || beginsStatement(next) && !amongTargets) {
            finish();
            return index;
        }
        for (int i = index; i < next; i++) {
            if (kind(i) == TokenKind.NEWLINE) {
                tokens.set(i, tokens.get(i).as(TokenKind.SPACE));
            }
        }
        return next - 1;
    }

    /** Whether a new statement begins here, so that an unfinished line above does not swallow it. */
    private boolean beginsStatement(int index) {
        if (kind(index) != TokenKind.NAME) {
            return kind(index).isBlockWord();
        }
        int after = next(index);
        if (words.isSurelyNoOperand(index)) {
            return true;
        } else if (kind(after) == TokenKind.COLON) {
            return kind(next(after)) == TokenKind.NAME && !isHead();
        }
        while (kind(after) == TokenKind.COMMA && kind(next(after)) == TokenKind.NAME) {
            after = next(next(after));
        }
        return kind(after) == TokenKind.ASSIGN || words.isSlashEquals(after) && !isWithinCondition();
    }

    private boolean isWithinCondition() {
        return current.get(0).kind().takesCondition()
                && !current.get(current.size() - 1).is(TokenKind.COLON);
    }

    /** Whether the line so far is a name, or begins a tuple of targets. */
    private boolean isAfterTargets() {
        return !assigned
                && !current.isEmpty()
                && current.get(0).is(TokenKind.NAME)
                && (current.size() == 1 || current.get(1).is(TokenKind.COMMA));
    }

    private TokenKind kindInContext(int index) {
        Token token = tokens.get(index);
        TokenKind before = current.isEmpty()
                ? TokenKind.NEWLINE
                : current.get(current.size() - 1).kind();
        if (token.is(TokenKind.ADD)) {
            return before.endsOperand() ? TokenKind.ADD : TokenKind.SIGN;
        } else if (token.is(TokenKind.TIMES)) {
            return isStar(index, before) ? TokenKind.STAR : TokenKind.TIMES;
        } else if (token.isSlashEquals() && isAfterTargets()) {
            return TokenKind.ASSIGN;
        }
        return token.is(TokenKind.NAME) ? words.kind(index, current) : token.kind();
    }

    /** Whether a star is a whole condition or a whole value. */
    private boolean isStar(int index, TokenKind before) {
        return switch (before) {
            case AND, OR, NOT, OPEN -> current.get(0).kind().takesCondition();
            case ASSIGN, COMMA -> assigned && brackets == 0 && VALUE_ENDS.contains(kind(next(index)));
            default -> before.takesCondition();
        };
    }

    /** Polar lets a types block stand on one line. */
    private boolean isWholeDeclaration() {
        return brackets == 0
                && current.size() > 2
                && current.get(0).is(TokenKind.NAME)
                && current.get(1).is(TokenKind.COLON)
                && (current.get(current.size() - 1).is(TokenKind.CLOSE)
                        || current.size() == 3 && current.get(2).is(TokenKind.NAME));
    }

    private boolean isHead() {
        return current.get(0).kind().isBlockWord();
    }

    private int next(int index) {
        return words.next(index);
    }

    private TokenKind kind(int index) {
        return words.kindAt(index);
    }

    private void finish() {
        if (!current.isEmpty()) {
            Line line = new Line(Role.ASSIGNMENT, List.copyOf(current));
            lines.add(new Line(role(line), line.tokens()));
        }
        current.clear();
        brackets = 0;
        assigned = false;
    }

    private static Role role(Line line) {
        if (line.has(1, TokenKind.ASSIGN) || line.has(1, TokenKind.COMMA)) {
            return Role.ASSIGNMENT;
        }
        return switch (line.first().kind()) {
            case TYPES -> Role.TYPES;
            case WHILE, FOR -> Role.WHILE;
            case IF -> Role.IF;
            case ELIF -> Role.ELIF;
            case ELSE -> line.has(1, TokenKind.IF) ? Role.ELIF : Role.ELSE;
            case END -> Role.END;
            case INVARIANT -> Role.CLAIM;
            case ASSERT -> Role.ASSERT;
            case ASSUME -> Role.ASSUME;
            case OBSERVE -> Role.OBSERVE;
            case JUMP -> Role.JUMP;
            case NAME -> roleOfName(line);
            // No statement begins so. The check of an assignment says why.
            case SPACE,
                    COMMENT,
                    NEWLINE,
                    NUMBER,
                    SUPERSCRIPT,
                    TRUTH,
                    STAR,
                    SIGN,
                    ADD,
                    TIMES,
                    DIVIDE,
                    WHOLE_DIVIDE,
                    IN,
                    RANGE,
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
                    UNKNOWN -> Role.ASSIGNMENT;
        };
    }

    /** A misspelt head or end counts as what was meant, so that the lines around it get no message. */
    private static Role roleOfName(Line line) {
        String word = line.first().text().toLowerCase(Locale.ROOT);
        if (line.last().is(TokenKind.COLON)) {
            Optional<Role> head = misspeltHead(word, line);
            if (head.isPresent()) {
                return head.get();
            }
        } else if (line.tokens().size() == 1) {
            if (FOREIGN_ENDS.contains(word)
                    || Spellings.nearest(word, List.of("end")).isPresent()) {
                return Role.END;
            } else if (Spellings.nearest(word, List.of("types")).isPresent()) {
                return Role.TYPES;
            }
        } else if (line.indexOf(TokenKind.ASSIGN) < 0 && !line.has(1, TokenKind.COLON)) {
            return Spellings.nearest(word, List.of("invariant", "assert", "assume", "observe"))
                    .map(CONDITION_LINES::get)
                    .orElse(Role.ASSIGNMENT);
        }
        return line.has(1, TokenKind.COLON) && !line.has(2, TokenKind.ASSIGN) ? Role.DECLARATION : Role.ASSIGNMENT;
    }

    private static Optional<Role> misspeltHead(String word, Line line) {
        // A short word, then something that is neither a type nor an assignment, then a colon.
        boolean likeIf = word.length() <= 3
                && line.tokens().size() > 2
                && !line.has(1, TokenKind.COLON)
                && line.indexOf(TokenKind.ASSIGN) < 0;
        return Optional.ofNullable(FOREIGN_HEADS.get(word))
                .or(() -> Spellings.nearest(word, HEADS).map(head -> Role.valueOf(head.toUpperCase(Locale.ROOT))))
                .or(() -> likeIf ? Optional.of(Role.IF) : Optional.empty());
    }
}
