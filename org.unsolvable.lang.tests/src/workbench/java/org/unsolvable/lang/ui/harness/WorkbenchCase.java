package org.unsolvable.lang.ui.harness;

import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assertions.fail;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.BooleanSupplier;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.eclipse.core.commands.common.CommandException;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IMarker;
import org.eclipse.core.resources.IProject;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.ILogListener;
import org.eclipse.core.runtime.IStatus;
import org.eclipse.core.runtime.Platform;
import org.eclipse.core.runtime.jobs.IJobManager;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.jface.text.BadLocationException;
import org.eclipse.jface.text.IDocument;
import org.eclipse.jface.text.ITextViewer;
import org.eclipse.jface.text.Position;
import org.eclipse.jface.text.source.IAnnotationModel;
import org.eclipse.jface.text.source.SourceViewer;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.PartInitException;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.handlers.IHandlerService;
import org.eclipse.ui.ide.IDE;
import org.eclipse.ui.progress.UIJob;
import org.eclipse.ui.texteditor.ITextEditor;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.osgi.service.prefs.BackingStoreException;
import org.unsolvable.lang.program.Diagnostic;
import org.unsolvable.lang.report.LoopReport;
import org.unsolvable.lang.ui.builder.LoopNature;
import org.unsolvable.lang.ui.session.EditorKnowledge;
import org.unsolvable.lang.ui.session.EditorSession;
import org.unsolvable.lang.ui.settings.Settings;

/** A test on the UI thread, in a fresh project that has the builder. It fails if anything logs an error. */
public abstract class WorkbenchCase {
    /** The paper's running example. */
    protected static final String SQUARES = """
            z = 0
            while true:
                z = 1 - z
                x = 2*x + y**2 + z
                y = 2*y - y**2 + 2*z
            end
            """;

    protected static final String SOLVABLE = "x = 1\nwhile true:\n    x = 3*x\nend\n";

    /** x is defective in its second loop only. The first assertion is true, and the second false. */
    protected static final String TWO_LOOPS = """
            x = 0
            for i in range(N):
                x = x + 2
            end
            assert x >= 0
            while *:
                x, y = x + y**2 + 1, y - y**2
            end
            assert x == 0
            """;

    /** A probabilistic loop whose guard is left aside. */
    protected static final String RUIN = "x = 5\nwhile x > 0:\n    x = x + 2 {1/2} x - 1\nend\n";

    /** Far more than any test waits for: with a draw, no rule spares its search any candidate. */
    protected static final String QUEUE =
            "# goals: E(q)\nq = 0\nwhile true:\n    q = max(0, q + Bernoulli(p) - Bernoulli(1/2))\nend\n";

    /** Its mean has proved bounds, and an estimate beside them at an iteration. */
    protected static final String GROWTH = "x = 0.1\nwhile true:\n    x = Uniform(1.5, 2.5)*x*(1 - x)\nend\n";

    protected static final String ENDLESS = """
            # degree: 40
            while true:
                a, b, c, d = a*b + c**2 + d, b*c + a**2 + 1, c*d + a*b + b, d*a + b**2 + c
                a = a + 1 {1/2} a - 1
            end
            """;

    private static final Duration PATIENCE = Duration.ofSeconds(Long.getLong("unsolvable.patience", 60));

    private final List<IStatus> errors = new CopyOnWriteArrayList<>();
    private final ILogListener log = (status, plugin) -> {
        if (status.getSeverity() == IStatus.ERROR) {
            errors.add(status);
        }
    };
    private IProject project;

    @BeforeEach
    protected final void createProject() throws CoreException {
        Platform.addLogListener(log);
        settle();
        page().closeAllEditors(false);
        project = ResourcesPlugin.getWorkspace().getRoot().getProject("tést project");
        project.create(null);
        project.open(null);
        project.setDefaultCharset("UTF-8", null);
        LoopNature.addTo(project, null);
    }

    @AfterEach
    protected final void deleteProject() throws CoreException, BackingStoreException {
        try {
            Widgets.inPopups(Shell.class).forEach(Shell::dispose);
            page().closeAllEditors(false);
            Job.getJobManager().cancel(ResourcesPlugin.FAMILY_AUTO_BUILD);
            settle();
            ResourcesPlugin.getWorkspace().getRoot().delete(true, true, null);
            for (String key : Settings.node().keys()) {
                Settings.node().remove(key);
            }
            settle();
        } finally {
            Platform.removeLogListener(log);
        }
        if (!errors.isEmpty()) {
            fail("an error was logged: " + errors.get(0), errors.get(0).getException());
        }
    }

    protected final IProject project() {
        return project;
    }

    protected static IWorkbenchPage page() {
        return PlatformUI.getWorkbench().getWorkbenchWindows()[0].getActivePage();
    }

    protected final IFile write(String name, String text) {
        return write(name, text.getBytes(StandardCharsets.UTF_8));
    }

    protected final IFile write(String name, byte[] content) {
        IFile file = project.getFile(name);
        try {
            file.write(content, true, false, false, null);
        } catch (CoreException e) {
            throw new AssertionError(e);
        }
        return file;
    }

    /** What is on the disk, or nothing if the workspace has no such file. */
    protected final String read(String name) {
        IFile file = project.getFile(name);
        try {
            return file.exists() ? Files.readString(file.getLocation().toPath()) : "";
        } catch (IOException e) {
            return "";
        }
    }

    protected final ITextEditor open(String name, String text) {
        return open(write(name, text));
    }

    protected static ITextEditor open(IFile file) {
        try {
            return (ITextEditor) IDE.openEditor(page(), file);
        } catch (PartInitException e) {
            throw new AssertionError(e);
        }
    }

    protected static IDocument document(ITextEditor editor) {
        return editor.getDocumentProvider().getDocument(editor.getEditorInput());
    }

    protected static SourceViewer viewer(ITextEditor editor) {
        return (SourceViewer) editor.getAdapter(ITextViewer.class);
    }

    /** Puts the cursor at the start of the first place that reads so, and returns its offset. */
    protected static int moveTo(ITextEditor editor, String place) {
        int offset = document(editor).get().indexOf(place);
        assertTrue(offset >= 0, place);
        editor.selectAndReveal(offset, 0);
        return offset;
    }

    protected static void replace(ITextEditor editor, String old, String replacement) {
        try {
            document(editor).replace(moveTo(editor, old), old.length(), replacement);
        } catch (BadLocationException e) {
            throw new AssertionError(e);
        }
    }

    /** The text under each annotation of a type, in order. */
    protected static List<String> annotated(ITextEditor editor, String type) {
        IAnnotationModel model = viewer(editor).getAnnotationModel();
        List<Position> places = new ArrayList<>();
        model.getAnnotationIterator().forEachRemaining(annotation -> {
            if (annotation.getType().equals(type)) {
                Optional.ofNullable(model.getPosition(annotation)).ifPresent(places::add);
            }
        });
        return places.stream()
                .sorted(Comparator.comparingInt(Position::getOffset))
                .map(place -> document(editor).get().substring(place.offset, place.offset + place.length))
                .toList();
    }

    /** The messages of one severity that the Problems view has for a resource, by line. */
    protected static List<String> problems(IResource resource, int severity) {
        try {
            return Stream.of(resource.findMarkers(IMarker.PROBLEM, true, IResource.DEPTH_ZERO))
                    .filter(marker -> marker.getAttribute(IMarker.SEVERITY, -1) == severity)
                    .map(marker -> marker.getAttribute(IMarker.LINE_NUMBER, 0) + ": "
                            + marker.getAttribute(IMarker.MESSAGE, ""))
                    .sorted()
                    .toList();
        } catch (CoreException e) {
            throw new AssertionError(e);
        }
    }

    /** Runs a command as its key or menu item would. */
    protected static void execute(ITextEditor editor, String command) {
        try {
            editor.getSite().getService(IHandlerService.class).executeCommand(command, null);
        } catch (CommandException e) {
            throw new AssertionError(e);
        }
    }

    protected static EditorKnowledge state(ITextEditor editor) {
        return EditorSession.of(editor).orElseThrow().state();
    }

    protected static LoopReport awaitReport(ITextEditor editor) {
        await(
                "a report of the present text",
                () -> state(editor).currentReport().isPresent()
                        && state(editor).running().isEmpty());
        drain();
        LoopReport report = state(editor).currentReport().orElseThrow().inContext(0);
        assertTrue(
                report.diagnostics().stream().noneMatch(found -> found.code().equals(Diagnostic.INTERNAL)),
                report.diagnostics()::toString);
        return report;
    }

    /** Waits until no job of the workspace or of ours is left. */
    protected static void settle() {
        IJobManager jobs = Job.getJobManager();
        await(
                "the jobs to end",
                () -> jobs.find(ResourcesPlugin.FAMILY_AUTO_BUILD).length == 0
                        && Stream.of(jobs.find(null))
                                .noneMatch(job -> job.getState() != Job.SLEEPING
                                        && !(job instanceof UIJob)
                                        && !job.getName().contains("Decoration")));
    }

    protected static <T> void awaitEqual(T expected, Supplier<T> actual) {
        await(() -> expected + ", but it is " + actual.get(), () -> expected.equals(actual.get()));
    }

    public static void await(String what, BooleanSupplier condition) {
        await(() -> what, condition);
    }

    private static void await(Supplier<String> what, BooleanSupplier condition) {
        Display display = Display.getCurrent();
        long deadline = System.nanoTime() + PATIENCE.toNanos();
        for (drain(); !condition.getAsBoolean(); drain()) {
            assertTrue(System.nanoTime() - deadline < 0, () -> "waited in vain for " + what.get());
            // A condition can come true without any event to wake the display.
            display.timerExec(20, () -> {});
            display.sleep();
        }
    }

    private static void drain() {
        while (Display.getCurrent().readAndDispatch()) {
            continue;
        }
    }
}
