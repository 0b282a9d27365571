package org.unsolvable.lang.frontend.c.parser;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.unsolvable.lang.frontend.c.tree.Refusal;
import org.unsolvable.lang.frontend.text.TextLimits;
import org.unsolvable.lang.program.Span;

/** The macros in force. As in gcc, a macro is disabled until the last token of its replacement has been read. */
final class Macros {
    private static final int MOST_TOKENS = TextLimits.CHARACTERS;
    private static final String REST = "__VA_ARGS__";
    private static final String PASTE = "##";

    /** What {@code #line} has added to the number of a line. */
    long lineShift;

    private final Map<String, Macro> macros = new HashMap<>();
    private final Set<String> disabled = new HashSet<>();
    private int made;

    /** {@code rest} is the index of the parameter that takes all further arguments, or -1. */
    private record Macro(Optional<List<String>> parameters, int rest, List<Token> body) {}

    private record Piece(Token token, State state) {}

    private enum State {
        PLAIN,
        /** It was read while its macro was disabled, and is never replaced. */
        PAINTED,
        /** It only marks where the replacement of its macro ends. */
        END
    }

    static boolean isWord(Token token) {
        return token.kind != CGrammarConstants.STRING
                && token.kind != CGrammarConstants.CHARACTER
                && !token.image.isEmpty()
                && Character.isJavaIdentifierStart(token.image.charAt(0));
    }

    boolean has(String name) {
        return macros.containsKey(name);
    }

    void undefine(String name) {
        macros.remove(name);
    }

    void define(Token name, List<Token> rest) {
        if (rest.isEmpty() || rest.get(0).kind != CGrammarConstants.OPEN || rest.get(0).afterBlank) {
            macros.put(name.image, new Macro(Optional.empty(), -1, rest));
            return;
        }
        List<String> images = rest.stream().map(token -> token.image).toList();
        int close = images.indexOf(")");
        if (close < 0) {
            throw Refusal.mistake("this '(' is not closed", rest.get(0).span);
        }
        List<String> parameters = new ArrayList<>(images.subList(1, close));
        parameters.removeIf(image -> image.equals(",") || image.equals("..."));
        boolean variadic = images.get(close - 1).equals("...");
        if (variadic && !isWord(rest.get(close - 2))) {
            parameters.add(REST);
        }
        macros.put(
                name.image,
                new Macro(
                        Optional.of(parameters),
                        variadic ? parameters.size() - 1 : -1,
                        rest.subList(close + 1, rest.size())));
    }

    List<Token> expand(List<Token> tokens) {
        return expand(tokens.stream().map(Macros::plain).toList(), 0).stream()
                .map(Piece::token)
                .toList();
    }

    private static Piece plain(Token token) {
        return new Piece(token, State.PLAIN);
    }

    private boolean hasNext(Deque<Piece> ahead) {
        while (!ahead.isEmpty() && ahead.peek().state() == State.END) {
            disabled.remove(ahead.pop().token().image);
        }
        return !ahead.isEmpty();
    }

    private Piece next(Deque<Piece> ahead) {
        Piece piece = ahead.pop();
        return disabled.contains(piece.token().image) ? new Piece(piece.token(), State.PAINTED) : piece;
    }

    private List<Piece> expand(List<Piece> pieces, int depth) {
        Deque<Piece> ahead = new ArrayDeque<>(pieces);
        List<Piece> result = new ArrayList<>();
        while (hasNext(ahead)) {
            Piece piece = next(ahead);
            Token name = piece.token();
            Macro macro = macros.get(name.image);
            if (macro == null
                    || piece.state() == State.PAINTED
                    || macro.parameters().isPresent()
                            && !(hasNext(ahead) && ahead.peek().token().kind == CGrammarConstants.OPEN)) {
                result.add(piece);
            } else if (name.image.equals("__LINE__")) {
                result.add(
                        plain(CReader.token(CGrammarConstants.NUMBER, "" + (name.span.line() + lineShift), name.span)));
            } else if (depth + disabled.size() > TextLimits.NESTING) {
                throw Refusal.limit("macros nest too deeply here: the limit is " + TextLimits.NESTING, name.span);
            } else {
                List<Piece> replacement = new Use(name, macro, ahead).replacement(depth);
                disabled.add(name.image);
                ahead.push(new Piece(name, State.END));
                for (int i = replacement.size() - 1; i >= 0; i--) {
                    ahead.push(replacement.get(i));
                }
            }
        }
        return result;
    }

    /** One use of a macro, with its arguments as they are written. */
    private final class Use {
        private final Token name;
        private final Macro macro;
        private final List<String> parameters;
        private final List<List<Piece>> arguments = new ArrayList<>();
        private final Map<Integer, List<Piece>> expanded = new HashMap<>();
        private final Span span;
        private boolean lacksRest;

        Use(Token name, Macro macro, Deque<Piece> ahead) {
            this.name = name;
            this.macro = macro;
            parameters = macro.parameters().orElse(List.of());
            span = macro.parameters().isEmpty() ? name.span : Placed.from(name.span, collect(ahead));
        }

        /** Takes the arguments, and gives the place of the bracket that ends them. */
        private Span collect(Deque<Piece> ahead) {
            ahead.pop();
            List<Piece> argument = new ArrayList<>();
            int depth = 0;
            while (hasNext(ahead)) {
                Piece piece = next(ahead);
                int kind = piece.token().kind;
                if (depth == 0 && kind == CGrammarConstants.CLOSE) {
                    finish(argument);
                    return piece.token().span;
                } else if (depth == 0 && kind == CGrammarConstants.COMMA && arguments.size() != macro.rest()) {
                    arguments.add(argument);
                    argument = new ArrayList<>();
                } else {
                    depth += kind == CGrammarConstants.OPEN ? 1 : kind == CGrammarConstants.CLOSE ? -1 : 0;
                    argument.add(piece);
                }
            }
            throw Refusal.mistake("the '(' after " + name.image + " is not closed", name.span);
        }

        private void finish(List<Piece> last) {
            if (!last.isEmpty() || !parameters.isEmpty() && macro.rest() != 0) {
                arguments.add(last);
            }
            lacksRest = arguments.size() == macro.rest();
            if (lacksRest) {
                arguments.add(List.of());
            }
            if (arguments.size() != parameters.size()) {
                throw Refusal.mistake(
                        "the macro " + name.image + " takes " + parameters.size()
                                + (parameters.size() == 1 ? " argument" : " arguments"),
                        name.span);
            }
        }

        private String image(int index) {
            return index >= 0 && index < macro.body().size() ? macro.body().get(index).image : "";
        }

        List<Piece> replacement(int depth) {
            List<Piece> result = new ArrayList<>();
            int leftOperand = 0;
            spend(1);
            for (int i = 0; i < macro.body().size(); i++) {
                Token token = macro.body().get(i);
                int parameter = parameters.indexOf(token.image);
                boolean pasted = image(i - 1).equals(PASTE);
                boolean afterComma = pasted && image(i - 2).equals(",") && parameter >= 0 && parameter == macro.rest();
                List<Piece> part;
                if (token.image.equals("__VA_OPT__")) {
                    throw Refusal.outside("the __VA_OPT__ in the macro " + name.image, span);
                } else if (token.image.equals(PASTE)) {
                    continue;
                } else if (token.image.equals("#") && parameters.contains(image(i + 1))) {
                    part = List.of(quoted(arguments.get(parameters.indexOf(image(++i)))));
                } else if (parameter < 0) {
                    part = List.of(plain(CReader.copy(token, span)));
                } else if (pasted || image(i + 1).equals(PASTE)) {
                    part = arguments.get(parameter);
                } else {
                    part = expanded.computeIfAbsent(parameter, index -> expand(arguments.get(index), depth + 1));
                }
                spend(part.size());
                leftOperand = pasted ? leftOperand : result.size();
                boolean hasLeft = result.size() > leftOperand;
                if (hasLeft && afterComma && lacksRest) {
                    // GNU's ", ## __VA_ARGS__".
                    result.remove(result.size() - 1);
                } else if (hasLeft && !afterComma && !part.isEmpty()) {
                    result.add(joined(result.remove(result.size() - 1), part.get(0)));
                    result.addAll(part.subList(1, part.size()));
                } else {
                    result.addAll(part);
                }
            }
            return result;
        }

        private Piece quoted(List<Piece> argument) {
            String text = CReader.spelling(argument.stream().map(Piece::token).toList());
            spend(text.length());
            return plain(CReader.token(
                    CGrammarConstants.STRING, '"' + text.replace("\\", "\\\\").replace("\"", "\\\"") + '"', span));
        }

        private Piece joined(Piece left, Piece right) {
            String text = left.token().image + right.token().image;
            spend(text.length());
            Token token = CReader.tokens(text).get(0);
            if (!token.image.equals(text) || text.startsWith("//") || text.startsWith("/*")) {
                throw Refusal.mistake("the '##' in the macro " + name.image + " does not give one token", span);
            }
            return plain(CReader.copy(token, span));
        }

        private void spend(int tokens) {
            made += tokens;
            if (made > MOST_TOKENS) {
                throw Refusal.limit(
                        "the macros expand to too much: the limit is " + TextLimits.written(MOST_TOKENS) + " tokens",
                        span);
            }
        }
    }
}
