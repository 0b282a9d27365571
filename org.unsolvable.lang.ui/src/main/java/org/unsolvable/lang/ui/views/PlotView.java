package org.unsolvable.lang.ui.views;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.jface.action.Action;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.FileDialog;
import org.unsolvable.lang.output.generator.AtomicFile;
import org.unsolvable.lang.output.plot.Figure;
import org.unsolvable.lang.output.plot.Plot;
import org.unsolvable.lang.output.plot.PlotSubject;
import org.unsolvable.lang.output.plot.PlottedLoop;
import org.unsolvable.lang.output.plot.Scenario;
import org.unsolvable.lang.output.plot.Simulation;
import org.unsolvable.lang.output.text.Findings;
import org.unsolvable.lang.report.LoopReport;
import org.unsolvable.lang.tools.c.CSurvey;
import org.unsolvable.lang.ui.session.EditorKnowledge;
import org.unsolvable.lang.ui.session.VersionedResult;

/** Simulated runs of the active editor's loop, with the closed form or the proved band drawn over them. */
public final class PlotView extends FollowingView {
    public static final String ID = "org.unsolvable.lang.ui.views.plot";

    private PlotFields fields;
    private PlotCanvas canvas;
    private ViewWorker simulation;
    private BandSearch band;
    private Optional<VersionedResult<LoopReport>> result = Optional.empty();
    private Optional<PlottedLoop> plotted = Optional.empty();
    private Optional<Figure> figure = Optional.empty();
    private String caption = "";
    private boolean due;
    /** Whether the figure is fresh from the simulation, and nobody has sought its band. */
    private boolean bare;

    /** Whether the fields are those of the plotted loop. */
    private boolean suggested;

    private final Action save = new Action("Save as SVG…") {
        @Override
        public void run() {
            askWhereToSave();
        }
    };

    @Override
    void createContent(Composite parent) {
        Composite row = new Composite(parent, SWT.NONE);
        GridDataFactory.fillDefaults().grab(true, true).applyTo(row);
        GridLayoutFactory.fillDefaults().numColumns(2).spacing(0, 0).applyTo(row);
        fields = new PlotFields(row, () -> {
            due = true;
            refresh();
        });
        canvas = new PlotCanvas(row);
        simulation = new ViewWorker("Simulating the loop", parent);
        band = new BandSearch(parent);
        getViewSite().getActionBars().getToolBarManager().add(save);
    }

    @Override
    void show(Optional<EditorKnowledge> state) {
        Optional<VersionedResult<LoopReport>> next = reportAtCaret(state);
        if (next.map(VersionedResult::value).orElse(null)
                != result.map(VersionedResult::value).orElse(null)) {
            plotted = next.filter(loop -> !loop.value().isBlank())
                    .map(loop -> new PlottedLoop(
                            loop.program(),
                            state.orElseThrow().report().orElseThrow().value(),
                            loop.value()));
            fields.offerSubjects(plotted);
            suggested = false;
            due = true;
        }
        result = next;
        if (due) {
            due = false;
            simulate();
        }
        boolean current = result.filter(VersionedResult::current).isPresent();
        // The editor's own analysis may yet bring the band.
        if (bare && current && state.flatMap(EditorKnowledge::running).isEmpty()) {
            seekBand();
        }
        Optional<Plot> plot = figure.map(Figure::plot);
        boolean logarithmic = plot.filter(fields::isLogarithmic).isPresent();
        canvas.show(
                plot,
                logarithmic,
                current && !simulation.isBusy() && fields.unreadable().isEmpty());
        save.setEnabled(figure.isPresent());
        showStatus(
                current,
                simulation.isBusy()
                        ? "Simulating…"
                        : (logarithmic ? "Logarithmic scale. " : "")
                                + caption
                                + (band.isBusy() ? " Proving bounds…" : ""));
    }

    private void seekBand() {
        bare = false;
        band.start(
                plotted.orElseThrow().program(),
                figure.orElseThrow(),
                done -> finish(Optional.of(done), caption(done)),
                why -> finish(figure, caption + " The search for a proved band stopped: " + why + "."));
    }

    private void simulate() {
        simulation.cancel();
        band.cancel();
        bare = false;
        if (plotted.isEmpty() || fields.subject().isEmpty()) {
            figure = Optional.empty();
            fields.offerValues(Map.of());
            caption = plotted.isEmpty() ? "The program has no loop." : "The loop has no variable.";
        } else if (!suggested) {
            suggest(plotted.get());
        } else if (fields.unreadable().isPresent()) {
            caption = "Give " + fields.unreadable().get() + " a number, such as 2, -0.5 or 1/3.";
        } else {
            PlottedLoop loop = plotted.get();
            PlotSubject subject = fields.subject().get();
            Scenario scenario = fields.scenario();
            Map<String, String> values = fields.values();
            simulation.start(
                    budget -> new Figure(
                            loop.report(),
                            subject,
                            values,
                            scenario.seed(),
                            Simulation.plot(loop, subject, scenario, budget)),
                    done -> {
                        bare = true;
                        finish(Optional.of(done), caption(done));
                    },
                    this::fail);
        }
    }

    private void suggest(PlottedLoop loop) {
        simulation.start(
                budget -> Scenario.suggestions(loop, Map.of(), budget),
                suggestions -> {
                    fields.offerValues(suggestions);
                    suggested = true;
                    due = true;
                    refresh();
                },
                this::fail);
    }

    private void fail(String why) {
        finish(Optional.empty(), "Not simulated: " + why + ".");
    }

    private void askWhereToSave() {
        // The dialog lets events run, and so the plot may change behind it.
        String svg = svg();
        FileDialog dialog = new FileDialog(getSite().getShell(), SWT.SAVE);
        dialog.setText("Save as SVG");
        dialog.setFilterExtensions(new String[] {"*.svg"});
        dialog.setOverwrite(true);
        dialog.setFileName(
                editor().map(open -> open.getEditorInput().getName().replaceFirst("\\.[^.]*$", ""))
                                .orElse("plot") + ".svg");
        Optional.ofNullable(dialog.open()).ifPresent(name -> write(Path.of(name), svg));
    }

    /** What the view shows, as the command line would write it. */
    String svg() {
        return figure.orElseThrow().svg(canvas.isLogarithmic());
    }

    private void write(Path file, String svg) {
        try {
            Files.writeString(file, svg);
        } catch (IOException e) {
            MessageDialog.openError(
                    getSite().getShell(), "Save as SVG", "Cannot write " + file + ": " + AtomicFile.reason(e) + ".");
        }
    }

    private static String caption(Figure figure) {
        PlotSubject subject = figure.subject();
        Plot plot = figure.plot();
        String what = subject.label()
                + switch (subject.view()) {
                    case RUNNING_TIME, AT_EXIT -> ", as it is spread over simulated runs.";
                    case ORBIT -> ", with a dot for each iteration.";
                    case COURSE ->
                        subject.closedForm().isEmpty()
                                ? Findings.valueAtEnd(figure.loop(), subject.formula())
                                        .map(value -> ", over the iterations; " + value + ".")
                                        .orElse(", for which no closed form was found.")
                                : ", over the iterations.";
                };
        return Stream.concat(Stream.of(what), plot.notes().stream()).collect(Collectors.joining(" "));
    }

    private void finish(Optional<Figure> done, String itsCaption) {
        figure = done;
        caption = itsCaption;
        refresh();
    }

    @Override
    Optional<String> refusal(CSurvey survey) {
        return survey.whyNoRuns().map(why -> "This function is not plotted: " + why + ".");
    }

    PlotCanvas canvas() {
        return canvas;
    }

    @Override
    public void setFocus() {
        fields.setFocus();
    }
}
