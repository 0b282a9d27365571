package org.unsolvable.lang.ui.explorer;

import java.util.HashSet;
import java.util.Set;
import org.eclipse.core.resources.IContainer;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IResourceChangeEvent;
import org.eclipse.core.resources.IResourceChangeListener;
import org.eclipse.core.resources.IResourceDelta;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.jface.viewers.ITreeContentProvider;
import org.eclipse.jface.viewers.StructuredViewer;
import org.eclipse.jface.viewers.Viewer;
import org.eclipse.ui.PlatformUI;
import org.jspecify.annotations.Nullable;
import org.unsolvable.lang.output.generator.OutputFile;

/** Gives a source its generated files as children. {@link OutputFilter} hides them in the folder. */
public final class NestedOutputs implements ITreeContentProvider {
    static final String ID = "org.unsolvable.lang.ui.nestedOutputs";

    private final IResourceChangeListener listener = this::changed;
    private StructuredViewer viewer;

    @Override
    public void inputChanged(Viewer owner, Object old, Object input) {
        viewer = (StructuredViewer) owner;
        ResourcesPlugin.getWorkspace().addResourceChangeListener(listener, IResourceChangeEvent.POST_CHANGE);
    }

    @Override
    public void dispose() {
        ResourcesPlugin.getWorkspace().removeResourceChangeListener(listener);
    }

    @Override
    public Object[] getElements(Object input) {
        return getChildren(input);
    }

    @Override
    public Object[] getChildren(Object parent) {
        return parent instanceof IFile source ? Nesting.outputsOf(source).toArray() : new Object[0];
    }

    @Override
    public boolean hasChildren(Object parent) {
        return getChildren(parent).length > 0;
    }

    @Override
    public @Nullable Object getParent(Object element) {
        return element instanceof IFile output ? Nesting.sourceOf(output).orElse(null) : null;
    }

    /** The explorer itself would only add or remove the one file, in its folder. */
    private void changed(IResourceChangeEvent event) {
        Set<IContainer> folders = new HashSet<>();
        collect(event.getDelta(), folders);
        if (!folders.isEmpty() && PlatformUI.isWorkbenchRunning()) {
            PlatformUI.getWorkbench().getDisplay().asyncExec(() -> {
                if (!viewer.getControl().isDisposed()) {
                    folders.forEach(viewer::refresh);
                }
            });
        }
    }

    private static void collect(IResourceDelta delta, Set<IContainer> folders) {
        if (delta.getResource() instanceof IFile file
                && delta.getKind() != IResourceDelta.CHANGED
                && (OutputFile.isOutput(file.getName()) || OutputFile.isSource(file.getName()))) {
            folders.add(file.getParent());
        }
        for (IResourceDelta child : delta.getAffectedChildren()) {
            collect(child, folders);
        }
    }
}
