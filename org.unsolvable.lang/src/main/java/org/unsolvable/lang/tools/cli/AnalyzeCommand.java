package org.unsolvable.lang.tools.cli;

import java.io.File;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.function.Supplier;
import org.unsolvable.lang.analysis.c.CResult;
import org.unsolvable.lang.check.term.Untranslatable;
import org.unsolvable.lang.frontend.text.Parsed;
import org.unsolvable.lang.output.c.AnnotatedC;
import org.unsolvable.lang.output.generator.OutputFile;
import org.unsolvable.lang.output.smt.SmtExport;
import org.unsolvable.lang.output.smt.SmtScript;
import org.unsolvable.lang.output.text.Json;
import org.unsolvable.lang.output.text.PlainText;
import org.unsolvable.lang.output.text.SourceText;
import org.unsolvable.lang.output.wording.Wording;
import org.unsolvable.lang.program.Diagnostic;
import org.unsolvable.lang.program.InputValue;
import org.unsolvable.lang.program.Program;
import org.unsolvable.lang.program.budget.Budget;
import org.unsolvable.lang.report.Options;
import org.unsolvable.lang.report.Report;
import org.unsolvable.lang.tools.c.CFile;
import org.unsolvable.lang.tools.editor.LoopLanguage;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code unsolvable analyze}. */
@Command(
        name = "analyze",
        sortOptions = false,
        customSynopsis = "unsolvable analyze FILE|FOLDER... [OPTION...]",
        description = "Prints the closed forms, invariants and solvable loop of each file.")
final class AnalyzeCommand implements Subcommand {
    /** With {@code --smt}, the rest of the time is kept for the script. */
    private static final double SHARE_OF_THE_SEARCH = 0.8;

    private final Console console;
    private final LanguageStarter starter;

    @Parameters(paramLabel = "FILE|FOLDER", description = "A .loop, .prob, .c or .i file, or a folder to search.")
    private List<String> files = new ArrayList<>();

    @Mixin
    private SearchFlags search = new SearchFlags();

    @Mixin
    private CFlags cFlags = new CFlags();

    @Mixin
    private PolarFlags polar = new PolarFlags();

    @Mixin
    private GuardFlag guard = new GuardFlag();

    @Mixin
    private SetFlag settings = new SetFlag();

    @Option(names = "--closed-forms-only", order = 3, description = "Leave out the ideal and the solvable loop.")
    private boolean closedFormsOnly;

    @Option(
            names = "--goals",
            arity = "1..*",
            paramLabel = "GOAL",
            order = 4,
            description =
                    "Goals to solve, such as \"E(x**2)\" \"Var(x)\" \"d(E(x), p)\" \"P(x >= 5) <= ?\". The ideal is then among them."
                            + " Default: the file's '# goals:' comment.")
    private List<String> goals = new ArrayList<>();

    @Option(
            names = {"--after-loop", "--after_loop"},
            order = 5,
            description = "Give each goal when the program has ended, in the JSON too, or say why there is no value.")
    private boolean afterLoop;

    private OptionalInt at = OptionalInt.empty();
    private Map<String, InputValue> values = Map.of();

    /** That of the file at hand, from when its search begins. */
    private Budget budget = Budget.unlimited();

    @Option(
            names = "--all",
            order = 5,
            description = "Also print what is folded away: products, long formulas, the whole basis.")
    private boolean all;

    @Option(names = "--json", order = 6, description = "Print one JSON object for each file, one to a line.")
    private boolean json;

    @Option(
            names = "--smt",
            order = 7,
            description = "Print SMT-LIB conditions that confirm the invariants, claims, verdicts and values.")
    private boolean smt;

    @Option(names = "--acsl", order = 14, description = "Print a C file with its invariants as ACSL annotations.")
    private boolean acsl;

    AnalyzeCommand(Console console, LanguageStarter starter) {
        this.console = console;
        this.starter = starter;
    }

    /** As with no flag. */
    AnalyzeCommand of(List<String> names) {
        files.addAll(names);
        return this;
    }

    @Option(
            names = {"--at", "--at_n"},
            paramLabel = "N",
            order = 5,
            description = "Also give the values at iteration N.")
    void setAt(String text) {
        at = OptionalInt.of(search.wholeNumber("--at", text, 0, Integer.MAX_VALUE));
    }

    @Override
    public Exit run() {
        List<String> written = FileWords.without(goals, files);
        polar.giveFiles(files);
        if (files.isEmpty()) {
            throw search.wrong("name a .loop file to analyse");
        }
        Exit exit = expandFolders();
        if (files.isEmpty()) {
            return exit;
        }
        Options options = options(written);
        for (String file : files) {
            exit = exit.and(answer(SourceFile.read(file), options));
        }
        return exit;
    }

    /** Puts the files of each folder in its place. */
    private Exit expandFolders() {
        Exit exit = Exit.DONE;
        List<String> expanded = new ArrayList<>();
        for (String name : files) {
            // Unlike a Path, a File takes any name. The empty one would be the current folder.
            if (name.isEmpty() || !new File(name).isDirectory()) {
                expanded.add(name);
                continue;
            }
            FolderSearch found =
                    FolderSearch.of(Path.of(name), file -> OutputFile.isSource(file) || CFile.isC(file), console);
            found.files().forEach(file -> expanded.add(file.toString()));
            exit = exit.and(found.exit());
            if (found.files().isEmpty()) {
                console.message(name, "error", "this folder holds no .loop, .prob, .c or .i file");
                exit = exit.and(Exit.ERROR);
            }
        }
        files = expanded;
        return exit;
    }

    /** {@code written} are the goals, without the files that followed them. */
    private Options options(List<String> written) {
        if (!goals.isEmpty() && written.isEmpty()) {
            throw search.wrong("--goals takes at least one moment, such as \"E(x)\"");
        } else if (!goals.isEmpty() && !written.isEmpty() && files.stream().anyMatch(CFile::isC)) {
            throw search.wrong("--goals does not go with a C file; 'unsolvable import' makes a .loop file of it");
        } else if (acsl
                && (json || smt || closedFormsOnly || at.isPresent() || files.size() > 1 || !CFile.isC(files.get(0)))) {
            throw search.wrong(
                    "--acsl takes one .c or .i file, and does not go with --json, --smt, --closed-forms-only or --at");
        } else if (smt && (json || closedFormsOnly || !goals.isEmpty() || at.isPresent())) {
            throw search.wrong("--smt does not go with --json, --closed-forms-only, --goals or --at");
        } else if ((smt || files.stream().anyMatch(CFile::isC)) && (guard.isSet() || polar.differentiates())) {
            throw search.wrong("--trivial_guard and -sens go neither with --smt nor with a C file");
        }
        values = InputValue.all(settings.given(search));
        if (!values.isEmpty() && (smt || files.stream().anyMatch(CFile::isC))) {
            throw search.wrong("--set goes neither with --smt nor with a C file");
        }
        goals = written;
        Options options = search.options()
                .withClosedFormsOnly(closedFormsOnly)
                .withAfterLoop(afterLoop || smt)
                .withGoals(goals.stream()
                        .map(text -> search.goal(text, starter.language()))
                        .toList());
        options = polar.applied(json || smt || acsl ? options.forPrograms() : options, search);
        return at.isPresent() ? options.withAt(at.getAsInt()) : options;
    }

    private Exit answer(SourceFile file, Options options) {
        SourceText source = file.source();
        int degree = options.degree().orElse(options.defaultDegree());
        try {
            if (CFile.isC(source.name()) && file.refusal().isEmpty()) {
                return answerForC(source, options);
            }
            Report report = file.refusal()
                    .map(refusal -> Wording.failed(degree, List.of(refusal)))
                    .orElseGet(() -> analyze(source, options));
            return print(source, report)
                    .and(report.hasErrors() ? Exit.DONE : polar.judge(report, source.name(), console));
        } catch (RuntimeException | VirtualMachineError e) {
            Failure failure = Failure.of(e);
            print(source, failure.report(degree));
            return failure.exit();
        }
    }

    private Exit answerForC(SourceText source, Options options) {
        CResult result;
        try (ProgressLine progress = ProgressLine.start(console, source.name())) {
            CFile file = cFlags.file(source);
            result = smt || acsl
                    ? file.analyzeExactly(options, beginSearch(progress))
                    : file.analyze(options, beginSearch(progress));
        }
        if (acsl && result.translation().isPresent()) {
            console.diagnostics(
                    source,
                    result.report().diagnostics().stream()
                            .filter(found -> found.severity() != Diagnostic.Severity.INFO
                                    && !Diagnostic.marksVariable(found.code()))
                            .toList());
            result.report()
                    .whyIncomplete()
                    .ifPresent(why -> console.message(
                            source.name(),
                            "warning",
                            "the search stopped because " + why + "; what it found so far holds"));
            console.out().print(AnnotatedC.of(source.text(), result));
            return Exit.of(result.report());
        }
        return print(source, result.report(), () -> result.program().orElseThrow());
    }

    private Report analyze(SourceText source, Options options) {
        LoopLanguage language = starter.language();
        Parsed<Program> parsed = guard.applied(language.parse(source.name(), source.text()));
        parsed.value().ifPresent(program -> warnOfUnknownNames(source, program));
        try (ProgressLine progress = ProgressLine.start(console, source.name())) {
            Options asked = parsed.value()
                    .map(program -> polar.forProgram(options, program))
                    .orElse(options);
            return language.analyze(smt ? withoutGoals(parsed) : parsed, values, asked, beginSearch(progress));
        }
    }

    private Budget beginSearch(ProgressLine progress) {
        budget = search.budget(progress);
        return smt ? budget.withShareOfTime(SHARE_OF_THE_SEARCH) : budget;
    }

    private void warnOfUnknownNames(SourceText source, Program program) {
        for (String goal : goals) {
            starter.language()
                    .parseGoal(goal, program)
                    .diagnostics()
                    .forEach(found -> console.message(source.name(), "warning", found.message()));
        }
    }

    /** The conditions are about the invariants among the variables, in whose place goals would put theirs. */
    private static Parsed<Program> withoutGoals(Parsed<Program> parsed) {
        return new Parsed<>(
                parsed.value().map(program -> program.probabilistic() ? program : program.withGoals(List.of())),
                parsed.mistakes());
    }

    private Exit print(SourceText source, Report report) {
        return print(
                source,
                report,
                () -> starter.language()
                        .parse(source.name(), source.text())
                        .value()
                        .orElseThrow());
    }

    private Exit print(SourceText source, Report report, Supplier<Program> program) {
        boolean forPeople = !json && !smt;
        console.diagnostics(
                source,
                report.diagnostics().stream()
                        .filter(diagnostic -> forPeople || diagnostic.isError())
                        .toList());
        if (json) {
            console.json(Json.of(source, report, at));
        } else if (report.hasErrors()) {
            return Exit.ERROR;
        } else if (smt) {
            return printConditions(source, program.get(), report);
        } else {
            console.result(
                    source,
                    PlainText.of(source.name(), report, at, all || polar.showsAll()) + (files.size() > 1 ? "\n" : ""));
        }
        return Exit.of(report);
    }

    private Exit printConditions(SourceText source, Program program, Report report) {
        try {
            SmtExport script = SmtScript.of(source.name(), program, report, budget);
            console.out().print(script.text());
            script.stopped()
                    .ifPresent(
                            why -> console.message(source.name(), "warning", "the script is incomplete, since " + why));
            return Exit.of(report).and(script.stopped().isPresent() ? Exit.STOPPED : Exit.DONE);
        } catch (Untranslatable e) {
            console.diagnostics(source, List.of(SmtScript.refusal(e, report)));
            return Exit.ERROR;
        }
    }
}
