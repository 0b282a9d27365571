package org.unsolvable.lang.ui.views;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.eclipse.core.commands.common.CommandException;
import org.eclipse.core.runtime.Status;
import org.eclipse.jface.action.Action;
import org.eclipse.jface.action.MenuManager;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.jface.text.ITextSelection;
import org.eclipse.swt.SWT;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Text;
import org.eclipse.ui.actions.ActionFactory;
import org.eclipse.ui.handlers.IHandlerService;
import org.eclipse.ui.statushandlers.StatusManager;
import org.unsolvable.lang.frontend.text.Mistake;
import org.unsolvable.lang.output.text.Annotation;
import org.unsolvable.lang.output.text.Export;
import org.unsolvable.lang.output.text.Headline;
import org.unsolvable.lang.output.text.Outline;
import org.unsolvable.lang.report.LoopReport;
import org.unsolvable.lang.tools.editor.Excerpt;
import org.unsolvable.lang.tools.editor.GoalsNote;
import org.unsolvable.lang.tools.editor.NextDegree;
import org.unsolvable.lang.tools.session.AnalysisScheduler;
import org.unsolvable.lang.ui.session.EditorKnowledge;
import org.unsolvable.lang.ui.session.EditorSession;
import org.unsolvable.lang.ui.session.GoalInput;
import org.unsolvable.lang.ui.session.ResultsView;
import org.unsolvable.lang.ui.session.SystemClipboard;
import org.unsolvable.lang.ui.session.VersionedResult;
import org.unsolvable.lang.ui.settings.Settings;

/** All that was found for the active editor's loop. */
public final class InvariantsView extends FollowingView {
    public static final String ID = ResultsView.ID;

    private static final String WRITE_ACSL_COPY = "org.unsolvable.lang.ui.writeAcslCopy";

    /** These write the names of a C file's translation, which are not always those of C. */
    private final List<Action> forLoopsOnly = new ArrayList<>();

    private SearchBar bar;
    private CBar cBar;
    private FindingsTree findings;
    private GoalBar goals;
    private Notice advice;
    private ViewWorker solver;
    private OpenInputs inputs;
    private Optional<GoalRequest> request = Optional.empty();
    private Optional<GoalRequest.Reply> shown = Optional.empty();
    /** Whether what is shown answers the request, if only in part. */
    private boolean answered;

    private List<Mistake> mistakes = List.of();
    private Optional<String> failure = Optional.empty();

    @Override
    void createContent(Composite parent) {
        bar = new SearchBar(parent, this::session, this::cancel);
        goals = new GoalBar(parent, input -> {
            session().ifPresent(present -> present.setGoalInput(input));
            refresh();
        });
        cBar = new CBar(parent, name -> session().ifPresent(present -> present.setFunction(name)), this::writeAcslCopy);
        Composite margins = new Composite(parent, SWT.NONE);
        GridDataFactory.fillDefaults().grab(true, false).applyTo(margins);
        GridLayoutFactory.fillDefaults().extendedMargins(6, 6, 0, 2).applyTo(margins);
        advice = new Notice(margins, 1);
        findings = new FindingsTree(parent);
        solver = new ViewWorker("Solving the goals", parent);
        inputs = new OpenInputs(parent, this::refresh);
        MenuManager menu = new MenuManager();
        for (Export export : Export.values()) {
            Action copy = new Action("Copy as " + export.label()) {
                @Override
                public void run() {
                    copy((report, entries) -> export.of(entries));
                }
            };
            menu.add(copy);
            getViewSite().getActionBars().getMenuManager().add(copy);
            if (export == Export.TEXT) {
                getViewSite().getActionBars().setGlobalActionHandler(ActionFactory.COPY.getId(), new Action() {
                    @Override
                    public void run() {
                        goals.focused().ifPresentOrElse(Text::copy, copy::run);
                    }
                });
            }
        }
        for (Annotation language : Annotation.values()) {
            Action copy = new Action("Copy as " + language.label()) {
                @Override
                public void run() {
                    copy((report, entries) -> language.of(request.orElseThrow().program(), report, entries));
                }
            };
            forLoopsOnly.add(copy);
            menu.add(copy);
            getViewSite().getActionBars().getMenuManager().add(copy);
        }
        findings.control().setMenu(menu.createContextMenu(findings.control()));
    }

    @Override
    void show(Optional<EditorKnowledge> state) {
        Optional<VersionedResult<LoopReport>> result = reportAtCaret(state);
        Optional<GoalInput> input = session().map(EditorSession::goalInput);
        boolean isC = session().filter(EditorSession::isC).isPresent();
        List<String> open = inputs.of(result.filter(any -> !isC).map(VersionedResult::program));
        goals.show(input, open);
        Optional<GoalRequest> next = result.flatMap(
                found -> input.map(typed -> GoalRequest.of(typed, open, found.program(), found.value())));
        if (next.isEmpty() || request.filter(next.get()::isSameAs).isEmpty()) {
            ask(next);
        }
        boolean current = result.filter(VersionedResult::current).isPresent();
        bar.show(session(), solver.isBusy());
        reveal(goals.control(), !isC);
        reveal(cBar.control(), isC);
        cBar.show(state.flatMap(EditorKnowledge::survey));
        forLoopsOnly.forEach(action -> action.setEnabled(!isC));
        goals.showMistakes(mistakes);
        findings.show(shown.map(GoalRequest.Reply::outline), current && (answered || !solver.isBusy()));
        advise(result.map(VersionedResult::value));
        emphasise();
        showStatus(
                current,
                solver.isBusy()
                        ? "Solving the goals…"
                        : failure.or(inputs::failure)
                                .or(() -> shown.map(reply -> Headline.of(reply.report())
                                        + state.flatMap(EditorKnowledge::whyNotFinal)
                                                .map(why -> " · " + why)
                                                .orElse("")))
                                .orElse(""));
    }

    private static void reveal(Control row, boolean visible) {
        if (row.getVisible() != visible) {
            row.setVisible(visible);
            ((GridData) row.getLayoutData()).exclude = !visible;
            row.requestLayout();
        }
    }

    private void cancel() {
        session().ifPresent(EditorSession::cancel);
        if (solver.isBusy()) {
            solver.cancel();
            fail("they were cancelled");
        }
    }

    private void writeAcslCopy() {
        try {
            getSite().getService(IHandlerService.class).executeCommand(WRITE_ACSL_COPY, null);
        } catch (CommandException e) {
            StatusManager.getManager()
                    .handle(Status.error("The ACSL copy was not written", e), StatusManager.SHOW | StatusManager.LOG);
        }
    }

    /** The goals get an analysis of their own, so that the editor's report, and with it the hovers, stay as they are. */
    private void ask(Optional<GoalRequest> next) {
        solver.cancel();
        mistakes = List.of();
        failure = Optional.empty();
        answered = false;
        boolean sameReport = request.filter(old ->
                        next.filter(fresh -> fresh.known() == old.known()).isPresent())
                .isPresent();
        request = next;
        if (!sameReport || next.get().isBlank()) {
            shown = next.map(GoalRequest::withoutGoals);
        }
        next.filter(asked -> !asked.isBlank())
                .ifPresent(asked -> solver.start(
                        AnalysisScheduler.TYPING_PAUSE,
                        Settings.current().timeLimit(),
                        budget -> asked.read(),
                        reading -> solve(asked, reading),
                        this::fail));
    }

    private void solve(GoalRequest asked, GoalRequest.Reading reading) {
        mistakes = reading.mistakes();
        Consumer<GoalRequest.Reply> show = reply -> {
            shown = Optional.of(reply);
            answered = true;
            mistakes = Stream.concat(
                            reply.refusals().stream()
                                    .filter(any -> !reading.query().values().isEmpty()),
                            reading.mistakes().stream())
                    .toList();
            refresh();
        };
        Consumer<GoalRequest.Reply> early = solver.interim(show);
        solver.start(
                Duration.ZERO,
                Settings.current().timeLimit(),
                budget -> asked.answer(reading.query(), budget, early),
                show,
                this::fail);
        refresh();
    }

    private void fail(String why) {
        shown = request.map(GoalRequest::withoutGoals);
        failure = Optional.of("The goals were not solved: " + why + ".");
        refresh();
    }

    private void advise(Optional<LoopReport> report) {
        OptionalInt next = report.map(NextDegree::after).orElse(OptionalInt.empty());
        advice.show(
                report.flatMap(GoalsNote::of).map(note -> note + ".").orElse(""),
                next.stream()
                        .mapToObj(degree -> new Notice.Offer(
                                "Search up to degree " + degree,
                                () -> session().ifPresent(present -> present.setDegree(next))))
                        .findFirst());
    }

    private void emphasise() {
        findings.emphasise(editor().map(editor -> {
                    boolean hasCaret = editor.getSelectionProvider() != null && editor.getDocumentProvider() != null;
                    return hasCaret && editor.getSelectionProvider().getSelection() instanceof ITextSelection caret
                            ? nameAt(
                                    editor.getDocumentProvider()
                                            .getDocument(editor.getEditorInput())
                                            .get(),
                                    caret.getOffset())
                            : "";
                })
                .orElse(""));
    }

    private static String nameAt(String text, int offset) {
        int start = Math.max(0, Math.min(offset, text.length()));
        int end = start;
        while (start > 0 && Character.isUnicodeIdentifierPart(text.charAt(start - 1))) {
            start--;
        }
        while (end < text.length() && Character.isUnicodeIdentifierPart(text.charAt(end))) {
            end++;
        }
        return text.substring(start, end);
    }

    private void copy(BiFunction<LoopReport, List<Outline.Entry>, String> writer) {
        List<Outline.Entry> entries = shown.map(reply -> findings.toCopy(new Excerpt(reply.report(), reply.outline())))
                .orElse(List.of());
        if (!entries.isEmpty()) {
            SystemClipboard.put(
                    findings.control(), writer.apply(shown.orElseThrow().report(), entries));
        }
    }

    @Override
    public void setFocus() {
        findings.control().setFocus();
    }
}
