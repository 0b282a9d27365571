package org.unsolvable.lang.ui.workbench;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import org.eclipse.core.commands.common.CommandException;
import org.eclipse.core.resources.IFile;
import org.eclipse.jface.viewers.StructuredSelection;
import org.eclipse.ui.IPageLayout;
import org.eclipse.ui.IViewPart;
import org.eclipse.ui.PartInitException;
import org.eclipse.ui.commands.ICommandService;
import org.eclipse.ui.handlers.IHandlerService;
import org.eclipse.ui.part.ISetSelectionTarget;
import org.eclipse.ui.texteditor.ITextEditor;
import org.junit.jupiter.api.Test;
import org.unsolvable.lang.report.Verdict;
import org.unsolvable.lang.ui.harness.WorkbenchCase;

class ImportAsLoopTest extends WorkbenchCase {
    private static final String COMMAND = "org.unsolvable.lang.ui.importAsLoop";

    private static boolean isOfferedFor(IViewPart explorer, IFile file) {
        ((ISetSelectionTarget) explorer).selectReveal(new StructuredSelection(file));
        settle();
        return explorer.getSite()
                .getService(ICommandService.class)
                .getCommand(COMMAND)
                .isEnabled();
    }

    @Test
    void aCFileOpensAsANewLoopBesideIt() throws PartInitException, CommandException {
        IFile existing = write("count.loop", SOLVABLE);
        IFile source = write("count.c", "int main() { int i = 0; while (i < 9) i++; assert(i == 9); }");
        IViewPart explorer = page().showView(IPageLayout.ID_PROJECT_EXPLORER);
        settle();
        assertFalse(isOfferedFor(explorer, existing));
        await("the command to be offered", () -> isOfferedFor(explorer, source));

        explorer.getSite().getService(IHandlerService.class).executeCommand(COMMAND, null);
        await("the new file's editor", () -> page().getActiveEditor() != null);
        ITextEditor editor = (ITextEditor) page().getActiveEditor();
        assertEquals("count-2.loop", editor.getTitle());
        assertTrue(document(editor).get().endsWith("while i < 9:\n    i = i + 1\nend\nassert i == 9\n"));
        assertEquals(
                List.of(Verdict.Status.PROVED),
                awaitReport(editor).claims().stream().map(Verdict::status).toList());
        assertEquals(SOLVABLE, read("count.loop"));
    }
}
