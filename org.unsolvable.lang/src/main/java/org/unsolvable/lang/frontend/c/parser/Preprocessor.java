package org.unsolvable.lang.frontend.c.parser;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.unsolvable.lang.frontend.c.tree.Refusal;
import org.unsolvable.lang.program.Diagnostic;
import org.unsolvable.lang.program.Span;

/** Follows the directives, and drops blanks and comments. It reads no other file. */
final class Preprocessor {
    private final Library library;
    private final List<Diagnostic> notes;
    private final Macros macros = new Macros();
    private final Deque<Group> groups = new ArrayDeque<>();
    private final List<Token> waiting = new ArrayList<>();
    private final List<Token> done = new ArrayList<>();
    private final Set<String> headers = new HashSet<>();

    /** An open {@code #if}. Once it is {@code settled}, no later arm is read. */
    private record Group(Span start, boolean active, boolean settled) {}

    Preprocessor(Library library, List<Diagnostic> notes) {
        this.library = library;
        this.notes = notes;
    }

    List<Token> run(List<Token> tokens) {
        List<Token> line = new ArrayList<>();
        boolean blank = false;
        for (Token token : tokens) {
            switch (token.kind) {
                case CGrammarConstants.OPEN_COMMENT -> throw Refusal.mistake("this comment is not closed", token.span);
                case CGrammarConstants.COMMENT -> noteAnnotation(token);
                case CGrammarConstants.BLANK -> {}
                case CGrammarConstants.LINE_END, CGrammarConstants.EOF -> {
                    read(line);
                    line.clear();
                }
                default -> {
                    token.afterBlank = blank;
                    line.add(token);
                }
            }
            blank = token.kind == CGrammarConstants.BLANK || token.kind == CGrammarConstants.COMMENT;
        }
        if (!groups.isEmpty()) {
            throw Refusal.mistake("this has no #endif", groups.peek().start());
        }
        expandWaiting();
        done.add(tokens.get(tokens.size() - 1));
        return done;
    }

    private void noteAnnotation(Token comment) {
        if (isActive() && comment.image.matches("(?s)/[*/]@.*\\b(assert|requires|ensures|assume|invariant)\\b.*")) {
            notes.add(Diagnostic.warning(
                    "c-annotation",
                    "annotations in comments are not read; write a claim as assert(…), and a precondition as assume(…)",
                    comment.span));
        }
    }

    private boolean isActive() {
        return groups.isEmpty() || groups.peek().active();
    }

    private void expandWaiting() {
        done.addAll(macros.expand(waiting));
        waiting.clear();
    }

    private void read(List<Token> line) {
        if (line.isEmpty() || !line.get(0).image.equals("#")) {
            waiting.addAll(isActive() ? line : List.of());
        } else if (line.size() > 1) {
            Token word = line.get(1);
            List<Token> rest = List.copyOf(line.subList(2, line.size()));
            switch (word.image) {
                case "if", "ifdef", "ifndef" -> {
                    boolean holds = isActive() && holds(word, rest);
                    groups.push(new Group(word.span, holds, holds || !isActive()));
                }
                case "elif", "else" -> {
                    Group group = close(word);
                    boolean holds = !group.settled() && (word.image.equals("else") || holds(word, rest));
                    groups.push(new Group(group.start(), holds, holds || group.settled()));
                }
                case "endif" -> close(word);
                default -> {
                    if (isActive() && word.kind != CGrammarConstants.NUMBER) {
                        obey(word, rest);
                    }
                }
            }
        }
    }

    private Group close(Token word) {
        if (groups.isEmpty()) {
            throw Refusal.mistake("this #" + word.image + " has no #if", word.span);
        }
        return groups.pop();
    }

    private void obey(Token word, List<Token> rest) {
        expandWaiting();
        String text = rest.stream()
                .map(token -> (token.afterBlank ? " " : "") + token.image)
                .collect(Collectors.joining())
                .strip();
        switch (word.image) {
            case "define" -> macros.define(name(word, rest), rest.subList(1, rest.size()));
            case "undef" -> macros.undefine(name(word, rest).image);
            case "include" -> include(text, word.span);
            case "pragma", "line", "ident", "warning" -> {}
            case "error" -> throw Refusal.mistake("#error " + text, word.span);
            default -> throw Refusal.outside("the directive #" + word.image, word.span);
        }
    }

    private void include(String header, Span span) {
        String name = header.replaceAll("[<>\"]", "");
        headers.add(name);
        if (!Library.isStandard(name)) {
            notes.add(Diagnostic.warning(
                    "c-include", header + " is not read; if the code needs it, analyse the output of 'cc -E'", span));
        }
    }

    private static Token name(Token word, List<Token> rest) {
        if (rest.isEmpty() || !Macros.isWord(rest.get(0))) {
            throw Refusal.mistake("a name must follow '" + word.image + "'", word.span);
        }
        return rest.get(0);
    }

    private boolean isDefined(String name) {
        return macros.has(name) || name.equals("__STDC__") || library.defines(name, headers);
    }

    private boolean holds(Token word, List<Token> rest) {
        if (word.image.endsWith("def")) {
            return isDefined(name(word, rest).image) == word.image.equals("ifdef");
        }
        List<Token> tested = new ArrayList<>();
        for (int i = 0; i < rest.size(); i++) {
            Token token = rest.get(i);
            if (token.image.equals("defined")) {
                boolean bracket = i + 1 < rest.size() && rest.get(i + 1).kind == CGrammarConstants.OPEN;
                Token name = name(token, rest.subList(i + (bracket ? 2 : 1), rest.size()));
                tested.add(CReader.token(CGrammarConstants.NUMBER, isDefined(name.image) ? "1" : "0", token.span));
                i += bracket ? 3 : 1;
            } else {
                tested.add(token);
            }
        }
        List<Token> expanded = new ArrayList<>(macros.expand(tested));
        expanded.replaceAll(token -> Macros.isWord(token) && !library.defines(token.image, headers)
                ? CReader.token(CGrammarConstants.NUMBER, token.image.equals("__STDC__") ? "1" : "0", token.span)
                : token);
        expanded.add(CReader.token(CGrammarConstants.EOF, "", word.span));
        return new ConstantValue()
                        .of(CReader.condition(expanded, library))
                        .orElseThrow(() -> Refusal.outside("this condition of #" + word.image, word.span))
                        .signum()
                != 0;
    }
}
