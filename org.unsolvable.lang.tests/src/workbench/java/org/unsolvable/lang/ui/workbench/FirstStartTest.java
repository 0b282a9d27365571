package org.unsolvable.lang.ui.workbench;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.net.URISyntaxException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.eclipse.core.resources.IProject;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.core.runtime.Platform;
import org.eclipse.core.runtime.URIUtil;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.IWorkbenchWindow;
import org.eclipse.ui.PlatformUI;
import org.junit.jupiter.api.Order;
import org.junit.jupiter.api.Test;
import org.unsolvable.lang.ui.editor.LoopEditor;
import org.unsolvable.lang.ui.harness.WorkbenchCase;

/** Runs first, and looks at what a user sees in a new workspace. */
@Order(1)
class FirstStartTest {
    @Test
    void theIdeOpensInItsPerspectiveWithTheExamplesAndNoError() throws IOException {
        IWorkbenchWindow window = PlatformUI.getWorkbench().getWorkbenchWindows()[0];
        IWorkbenchPage page = window.getActivePage();
        WorkbenchCase.await("the first example", () -> page.getActiveEditor() instanceof LoopEditor);
        assertEquals("squares.loop", page.getActiveEditor().getTitle());
        assertEquals(Perspective.ID, page.getPerspective().getId());
        assertTrue(
                window.getShell().getText().endsWith("Unsolvable"),
                window.getShell().getText());
        assertEquals(5, window.getShell().getImages().length);

        IProject examples = ResourcesPlugin.getWorkspace().getRoot().getProject(Projects.EXAMPLES);
        WorkbenchCase.await(
                "the builder", () -> examples.getFile("squares.solvable.loop").exists());
        Path log = Platform.getLogFileLocation().toPath();
        assertEquals("", Files.exists(log) ? Files.readString(log) : "");
    }

    @Test
    void p2InstalledTheFeature() throws IOException, URISyntaxException {
        Path home = URIUtil.toFile(URIUtil.toURI(Platform.getInstallLocation().getURL()))
                .toPath();
        String version = Platform.getBundle("org.unsolvable.lang").getVersion().toString();
        assertTrue(Files.exists(home.resolve("features/org.unsolvable.feature_" + version + "/NOTICE")));
        assertTrue(Files.readString(home.resolve("artifacts.xml")).contains("id='org.unsolvable.lang.ui'"));
    }
}
