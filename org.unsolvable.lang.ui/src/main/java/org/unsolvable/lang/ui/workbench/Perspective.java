package org.unsolvable.lang.ui.workbench;

import java.util.List;
import org.eclipse.ui.IFolderLayout;
import org.eclipse.ui.IPageLayout;
import org.eclipse.ui.IPerspectiveFactory;
import org.unsolvable.lang.ui.views.GraphView;
import org.unsolvable.lang.ui.views.InvariantsView;
import org.unsolvable.lang.ui.views.PlotView;

/** Files on the left, the results and the tour on the right, and problems and pictures below the editor. */
public final class Perspective implements IPerspectiveFactory {
    public static final String ID = "org.unsolvable.lang.ui.perspective";

    @Override
    public void createInitialLayout(IPageLayout layout) {
        String editor = layout.getEditorArea();
        layout.createFolder("files", IPageLayout.LEFT, 0.18f, editor).addView(IPageLayout.ID_PROJECT_EXPLORER);
        layout.createFolder("outline", IPageLayout.BOTTOM, 0.72f, "files").addView(IPageLayout.ID_OUTLINE);
        layout.createFolder("results", IPageLayout.RIGHT, 0.62f, editor).addView(InvariantsView.ID);
        layout.createFolder("tour", IPageLayout.BOTTOM, 0.72f, "results").addView(TourView.ID);
        IFolderLayout below = layout.createFolder("below", IPageLayout.BOTTOM, 0.5f, editor);
        List.of(IPageLayout.ID_PROBLEM_VIEW, GraphView.ID, PlotView.ID).forEach(below::addView);
        below.addPlaceholder(IPageLayout.ID_PROGRESS_VIEW);

        List.of(
                        InvariantsView.ID,
                        GraphView.ID,
                        PlotView.ID,
                        TourView.ID,
                        IPageLayout.ID_PROBLEM_VIEW,
                        IPageLayout.ID_OUTLINE,
                        IPageLayout.ID_PROJECT_EXPLORER,
                        IPageLayout.ID_PROGRESS_VIEW)
                .forEach(layout::addShowViewShortcut);
        List.of(NewLoopWizard.ID, ExamplesWizard.ID, "org.eclipse.ui.wizards.new.folder")
                .forEach(layout::addNewWizardShortcut);
    }
}
