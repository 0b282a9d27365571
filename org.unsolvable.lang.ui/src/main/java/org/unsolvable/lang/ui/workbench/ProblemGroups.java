package org.unsolvable.lang.ui.workbench;

import java.util.Optional;
import org.eclipse.jface.viewers.TreeViewer;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Tree;
import org.eclipse.swt.widgets.TreeItem;
import org.eclipse.ui.IPageLayout;
import org.eclipse.ui.IWorkbenchPage;

/** Opens the groups of the Problems view, until the user closes one. Eclipse has no preference for that. */
final class ProblemGroups {
    private final TreeViewer viewer;
    private boolean wanted = true;

    private ProblemGroups(TreeViewer viewer) {
        this.viewer = viewer;
    }

    static void keepOpen(IWorkbenchPage page) {
        Optional.ofNullable(page.findView(IPageLayout.ID_PROBLEM_VIEW)).ifPresent(view -> {
            if (view.getSite().getSelectionProvider() instanceof TreeViewer viewer) {
                ProblemGroups groups = new ProblemGroups(viewer);
                Tree tree = viewer.getTree();
                tree.addListener(SWT.Collapse, event -> groups.wanted = false);
                // No event tells of a new group, and a tree must not change while it is painted.
                tree.addListener(SWT.Paint, event -> tree.getDisplay().asyncExec(groups::open));
                groups.open();
            }
        });
    }

    private void open() {
        if (wanted && !viewer.getTree().isDisposed()) {
            for (TreeItem group : viewer.getTree().getItems()) {
                if (group.getItemCount() > 0 && !group.getExpanded() && group.getData() != null) {
                    viewer.setExpandedState(group.getData(), true);
                }
            }
        }
    }
}
