package org.unsolvable.lang.frontend.c.parser;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.unsolvable.lang.frontend.c.tree.Refusal;
import org.unsolvable.lang.frontend.text.TextLimits;
import org.unsolvable.lang.program.Span;

/** The macros in force, with and without parameters. */
final class Macros {
    private static final int MOST_TOKENS = TextLimits.CHARACTERS;
    private static final String REST = "__VA_ARGS__";

    private final Map<String, Macro> macros = new HashMap<>();
    private int defined;
    private int made;

    private record Macro(int number, Optional<List<String>> parameters, List<Token> body) {}

    /** A token, with the numbers of the macros that it came from and that it therefore does not call. */
    private record Piece(Token token, BitSet origins) {}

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
            macros.put(name.image, new Macro(defined++, Optional.empty(), rest));
            return;
        }
        List<String> images = rest.stream().map(token -> token.image).toList();
        int close = images.indexOf(")");
        if (close < 0) {
            throw Refusal.mistake("this '(' is not closed", rest.get(0).span);
        }
        List<String> parameters = images.subList(1, close).stream()
                .filter(image -> !image.equals(","))
                .map(image -> image.equals("...") ? REST : image)
                .toList();
        macros.put(name.image, new Macro(defined++, Optional.of(parameters), rest.subList(close + 1, rest.size())));
    }

    List<Token> expand(List<Token> tokens) {
        return expand(
                        tokens.stream()
                                .map(token -> new Piece(token, new BitSet(0)))
                                .toList(),
                        0)
                .stream()
                .map(Piece::token)
                .toList();
    }

    private List<Piece> expand(List<Piece> pieces, int depth) {
        Deque<Piece> ahead = new ArrayDeque<>(pieces);
        List<Piece> result = new ArrayList<>();
        while (!ahead.isEmpty()) {
            Piece piece = ahead.pop();
            Token name = piece.token();
            Macro macro = macros.get(name.image);
            if (macro == null
                    || piece.origins().get(macro.number())
                    || macro.parameters().isPresent()
                            && (ahead.isEmpty() || ahead.peek().token().kind != CGrammarConstants.OPEN)) {
                result.add(piece);
                continue;
            } else if (depth + piece.origins().cardinality() > TextLimits.NESTING) {
                throw Refusal.limit("macros nest too deeply here: the limit is " + TextLimits.NESTING, name.span);
            }
            List<Piece> replacement = replace(piece, macro, ahead, depth);
            for (int i = replacement.size() - 1; i >= 0; i--) {
                ahead.push(replacement.get(i));
            }
        }
        return result;
    }

    private List<Piece> replace(Piece use, Macro macro, Deque<Piece> ahead, int depth) {
        Token name = use.token();
        List<String> parameters = macro.parameters().orElse(List.of());
        List<List<Piece>> arguments = new ArrayList<>();
        Span span = macro.parameters().isEmpty()
                ? name.span
                : Placed.from(name.span, collect(name, parameters, ahead, arguments));
        arguments.replaceAll(argument -> expand(argument, depth + 1));
        BitSet origins = (BitSet) use.origins().clone();
        origins.set(macro.number());
        List<Piece> result = new ArrayList<>();
        for (int i = 0; i < macro.body().size(); i++) {
            Token token = macro.body().get(i);
            int parameter = parameters.indexOf(token.image);
            if (token.image.equals("##")) {
                throw Refusal.outside("the '##' in the macro " + name.image, span);
            } else if (token.image.equals("#")) {
                // What a string says is never read.
                result.add(new Piece(CReader.token(CGrammarConstants.STRING, "\"\"", span), origins));
                i++;
            } else if (parameter < 0) {
                result.add(new Piece(CReader.token(token.kind, token.image, span), origins));
            } else {
                for (Piece piece : arguments.get(parameter)) {
                    BitSet both = (BitSet) origins.clone();
                    both.or(piece.origins());
                    result.add(new Piece(piece.token(), both));
                }
            }
            made += parameter < 0 ? 1 : arguments.get(parameter).size();
            if (made > MOST_TOKENS) {
                throw Refusal.limit(
                        "the macros expand to too much: the limit is " + TextLimits.written(MOST_TOKENS) + " tokens",
                        span);
            }
        }
        return result;
    }

    /** Takes the arguments, and gives the place of the bracket that ends them. */
    private static Span collect(Token name, List<String> parameters, Deque<Piece> ahead, List<List<Piece>> arguments) {
        ahead.pop();
        List<Piece> argument = new ArrayList<>();
        int depth = 0;
        while (!ahead.isEmpty()) {
            Piece piece = ahead.pop();
            int kind = piece.token().kind;
            if (depth == 0 && kind == CGrammarConstants.CLOSE) {
                if (!parameters.isEmpty() || !argument.isEmpty()) {
                    arguments.add(argument);
                }
                if (arguments.size() == parameters.indexOf(REST)) {
                    arguments.add(List.of());
                }
                if (arguments.size() != parameters.size()) {
                    throw Refusal.mistake(
                            "the macro " + name.image + " takes " + parameters.size()
                                    + (parameters.size() == 1 ? " argument" : " arguments"),
                            name.span);
                }
                return piece.token().span;
            } else if (depth == 0 && kind == CGrammarConstants.COMMA && arguments.size() != parameters.indexOf(REST)) {
                arguments.add(argument);
                argument = new ArrayList<>();
            } else {
                depth += kind == CGrammarConstants.OPEN ? 1 : kind == CGrammarConstants.CLOSE ? -1 : 0;
                argument.add(piece);
            }
        }
        throw Refusal.mistake("the '(' after " + name.image + " is not closed", name.span);
    }
}
