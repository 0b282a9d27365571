package org.unsolvable.lang.ui.workbench;

import java.util.List;
import org.eclipse.ui.IFolderLayout;
import org.eclipse.ui.IPageLayout;
import org.eclipse.ui.IPerspectiveFactory;

/** Files on the left, the results beside the editor, and problems and pictures below. */
public final class Perspective implements IPerspectiveFactory {
    public static final String ID = "org.unsolvable.lang.ui.perspective";

    private static final String INVARIANTS = "org.unsolvable.lang.ui.views.invariants";
    private static final String GRAPH = "org.unsolvable.lang.ui.views.graph";
    private static final String PLOT = "org.unsolvable.lang.ui.views.plot";

    @Override
    public void createInitialLayout(IPageLayout layout) {
        String editor = layout.getEditorArea();
        layout.createFolder("files", IPageLayout.LEFT, 0.2f, editor).addView(IPageLayout.ID_PROJECT_EXPLORER);
        layout.createFolder("outline", IPageLayout.BOTTOM, 0.65f, "files").addView(IPageLayout.ID_OUTLINE);
        IFolderLayout below = layout.createFolder("below", IPageLayout.BOTTOM, 0.62f, editor);
        List.of(IPageLayout.ID_PROBLEM_VIEW, GRAPH, PLOT).forEach(below::addView);
        below.addPlaceholder(IPageLayout.ID_PROGRESS_VIEW);
        layout.createFolder("results", IPageLayout.RIGHT, 0.56f, editor).addView(INVARIANTS);

        List.of(
                        INVARIANTS,
                        GRAPH,
                        PLOT,
                        IPageLayout.ID_PROBLEM_VIEW,
                        IPageLayout.ID_OUTLINE,
                        IPageLayout.ID_PROJECT_EXPLORER,
                        IPageLayout.ID_PROGRESS_VIEW)
                .forEach(layout::addShowViewShortcut);
        List.of(NewLoopWizard.ID, ExamplesWizard.ID, "org.eclipse.ui.wizards.new.folder")
                .forEach(layout::addNewWizardShortcut);
    }
}
