package org.unsolvable.lang.ui.workbench;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.eclipse.core.resources.IContainer;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IMarker;
import org.eclipse.core.resources.IProject;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.IPath;
import org.eclipse.jface.preference.PreferenceDialog;
import org.eclipse.jface.viewers.StructuredSelection;
import org.eclipse.jface.wizard.WizardDialog;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.swt.widgets.Text;
import org.eclipse.ui.IWorkbenchWizard;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.dialogs.PreferencesUtil;
import org.eclipse.ui.texteditor.ITextEditor;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.unsolvable.lang.report.LoopReport;
import org.unsolvable.lang.ui.builder.LoopNature;
import org.unsolvable.lang.ui.harness.Widgets;
import org.unsolvable.lang.ui.harness.WorkbenchCase;
import org.unsolvable.lang.ui.settings.Settings;

class WorkbenchTest extends WorkbenchCase {
    @Test
    void theLoopWizardCreatesALoopWithAClosedForm() throws CoreException {
        Shell dialog = wizard(NewLoopWizard.ID);
        Widgets.all(dialog, Text.class).get(1).setText("mine");
        Widgets.click(dialog, "Finish");
        awaitEqual("mine.loop", () -> page().getActiveEditor().getTitle());
        LoopReport report = awaitReport((ITextEditor) page().getActiveEditor());
        assertEquals(List.of("x", "y"), report.structure().defective());
        assertFalse(report.noneUpToDegree());
    }

    @Test
    void theExamplesWizardCreatesTheProject() throws CoreException {
        Settings.node().putInt(Settings.DEGREE, 1);
        Shell dialog = wizard(ExamplesWizard.ID);
        Widgets.all(dialog, Text.class).get(0).setText("paper");
        Widgets.click(dialog, "Finish");
        IProject examples = project().getWorkspace().getRoot().getProject("paper");
        assertTrue(examples.hasNature(LoopNature.ID)
                && examples.getFile("bees.loop").exists());
        assertEquals("squares.loop", page().getActiveEditor().getTitle());
    }

    @Test
    void thePreferencePageChangesTheSeverityAndTheDegreeOfClosedFiles() {
        IFile file = write("a.loop", SQUARES);
        settle();
        String before = read("a.invariants.md");
        PreferenceDialog dialog =
                PreferencesUtil.createPreferenceDialogOn(null, "org.unsolvable.lang.ui.preferences", null, null);
        dialog.setBlockOnOpen(false);
        dialog.open();
        Control form = ((SettingsPage) dialog.getSelectedPage()).getControl();
        assertEquals("3", Widgets.all(form, Text.class).get(0).getText());
        Widgets.all(form, Text.class).get(0).setText("2");
        Combo severity = Widgets.all(form, Combo.class).get(0);
        severity.select(severity.indexOf("Error"));
        severity.notifyListeners(SWT.Selection, new Event());
        Widgets.click(dialog.getShell(), "Apply and Close");

        awaitEqual(2, () -> problems(file, IMarker.SEVERITY_ERROR).size());
        assertEquals(2, Settings.current().degree());
        assertNotEquals(before, read("a.invariants.md"));
    }

    @Test
    void openingAFileBuildsItAloneAndOpeningItsFolderBuildsAll(@TempDir Path folder) throws IOException {
        Path file = Files.writeString(folder.resolve("é (1).loop"), SQUARES);
        Files.writeString(folder.resolve("other.loop"), SQUARES);
        Path deep = Files.createDirectory(folder.resolve("sub"));
        Files.writeString(deep.resolve("deep.loop"), SQUARES);

        Startup.open(Optional.of(file));
        await("the output", () -> Files.exists(folder.resolve("é (1).solvable.loop")));
        settle();
        assertEquals("é (1).loop", page().getActiveEditor().getTitle());
        assertFalse(Files.exists(folder.resolve("other.solvable.loop"))
                || Files.exists(deep.resolve("deep.solvable.loop")));

        Startup.open(Optional.of(folder));
        await(
                "the other outputs",
                () -> Files.exists(folder.resolve("other.solvable.loop"))
                        && Files.exists(deep.resolve("deep.solvable.loop")));
        assertFalse(Files.exists(folder.resolve(".project")));
    }

    @Test
    void besideAnOpenedFileARenamedLoopShowsAndSoDoesASecondOpenedOne(@TempDir Path folder)
            throws IOException, CoreException {
        Path file = Files.writeString(folder.resolve("mine.loop"), SQUARES);
        Path sibling = Files.writeString(folder.resolve("sibling.loop"), SQUARES);
        IResource linked = OutsideFiles.link(file);
        settle();
        IContainer shown = linked.getParent();
        linked.move(shown.getFullPath().append("renamed.loop"), true, null);
        await("the outputs", () -> Files.exists(folder.resolve("renamed.solvable.loop")));
        settle();
        shown.refreshLocal(IResource.DEPTH_INFINITE, null);
        assertTrue(shown.exists(IPath.fromOSString("renamed.loop"))
                && shown.exists(IPath.fromOSString("renamed.solvable.loop")));
        assertFalse(
                shown.exists(IPath.fromOSString("sibling.loop")) || Files.exists(folder.resolve("mine.solvable.loop")));
        assertTrue(OutsideFiles.link(sibling).exists());
    }

    private Shell wizard(String id) throws CoreException {
        IWorkbenchWizard wizard =
                PlatformUI.getWorkbench().getNewWizardRegistry().findWizard(id).createWizard();
        wizard.init(PlatformUI.getWorkbench(), new StructuredSelection(project()));
        WizardDialog dialog = new WizardDialog(page().getWorkbenchWindow().getShell(), wizard);
        dialog.setBlockOnOpen(false);
        dialog.open();
        return dialog.getShell();
    }
}
