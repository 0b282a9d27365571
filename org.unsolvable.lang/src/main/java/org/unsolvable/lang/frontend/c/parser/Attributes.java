package org.unsolvable.lang.frontend.c.parser;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.unsolvable.lang.frontend.c.tree.Refusal;

/** Takes out the words of compilers that may stand almost anywhere and mean nothing for a run. */
final class Attributes {
    private static final Set<String> WORDS = Set.of(
            "__extension__",
            "restrict",
            "__restrict",
            "__restrict__",
            "inline",
            "__inline",
            "__inline__",
            "_Noreturn",
            "register",
            "auto",
            "__cdecl",
            "_Nullable",
            "_Nonnull",
            "_Thread_local",
            "__thread");
    private static final Set<String> WITH_ARGUMENTS =
            Set.of("__attribute__", "__attribute", "__declspec", "_Alignas", "_Pragma");
    private static final Set<String> THAT_RUN_CODE = Set.of("cleanup", "constructor", "destructor");
    private static final Set<String> THAT_CHANGE_A_TYPE = Set.of("mode", "vector_size");

    private Attributes() {}

    static List<Token> without(List<Token> tokens) {
        List<Token> kept = new ArrayList<>();
        for (int i = 0; i < tokens.size(); i++) {
            Token token = tokens.get(i);
            if (WITH_ARGUMENTS.contains(token.image) && tokens.get(i + 1).kind == CGrammarConstants.OPEN) {
                i = skip(tokens, i + 1, kept);
            } else if (!WORDS.contains(token.image)) {
                kept.add(token);
            }
        }
        return kept;
    }

    /** The index of the bracket that closes the one at {@code open}. */
    private static int skip(List<Token> tokens, int open, List<Token> kept) {
        int depth = 0;
        for (int i = open; i < tokens.size(); i++) {
            Token token = tokens.get(i);
            String word = token.image.replace("__", "");
            if (THAT_RUN_CODE.contains(word)) {
                throw Refusal.outside("the attribute '" + word + "'", token.span);
            } else if (THAT_CHANGE_A_TYPE.contains(word)) {
                kept.add(CReader.token(CGrammarConstants.OTHER_TYPE, token.image, token.span));
            }
            depth += token.kind == CGrammarConstants.OPEN ? 1 : token.kind == CGrammarConstants.CLOSE ? -1 : 0;
            if (depth == 0) {
                return i;
            }
        }
        throw Refusal.mistake("this '(' is not closed", tokens.get(open).span);
    }
}
