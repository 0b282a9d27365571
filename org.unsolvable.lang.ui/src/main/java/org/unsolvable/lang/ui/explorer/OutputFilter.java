package org.unsolvable.lang.ui.explorer;

import org.eclipse.core.resources.IFile;
import org.eclipse.jface.viewers.TreePath;
import org.eclipse.jface.viewers.Viewer;
import org.eclipse.jface.viewers.ViewerFilter;
import org.eclipse.ui.navigator.CommonViewer;

/** Hides a generated file in its folder, as long as it shows under its source. */
public final class OutputFilter extends ViewerFilter {
    @Override
    public boolean select(Viewer viewer, Object parent, Object element) {
        boolean underSource = (parent instanceof TreePath path ? path.getLastSegment() : parent) instanceof IFile;
        boolean nested = element instanceof IFile file
                && Nesting.sourceOf(file).isPresent()
                && viewer instanceof CommonViewer explorer
                && explorer.getNavigatorContentService().isActive(NestedOutputs.ID);
        return underSource || !nested;
    }
}
