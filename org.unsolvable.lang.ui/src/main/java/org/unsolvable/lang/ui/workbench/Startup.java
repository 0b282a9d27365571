package org.unsolvable.lang.ui.workbench;

import java.io.IOException;
import java.nio.file.Path;
import java.util.concurrent.atomic.AtomicReference;
import org.eclipse.core.resources.IProject;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.resources.IWorkspaceRoot;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.ICoreRunnable;
import org.eclipse.core.runtime.IProduct;
import org.eclipse.core.runtime.Platform;
import org.eclipse.core.runtime.QualifiedName;
import org.eclipse.core.runtime.Status;
import org.eclipse.ui.IStartup;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.statushandlers.StatusManager;
import org.unsolvable.lang.ui.settings.Settings;

/** In the ready IDE, opens what the launcher was given, or the examples in a new workspace. Elsewhere, nothing. */
public final class Startup implements IStartup {
    private static final String PRODUCT = "org.unsolvable.lang.ui.product";

    /** Set once, so that examples which the user has deleted stay deleted. */
    private static final QualifiedName HAD_EXAMPLES = new QualifiedName(Settings.NODE, "examplesCreated");

    @Override
    public void earlyStartup() {
        IProduct product = Platform.getProduct();
        if (product != null && PRODUCT.equals(product.getId())) {
            reporting(monitor -> fitNewWindow());
            PlatformUI.getWorkbench()
                    .getDisplay()
                    .asyncExec(() -> ProblemGroups.keepOpen(Projects.window().getActivePage()));
            String wanted = System.getProperty("unsolvable.open", "");
            if (wanted.isEmpty()) {
                reporting(monitor -> offerExamples());
            } else {
                openOutside(Path.of(wanted));
            }
            new InboxWatcher().schedule();
        }
    }

    /** A workspace that has been used keeps the window that its user left. */
    private static void fitNewWindow() throws CoreException {
        if (root().getProjects().length == 0 && root().getPersistentProperty(HAD_EXAMPLES) == null) {
            PlatformUI.getWorkbench()
                    .getDisplay()
                    .asyncExec(() -> FirstWindow.fit(Projects.window().getShell()));
        }
    }

    private static void offerExamples() throws CoreException {
        if (root().getPersistentProperty(HAD_EXAMPLES) == null) {
            IProject examples = Projects.unused(Examples.PROJECT);
            ResourcesPlugin.getWorkspace().run(monitor -> Examples.create(examples, null), null);
            root().setPersistentProperty(HAD_EXAMPLES, "true");
            show(examples.getFile(Examples.FIRST));
        }
    }

    static void openOutside(Path path) {
        reporting(unused -> {
            Path real = realPath(path);
            AtomicReference<IResource> linked = new AtomicReference<>();
            ResourcesPlugin.getWorkspace().run(monitor -> linked.set(OutsideFiles.link(real)), null);
            show(linked.get());
        });
    }

    private static Path realPath(Path path) throws CoreException {
        try {
            return path.toRealPath();
        } catch (IOException e) {
            throw new CoreException(Status.error(path + " could not be opened.", e));
        }
    }

    private static void reporting(ICoreRunnable action) {
        try {
            action.run(null);
        } catch (CoreException e) {
            StatusManager.getManager().handle(e.getStatus(), StatusManager.SHOW | StatusManager.LOG);
        }
    }

    private static IWorkspaceRoot root() {
        return ResourcesPlugin.getWorkspace().getRoot();
    }

    /** Only after the change to the workspace has ended, since the explorer does not know the resource before. */
    private static void show(IResource resource) {
        PlatformUI.getWorkbench().getDisplay().asyncExec(() -> Projects.show(resource));
    }
}
