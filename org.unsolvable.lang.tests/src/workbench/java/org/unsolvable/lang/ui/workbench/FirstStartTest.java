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
import org.eclipse.jface.viewers.TreeViewer;
import org.eclipse.osgi.util.ManifestElement;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.widgets.Tree;
import org.eclipse.ui.IPageLayout;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.IWorkbenchWindow;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.part.ViewPart;
import org.junit.jupiter.api.Order;
import org.junit.jupiter.api.Test;
import org.osgi.framework.BundleException;
import org.osgi.framework.Constants;
import org.osgi.framework.FrameworkUtil;
import org.osgi.framework.Version;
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
        assertEquals(
                FirstWindow.boundsOn(window.getShell().getMonitor().getClientArea()).width,
                window.getShell().getSize().x);
        assertTrue(page.isPartVisible(page.findView(TourView.ID)));

        IProject examples = ResourcesPlugin.getWorkspace().getRoot().getProject(Examples.PROJECT);
        WorkbenchCase.await(
                "the builder", () -> examples.getFile("squares.solvable.loop").exists());
        WorkbenchCase.await(
                "the warnings of another file",
                () -> examples.getFile("probabilistic/bees.solvable.loop").exists());
        WorkbenchCase.await(
                "the problems of squares.loop alone",
                () -> ((ViewPart) page.findView(IPageLayout.ID_PROBLEM_VIEW))
                        .getContentDescription()
                        .startsWith("0 errors, 2 warnings"));
        Tree problems = ((TreeViewer)
                        page.findView(IPageLayout.ID_PROBLEM_VIEW).getSite().getSelectionProvider())
                .getTree();
        WorkbenchCase.await(
                "the warnings to show",
                () -> problems.getItemCount() == 1 && problems.getItem(0).getExpanded());
        Path log = Platform.getLogFileLocation().toPath();
        assertEquals("", Files.exists(log) ? Files.readString(log) : "");
    }

    @Test
    void theWindowFillsASmallScreenAndIsCentredOnALargeOne() {
        assertEquals(new Rectangle(0, 30, 1366, 738), FirstWindow.boundsOn(new Rectangle(0, 30, 1366, 738)));
        assertEquals(new Rectangle(2400, 220, 1600, 1000), FirstWindow.boundsOn(new Rectangle(1920, 0, 2560, 1440)));
    }

    /** An older platform may lack what the plugin calls, and nothing here would notice. */
    @Test
    void theManifestAdmitsNoPlatformOlderThanTheOneThatIsTested() throws BundleException {
        String required = FrameworkUtil.getBundle(Startup.class).getHeaders().get(Constants.REQUIRE_BUNDLE);
        for (ManifestElement bundle : ManifestElement.parseHeader(Constants.REQUIRE_BUNDLE, required)) {
            if (!bundle.getValue().equals("org.unsolvable.lang")) {
                Version tested = Platform.getBundle(bundle.getValue()).getVersion();
                assertEquals(
                        "[%d.%d.%d,%d)"
                                .formatted(
                                        tested.getMajor(), tested.getMinor(), tested.getMicro(), tested.getMajor() + 1),
                        bundle.getAttribute(Constants.BUNDLE_VERSION_ATTRIBUTE),
                        bundle.getValue());
            }
        }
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
