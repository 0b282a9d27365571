package org.unsolvable.lang.ui.session;

import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import org.eclipse.core.runtime.SafeRunner;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.core.runtime.preferences.IEclipsePreferences.IPreferenceChangeListener;
import org.eclipse.jface.text.DocumentEvent;
import org.eclipse.jface.text.IDocument;
import org.eclipse.jface.text.IDocumentListener;
import org.eclipse.jface.text.ITextInputListener;
import org.eclipse.jface.text.ITextViewer;
import org.eclipse.swt.widgets.Display;
import org.eclipse.ui.IWorkbenchPart;
import org.unsolvable.lang.tools.editor.LoopText;
import org.unsolvable.lang.ui.settings.Settings;

/**
 * Keeps the analysis of one editor's text up to date. A result for an older text is refused. Listeners are called on
 * the UI thread, and all but {@link #state} and {@link #text} must be called there.
 */
public final class Session {
    private static final String KEY = Session.class.getName();
    private static final int PAUSE_MILLIS = 200;

    private final ITextViewer viewer;
    private final Display display;
    private final Supplier<String> name;
    private final List<Runnable> listeners = new CopyOnWriteArrayList<>();
    private final Runnable start = this::start;
    private final IPreferenceChangeListener settingsListener = event -> later(this::rerun);
    private final IDocumentListener documentListener = new IDocumentListener() {
        @Override
        public void documentAboutToBeChanged(DocumentEvent event) {}

        @Override
        public void documentChanged(DocumentEvent event) {
            restart(PAUSE_MILLIS);
        }
    };

    private volatile State state = State.UNKNOWN;
    private volatile LoopText text = LoopText.of("");
    private Optional<AnalysisJob> job = Optional.empty();
    private OptionalInt degree = OptionalInt.empty();
    private boolean announcing;
    private boolean closed;

    private Session(ITextViewer viewer, Supplier<String> name) {
        this.viewer = viewer;
        this.display = viewer.getTextWidget().getDisplay();
        this.name = name;
    }

    /** For a viewer that has no document yet. The session ends with the viewer's widget. */
    public static Session attach(ITextViewer viewer, Supplier<String> name) {
        Session session = new Session(viewer, name);
        viewer.getTextWidget().setData(KEY, session);
        viewer.getTextWidget().addDisposeListener(event -> session.close());
        viewer.addTextInputListener(new ITextInputListener() {
            @Override
            public void inputDocumentAboutToBeChanged(IDocument old, IDocument next) {}

            @Override
            public void inputDocumentChanged(IDocument old, IDocument next) {
                session.follow(old, next);
            }
        });
        Settings.node().addPreferenceChangeListener(session.settingsListener);
        return session;
    }

    public static Optional<Session> of(IWorkbenchPart part) {
        return Optional.ofNullable(part).map(present -> present.getAdapter(Session.class));
    }

    /** Empty in a viewer that is not the loop editor's, such as a side of a comparison. */
    public static Optional<Session> of(ITextViewer viewer) {
        return Optional.ofNullable((Session) viewer.getTextWidget().getData(KEY));
    }

    public State state() {
        return state;
    }

    /** The present text, with the services that need no analysis. */
    public LoopText text() {
        IDocument document = viewer.getDocument();
        String present = document == null ? "" : document.get();
        LoopText known = text;
        if (!known.text().equals(present)) {
            known = LoopText.of(present);
            text = known;
        }
        return known;
    }

    public void addListener(Runnable listener) {
        listeners.add(listener);
    }

    public void removeListener(Runnable listener) {
        listeners.remove(listener);
    }

    /** The degree that overrides the file's and the preference, in this editor only. */
    public OptionalInt degree() {
        return degree;
    }

    public void setDegree(OptionalInt value) {
        if (!value.equals(degree)) {
            degree = value;
            rerun();
        }
    }

    public void rerun() {
        restart(0);
    }

    public void cancel() {
        if (state.running().isPresent()) {
            stop();
            change(known -> known.ended(true));
        }
    }

    private void follow(IDocument old, IDocument next) {
        if (old != null) {
            old.removeDocumentListener(documentListener);
        }
        if (next != null) {
            next.addDocumentListener(documentListener);
            state = State.UNKNOWN;
            rerun();
        }
    }

    private void restart(int pause) {
        if (!closed) {
            stop();
            change(State::restarted);
            display.timerExec(pause, start);
        }
    }

    private void start() {
        job = Optional.of(new AnalysisJob(name.get(), viewer.getDocument().get(), degree, this::hear));
        job.get().schedule();
    }

    private void stop() {
        display.timerExec(-1, start);
        job.ifPresent(Job::cancel);
        job = Optional.empty();
    }

    private void hear(AnalysisJob sender, UnaryOperator<State> change) {
        later(() -> {
            if (job.equals(Optional.of(sender))) {
                change(change);
            }
        });
    }

    /** Listeners hear of it later and once: a document must not be touched while it is announcing a change. */
    private void change(UnaryOperator<State> change) {
        state = change.apply(state);
        if (!announcing) {
            announcing = true;
            later(() -> {
                announcing = false;
                listeners.forEach(listener -> SafeRunner.run(listener::run));
            });
        }
    }

    private void later(Runnable action) {
        if (!display.isDisposed()) {
            display.asyncExec(() -> {
                if (!closed) {
                    action.run();
                }
            });
        }
    }

    private void close() {
        closed = true;
        stop();
        Settings.node().removePreferenceChangeListener(settingsListener);
    }
}
