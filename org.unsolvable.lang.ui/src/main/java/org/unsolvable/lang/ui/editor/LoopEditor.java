package org.unsolvable.lang.ui.editor;

import java.util.Optional;
import org.eclipse.core.resources.IFile;
import org.eclipse.jface.preference.IPreferenceStore;
import org.eclipse.jface.preference.PreferenceStore;
import org.eclipse.jface.text.IDocument;
import org.eclipse.jface.text.source.ISourceViewer;
import org.eclipse.jface.text.source.IVerticalRuler;
import org.eclipse.jface.text.source.SourceViewer;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.internal.genericeditor.ExtensionBasedTextEditor;
import org.eclipse.ui.texteditor.ChainedPreferenceStore;
import org.eclipse.ui.views.contentoutline.IContentOutlinePage;
import org.jspecify.annotations.Nullable;
import org.unsolvable.lang.ui.assist.QuickAssist;
import org.unsolvable.lang.ui.builder.BuilderOffer;
import org.unsolvable.lang.ui.builder.LoopBuilder;
import org.unsolvable.lang.ui.hover.LoopHover;
import org.unsolvable.lang.ui.problems.LiveProblems;
import org.unsolvable.lang.ui.problems.ProvedClaims;
import org.unsolvable.lang.ui.session.EditorSession;

/** Eclipse's Generic Editor, with a session on its text. plugin.xml adds the features that have an extension point. */
public final class LoopEditor extends ExtensionBasedTextEditor {
    public static final String ID = "org.unsolvable.lang.ui.editor";

    private @Nullable EditorSession session;
    private @Nullable LiveProblems problems;

    @Override
    protected ISourceViewer createSourceViewer(Composite parent, IVerticalRuler ruler, int styles) {
        ISourceViewer viewer = super.createSourceViewer(parent, ruler, styles);
        session = EditorSession.attach(viewer, () -> getEditorInput().getName());
        return viewer;
    }

    @Override
    public void createPartControl(Composite parent) {
        super.createPartControl(parent);
        SourceViewer viewer = (SourceViewer) getSourceViewer();
        // In place of the Generic Editor's own, which stack one popup or list for each contributor.
        viewer.setTextHover(new LoopHover(session), IDocument.DEFAULT_CONTENT_TYPE);
        viewer.getQuickAssistAssistant().setQuickAssistProcessor(new QuickAssist(this, session));

        problems = new LiveProblems(this, viewer, session);
        session.addListener(problems);
        session.addListener(new ProvedClaims(viewer, session));
        session.addListener(viewer::updateCodeMinings);
        file().ifPresent(file -> parent.getDisplay().asyncExec(() -> {
            if (!parent.isDisposed()) {
                BuilderOffer.makeIfNeeded(parent.getShell(), file.getProject());
            }
        }));
    }

    /** The Generic Editor would open completion on every letter, and the Enter that ends a line would then accept it. */
    @Override
    protected void setPreferenceStore(IPreferenceStore store) {
        PreferenceStore overrides = new PreferenceStore();
        overrides.putValue("contentAssistant.autoActivation", "false");
        overrides.putValue("contentAssistant.autoActivationOnType", "false");
        super.setPreferenceStore(new ChainedPreferenceStore(new IPreferenceStore[] {overrides, store}));
    }

    @Override
    protected void setKeyBindingScopes(String[] scopes) {
        super.setKeyBindingScopes(new String[] {"org.unsolvable.lang.ui.editing"});
    }

    @Override
    protected boolean isTabsToSpacesConversionEnabled() {
        return true;
    }

    @Override
    public <T> T getAdapter(Class<T> type) {
        if (type == EditorSession.class) {
            return type.cast(session);
        } else if (type == IContentOutlinePage.class && session != null) {
            return type.cast(new OutlinePage(this, session));
        }
        return super.getAdapter(type);
    }

    @Override
    public void dispose() {
        Optional<IFile> file = file();
        boolean unsaved = isDirty();
        super.dispose();
        if (problems != null && !PlatformUI.getWorkbench().isClosing()) {
            file.ifPresent(closed -> problems.then(monitor -> LoopBuilder.editorClosed(closed, unsaved)));
        }
    }

    private Optional<IFile> file() {
        return Optional.ofNullable(getEditorInput()).map(input -> input.getAdapter(IFile.class));
    }
}
