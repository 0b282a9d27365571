package org.unsolvable.lang.ui.workbench;

import java.net.URI;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IProject;
import org.eclipse.core.resources.IProjectDescription;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.ui.IWorkbench;
import org.eclipse.ui.IWorkbenchWindow;
import org.eclipse.ui.PartInitException;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.ide.IDE;
import org.eclipse.ui.statushandlers.StatusManager;
import org.eclipse.ui.wizards.newresource.BasicNewResourceWizard;
import org.jspecify.annotations.Nullable;
import org.unsolvable.lang.ui.builder.LoopNature;

/** Creates projects that have the builder, and shows what is in them. */
final class Projects {
    private Projects() {}

    /** The first of NAME, NAME-2, NAME-3 and so on that is not a project. */
    static IProject unused(String name) {
        var root = ResourcesPlugin.getWorkspace().getRoot();
        IProject project = root.getProject(name);
        for (int i = 2; project.exists(); i++) {
            project = root.getProject(name + "-" + i);
        }
        return project;
    }

    /** A null location is the default one, in the workspace. */
    static void create(IProject project, @Nullable URI location) throws CoreException {
        IProjectDescription description = project.getWorkspace().newProjectDescription(project.getName());
        description.setLocationURI(location);
        project.create(description, null);
        project.open(null);
        project.setDefaultCharset("UTF-8", null);
        LoopNature.addTo(project, null);
    }

    /** The active window, or any if another application is in front. */
    static IWorkbenchWindow window() {
        IWorkbench workbench = PlatformUI.getWorkbench();
        IWorkbenchWindow active = workbench.getActiveWorkbenchWindow();
        return active != null ? active : workbench.getWorkbenchWindows()[0];
    }

    /** Selects the resource in the explorer, and opens it if it is a file. */
    static void show(IResource resource) {
        IWorkbenchWindow window = window();
        BasicNewResourceWizard.selectAndReveal(resource, window);
        if (resource instanceof IFile file) {
            try {
                IDE.openEditor(window.getActivePage(), file);
            } catch (PartInitException e) {
                StatusManager.getManager().handle(e.getStatus(), StatusManager.SHOW);
            }
        }
    }
}
