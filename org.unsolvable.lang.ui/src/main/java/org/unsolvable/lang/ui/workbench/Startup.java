package org.unsolvable.lang.ui.workbench;

import java.nio.file.Path;
import java.util.Optional;
import org.eclipse.core.resources.IProject;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.resources.IWorkspace;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.IProduct;
import org.eclipse.core.runtime.Platform;
import org.eclipse.core.runtime.QualifiedName;
import org.eclipse.ui.IStartup;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.statushandlers.StatusManager;

/** In the ready IDE, opens what the launcher was given, or the examples in a new workspace. Elsewhere, nothing. */
public final class Startup implements IStartup {
    private static final String PRODUCT = "org.unsolvable.lang.ui.product";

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
        IWorkspace workspace = ResourcesPlugin.getWorkspace();
        try {
            workspace.run(
                    monitor -> {
                        if (wanted.isPresent()) {
                            showLater(OutsideFiles.link(wanted.get()));
                        } else if (!workspace
                                        .getRoot()
                                        .getProject(Projects.EXAMPLES)
                                        .exists()
                                && isFirstStart()) {
                            IProject examples = Projects.unused(Projects.EXAMPLES);
                            Projects.createExamples(examples, null);
                            showLater(examples.getFile(Projects.FIRST_EXAMPLE));
                        }
                    },
                    null);
        } catch (CoreException e) {
            StatusManager.getManager().handle(e.getStatus(), StatusManager.SHOW | StatusManager.LOG);
        }
    }

    /** Examples that the user has deleted stay deleted. */
    private static boolean isFirstStart() throws CoreException {
        IResource root = ResourcesPlugin.getWorkspace().getRoot();
        var key = new QualifiedName(PRODUCT, "examplesCreated");
        boolean first = root.getPersistentProperty(key) == null;
        root.setPersistentProperty(key, "true");
        return first;
    }

    private static void showLater(IResource resource) {
        PlatformUI.getWorkbench().getDisplay().asyncExec(() -> Projects.show(resource));
    }
}
