package org.unsolvable.lang.ui.editor;

import java.util.List;
import java.util.Optional;
import org.eclipse.jface.resource.ImageDescriptor;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.jface.resource.LocalResourceManager;
import org.eclipse.jface.resource.ResourceLocator;
import org.eclipse.jface.resource.ResourceManager;
import org.eclipse.jface.text.ITextSelection;
import org.eclipse.jface.viewers.AbstractTreeViewer;
import org.eclipse.jface.viewers.IPostSelectionProvider;
import org.eclipse.jface.viewers.ISelectionChangedListener;
import org.eclipse.jface.viewers.ITreeContentProvider;
import org.eclipse.jface.viewers.LabelProvider;
import org.eclipse.jface.viewers.SelectionChangedEvent;
import org.eclipse.jface.viewers.StructuredSelection;
import org.eclipse.jface.viewers.TreeViewer;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.ui.texteditor.ITextEditor;
import org.eclipse.ui.views.contentoutline.ContentOutlinePage;
import org.jspecify.annotations.Nullable;
import org.unsolvable.lang.tools.editor.OutlineNode;
import org.unsolvable.lang.ui.session.EditorSession;

/** The statements of the loop as a tree. A click leads to the text, and the selection follows the cursor. */
final class OutlinePage extends ContentOutlinePage {
    private final ITextEditor editor;
    private final EditorSession session;
    private final Runnable refresh = this::refresh;
    private final ISelectionChangedListener cursor = event -> followCursor();
    private List<OutlineNode> nodes = List.of();
    private boolean following;

    OutlinePage(ITextEditor editor, EditorSession session) {
        this.editor = editor;
        this.session = session;
    }

    @Override
    public void createControl(Composite parent) {
        super.createControl(parent);
        TreeViewer tree = getTreeViewer();
        ResourceManager images = new LocalResourceManager(JFaceResources.getResources(), tree.getControl());
        tree.setAutoExpandLevel(AbstractTreeViewer.ALL_LEVELS);
        tree.setContentProvider(new Content());
        tree.setLabelProvider(LabelProvider.createTextImageProvider(
                node -> ((OutlineNode) node).label(), node -> images.create(icon((OutlineNode) node))));
        IPostSelectionProvider selection = (IPostSelectionProvider) editor.getSelectionProvider();
        selection.addPostSelectionChangedListener(cursor);
        session.addListener(refresh);
        tree.getControl().addDisposeListener(event -> {
            selection.removePostSelectionChangedListener(cursor);
            session.removeListener(refresh);
        });
        refresh();
    }

    private static ImageDescriptor icon(OutlineNode node) {
        String name =
                switch (node.kind()) {
                    case LOOP -> "loop";
                    case BRANCH -> "graph";
                    case CLAIM, ASSUMPTION -> "invariants";
                    case TYPES, DECLARATION -> "parameter";
                    case ASSIGNMENT, JUMP -> "statement";
                };
        return ResourceLocator.imageDescriptorFromBundle(OutlinePage.class, "icons/" + name + ".png")
                .orElseThrow();
    }

    private void refresh() {
        if (nodes.isEmpty() || session.state().messages().isPresent()) {
            List<OutlineNode> present = session.text().outline();
            if (!present.equals(nodes)) {
                nodes = present;
                quietly(() -> getTreeViewer().setInput(nodes));
                followCursor();
            }
        }
    }

    private void followCursor() {
        if (editor.getSelectionProvider().getSelection() instanceof ITextSelection selection) {
            List<OutlineNode> at =
                    innermost(nodes, selection.getOffset()).stream().toList();
            quietly(() -> getTreeViewer().setSelection(new StructuredSelection(at), true));
        }
    }

    private static Optional<OutlineNode> innermost(List<OutlineNode> among, int offset) {
        return among.stream()
                .filter(node ->
                        node.span().offset() <= offset && offset <= node.span().end())
                .findFirst()
                .map(node -> innermost(node.children(), offset).orElse(node));
    }

    private void quietly(Runnable change) {
        following = true;
        try {
            change.run();
        } finally {
            following = false;
        }
    }

    @Override
    public void selectionChanged(SelectionChangedEvent event) {
        super.selectionChanged(event);
        if (!following && event.getStructuredSelection().getFirstElement() instanceof OutlineNode node) {
            editor.selectAndReveal(node.selection().offset(), node.selection().length());
        }
    }

    private final class Content implements ITreeContentProvider {
        @Override
        public Object[] getElements(Object input) {
            return nodes.toArray();
        }

        @Override
        public Object[] getChildren(Object node) {
            return ((OutlineNode) node).children().toArray();
        }

        @Override
        public @Nullable Object getParent(Object node) {
            return null;
        }

        @Override
        public boolean hasChildren(Object node) {
            return getChildren(node).length > 0;
        }
    }
}
