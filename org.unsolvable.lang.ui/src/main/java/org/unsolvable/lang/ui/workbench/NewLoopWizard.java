package org.unsolvable.lang.ui.workbench;

import java.io.ByteArrayInputStream;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import org.eclipse.core.resources.IFile;
import org.eclipse.jface.viewers.IStructuredSelection;
import org.eclipse.jface.wizard.Wizard;
import org.eclipse.ui.INewWizard;
import org.eclipse.ui.IWorkbench;
import org.eclipse.ui.dialogs.WizardNewFileCreationPage;

/** File > New > Loop File. */
public final class NewLoopWizard extends Wizard implements INewWizard {
    public static final String ID = "org.unsolvable.lang.ui.wizards.loop";

    private static final String TEMPLATE = """
            # Change this loop; the results follow as you type.
            x, y = 1, 3
            while true:
                x, y = 2*x + y**2, 2*y - y**2
            end
            """;

    private WizardNewFileCreationPage page;

    @Override
    public void init(IWorkbench workbench, IStructuredSelection selection) {
        setWindowTitle("New Loop File");
        page = new WizardNewFileCreationPage("file", selection) {
            @Override
            protected InputStream getInitialContents() {
                return new ByteArrayInputStream(TEMPLATE.getBytes(StandardCharsets.UTF_8));
            }
        };
        page.setTitle("Loop file");
        page.setDescription("Create a .loop file with a small loop to start from.");
        page.setFileExtension("loop");
        addPage(page);
    }

    @Override
    public boolean performFinish() {
        IFile file = page.createNewFile();
        if (file != null) {
            Projects.show(file);
        }
        return file != null;
    }
}
