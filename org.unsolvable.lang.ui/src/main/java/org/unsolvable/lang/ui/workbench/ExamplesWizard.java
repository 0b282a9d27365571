package org.unsolvable.lang.ui.workbench;

import java.lang.reflect.InvocationTargetException;
import java.net.URI;
import org.eclipse.core.resources.IProject;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.Status;
import org.eclipse.jface.viewers.IStructuredSelection;
import org.eclipse.jface.wizard.Wizard;
import org.eclipse.ui.INewWizard;
import org.eclipse.ui.IWorkbench;
import org.eclipse.ui.actions.WorkspaceModifyOperation;
import org.eclipse.ui.dialogs.WizardNewProjectCreationPage;
import org.eclipse.ui.statushandlers.StatusManager;

/** File > New > Unsolvable Examples. */
public final class ExamplesWizard extends Wizard implements INewWizard {
    public static final String ID = "org.unsolvable.lang.ui.wizards.examples";

    private final WizardNewProjectCreationPage page = new WizardNewProjectCreationPage("project");

    @Override
    public void init(IWorkbench workbench, IStructuredSelection selection) {
        setWindowTitle("New Unsolvable Examples");
        setNeedsProgressMonitor(true);
        page.setTitle("Unsolvable examples");
        page.setDescription("Create a project that holds the example loops.");
        page.setInitialProjectName(Projects.unused(Examples.PROJECT).getName());
        addPage(page);
    }

    @Override
    public boolean performFinish() {
        IProject project = page.getProjectHandle();
        URI location = page.useDefaults() ? null : page.getLocationURI();
        try {
            getContainer().run(true, false, new WorkspaceModifyOperation() {
                @Override
                protected void execute(IProgressMonitor monitor) throws CoreException {
                    Examples.create(project, location);
                }
            });
        } catch (InvocationTargetException | InterruptedException e) {
            StatusManager.getManager()
                    .handle(Status.error("The examples could not be created.", e.getCause()), StatusManager.BLOCK);
            return false;
        }
        Projects.show(project.getFile(Examples.FIRST));
        return true;
    }
}
