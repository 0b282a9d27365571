package org.unsolvable.lang.tools.editor;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import org.unsolvable.lang.frontend.syntax.Builtins;
import org.unsolvable.lang.frontend.syntax.Line;
import org.unsolvable.lang.frontend.syntax.Line.Role;
import org.unsolvable.lang.frontend.syntax.NameUses;
import org.unsolvable.lang.frontend.syntax.ScannedText;
import org.unsolvable.lang.frontend.syntax.Spellings;
import org.unsolvable.lang.frontend.syntax.Token;
import org.unsolvable.lang.frontend.syntax.TokenKind;
import org.unsolvable.lang.frontend.text.LineIndex;
import org.unsolvable.lang.program.DistributionName;
import org.unsolvable.lang.program.NumberSet;
import org.unsolvable.lang.program.Span;

/** Proposes what may stand at an offset, from the token before it and the block around it. */
final class Completer {
    private final ScannedText source;
    private final NameUses names;
    private final Indenter indenter;
    private final Optional<Token> touched;
    private final Span typed;
    private final List<Completion> proposals = new ArrayList<>();

    Completer(ScannedText source, NameUses names, int offset) {
        this.source = source;
        this.names = names;
        this.indenter = new Indenter(source);
        touched = source.tokens().stream()
                .filter(token -> token.offset() < offset && offset <= token.end())
                .findFirst();
        typed = source.index()
                .span(touched.filter(Token::isWord).map(Token::offset).orElse(offset), offset);
    }

    List<Completion> completions() {
        if (touched.filter(token -> token.is(TokenKind.COMMENT) || token.is(TokenKind.NUMBER))
                .isPresent()) {
            return List.of();
        }
        Optional<Line> line = source.lines().stream()
                .filter(begun -> begun.first().end() <= typed.offset())
                .reduce((earlier, later) -> later)
                .filter(this::goesOnHere);
        if (line.isEmpty()) {
            statements();
        } else {
            List<Token> before = line.get().tokens().stream()
                    .filter(token -> token.end() <= typed.offset())
                    .toList();
            if (before.get(before.size() - 1).is(TokenKind.COLON) && line.get().role() != Role.DECLARATION) {
                statements();
            } else {
                within(new Line(line.get().role(), before));
            }
        }
        return List.copyOf(proposals);
    }

    private boolean goesOnHere(Line line) {
        int end = line.last().end();
        return typed.offset() < end
                || line.last().span().line() == typed.line()
                        && source.text().substring(end, typed.offset()).indexOf(';') < 0;
    }

    private void statements() {
        Optional<Line> head = indenter.headAround(typed.offset());
        Optional<Role> block = head.map(Line::role);
        if (block.equals(Optional.of(Role.TYPES))) {
            names.variables()
                    .forEach(name ->
                            add(name, "declare its values", Completion.Kind.VARIABLE, name + " : Finite(«0, 1»)"));
            names.parameters().stream()
                    .filter(this::standsElsewhere)
                    .forEach(name -> add(name, "declare its numbers", Completion.Kind.PARAMETER, name + " : «Nat»"));
            keyword("end");
            return;
        }
        variables();
        template("while", "a loop", "while «true»:\n\t«x» = «x + 1»\nend");
        template("for", "a loop that counts", "for «i» in range(«N»):\n\t«»\nend");
        template("if", "a branch", "if «x == 0»:\n\t«»\nend");
        template("if else", "a branch with two arms", "if «x == 0»:\n\t«»\nelse:\n\t«»\nend");
        Optional<Role> previous = source.lines().stream()
                .filter(line -> line.last().end() <= typed.offset())
                .reduce((earlier, later) -> later)
                .map(Line::role);
        if (previous.isEmpty()) {
            template("types", "the values of variables and parameters", "types\n\t«b» : Finite(«0, 1»)\nend");
        } else if (previous.get() == Role.WHILE || previous.get() == Role.CLAIM) {
            template("invariant", "a claim to check", "invariant «x» == «0»");
        }
        template("assert", "a claim about this place", "assert «x == 0»");
        template("assume", "what the runs that count meet here", "assume «N >= 0»");
        template("observe", "what was seen here: chances are those given that it holds", "observe «x == 1»");
        if (indenter.headsAround(typed.offset()).stream().anyMatch(open -> open.role() == Role.WHILE)) {
            keyword("break");
            keyword("continue");
        }
        if (block.filter(role -> role == Role.IF || role == Role.ELIF).isPresent()) {
            add("elif", "", Completion.Kind.KEYWORD, "elif «x == 0»:");
            add("else", "", Completion.Kind.KEYWORD, "else:");
        }
        head.ifPresent(open -> keyword("end"));
    }

    /** Proposes what may follow within a statement. {@code line} holds its tokens before the offset. */
    private void within(Line line) {
        Token last = line.last();
        if (line.first().is(TokenKind.FOR) && line.indexOf(TokenKind.OPEN) < 0) {
            range(line);
            return;
        } else if (last.kind().endsOperand()) {
            wordOperators(line);
            return;
        } else if (line.role() == Role.JUMP
                || line.role() == Role.END
                || line.role() == Role.ELSE
                || line.role() == Role.TYPES) {
            return;
        } else if (last.is(TokenKind.COLON)) {
            types();
            return;
        }
        variables();
        if (line.role() == Role.ASSIGNMENT && line.indexOf(TokenKind.ASSIGN) < 0) {
            return;
        }
        parameters();
        long open = line.tokens().stream()
                .mapToInt(token -> token.is(TokenKind.OPEN) ? 1 : token.is(TokenKind.CLOSE) ? -1 : 0)
                .sum();
        if (line.role() == Role.ASSIGNMENT && open == 0 && (last.is(TokenKind.ASSIGN) || last.is(TokenKind.COMMA))) {
            draws();
        } else if (line.role().isClaim()) {
            names.variables().forEach(name -> add(name + "(0)", "start value", Completion.Kind.VARIABLE, name + "(0)"));
            add("E(…)", "expected value", Completion.Kind.FUNCTION, "E(«x»)");
        } else if (last.kind().isBlockWord()) {
            keyword("true");
        }
        for (String function : Builtins.FUNCTIONS) {
            boolean two = Builtins.joins(function);
            add(
                    function + (two ? "(x, y)" : "(x)"),
                    "function",
                    Completion.Kind.FUNCTION,
                    function + (two ? "(«x», «y»)" : "(«x»)"));
        }
    }

    /** The rest of the head of a for loop. */
    private void range(Line line) {
        if (line.tokens().size() == 2) {
            add("in range", "", Completion.Kind.KEYWORD, "in range(«N»):");
        } else if (line.last().is(TokenKind.IN)) {
            add("range(stop)", "from 0 to stop - 1", Completion.Kind.FUNCTION, "range(«N»):");
            add("range(start, stop)", "from start to stop - 1", Completion.Kind.FUNCTION, "range(«1», «N»):");
            add("range(start, stop, step)", "in steps, up or down", Completion.Kind.FUNCTION, "range(«N», «0», «-1»):");
        }
    }

    /** Only once a letter is typed: after most operands, a sign is wanted. */
    private void wordOperators(Line line) {
        boolean computes =
                line.role() == Role.ASSIGNMENT ? line.indexOf(TokenKind.ASSIGN) >= 0 : line.role() != Role.DECLARATION;
        if (computes && typed.length() > 0) {
            add("div", "divides and rounds down", Completion.Kind.KEYWORD, "div");
            add("mod", "the remainder", Completion.Kind.KEYWORD, "mod");
        }
    }

    private void variables() {
        names.variables().stream()
                .filter(this::standsElsewhere)
                .forEach(name -> add(name, "variable", Completion.Kind.VARIABLE, name));
    }

    private void parameters() {
        names.parameters().stream()
                .filter(this::standsElsewhere)
                .forEach(name -> add(name, "parameter", Completion.Kind.PARAMETER, name));
        names.namesOfPi().stream()
                .sorted()
                .filter(this::standsElsewhere)
                .forEach(name -> add(name, "the number", Completion.Kind.KEYWORD, name));
    }

    /** The word that is being typed is not worth proposing, unless the text has it in another place too. */
    private boolean standsElsewhere(String name) {
        return touched.filter(token -> token.name().equals(name)).isEmpty()
                || names.uses().stream()
                                .filter(use -> use.token().name().equals(name))
                                .count()
                        > 1;
    }

    private void types() {
        for (NumberSet set : NumberSet.values()) {
            String detail =
                    switch (set) {
                        case NAT -> "the whole numbers from 0";
                        case INT -> "the whole numbers";
                        case REAL -> "any number";
                    };
            add(set.spelling(), detail, Completion.Kind.KEYWORD, set.spelling());
        }
        for (Builtins.Type type : Builtins.Type.values()) {
            String detail =
                    switch (type) {
                        case FINITE -> "these values";
                        case FINITE_RANGE -> "the whole numbers from low to high";
                    };
            String arguments =
                    switch (type) {
                        case FINITE -> "(«0, 1»)";
                        case FINITE_RANGE -> "(«low», «high»)";
                    };
            add(type.spelling(), detail, Completion.Kind.FUNCTION, type.spelling() + arguments);
        }
    }

    private void draws() {
        for (DistributionName distribution : DistributionName.values()) {
            int shown = distribution == DistributionName.CATEGORICAL ? 2 : distribution.fewestArguments();
            String arguments =
                    distribution.argumentNames().stream().limit(shown).collect(Collectors.joining("», «", "(«", "»)"));
            add(Builtins.signature(distribution), "draw", Completion.Kind.DRAW, distribution.spelling() + arguments);
        }
    }

    private void keyword(String word) {
        add(word, "", Completion.Kind.KEYWORD, word);
    }

    private void template(String label, String detail, String pattern) {
        LineIndex index = source.index();
        String indented = pattern.replace("\t", indenter.unit())
                .replace("\n", index.lineBreak() + index.indentation(typed.line()));
        add(label, detail, Completion.Kind.TEMPLATE, indented);
    }

    /** In the pattern, « and » enclose the fields. */
    private void add(String label, String detail, Completion.Kind kind, String pattern) {
        String prefix = Spellings.name(source.textOf(typed));
        if (!label.regionMatches(true, 0, prefix, 0, prefix.length())) {
            return;
        }
        String text = pattern.replace("«", "").replace("»", "");
        LineIndex index = LineIndex.of(text);
        List<Span> fields = new ArrayList<>();
        for (int open = pattern.indexOf('«'); open >= 0; open = pattern.indexOf('«', open + 1)) {
            int marks = 2 * fields.size();
            fields.add(index.span(open - marks, pattern.indexOf('»', open) - marks - 1));
        }
        proposals.add(new Completion(label, detail, kind, typed, text, List.copyOf(fields)));
    }
}
