package org.unsolvable.lang.ui.workbench;

import java.nio.file.Path;
import java.util.Optional;
import org.eclipse.core.resources.IProject;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.resources.IWorkspaceRoot;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.IProduct;
import org.eclipse.core.runtime.Platform;
import org.eclipse.core.runtime.QualifiedName;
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
            open(Optional.of(System.getProperty("unsolvable.open", ""))
                    .filter(path -> !path.isEmpty())
                    .map(Path::of));
        }
    }

    static void open(Optional<Path> wanted) {
        IWorkspaceRoot root = ResourcesPlugin.getWorkspace().getRoot();
        try {
            root.getWorkspace()
                    .run(
                            monitor -> {
                                if (wanted.isPresent()) {
                                    show(OutsideFiles.link(wanted.get()));
                                } else if (root.getPersistentProperty(HAD_EXAMPLES) == null) {
                                    IProject examples = Projects.unused(Projects.EXAMPLES);
                                    Projects.createExamples(examples, null);
                                    root.setPersistentProperty(HAD_EXAMPLES, "true");
                                    show(examples.getFile(Projects.FIRST_EXAMPLE));
                                }
                            },
                            null);
        } catch (CoreException e) {
            StatusManager.getManager().handle(e.getStatus(), StatusManager.SHOW | StatusManager.LOG);
        }
    }

    private static void show(IResource resource) {
        PlatformUI.getWorkbench().getDisplay().asyncExec(() -> Projects.show(resource));
    }
}
