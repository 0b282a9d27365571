package org.unsolvable.lang.ui.session;

import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import org.eclipse.core.runtime.SafeRunner;
import org.eclipse.core.runtime.preferences.IEclipsePreferences.IPreferenceChangeListener;
import org.eclipse.jface.text.DocumentEvent;
import org.eclipse.jface.text.IDocument;
import org.eclipse.jface.text.IDocumentListener;
import org.eclipse.jface.text.ITextInputListener;
import org.eclipse.jface.text.ITextViewer;
import org.eclipse.swt.widgets.Display;
import org.eclipse.ui.IWorkbenchPart;
import org.jspecify.annotations.Nullable;
import org.unsolvable.lang.tools.c.CFile;
import org.unsolvable.lang.tools.c.CSettings;
import org.unsolvable.lang.tools.editor.LoopText;
import org.unsolvable.lang.tools.session.AnalysisScheduler;
import org.unsolvable.lang.tools.session.TextVersion;
import org.unsolvable.lang.ui.settings.Settings;

/**
 * Keeps the analysis of one editor's text up to date. A result for an older text is refused. Listeners are called on
 * the UI thread, and all but {@link #state} and {@link #text} must be called there.
 */
public final class EditorSession {
    private static final Set<EditorSession> OPEN = ConcurrentHashMap.newKeySet();

    private final ITextViewer viewer;
    private final Display display;
    private final Supplier<String> name;
    private final List<Runnable> listeners = new CopyOnWriteArrayList<>();
    private final AnalysisScheduler scheduler = new AnalysisScheduler(new JobWorkers());
    private final IPreferenceChangeListener settingsListener = event -> later(this::rerun);
    private final IDocumentListener documentListener = new IDocumentListener() {
        @Override
        public void documentAboutToBeChanged(DocumentEvent event) {}

        @Override
        public void documentChanged(DocumentEvent event) {
            restart(AnalysisScheduler.TYPING_PAUSE);
        }
    };

    private final ITextInputListener inputListener = new ITextInputListener() {
        @Override
        public void inputDocumentAboutToBeChanged(IDocument old, IDocument next) {}

        @Override
        public void inputDocumentChanged(IDocument old, IDocument next) {
            follow(next);
        }
    };

    private @Nullable IDocument followed;

    /** Present if the text is read as C. */
    private volatile Optional<CSettings> asC;

    private volatile EditorKnowledge state = EditorKnowledge.UNKNOWN;
    private volatile TextVersion version = new TextVersion(SharedLanguage.INSTANCE, "", "");
    /** Counts the runs, so that news of an earlier one that is still on its way to the UI thread is dropped. */
    private long run;

    private OptionalInt degree = OptionalInt.empty();
    private GoalInput goalInput = GoalInput.EMPTY;
    private boolean announcing;
    private boolean closed;

    private EditorSession(ITextViewer viewer, Supplier<String> name, Optional<CSettings> asC) {
        this.asC = asC;
        this.viewer = viewer;
        this.display = viewer.getTextWidget().getDisplay();
        this.name = name;
    }

    /** For a viewer that has no document yet. The session ends with the viewer's widget. */
    public static EditorSession attach(ITextViewer viewer, Supplier<String> name) {
        EditorSession session = new EditorSession(viewer, name, Optional.empty());
        session.open();
        OPEN.add(session);
        return session;
    }

    /** For the viewer of another plugin's editor. The loop editor's features do not find this session by {@link #of}. */
    public static EditorSession attachToC(ITextViewer viewer, String name) {
        EditorSession session = new EditorSession(viewer, () -> name, Optional.of(CSettings.DEFAULT));
        session.open();
        return session;
    }

    private void open() {
        viewer.getTextWidget().addDisposeListener(event -> close());
        viewer.addTextInputListener(inputListener);
        Settings.node().addPreferenceChangeListener(settingsListener);
        follow(viewer.getDocument());
    }

    public static Optional<EditorSession> of(IWorkbenchPart part) {
        return Optional.ofNullable(part).map(present -> present.getAdapter(EditorSession.class));
    }

    /** Empty in a viewer that is not the loop editor's, such as a side of a comparison. For any thread. */
    public static Optional<EditorSession> of(ITextViewer viewer) {
        return OPEN.stream().filter(session -> session.viewer == viewer).findAny();
    }

    /** That of an editor which holds this text, so that it is not parsed again, or else a new one. For any thread. */
    public static TextVersion versionOf(String fileName, String text) {
        return OPEN.stream()
                .map(session -> session.version)
                .filter(known ->
                        known.fileName().equals(fileName) && known.text().equals(text))
                .findAny()
                .orElseGet(() -> new TextVersion(SharedLanguage.INSTANCE, fileName, text));
    }

    public EditorKnowledge state() {
        return state;
    }

    /** The present text, with the services that need no analysis. */
    public LoopText text() {
        return version().scanned();
    }

    public String content() {
        return version().text();
    }

    public boolean isC() {
        return asC.isPresent();
    }

    /** Chooses the entry of a C file. */
    public void setFunction(String function) {
        asC = asC.map(old -> old.withFunction(Optional.of(function)));
        version = new TextVersion(SharedLanguage.INSTANCE, name.get(), content(), asC);
        rerun();
    }

    /** The present text of a C file, with the entry that the user has chosen, if any. */
    public Optional<CFile> cFile() {
        return asC.map(settings -> new CFile(name.get(), content(), settings));
    }

    public int caret() {
        return Math.max(0, viewer.getSelectedRange().x);
    }

    private TextVersion version() {
        IDocument document = viewer.getDocument();
        String present = document == null ? "" : document.get();
        String fileName = name.get();
        TextVersion known = version;
        if (!known.text().equals(present) || !known.fileName().equals(fileName)) {
            known = new TextVersion(SharedLanguage.INSTANCE, fileName, present, asC);
            version = known;
        }
        return known;
    }

    /** Runs the action once the messages about the present text are ready or final, unless that text is changed first. */
    public void whenSaid(Predicate<TextMessages> ready, Consumer<TextMessages> action) {
        TextVersion wanted = version();
        Runnable waiting = new Runnable() {
            @Override
            public void run() {
                if (!version().text().equals(wanted.text())) {
                    removeListener(this);
                } else if (state.messages()
                        .filter(said -> state.running().isEmpty() || ready.test(said))
                        .isPresent()) {
                    removeListener(this);
                    action.accept(state.messages().get());
                }
            }
        };
        addListener(waiting);
        waiting.run();
        if (state.messages().isEmpty() && state.running().isEmpty()) {
            rerun();
        }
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

    /** Only kept here, so that it outlasts a change of editor. It has no effect on {@link #state}. */
    public GoalInput goalInput() {
        return goalInput;
    }

    public void setGoalInput(GoalInput value) {
        goalInput = value;
    }

    public void rerun() {
        restart(Duration.ZERO);
    }

    public void cancel() {
        if (state.running().isPresent()) {
            stop();
            change(known -> known.ended(true));
        }
    }

    private void follow(@Nullable IDocument next) {
        if (followed != null) {
            followed.removeDocumentListener(documentListener);
        }
        followed = next;
        if (next != null) {
            next.addDocumentListener(documentListener);
            state = EditorKnowledge.UNKNOWN;
            rerun();
        }
    }

    private void restart(Duration pause) {
        if (closed) {
            return;
        }
        long mine = ++run;
        change(EditorKnowledge::restarted);
        Settings settings = Settings.current();
        TextVersion present = version();
        scheduler.submit(
                present,
                new AnalysisScheduler.Plan(settings.options(degree), settings.timeLimit(), pause, Duration.ZERO),
                new KnowledgeUpdates(
                        present,
                        update -> later(() -> {
                            if (run == mine) {
                                change(update);
                            }
                        })));
    }

    private void stop() {
        run++;
        scheduler.cancel();
    }

    /** Listeners hear of it later and once: a document must not be touched while it is announcing a change. */
    private void change(UnaryOperator<EditorKnowledge> change) {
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

    /** Ends the session before its viewer does. */
    public void close() {
        closed = true;
        viewer.removeTextInputListener(inputListener);
        follow(null);
        OPEN.remove(this);
        stop();
        Settings.node().removePreferenceChangeListener(settingsListener);
    }
}
