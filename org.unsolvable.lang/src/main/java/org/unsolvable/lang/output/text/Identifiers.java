package org.unsolvable.lang.output.text;

import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** The names that a verifier's language takes as they are: those in ASCII that are not {@code reserved}. */
record Identifiers(Pattern reserved) {
    /** The keywords of C, and ACSL's own types. */
    static final Identifiers OF_ACSL = except("""
            auto break case char const continue default do double else enum extern float for goto if inline int long
            register restrict return short signed sizeof static struct switch typedef typeof union unsigned void
            volatile while asm _Alignas _Alignof _Atomic _Bool _Complex _Generic _Imaginary _Noreturn _Static_assert
            _Thread_local boolean integer real""");

    /** Those of Dafny 2 to 4. */
    static final Identifiers OF_DAFNY = except("""
            _.* array\\d* bv\\d+ ORDINAL abstract allocated as assert assume bool break by calc case char class
            codatatype colemma comethod const constructor continue copredicate datatype decreases else ensures exists
            expect export extends false for forall fresh function ghost if imap import in include inductive int
            invariant is iset iterator label lemma map match method modifies modify module multiset nameonly nat new
            newtype null object old opaque opened parallel predicate print protected provides reads real refines
            requires return returns reveal reveals seq set static string then this trait true twostate type unchanged
            var where while witness yield yields free""");

    private static Identifiers except(String patterns) {
        return new Identifiers(Pattern.compile(patterns.replaceAll("\\s+", "|")));
    }

    boolean isReserved(String name) {
        return reserved.matcher(name).matches();
    }

    /** The name itself if it can stand, or else one that is not yet {@code taken}, and is added there. */
    String spelling(String name, Set<String> taken) {
        String spelling = name.codePoints()
                .mapToObj(c -> c == '_' || c < 0x80 && Character.isLetterOrDigit(c)
                        ? Character.toString(c)
                        : "u%04x".formatted(c))
                .collect(Collectors.joining());
        if (spelling.equals(name) && !isReserved(name)) {
            return name;
        }
        spelling = spelling.startsWith("_") ? "v" + spelling : spelling;
        while (isReserved(spelling) || !taken.add(spelling)) {
            spelling += "_";
        }
        return spelling;
    }
}
