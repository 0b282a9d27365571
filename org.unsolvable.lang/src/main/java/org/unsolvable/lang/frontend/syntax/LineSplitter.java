package org.unsolvable.lang.frontend.syntax;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import org.unsolvable.lang.frontend.syntax.Line.Role;

/** Groups tokens into {@link Line}s, and settles the kind of each token that depends on its neighbours. */
final class LineSplitter {
    private static final List<String> HEADS = List.of("while", "if", "elif", "else");
    private static final Set<String> FOREIGN_ENDS = Set.of("end", "endif", "endwhile", "endfor", "fi", "od", "done");

    private final List<Token> tokens;
    private final List<Line> lines = new ArrayList<>();
    private final List<Token> current = new ArrayList<>();
    private int brackets;
    private boolean assigned;

    private LineSplitter(List<Token> tokens) {
        this.tokens = tokens;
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

    /** Returns the index of the last token that it took. */
    private int take(int index) {
        Token token = tokens.get(index);
        if (token.is(Kind.NEWLINE) && !current.isEmpty()) {
            return lineBreak(index);
        } else if (token.is(Kind.SEMICOLON) && brackets == 0) {
            finish();
        } else if (!token.kind().isBlank()) {
            if (token.is(Kind.END) && isWholeDeclaration()) {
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
            if (token.is(Kind.COLON) && isHead() && beginsStatement(next(index))
                    || token.is(Kind.TYPES) && kind(next(index)) == Kind.NAME) {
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
        Kind last = current.get(current.size() - 1).kind();
        boolean unfinished = brackets > 0
                || last.isInfix()
                || switch (last) {
                    case SIGN, NOT, ASSIGN, COMMA, CLOSE_BRACE -> true;
                    case UNKNOWN -> current.get(current.size() - 1).text().equals("\\");
                    default -> false;
                };
        boolean amongTargets = last == Kind.COMMA && !assigned && kind(next) == Kind.NAME && brackets == 0;
        if (!unfinished || next == tokens.size() || beginsStatement(next) && !amongTargets) {
            finish();
            return index;
        }
        for (int i = index; i < next; i++) {
            if (kind(i) == Kind.NEWLINE) {
                tokens.set(i, tokens.get(i).as(Kind.SPACE));
            }
        }
        return next - 1;
    }

    /** Whether the tokens from here on can be no part of an expression. */
    private boolean beginsStatement(int index) {
        if (kind(index) != Kind.NAME) {
            return kind(index).isBlockWord();
        }
        int after = next(index);
        if (tokens.get(index).text().equals("invariant") && (kind(after) == Kind.NAME || kind(after) == Kind.NUMBER)) {
            return true;
        } else if (kind(after) == Kind.COLON) {
            return kind(next(after)) == Kind.NAME && !isHead();
        }
        while (kind(after) == Kind.COMMA && kind(next(after)) == Kind.NAME) {
            after = next(next(after));
        }
        return kind(after) == Kind.ASSIGN;
    }

    private Kind kindInContext(int index) {
        Token token = tokens.get(index);
        Kind before = current.isEmpty()
                ? Kind.NEWLINE
                : current.get(current.size() - 1).kind();
        if (token.is(Kind.ADD)) {
            return before.endsOperand() ? Kind.ADD : Kind.SIGN;
        } else if (token.is(Kind.TIMES)) {
            return switch (before) {
                case WHILE, IF, ELIF -> Kind.STAR;
                case AND, OR, NOT, OPEN -> isHead() ? Kind.STAR : Kind.TIMES;
                default -> Kind.TIMES;
            };
        } else if (!token.is(Kind.NAME)) {
            return token.kind();
        }
        return switch (token.text()) {
            case "and" -> before.endsOperand() ? Kind.AND : Kind.NAME;
            case "or" -> before.endsOperand() ? Kind.OR : Kind.NAME;
            case "types" -> current.isEmpty() && opensTypes(index) ? Kind.TYPES : Kind.NAME;
            case "invariant" -> current.isEmpty() && !isTarget(index) ? Kind.INVARIANT : Kind.NAME;
            default -> Kind.NAME;
        };
    }

    private boolean opensTypes(int index) {
        int after = next(index);
        if (kind(after) == Kind.NAME) {
            return kind(next(after)) == Kind.COLON;
        }
        Kind following = kind(kind(after) == Kind.COLON ? next(after) : after);
        return following == Kind.NEWLINE || following == Kind.SEMICOLON;
    }

    /** Polar lets a types block stand on one line. */
    private boolean isWholeDeclaration() {
        return brackets == 0
                && current.size() > 2
                && current.get(0).is(Kind.NAME)
                && current.get(1).is(Kind.COLON)
                && current.get(current.size() - 1).is(Kind.CLOSE);
    }

    private boolean isTarget(int index) {
        int after = next(index);
        if (kind(after) == Kind.COLON) {
            return kind(next(after)) == Kind.NAME
                    && tokens.get(next(after)).text().startsWith(Words.FINITE);
        }
        return kind(after) == Kind.ASSIGN || kind(after) == Kind.COMMA;
    }

    private boolean isHead() {
        return current.get(0).kind().isBlockWord();
    }

    private int next(int index) {
        int next = index + 1;
        while (kind(next) == Kind.SPACE || kind(next) == Kind.COMMENT) {
            next++;
        }
        return next;
    }

    private Kind kind(int index) {
        return index < tokens.size() ? tokens.get(index).kind() : Kind.NEWLINE;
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
        if (line.has(1, Kind.ASSIGN) || line.has(1, Kind.COMMA)) {
            return Role.ASSIGNMENT;
        }
        return switch (line.first().kind()) {
            case TYPES -> Role.TYPES;
            case WHILE -> Role.WHILE;
            case IF -> Role.IF;
            case ELIF -> Role.ELIF;
            case ELSE -> line.has(1, Kind.IF) ? Role.ELIF : Role.ELSE;
            case END -> Role.END;
            case INVARIANT -> Role.CLAIM;
            case NAME -> roleOfName(line);
            default -> Role.ASSIGNMENT;
        };
    }

    /** A misspelt head or end counts as what was meant, so that the lines around it get no message. */
    private static Role roleOfName(Line line) {
        String word = line.first().text().toLowerCase(Locale.ROOT);
        if (line.last().is(Kind.COLON)) {
            String meant =
                    switch (word) {
                        case "for", "loop", "repeat" -> "while";
                        case "elseif", "elsif" -> "elif";
                        default ->
                            Words.nearest(word, HEADS)
                                    .orElse(
                                            line.tokens().size() > 2
                                                            && !line.has(1, Kind.COLON)
                                                            && line.indexOf(Kind.ASSIGN) < 0
                                                            && word.length() <= 3
                                                    ? "if"
                                                    : "");
                    };
            if (!meant.isEmpty()) {
                return Role.valueOf(meant.toUpperCase(Locale.ROOT));
            }
        } else if (line.tokens().size() == 1) {
            if (FOREIGN_ENDS.contains(word)
                    || Words.nearest(word, List.of("end")).isPresent()) {
                return Role.END;
            } else if (Words.nearest(word, List.of("types")).isPresent()) {
                return Role.TYPES;
            }
        } else if (line.indexOf(Kind.ASSIGN) < 0
                && !line.has(1, Kind.COLON)
                && (word.equals("assert")
                        || Words.nearest(word, List.of("invariant")).isPresent())) {
            return Role.CLAIM;
        }
        return line.has(1, Kind.COLON) && !line.has(2, Kind.ASSIGN) ? Role.DECLARATION : Role.ASSIGNMENT;
    }
}
