package org.unsolvable.lang.frontend.syntax;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.unsolvable.lang.program.Span;

/** Finds the goals in the comments {@code # goals: E(x), c2(x)}, which may stand on any line of their own. */
public final class GoalsComment {
    private static final Pattern COMMENT =
            Pattern.compile("#+\\h*goals\\h*[:=]([^#]*).*", Pattern.CASE_INSENSITIVE | Pattern.DOTALL);

    private GoalsComment() {}

    /** Each goal as a text of its own, whose places are those in the file. */
    public static List<ScannedText> goals(ScannedText file) {
        List<ScannedText> goals = new ArrayList<>();
        for (Token comment : file.commentLines()) {
            Matcher matcher = COMMENT.matcher(comment.text());
            if (matcher.matches()) {
                Span list = file.index().span(comment.offset() + matcher.start(1), comment.offset() + matcher.end(1));
                split(Tokens.of(matcher.group(1), list))
                        .forEach(goal -> goals.add(ScannedText.ofExpr(file.text(), file.index(), goal)));
            }
        }
        return goals;
    }

    /** The variables and parameters that the goals name. */
    public static List<Token> names(ScannedText file) {
        List<Token> names = new ArrayList<>();
        for (ScannedText goal :
                goals(file).stream().map(BoundQuestion::subjectOf).toList()) {
            for (Line line : goal.mistakes().isEmpty() ? goal.lines() : List.<Line>of()) {
                for (int i = 0; i < line.tokens().size(); i++) {
                    if (line.has(i, TokenKind.NAME) && !line.has(i + 1, TokenKind.OPEN)) {
                        names.add(line.tokens().get(i));
                    }
                }
            }
        }
        return names;
    }

    /** Outside brackets, a comma or a semicolon ends a goal. So does the blank in E(x) E(y), as after --goals. */
    private static List<Span> split(List<Token> all) {
        List<Token> tokens =
                all.stream().filter(token -> !token.kind().isBlank()).toList();
        List<Span> goals = new ArrayList<>();
        int first = 0;
        int depth = 0;
        for (int i = 0; i < tokens.size(); i++) {
            Token token = tokens.get(i);
            depth += token.is(TokenKind.OPEN) ? 1 : token.is(TokenKind.CLOSE) && depth > 0 ? -1 : 0;
            boolean separator = depth == 0 && (token.is(TokenKind.COMMA) || token.is(TokenKind.SEMICOLON));
            if (separator || i + 1 == tokens.size() || depth == 0 && endsBeforeACall(tokens, first, i)) {
                int last = separator ? i - 1 : i;
                if (first <= last) {
                    goals.add(tokens.get(first).through(tokens.get(last)));
                }
                first = i + 1;
            }
        }
        return goals;
    }

    private static boolean endsBeforeACall(List<Token> tokens, int first, int i) {
        return (tokens.get(i).is(TokenKind.CLOSE) || BoundQuestion.isMark(tokens.get(i)))
                && tokens.get(i).end() < tokens.get(i + 1).offset()
                && isCall(tokens, first)
                && isCall(tokens, i + 1);
    }

    private static boolean isCall(List<Token> tokens, int i) {
        return i + 1 < tokens.size()
                && tokens.get(i).is(TokenKind.NAME)
                && tokens.get(i + 1).is(TokenKind.OPEN);
    }
}
