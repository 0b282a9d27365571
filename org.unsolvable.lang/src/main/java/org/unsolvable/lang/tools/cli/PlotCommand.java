package org.unsolvable.lang.tools.cli;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import org.unsolvable.lang.frontend.text.Parsed;
import org.unsolvable.lang.output.generator.AtomicFile;
import org.unsolvable.lang.output.plot.Figure;
import org.unsolvable.lang.output.plot.NotSimulated;
import org.unsolvable.lang.output.plot.Plot;
import org.unsolvable.lang.output.plot.PlotSubject;
import org.unsolvable.lang.output.plot.PlottedLoop;
import org.unsolvable.lang.output.plot.Scale;
import org.unsolvable.lang.output.plot.Scenario;
import org.unsolvable.lang.output.plot.Simulation;
import org.unsolvable.lang.output.text.SourceText;
import org.unsolvable.lang.program.Diagnostic;
import org.unsolvable.lang.program.Goal;
import org.unsolvable.lang.program.Program;
import org.unsolvable.lang.program.budget.Progress;
import org.unsolvable.lang.report.LoopReport;
import org.unsolvable.lang.report.Options;
import org.unsolvable.lang.report.Report;
import org.unsolvable.lang.report.formula.SourceNotation;
import org.unsolvable.lang.tools.editor.BandQuery;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code unsolvable plot}. */
@Command(
        name = "plot",
        sortOptions = false,
        customSynopsis = "unsolvable plot FILE [OPTION...]",
        description = "Draws simulated runs of a loop and their closed form, as SVG.")
final class PlotCommand implements Subcommand {
    private static final int MOST_ITERATIONS = 1000;

    private final Console console;
    private final LanguageStarter starter;

    @Parameters(paramLabel = "FILE", description = "A .loop or .prob file.")
    private String name;

    @Mixin
    private SearchFlags search;

    @Mixin
    private LoopFlag choice;

    @Option(
            names = "--subject",
            paramLabel = "WHAT",
            order = 3,
            description =
                    "An entry of --list or its number, \"orbit\", or a moment such as \"c2(x)\". Default: the first entry.")
    private String wanted = "1";

    @Option(names = "--list", order = 4, description = "Print the subjects and the symbols, and draw nothing.")
    private boolean list;

    @Mixin
    private SetFlag settings;

    @Option(names = "--scale", paramLabel = "auto|linear|log", order = 8, description = "Default: auto.")
    private Scale scale = Scale.AUTO;

    private OptionalInt iterations = OptionalInt.empty();
    private int seed = 1;
    private Optional<Path> output = Optional.empty();

    PlotCommand(Console console, LanguageStarter starter) {
        this.console = console;
        this.starter = starter;
    }

    @Option(
            names = "--iterations",
            paramLabel = "N",
            order = 5,
            description = "From 1 to 1000. Default: 10, and 1000 for an orbit.")
    void setIterations(String text) {
        iterations = OptionalInt.of(search.wholeNumber("--iterations", text, 1, MOST_ITERATIONS));
    }

    @Option(names = "--seed", paramLabel = "S", order = 6, description = "Decides all draws. Default: 1.")
    void setSeed(String text) {
        seed = search.wholeNumber("--seed", text, 0, Integer.MAX_VALUE);
    }

    @Option(names = "--output", paramLabel = "FILE", order = 9, description = "Default: standard output.")
    void setOutput(String text) {
        if (!text.matches("(?is).+\\.svg")) {
            throw search.wrong("--output takes a file whose name ends in .svg, not '" + text + "'");
        }
        try {
            output = Optional.of(Path.of(text));
        } catch (InvalidPathException e) {
            throw search.wrong("--output: '" + text + "' cannot be the name of a file here");
        }
    }

    @Override
    public Exit run() {
        if (list && output.isPresent()) {
            throw search.wrong("--list does not go with --output");
        }
        Map<String, String> given = settings.given(search);
        SourceFile file = SourceFile.read(name).unlessC();
        SourceText source = file.source();
        if (file.refusal().isPresent()) {
            console.diagnostics(source, List.of(file.refusal().get()));
            return Exit.ERROR;
        }
        Parsed<Program> parsed = starter.language().parse(name, source.text());
        Report report = analyze(parsed, search.options());
        console.diagnostics(
                source,
                report.diagnostics().stream()
                        .filter(found -> !Diagnostic.marksVariable(found.code()))
                        .toList());
        OptionalInt index = report.hasErrors() ? OptionalInt.empty() : choice.among(report.nesting(), console, name);
        if (index.isEmpty()) {
            return Exit.ERROR;
        }
        Program program = parsed.value().orElseThrow();
        PlottedLoop plotted = new PlottedLoop(program, report, report.inContext(index.getAsInt()));
        List<PlotSubject> subjects = PlotSubject.all(plotted.report());
        if (subjects.isEmpty()) {
            String why = plotted.report().stopped().orElse("the loop has no variable");
            console.message(name, "error", "there is nothing to plot: " + why);
            return report.complete() ? Exit.ERROR : Exit.STOPPED;
        } else if (list) {
            console.result(source, listing(subjects, SetFlag.values(plotted, given, search)));
            return Exit.of(report);
        }
        Optional<PlotSubject> listed = find(subjects);
        if (listed.isPresent()) {
            return draw(plotted, listed.get(), given);
        }
        Report ofGoal = analyze(
                parsed, search.options().withGoals(List.of(goal(program))).withClosedFormsOnly(true));
        LoopReport asked = ofGoal.loopAt(plotted.report().structure().head().offset());
        if (asked.goals().isEmpty()) {
            String why = asked.stopped().orElse("it could not be analysed");
            console.message(name, "error", "'" + wanted + "' is not drawn: " + why);
            return Exit.of(ofGoal).and(Exit.STOPPED);
        }
        return draw(
                new PlottedLoop(program, ofGoal, asked), PlotSubject.all(asked).get(0), given);
    }

    private Report analyze(Parsed<Program> parsed, Options options) {
        try (ProgressLine progress = ProgressLine.start(console, name)) {
            // The band has an analysis of its own, for the values of the plot.
            return starter.language()
                    .analyze(parsed, options.withFigures(Options.Figures.NONE), search.budget(progress));
        }
    }

    private static String listing(List<PlotSubject> subjects, Map<String, String> values) {
        StringBuilder text = new StringBuilder("Subjects\n");
        for (int i = 0; i < subjects.size(); i++) {
            text.append("  " + (i + 1) + "  " + subjects.get(i).label() + "\n");
        }
        return text + (values.isEmpty() ? "" : "Symbols\n  " + Scenario.equations(values) + "\n");
    }

    private Optional<PlotSubject> find(List<PlotSubject> subjects) {
        if (wanted.matches("\\d+")) {
            return Optional.of(subjects.get(search.wholeNumber("--subject", wanted, 1, subjects.size()) - 1));
        }
        String typed = SetFlag.plain(wanted).replaceFirst("==?0$", "");
        return subjects.stream()
                .filter(subject -> typed.equals(SetFlag.plain(SourceNotation.of(subject.formula()))))
                .findFirst()
                // Not in the plain form, in which x² would be the name x2.
                .or(() -> subjects.stream()
                        .filter(subject -> subject.label().equals(wanted))
                        .findFirst())
                .or(() -> wanted.equals("orbit") ? Optional.of(firstOrbit(subjects)) : Optional.empty());
    }

    private PlotSubject firstOrbit(List<PlotSubject> subjects) {
        return subjects.stream()
                .filter(subject -> subject.view() == PlotSubject.View.ORBIT)
                .findFirst()
                .orElseThrow(() -> search.wrong("--subject orbit needs a loop without draws, in which one to three"
                        + " variables have no closed form"));
    }

    private Goal goal(Program program) {
        Parsed<Goal> parsed = starter.language().parseGoal(wanted, program);
        if (parsed.value().isPresent() && parsed.diagnostics().isEmpty()) {
            return parsed.value().get();
        }
        boolean isMoment = starter.language().parseGoal(wanted).value().isPresent();
        throw search.wrong(
                isMoment
                        ? "in the subject '" + wanted + "': "
                                + parsed.diagnostics().get(0).message()
                        : "'" + wanted
                                + "' is neither among the subjects that --list shows, nor a moment such as E(x**2)");
    }

    private Exit draw(PlottedLoop plotted, PlotSubject subject, Map<String, String> given) {

        Map<String, String> values = SetFlag.values(plotted, given, search);

        Plot plot;
        try {
            plot = Simulation.plot(
                    plotted,
                    subject,
                    Scenario.of(iterations.orElse(subject.view().defaultIterations()), seed, values),
                    search.budget(Progress.SILENT));
        } catch (NotSimulated e) {
            String hint = values.isEmpty() ? "" : " (" + Scenario.equations(values) + "); --set gives others";
            console.message(name, "error", "the loop cannot be simulated: " + e.getMessage() + hint);
            return Exit.ERROR;
        }
        Figure figure = withBand(plotted.program(), new Figure(plotted.report(), subject, values, seed, plot));
        return write(figure.svg(scale.isLogarithmic(figure.plot()))).and(Exit.of(plotted.whole()));
    }

    private Figure withBand(Program program, Figure figure) {
        Optional<LoopReport> proved;
        try (ProgressLine progress = ProgressLine.start(console, name)) {
            proved = BandQuery.of(program, figure)
                    .flatMap(query -> query.answer(starter.language(), search.budget(progress)));
        }
        proved.flatMap(LoopReport::stopped)
                .ifPresent(
                        why -> console.message(name, "warning", "the search for a proved band stopped because " + why));
        return proved.map(report -> figure.withBandOf(report, search.budget(Progress.SILENT)))
                .orElse(figure);
    }

    private Exit write(String svg) {
        if (output.isEmpty()) {
            console.svg(svg);
            return Exit.DONE;
        }
        try {
            Files.writeString(output.get(), svg);
            return Exit.DONE;
        } catch (IOException e) {
            console.message(output.get().toString(), "error", "cannot write this file: " + AtomicFile.reason(e));
            return Exit.ERROR;
        }
    }
}
