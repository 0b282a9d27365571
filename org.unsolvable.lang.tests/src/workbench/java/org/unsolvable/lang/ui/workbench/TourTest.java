package org.unsolvable.lang.ui.workbench;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.jface.text.BadLocationException;
import org.eclipse.ui.texteditor.ITextEditor;
import org.junit.jupiter.api.Test;
import org.unsolvable.lang.output.text.Findings;
import org.unsolvable.lang.output.text.Headline;
import org.unsolvable.lang.output.text.Hover;
import org.unsolvable.lang.output.text.Outline;
import org.unsolvable.lang.output.text.PlainText;
import org.unsolvable.lang.output.text.SolvableLoopFile;
import org.unsolvable.lang.program.budget.Budget;
import org.unsolvable.lang.report.LoopReport;
import org.unsolvable.lang.report.Report;
import org.unsolvable.lang.tools.editor.GoalQuery;
import org.unsolvable.lang.ui.harness.WorkbenchCase;
import org.unsolvable.lang.ui.session.SharedLanguage;
import org.unsolvable.lang.ui.settings.Settings;

/** What each stop promises is there to be seen, before and after the edit that it asks for. */
class TourTest extends WorkbenchCase {
    /** {@code typed} replaces the selection. */
    private record Promise(
            Function<ITextEditor, String> place, List<String> before, Optional<String> typed, List<String> after) {
        static Promise shows(Function<ITextEditor, String> place, String... texts) {
            return new Promise(place, List.of(texts), Optional.empty(), List.of());
        }

        Promise thenTyping(String text, String... texts) {
            return new Promise(place, before, Optional.of(text), List.of(texts));
        }
    }

    private static final Map<String, Promise> PROMISES = Map.ofEntries(
            Map.entry(
                    "Hover over a variable",
                    Promise.shows(
                            editor -> PlainText.of(
                                    Hover.ofVariable(awaitReport(editor), "x").orElseThrow()),
                            "x is defective",
                            "x + y = 2ⁿ")),
            Map.entry(
                    "See the cause",
                    Promise.shows(TourTest::view, "defective: x, y").thenTyping("", "defective: none")),
            Map.entry(
                    "Get a solvable loop",
                    Promise.shows(
                            editor -> headline(editor) + "\n" + SolvableLoopFile.of(awaitReport(editor)),
                            "x³ − y² = 0\n",
                            "s stands for x**3 - y**2\ns = 0\n")),
            Map.entry(
                    "Claim an invariant",
                    Promise.shows(TourTest::headline, "all claims proved").thenTyping("3", "is false at iteration 1")),
            Map.entry(
                    "Prove a program",
                    Promise.shows(TourTest::lastClaim, "is proved", "Invariants used")
                            .thenTyping("2", "is refuted", "Run")),
            Map.entry(
                    "See whether it ends",
                    Promise.shows(
                                    editor -> headline(editor) + view(editor),
                                    "may hang for N = 1",
                                    "assume N mod 2 == 0")
                            .thenTyping(">", "ends after (N + 1) div 2 iterations")),
            Map.entry(
                    "See how long it takes",
                    Promise.shows(
                                    editor -> PlainText.of(Hover.ofLoop(awaitReport(editor))),
                                    "O(log N)",
                                    "log₂(max(N, 1)) + 1",
                                    "Bound checked: potential")
                            .thenTyping("lo", "iterations ≤ N")),
            Map.entry("Toss a coin", Promise.shows(TourTest::headline, "E(x) = n(2p − 1)")),
            Map.entry("Ask for a variance", Promise.shows(TourTest::variance, "c2(x) = 4pn(1 − p)", "c2(x) = 400p")),
            Map.entry(
                    "See how it ends",
                    Promise.shows(
                                    editor -> PlainText.of(Hover.ofLoop(awaitReport(editor))),
                                    "a(N − a)",
                                    "P(money = N) = a/N")
                            .thenTyping("1/3", "P(money = N) = (2^a − 1)/(2^N − 1)")),
            Map.entry(
                    "Let the chances change",
                    Promise.shows(TourTest::view, "defective: red", "E(red) = a", "((N² − 2)/N²)ⁿ")),
            Map.entry(
                    "Get a number all the same",
                    Promise.shows(
                            editor -> PlainText.of(Hover.ofLoop(awaitReport(editor))), "≤ E(size) ≤", "(proved; ")),
            Map.entry(
                    "See whether it settles",
                    Promise.shows(TourTest::view, "E(waiting) = 2 ")
                            .thenTyping("p", "E(waiting) = p/(1 − 2p)", "if 2p < 1")),
            Map.entry(
                    "Say what you saw",
                    Promise.shows(TourTest::headline, "P(prize = 2) = 2/3 at the end")
                            .thenTyping("opened == 2", "P(prize = 2) = 0 at the end")),
            Map.entry(
                    "See where it goes",
                    Promise.shows(TourTest::headline, "a cycle of 4").thenTyping("2.8", "x → 9/14")),
            Map.entry("Find what is conserved", Promise.shows(TourTest::view, "(x + y + a)/(xy) = 4a + 8")),
            Map.entry(
                    "Change the start",
                    Promise.shows(TourTest::headline, "x² − 2y² = 1").thenTyping("4", "x → ∞")));

    private static String headline(ITextEditor editor) {
        return Headline.of(awaitReport(editor));
    }

    private static String view(ITextEditor editor) {
        return unfolded(Findings.of(awaitReport(editor)));
    }

    private static String unfolded(Outline outline) {
        return PlainText.of(new Outline(
                outline.title(),
                outline.sections().stream().filter(section -> !section.folded()).toList()));
    }

    private static String lastClaim(ITextEditor editor) {
        awaitReport(editor);
        Report report = state(editor).currentReport().orElseThrow();
        return PlainText.of(
                Hover.ofClaim(report, report.claims().get(report.claims().size() - 1)));
    }

    private static String variance(ITextEditor editor) {
        LoopReport known = awaitReport(editor);
        GoalQuery query = new GoalQuery(
                List.of(SharedLanguage.INSTANCE.parseGoal("c2(x)").value().orElseThrow()), OptionalInt.of(100));
        return unfolded(Findings.of(
                query.answer(state(editor).report().orElseThrow().program(), known, Budget.unlimited()), query.at()));
    }

    @Test
    void eachStopKeepsItsPromise() throws CoreException, BadLocationException {
        assertEquals(
                PROMISES.keySet(), TourStop.ALL.stream().map(TourStop::title).collect(Collectors.toSet()));
        Settings.node().putBoolean(Settings.GENERATE_ON_SAVE, false);
        for (TourStop stop : TourStop.ALL) {
            Promise promise = PROMISES.get(stop.title());
            ITextEditor editor = open(Examples.restore(stop.example()));
            check(stop, promise.place().apply(editor), promise.before());
            if (promise.typed().isPresent()) {
                document(editor)
                        .replace(
                                stop.offsetIn(document(editor).get()),
                                stop.place().length(),
                                promise.typed().get());
                check(stop, promise.place().apply(editor), promise.after());
            }
            page().closeAllEditors(false);
        }
    }

    private static void check(TourStop stop, String shown, List<String> promised) {
        promised.forEach(
                text -> assertTrue(shown.contains(text), () -> stop.title() + " lacks '" + text + "':\n" + shown));
    }
}
