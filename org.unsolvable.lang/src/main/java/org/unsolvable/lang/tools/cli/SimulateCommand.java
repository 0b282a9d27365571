package org.unsolvable.lang.tools.cli;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.unsolvable.lang.engine.recurrence.goals.GoalName;
import org.unsolvable.lang.frontend.text.Parsed;
import org.unsolvable.lang.output.plot.Estimate;
import org.unsolvable.lang.output.plot.NotSimulated;
import org.unsolvable.lang.output.plot.PlottedLoop;
import org.unsolvable.lang.output.plot.Scenario;
import org.unsolvable.lang.output.plot.Simulation;
import org.unsolvable.lang.output.text.PeopleNotation;
import org.unsolvable.lang.output.text.PlainText;
import org.unsolvable.lang.output.text.SourceText;
import org.unsolvable.lang.output.wording.StopWording;
import org.unsolvable.lang.program.Diagnostic;
import org.unsolvable.lang.program.Program;
import org.unsolvable.lang.program.budget.Budget;
import org.unsolvable.lang.program.budget.Progress;
import org.unsolvable.lang.program.budget.Stopped;
import org.unsolvable.lang.report.Options;
import org.unsolvable.lang.report.Report;
import org.unsolvable.lang.report.formula.Formula;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code unsolvable simulate}. */
@Command(
        name = "simulate",
        sortOptions = false,
        customSynopsis = "unsolvable simulate FILE... [OPTION...]",
        description = "Estimates goals from runs of each file's first loop.")
final class SimulateCommand implements Subcommand {
    private static final int MOST = 1_000_000;
    private static final MathContext VALUE_DIGITS = new MathContext(6);
    private static final MathContext ERROR_DIGITS = new MathContext(2);

    private final Console console;
    private final LanguageStarter starter;

    @Parameters(paramLabel = "FILE", description = "A .loop or .prob file.")
    private List<String> files = new ArrayList<>();

    @Mixin
    private SearchFlags search;

    @Mixin
    private SetFlag settings;

    @Mixin
    private GuardFlag guard;

    @Option(
            names = "--goals",
            arity = "1..*",
            paramLabel = "GOAL",
            order = 3,
            description = "Default: the file's '# goals:' comment, or each variable's mean.")
    private List<String> goals = new ArrayList<>();

    private int iterations = 100;
    private int runs = 100;
    private int seed = 1;

    SimulateCommand(Console console, LanguageStarter starter) {
        this.console = console;
        this.starter = starter;
    }

    @Option(
            names = {"--iterations", "--simulation_iter"},
            paramLabel = "N",
            order = 4,
            description = "Of each run. Default: 100.")
    void setIterations(String text) {
        iterations = search.wholeNumber("--iterations", text, 0, MOST);
    }

    @Option(
            names = {"--runs", "--number_samples"},
            paramLabel = "N",
            order = 5,
            description = "Default: 100.")
    void setRuns(String text) {
        runs = search.wholeNumber("--runs", text, 1, MOST);
    }

    @Option(names = "--seed", paramLabel = "S", order = 6, description = "Decides all draws. Default: 1.")
    void setSeed(String text) {
        seed = search.wholeNumber("--seed", text, 0, Integer.MAX_VALUE);
    }

    @Override
    public Exit run() {
        List<String> written = FileWords.without(goals, files);
        if (files.isEmpty()) {
            throw search.wrong("name a .loop file to simulate");
        }
        Options asked = Options.DEFAULT.withGoals(written.stream()
                .map(text -> search.goal(text, starter.language()))
                .toList());
        Map<String, String> given = settings.given(search);
        return files.stream()
                .map(file -> simulate(SourceFile.read(file).unlessC(), asked, given))
                .reduce(Exit.DONE, Exit::and);
    }

    private Exit simulate(SourceFile file, Options asked, Map<String, String> given) {
        SourceText source = file.source();
        if (file.refusal().isPresent()) {
            console.diagnostics(source, List.of(file.refusal().get()));
            return Exit.ERROR;
        }
        Parsed<Program> parsed = guard.applied(starter.language().parse(source.name(), source.text()));
        Budget budget = search.budget(Progress.SILENT);
        // Runs need only the loop's symbols, so the least search will do.
        Report report = starter.language()
                .analyze(
                        new Parsed<>(parsed.value().map(program -> program.withGoals(List.of())), parsed.mistakes()),
                        Options.DEFAULT
                                .withDegree(1)
                                .withClosedFormsOnly(true)
                                .withFigures(Options.Figures.NONE)
                                .forPrograms(),
                        budget.withShareOfTime(0.2));
        console.diagnostics(
                source,
                report.hasErrors()
                        ? report.diagnostics().stream()
                                .filter(Diagnostic::isError)
                                .toList()
                        : parsed.diagnostics());
        if (report.hasErrors()) {
            return Exit.ERROR;
        } else if (parsed.value().orElseThrow().loops().isEmpty()) {
            console.message(source.name(), "error", "there is nothing to simulate: the program has no loop");
            return Exit.ERROR;
        }
        PlottedLoop loop = new PlottedLoop(parsed.value().get(), report, report.inContext(0));
        Map<String, String> values = SetFlag.values(loop, given, search);
        try {
            List<Formula> names = PolarFlags.goalsOrMeans(asked, loop.program()).stream()
                    .map(GoalName::of)
                    .toList();
            console.result(
                    source,
                    text(
                            source.name(),
                            loop,
                            values,
                            Simulation.estimate(loop, names, Scenario.of(iterations, seed, values), runs, budget)));
            return Exit.DONE;
        } catch (NotSimulated e) {
            console.message(source.name(), "error", "the loop cannot be simulated: " + e.getMessage());
            return Exit.ERROR;
        } catch (Stopped e) {
            console.message(source.name(), "error", "the simulation was stopped because " + StopWording.of(e));
            return Exit.STOPPED;
        }
    }

    private String text(String name, PlottedLoop loop, Map<String, String> values, Estimate.Table table) {
        PeopleNotation notation = PeopleNotation.of(loop.report());
        boolean random = loop.program().probabilistic();
        StringBuilder text = new StringBuilder(PlainText.printable(name) + ": "
                + (table.runs() == 1 ? "One run" : "Estimates from " + table.runs() + " runs") + ", at iteration "
                + iterations + (random || loop.hasFreeChoice() ? ", seed " + seed : "") + "\n");
        for (Estimate estimate : table.estimates()) {
            Formula subject =
                    !random && estimate.goal() instanceof Formula.Expectation mean ? mean.operand() : estimate.goal();
            text.append("  " + notation.text(subject)
                    + (Double.isNaN(estimate.value())
                            ? " could not be followed so far"
                            : " ≈ " + digits(estimate.value(), VALUE_DIGITS)));
            estimate.standardError()
                    .ifPresent(error -> text.append("   (standard error " + digits(error, ERROR_DIGITS) + ")"));
            text.append("\n");
        }
        if (!values.isEmpty()) {
            text.append("With " + Scenario.equations(values) + "; --set gives others.\n");
        }
        if (loop.hasFreeChoice()) {
            text.append("Free choices were made at random.\n");
        }
        table.notes().forEach(note -> text.append(note + "\n"));
        return text.toString();
    }

    private static String digits(double value, MathContext precision) {
        BigDecimal rounded = new BigDecimal(value, precision).stripTrailingZeros();
        return (Math.abs(rounded.precision() - rounded.scale()) <= VALUE_DIGITS.getPrecision()
                        ? rounded.toPlainString()
                        : rounded.toString().replace("E+", "e").replace('E', 'e'))
                .replace('-', '−');
    }
}
