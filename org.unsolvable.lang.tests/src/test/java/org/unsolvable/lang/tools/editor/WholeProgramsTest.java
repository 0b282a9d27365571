package org.unsolvable.lang.tools.editor;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.unsolvable.lang.tools.editor.Samples.LANGUAGE;
import static org.unsolvable.lang.tools.editor.Samples.at;
import static org.unsolvable.lang.tools.editor.Samples.loop;
import static org.unsolvable.lang.tools.editor.Samples.meaning;
import static org.unsolvable.lang.tools.editor.Samples.program;

import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.unsolvable.lang.frontend.text.Edit;
import org.unsolvable.lang.frontend.text.QuickFix;
import org.unsolvable.lang.frontend.text.TextLimits;
import org.unsolvable.lang.program.Claim;
import org.unsolvable.lang.program.Diagnostic;
import org.unsolvable.lang.program.NumberSet;
import org.unsolvable.lang.program.Span;
import org.unsolvable.lang.program.Statement;
import org.unsolvable.lang.program.Value;
import org.unsolvable.lang.program.budget.Budget;
import org.unsolvable.lang.report.Options;
import org.unsolvable.lang.report.Report;
import org.unsolvable.lang.report.Verdict;

/** Loops anywhere, jumps, assertions and whole division: how they are read and lowered, and what the editor does with them. */
class WholeProgramsTest {
    private static final String TEXT = """
    types
        N : Nat
    end
    assume N % 2 == 0
    s, t = 0, *
    for i in range(1, N + 1):
        invariant s >= 0
        for j in range(i, 0, -1):
            if j mod 2 == 0: continue; end
            s = s + 2*j // 3
        end
        if s div 5 > t:
            break
        end
    end
    assert (s >= 0)
    """;

    private static List<String> labels(String marked) {
        return LoopText.of(marked.replace("|", "")).completions(marked.indexOf('|')).stream()
                .map(Completion::label)
                .toList();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '→', textBlock = """
    x = a*b div c*d           → x = ((a*b) div c)*d
    x = a / b mod c           → x = (a/b) % c
    x = a % b // 2 % c        → x = ((a mod b) div 2) mod c
    x = a - -7 // 2**k        → x = a - ((-7) div (2**k))
    x = 1; x = div div div    → x = 1; x = (div) // (div)
    b = 2; x = a // b         → b = 2; x = a div b
    for i in range(3): x = x + i; end               → i = 0; while i < 3: x = x + i; i = i + 1; end
    for i in range(9, 0, -2): continue; end         → i = 9; while i > 0: i = i + -2; continue; i = i + -2; end
    for i in range(3): x = i; end; i = 7; x = i     → i = 0; while i < 3: x = i; i = i + 1; end; i = 7; x = i
    for i in range(3): x = i; end; x = i            → i_next = 0; while i_next < 3: i, i_next = i_next, i_next + 1; x = i; end; x = i
    x = i; for i in range(3): x = i; end            → x = i; i_next = 0; while i_next < 3: i, i_next = i_next, i_next + 1; x = i; end
    for i in range(3): invariant i <= 3; i = 9; end → i_next = 0; while i_next < 3: invariant i_next <= 3; i, i_next = i_next, i_next + 1; i = 9; end
    for i in range(3): i = i_next; end              → i_next2 = 0; while i_next2 < 3: i, i_next2 = i_next2, i_next2 + 1; i = i_next; end
    while true: if x == 0: break; end; x = 1; end   → while x != 0: x = 1; end
    while true: if !(x < 0 && y < 0): break; else: x = 1; end; end → while x < 0 && y < 0: x = 1; end
    """)
    void meansTheSameAs(String written, String plain) {
        assertEquals(meaning(loop(plain)), meaning(loop(written)));
    }

    @Test
    void aBoundThatTheBodyChangesIsKeptAndMustBeWhole() {
        assertEquals(
                meaning("assume x % 1 == 0; i, i_stop = 0, x; while i < i_stop: x = x + 1; i = i + 1; end")
                        .replace("WRITTEN", "RANGE"),
                meaning("for i in range(x): x = x + 1; end"));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "while *: if x == 0: break; end; end",
                "while true: if x == 0 || *: break; end; end",
                "while true: x = 1; if x == 0: break; end; end"
            })
    void otherBreaksStayInTheBody(String text) {
        assertEquals(
                1,
                Statement.all(program(text).statements(), Statement.Jump.class).count());
    }

    @Test
    void aStarTakesTheNumbersOfItsVariable() {
        assertEquals(
                List.of(NumberSet.INT, NumberSet.REAL, NumberSet.NAT),
                Statement.values(program("x, y = *, *\ntypes x : Int end\ntypes\nz : Nat\nend\n" + loop("z = *"))
                                .statements())
                        .map(value -> ((Value.Any) value).set())
                        .toList());
    }

    /** With the word and with a plain name, the text must mean the same. */
    @ParameterizedTest
    @ValueSource(
            strings = {
                "assert",
                "assume",
                "observe",
                "break",
                "continue",
                "for",
                "in",
                "range",
                "div",
                "mod",
                "Int",
                "Nat",
                "Real"
            })
    void eachNewWordIsStillAName(String word) {
        String text = """
    types @ : Finite(0, 1) end
    @, x = 1, @
    x,
      @ = @*@, -@
    while @ > 0 and @ <
        @ and x < 1: invariant @ - @(0) ==
            @(0)
        invariant @ == x
        @ = @
        x = x +
            @
        x = @ {1/2}
            @ - 1
        if @ == @: @ = @; end
    end
    """;
        assertEquals(meaning(text.replace("@", "plain")).replace("plain", word), meaning(text.replace("@", word)));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "assert - x == 0",
                "assert(x > 0)",
                "assert not x > 0",
                "assert assert > 0",
                "x = 1 {1/2} 2 {1/2}\nassert (x > 0)",
                "if x > 0: assert -x < 0; end"
            })
    void anAssertionNeedsNoLoop(String text) {
        assertEquals(
                List.of(Claim.Kind.ASSERT),
                program(text).claims().stream().map(Claim::kind).toList());
    }

    @Test
    void loopsAndDivisionsEndAtTheirLimits() {
        IntFunction<String> nested = depth -> "for i in range(2):\n".repeat(depth) + "x = i\n" + "end\n".repeat(depth);
        assertEquals(
                TextLimits.LOOPS,
                program(nested.apply(TextLimits.LOOPS)).loops().size());
        assertEquals(
                List.of(Diagnostic.LIMIT + " " + (TextLimits.LOOPS + 1)),
                LANGUAGE.parse(nested.apply(TextLimits.LOOPS + 5)).diagnostics().stream()
                        .map(found -> found.code() + " " + found.span().line())
                        .toList());
        assertEquals(
                List.of(),
                LANGUAGE.parse(loop("x = x" + " div 2".repeat(TextLimits.NESTING)))
                        .diagnostics());
        assertEquals(
                Diagnostic.LIMIT,
                LANGUAGE.parse(loop("x = x" + " div 2".repeat(20_000)))
                        .diagnostics()
                        .get(0)
                        .code());
    }

    @Test
    void formats() {
        String messy = TEXT.replaceAll("(?m)^ +", "")
                .replace(" % ", "%")
                .replace(" // ", "//")
                .replace("range(", "range (")
                .replace("assert ", "assert")
                .replace(", ", ",");
        assertEquals(TEXT, Edit.apply(LoopText.of(messy).format("    "), messy));
    }

    @Test
    void coloursTheWordsAndTheCounters() {
        Map<Highlight.Style, Set<String>> words = LoopText.of(TEXT).highlights(Set.of()).stream()
                .collect(Collectors.groupingBy(
                        Highlight::style,
                        Collectors.mapping(highlight -> at(highlight.span(), TEXT), Collectors.toSet())));
        assertEquals(
                Set.of("types end assume * for in range invariant if mod continue div break assert".split(" ")),
                words.get(Highlight.Style.KEYWORD));
        assertEquals(Set.of("s", "t", "i", "j"), words.get(Highlight.Style.VARIABLE));
        assertEquals(Set.of("N"), words.get(Highlight.Style.PARAMETER));
        assertEquals(Set.of("Nat"), words.get(Highlight.Style.FUNCTION));
    }

    @Test
    void navigates() {
        LoopText text = LoopText.of(TEXT);
        assertEquals(
                new Target.Head(new Span(TEXT.indexOf("for j"), 3, 8)),
                text.targetAt(TEXT.indexOf("for j") + 1).orElseThrow());
        assertEquals(
                "assert (s >= 0)",
                at(text.targetAt(TEXT.indexOf("assert")).orElseThrow().span(), TEXT));
        assertEquals(
                TEXT.indexOf("j in"),
                text.assignment(TEXT.indexOf("j mod")).orElseThrow().offset());
        assertEquals(
                TEXT.replace("j", "k"),
                Edit.apply(((Renaming.Done) text.rename(TEXT.indexOf("j mod"), "k")).edits(), TEXT));
        assertEquals(List.of(1, 6, 8, 12), text.folds().stream().map(Span::line).toList());
        assertEquals(
                List.of(
                        OutlineNode.Kind.TYPES,
                        OutlineNode.Kind.ASSUMPTION,
                        OutlineNode.Kind.ASSIGNMENT,
                        OutlineNode.Kind.LOOP,
                        OutlineNode.Kind.CLAIM),
                text.outline().stream().map(OutlineNode::kind).toList());
        assertEquals(" ".repeat(8), text.indentationAfter(TEXT.indexOf("-1):") + 4, "    "));
    }

    @Test
    void completes() {
        assertEquals(List.of("break"), labels(loop("if x > 0: br|")));
        assertEquals(List.of(), labels(loop("x = 1") + "br|"));
        assertEquals(List.of("assert", "assume"), labels(loop("x = 1") + "as|"));
        assertEquals(List.of("for"), labels(loop("f|")));
        assertEquals(List.of("in range"), labels("for k |"));
        assertEquals(3, labels("for k in ra|").size());
        assertEquals(List.of("Max", "max(x, y)", "min(x, y)"), labels("x = Max\nfor k in range(M|"));
        assertEquals(List.of("mod"), labels(loop("x = x m|")));
        assertEquals(List.of("x", "x(0)"), labels(loop("x = 1") + "assert x|"));
        assertEquals(List.of("N"), labels("types\nN|\nend\n" + loop("x = N")));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "s = 0\nfor i in range(N):\n    s = s + 2\nend\nt = i\n",
                "s, m = 0, N\nfor i in range(m):\n    s, m = s + 2, m - 1\nend\n"
            })
    void aClaimThatIsOfferedNamesOnlyWhatTheTextHas(String text) {
        assertOffersAreProved(text, "2*i");
    }

    @Test
    void aDrawInTheGuardIsInNoOffer() {
        assertOffersAreProved("x = 1\nwhile Uniform(0, 1) > 1/4:\n    x = x + 1\nend\n", "x >= 1");
    }

    @Test
    void expectedValuesWithoutTheGuardAreNotOffered() {
        assertOffersAreProved("x, k = 0, 0\nwhile x < N:\n    x = x + 2 {1/2} x + 1\n    k = k + 1\nend\n", "k");
        assertOffersAreProved(
                "x, k = 0, 0\nwhile true:\n    x = x + 2 {1/2} x + 1\n    k = k + 1\n    if x > N: break; end\nend\n",
                "k");
    }

    @Test
    void aMomentWithANamedConstantIsNotOffered() {
        assertOffersAreProved("""
                # degree: 1
                x, y, k, m = 0, 2, 0, 0
                while true:
                    x, k, m = x + y**2, k + 1, m + 2
                    if Normal(0, 1) > 1:
                        y = y - y**2
                    end
                end
                """, "k");
    }

    private static void assertOffersAreProved(String text, String inSomeOffer) {
        List<QuickFix> offers = LoopText.of(text)
                .claimFixes(LANGUAGE.analyze(text, Options.DEFAULT, Budget.unlimited())
                        .first());
        assertTrue(offers.stream().anyMatch(offer -> offer.title().contains(inSomeOffer)), offers::toString);
        String claimed = Edit.apply(
                offers.stream().flatMap(offer -> offer.edits().stream()).toList(), text);
        assertEquals(
                Collections.nCopies(offers.size(), Verdict.Status.PROVED),
                LANGUAGE.analyze(claimed, Options.DEFAULT, Budget.unlimited()).claims().stream()
                        .map(Verdict::status)
                        .toList(),
                claimed);
    }

    @ParameterizedTest
    @CsvSource({"'1/2', must be a whole number", "'0, 4, 1 - 1', zero"})
    void aRangeThatNoInputCanMendGetsAWarning(String arguments, String fault) {
        List<Diagnostic> messages = LANGUAGE.analyze(
                        "for i in range(" + arguments + "): x = 1; end", Options.DEFAULT, Budget.unlimited())
                .diagnostics();
        assertTrue(
                messages.stream()
                        .anyMatch(found -> found.code().equals("bad-operand")
                                && found.message().contains(fault)),
                messages::toString);
    }

    @Test
    void aDivisorInAClaimIsNoAssumptionOfTheProgram() {
        Report report =
                LANGUAGE.analyze("x = a\nassert x mod x == 0\nassert a != 0", Options.DEFAULT, Budget.unlimited());
        assertEquals(List.of(), report.assumptions());
        assertEquals(Verdict.Status.REFUTED, report.claims().get(1).status());
        assertTrue(report.diagnostics().stream()
                .anyMatch(found -> found.message().contains("the claim has no value there")));
    }
}
