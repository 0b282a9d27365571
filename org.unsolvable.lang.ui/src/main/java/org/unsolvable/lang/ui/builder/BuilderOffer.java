package org.unsolvable.lang.ui.builder;

import java.util.LinkedHashMap;
import org.eclipse.core.resources.IProject;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.ILog;
import org.eclipse.core.runtime.QualifiedName;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.jface.dialogs.IDialogConstants;
import org.eclipse.jface.dialogs.MessageDialogWithToggle;
import org.eclipse.swt.widgets.Shell;
import org.unsolvable.lang.ui.settings.Settings;

/** Offers the builder to a project that lacks it: once a session, and never again if the user says so. */
public final class BuilderOffer extends MessageDialogWithToggle {
    private static final QualifiedName ASKED = new QualifiedName(Settings.NODE, "builderOffered");
    private static final QualifiedName DECLINED = new QualifiedName(Settings.NODE, "builderDeclined");

    private final IProject project;

    private BuilderOffer(Shell parent, IProject project) {
        super(
                parent,
                "Unsolvable",
                null,
                "Add the Unsolvable builder to the project \""
                        + project.getName().replace("&", "&&")
                        + "\"?\n\nWhen you save a loop, it writes the solvable loop and the invariants beside it.",
                QUESTION,
                buttons(),
                0,
                "&Do not ask again for this project",
                false);
        this.project = project;
        setBlockOnOpen(false);
    }

    public static void makeIfNeeded(Shell parent, IProject project) {
        try {
            if (project.isAccessible()
                    && !project.hasNature(LoopNature.ID)
                    && project.getSessionProperty(ASKED) == null
                    && project.getPersistentProperty(DECLINED) == null) {
                project.setSessionProperty(ASKED, true);
                new BuilderOffer(parent, project).open();
            }
        } catch (CoreException e) {
            ILog.get().log(e.getStatus());
        }
    }

    private static LinkedHashMap<String, Integer> buttons() {
        LinkedHashMap<String, Integer> buttons = new LinkedHashMap<>();
        buttons.put("&Add Builder", IDialogConstants.YES_ID);
        buttons.put("&Not Now", IDialogConstants.NO_ID);
        return buttons;
    }

    @Override
    protected void buttonPressed(int button) {
        boolean never = getToggleState();
        super.buttonPressed(button);
        Job.create("Setting up " + project.getName(), monitor -> {
                    if (button == IDialogConstants.YES_ID) {
                        LoopNature.addTo(project, monitor);
                    } else if (never) {
                        project.setPersistentProperty(DECLINED, "true");
                    }
                })
                .schedule();
    }
}
