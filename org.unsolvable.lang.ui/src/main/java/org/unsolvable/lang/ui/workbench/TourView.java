package org.unsolvable.lang.ui.workbench;

import java.util.Objects;
import java.util.Optional;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.core.runtime.Adapters;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Label;
import org.eclipse.ui.IMemento;
import org.eclipse.ui.IViewSite;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.PartInitException;
import org.eclipse.ui.ide.IDE;
import org.eclipse.ui.part.ViewPart;
import org.eclipse.ui.statushandlers.StatusManager;
import org.eclipse.ui.texteditor.ITextEditor;
import org.jspecify.annotations.Nullable;

/** A short tour. Each stop opens an example with the thing to try selected. */
public final class TourView extends ViewPart {
    public static final String ID = "org.unsolvable.lang.ui.views.tour";

    private static final String STOP = "stop";

    private int index;
    private Label title;
    private Label advice;
    private Button back;
    private Button next;

    @Override
    public void init(IViewSite site, @Nullable IMemento memento) throws PartInitException {
        super.init(site, memento);
        int stored = memento == null ? 0 : Objects.requireNonNullElse(memento.getInteger(STOP), 0);
        index = Math.max(0, Math.min(stored, TourStop.ALL.size() - 1));
    }

    @Override
    public void saveState(IMemento memento) {
        memento.putInteger(STOP, index);
    }

    @Override
    public void createPartControl(Composite parent) {
        GridLayoutFactory.fillDefaults().numColumns(3).margins(10, 8).applyTo(parent);
        title = new Label(parent, SWT.WRAP);
        title.setFont(JFaceResources.getFontRegistry().getBold(JFaceResources.DIALOG_FONT));
        GridDataFactory.fillDefaults().span(3, 1).hint(100, SWT.DEFAULT).applyTo(title);
        advice = new Label(parent, SWT.WRAP);
        GridDataFactory.fillDefaults().span(3, 1).grab(true, true).hint(100, 20).applyTo(advice);
        GridDataFactory.swtDefaults().grab(true, false).applyTo(button(parent, "Show Me", 0));
        back = button(parent, "Back", -1);
        next = button(parent, "Next", 1);
        describe();
    }

    private Button button(Composite parent, String label, int steps) {
        Button button = new Button(parent, SWT.PUSH);
        button.setText(label);
        button.addListener(SWT.Selection, event -> {
            index += steps;
            describe();
            visit(TourStop.ALL.get(index));
        });
        return button;
    }

    private void describe() {
        TourStop stop = TourStop.ALL.get(index);
        title.setText((index + 1) + " of " + TourStop.ALL.size() + ": " + stop.title());
        advice.setText(stop.advice());
        back.setEnabled(index > 0);
        next.setEnabled(index < TourStop.ALL.size() - 1);
        title.requestLayout();
    }

    private void visit(TourStop stop) {
        try {
            Examples.find(stop.example()).ifPresentOrElse(file -> open(file, stop), () -> restore(stop));
        } catch (CoreException e) {
            StatusManager.getManager().handle(e.getStatus(), StatusManager.SHOW);
        }
    }

    /** In a job, since it may have to wait for a build. */
    private void restore(TourStop stop) {
        Display display = title.getDisplay();
        Job job = Job.create("Restoring " + stop.example(), monitor -> {
            IFile file = Examples.restore(stop.example());
            display.asyncExec(() -> {
                if (!title.isDisposed() && stop.equals(TourStop.ALL.get(index))) {
                    open(file, stop);
                }
            });
        });
        job.setRule(ResourcesPlugin.getWorkspace().getRoot());
        job.schedule();
    }

    private void open(IFile file, TourStop stop) {
        IWorkbenchPage page = getSite().getPage();
        try {
            page.showView(stop.view(), null, IWorkbenchPage.VIEW_VISIBLE);
            Optional.ofNullable(Adapters.adapt(IDE.openEditor(page, file), ITextEditor.class))
                    .ifPresent(editor -> select(editor, stop));
        } catch (PartInitException e) {
            StatusManager.getManager().handle(e.getStatus(), StatusManager.SHOW);
        }
    }

    private static void select(ITextEditor editor, TourStop stop) {
        int offset = stop.offsetIn(editor.getDocumentProvider()
                .getDocument(editor.getEditorInput())
                .get());
        if (offset >= 0) {
            editor.selectAndReveal(offset, stop.place().length());
        }
    }

    @Override
    public void setFocus() {
        (next.isEnabled() ? next : back).setFocus();
    }
}
