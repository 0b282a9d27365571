package org.unsolvable.lang.ui.editor;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.eclipse.core.filesystem.EFS;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IMarker;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.IPath;
import org.eclipse.e4.ui.css.swt.theme.IThemeEngine;
import org.eclipse.swt.custom.StyleRange;
import org.eclipse.swt.graphics.Color;
import org.eclipse.swt.widgets.Tree;
import org.eclipse.ui.IPageLayout;
import org.eclipse.ui.PartInitException;
import org.eclipse.ui.ide.IDE;
import org.eclipse.ui.texteditor.ITextEditor;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.unsolvable.lang.program.Diagnostic;
import org.unsolvable.lang.report.Verdict;
import org.unsolvable.lang.ui.colour.Palette;
import org.unsolvable.lang.ui.harness.Widgets;
import org.unsolvable.lang.ui.harness.WorkbenchCase;

class LiveProblemsTest extends WorkbenchCase {
    private static final String WARNING = "org.eclipse.ui.workbench.texteditor.warning";
    private static final String ERROR = "org.eclipse.ui.workbench.texteditor.error";

    @Test
    void typingMarksDefectiveVariablesWithoutSaving() {
        IFile file = write("a.loop", SQUARES.replace("y**2", "y"));
        ITextEditor editor = open(file);
        awaitReport(editor);
        assertEquals(List.of(), problems(file, IMarker.SEVERITY_WARNING));

        viewer(editor).getTextWidget().setCaretOffset(moveTo(editor, " + 2*z"));
        Widgets.type(viewer(editor).getTextWidget(), "**2");

        awaitEqual(List.of("x", "y"), () -> annotated(editor, WARNING));
        assertTrue(editor.isDirty());
        String onX = problems(file, IMarker.SEVERITY_WARNING).get(0);
        assertTrue(onX.startsWith("4: x is defective") && onX.contains("y**2"), onX);
        awaitEqual(Palette.DEFECTIVE.colour(), () -> colourAt(editor, "x = 2"));
        assertNull(colourAt(editor, "z = 1"));
    }

    @Test
    void warningsReachTheProblemsView() throws PartInitException {
        ITextEditor editor = open("a.loop", SOLVABLE);
        page().showView(IPageLayout.ID_PROBLEM_VIEW);
        document(editor).set(SQUARES);
        await(
                "two warnings in the view",
                () -> Widgets.all(editor.getSite().getShell(), Tree.class).stream()
                        .flatMap(tree -> Stream.of(tree.getItems()))
                        .anyMatch(item -> item.getText().equals("Warnings (2 items)")));
    }

    @Test
    void aSyntaxErrorComesAndGoesAndLeavesTheEarlierReportOutdated() {
        IFile file = write("a.loop", SQUARES);
        ITextEditor editor = open(file);
        awaitReport(editor);
        replace(editor, "2*x", "2x");
        await("an error", () -> annotated(editor, ERROR).size() == 1);
        assertTrue(problems(file, IMarker.SEVERITY_ERROR).get(0).startsWith("4: "));
        assertTrue(state(editor).broken());
        assertFalse(state(editor).report().orElseThrow().current());

        replace(editor, "2x", "2*x");
        awaitEqual(List.of(), () -> problems(file, IMarker.SEVERITY_ERROR));
    }

    @Test
    void closingWithoutSavingBringsBackTheProblemsOfTheFile() {
        IFile file = write("a.loop", SQUARES);
        ITextEditor editor = open(file);
        document(editor).set("while");
        await("an error", () -> !problems(file, IMarker.SEVERITY_ERROR).isEmpty());
        page().closeEditor(editor, false);
        awaitEqual(2, () -> problems(file, IMarker.SEVERITY_WARNING).size());
        assertEquals(List.of(), problems(file, IMarker.SEVERITY_ERROR));
    }

    @Test
    void anEditorGoesOnAfterItsFileIsRenamed() throws CoreException {
        IFile file = write("a.loop", SOLVABLE);
        ITextEditor editor = open(file);
        awaitReport(editor);
        file.move(IPath.forPosix("b.loop"), true, null);
        awaitEqual("b.loop", editor::getTitle);
        document(editor).set(SQUARES);
        awaitEqual(List.of("x", "y"), () -> annotated(editor, WARNING));
        assertEquals(
                2,
                problems(project().getFile("b.loop"), IMarker.SEVERITY_WARNING).size());
    }

    @Test
    void textsPastTheLimitsGetAMessage() {
        IFile file = write("a.loop", SOLVABLE);
        ITextEditor editor = open(file);
        for (String value :
                List.of("(\n".repeat(100_000) + "1", "9**9**9**9", "x**99999999999", "(x + b + c + d)**500")) {
            document(editor).set(SOLVABLE.replace("3*x", value));
            await(
                    "the end",
                    () -> state(editor).messages().isPresent()
                            && state(editor).running().isEmpty());
            List<Diagnostic> said = state(editor).messages().orElseThrow().diagnostics();
            assertTrue(said.stream().anyMatch(found -> found.code().contains("limit")), said::toString);
        }
    }

    @Test
    void aFileOutsideTheWorkspaceGetsAnnotations(@TempDir Path folder) throws IOException, PartInitException {
        Path file = Files.writeString(folder.resolve("a.prob"), SQUARES);
        ITextEditor editor = (ITextEditor)
                IDE.openEditorOnFileStore(page(), EFS.getLocalFileSystem().getStore(file.toUri()));
        awaitEqual(List.of("x", "y"), () -> annotated(editor, WARNING));
    }

    @Test
    void aMisspeltNameShowsAsAParameter() {
        ITextEditor editor = open("a.loop", SQUARES);
        replace(editor, "1 - z", "1 - zz");
        assertEquals(Palette.PARAMETER.colour(), colourAt(editor, "zz"));
        assertEquals(Palette.KEYWORD.colour(), colourAt(editor, "while"));
    }

    @Test
    void theDarkThemeHasLightColours() {
        ITextEditor editor = open("a.loop", SQUARES);
        awaitReport(editor);
        IThemeEngine themes = editor.getSite().getService(IThemeEngine.class);
        var before = themes.getActiveTheme();
        assertTrue(Stream.of(Palette.values()).allMatch(entry -> lightness(entry.colour()) < 128));
        try {
            themes.setTheme("org.eclipse.e4.ui.css.theme.e4_dark", false);
            await(
                    "light colours",
                    () -> Stream.of(Palette.values()).allMatch(entry -> lightness(entry.colour()) > 128));
            assertEquals(Palette.DEFECTIVE.colour(), colourAt(editor, "x = 2"));
        } finally {
            themes.setTheme(before, false);
        }
    }

    @Test
    void claimsAreProvedOrRefutedAndAProofFadesWhileTheTextIsBroken() {
        IFile file =
                write("a.loop", SQUARES.replace("true:\n", "true:\n    invariant z**2 == z\n    invariant z == 0\n"));
        ITextEditor editor = open(file);
        await(
                "a proof",
                () -> annotated(editor, "org.unsolvable.lang.ui.proved").size() == 1);
        assertTrue(annotated(editor, "org.unsolvable.lang.ui.proved").get(0).endsWith("z**2 == z"));
        await(
                "a refutation",
                () -> problems(file, IMarker.SEVERITY_ERROR).toString().matches("\\[4: .*iteration 1.*z = 1.*"));

        replace(editor, "1 - z", "1 -");
        await(
                "a faded proof",
                () -> annotated(editor, "org.unsolvable.lang.ui.provedEarlier").size() == 1);
        assertEquals(List.of(), annotated(editor, "org.unsolvable.lang.ui.proved"));
    }

    @Test
    void anUnknownClaimGivesItsReason() {
        IFile file = write("a.loop", "x = 0\nwhile true:\n    invariant x < 10**12\n    x = x + 1\nend\n");
        Verdict verdict = awaitReport(open(file)).claims().get(0);
        assertEquals(Verdict.Status.UNKNOWN, verdict.status());
        await(
                "the reason",
                () -> (problems(file, IMarker.SEVERITY_WARNING) + " " + problems(file, IMarker.SEVERITY_INFO))
                        .contains(verdict.explanation()));
    }

    private static int lightness(Color colour) {
        return (299 * colour.getRed() + 587 * colour.getGreen() + 114 * colour.getBlue()) / 1000;
    }

    private static Color colourAt(ITextEditor editor, String place) {
        StyleRange style = viewer(editor)
                .getTextWidget()
                .getStyleRangeAtOffset(document(editor).get().indexOf(place));
        return style == null ? null : style.foreground;
    }
}
