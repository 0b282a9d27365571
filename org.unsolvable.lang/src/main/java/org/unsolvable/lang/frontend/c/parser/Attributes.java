package org.unsolvable.lang.frontend.c.parser;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.unsolvable.lang.frontend.c.tree.Refusal;
import org.unsolvable.lang.program.Span;

/**
 * Takes out the attributes, and the keywords that may stand almost anywhere. The next token keeps their names, so that the
 * parser can hand them to the declaration.
 */
final class Attributes {
    private static final Set<String> WORDS = words("""
            restrict __restrict __restrict__ inline __inline __inline__ _Noreturn register auto __cdecl _Nullable _Nonnull
            _Thread_local __thread""");
    private static final Set<String> WITH_ARGUMENTS = words("__attribute__ __attribute __declspec _Alignas _Pragma");
    private static final Set<String> THAT_RUN_CODE = words("cleanup constructor destructor");

    /** They bear on warnings, layout and linking. The lowering checks the promises of const, pure and noreturn. */
    private static final Set<String> HARMLESS = words("""
            access align aligned alloc_align alloc_size always_inline artificial assume_aligned availability cdecl cold
            common const deprecated designated_init dllexport dllimport error externally_visible fallthrough fastcall flatten
            format format_arg gnu_inline hot leaf malloc may_alias ms_abi no_instrument_function no_sanitize
            no_sanitize_address no_sanitize_undefined no_stack_protector noclone nocommon nodebug noinline noipa nonnull
            nonstring noplt noreturn nothrow packed pure regparm retain returns_nonnull returns_twice sentinel stdcall
            sysv_abi target thread tls_model transparent_union unavailable unused used visibility warn_unused_result warning
            weak _Alignas annotate fd_arg no_icf optnone simd""");

    /** The options of the optimiser that leave the language as it is. */
    private static final String LEVELS = "(?:[\\s(),\"\\\\]|-?O\\w*+|[0-3]|-?f?(?:unroll-loops|inline))*+";

    private Attributes() {}

    private static Set<String> words(String text) {
        return Set.of(text.split("\\s"));
    }

    static boolean isHarmless(String attribute) {
        return HARMLESS.contains(attribute) || WORDS.contains(attribute);
    }

    /** C has a compiler ignore the pragmas that it does not know. These are the ones by which gcc changes a run. */
    static void requireHarmless(String pragma, Span span) {
        String text = pragma.strip();
        if (text.matches("(?s)(push_macro|pop_macro|redefine_extname|omp|acc|GCC\\s+error)\\b.*|weak\\b.*=.*")
                || text.matches("(?s)GCC\\s+optimize(?!" + LEVELS + "$).*")) {
            throw Refusal.outside("this pragma", span);
        }
    }

    static List<Token> without(List<Token> tokens) {
        List<Token> kept = new ArrayList<>();
        List<String> names = new ArrayList<>();
        for (int i = 0; i < tokens.size(); i++) {
            Token token = tokens.get(i);
            if (WITH_ARGUMENTS.contains(token.image) && tokens.get(i + 1).kind == CGrammarConstants.OPEN) {
                int close = closing(tokens, i + 1);
                List<Token> inner = tokens.subList(i + 2, close);
                switch (token.image) {
                    case "_Pragma" ->
                        requireHarmless(CReader.spelling(inner).replaceAll("^\\w*\"|\"$", ""), token.span);
                    case "_Alignas" -> names.add(token.image);
                    default -> read(inner, names);
                }
                i = close;
            } else if (WORDS.contains(token.image)) {
                names.add(token.image.equals("_Noreturn") ? "noreturn" : token.image);
            } else if (!token.image.equals("__extension__")) {
                Token copy = CReader.copy(token, token.span);
                copy.attributes = List.copyOf(names);
                kept.add(copy);
                names.clear();
            }
        }
        return kept;
    }

    private static void read(List<Token> list, List<String> names) {
        for (int i = 0; i < list.size(); i++) {
            Token token = list.get(i);
            if (Macros.isWord(token)) {
                String name = token.image.replace("__", "");
                int last = i + 1 < list.size() && list.get(i + 1).kind == CGrammarConstants.OPEN
                        ? closing(list, i + 1)
                        : i;
                String arguments = CReader.spelling(list.subList(i + 1, last + 1));
                if (THAT_RUN_CODE.contains(name)
                        || name.equals("section") && arguments.matches("(?s).*(init|fini|[cd]tors).*")) {
                    throw Refusal.outside("the attribute '" + name + "'", token.span);
                }
                boolean idle = name.equals("section") || name.equals("optimize") && arguments.matches(LEVELS);
                names.add(idle ? "used" : name);
                i = last;
            }
        }
    }

    /** The index of the bracket that closes the one at {@code open}. */
    private static int closing(List<Token> tokens, int open) {
        int depth = 0;
        for (int i = open; i < tokens.size(); i++) {
            int kind = tokens.get(i).kind;
            depth += kind == CGrammarConstants.OPEN ? 1 : kind == CGrammarConstants.CLOSE ? -1 : 0;
            if (depth == 0) {
                return i;
            }
        }
        throw Refusal.mistake("this '(' is not closed", tokens.get(open).span);
    }
}
