package org.unsolvable.lang.tools.editor;

import com.google.common.base.Suppliers;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.unsolvable.lang.analysis.Instance;
import org.unsolvable.lang.analysis.ProgramAnalysis;
import org.unsolvable.lang.frontend.ProgramReader;
import org.unsolvable.lang.frontend.text.Decoded;
import org.unsolvable.lang.frontend.text.Decoder;
import org.unsolvable.lang.frontend.text.Parsed;
import org.unsolvable.lang.frontend.text.QuickFix;
import org.unsolvable.lang.frontend.text.TextLimits;
import org.unsolvable.lang.output.generator.Generator;
import org.unsolvable.lang.program.Diagnostic;
import org.unsolvable.lang.program.Goal;
import org.unsolvable.lang.program.InputValue;
import org.unsolvable.lang.program.Program;
import org.unsolvable.lang.program.budget.Budget;
import org.unsolvable.lang.report.Options;
import org.unsolvable.lang.report.ProgramStructure;
import org.unsolvable.lang.report.Report;

/** From bytes to a program and its analysis. Thread-safe. Xtext starts on first use, so keep one and share it. */
public final class LoopLanguage {
    /** A longer file is refused, so there is no need to read more than one byte past this. */
    public static final int MOST_BYTES = TextLimits.BYTES;

    private final Supplier<ProgramReader> reader = Suppliers.memoize(ProgramReader::standalone);

    public static Decoded decode(byte[] bytes) {
        return Decoder.decode(bytes);
    }

    /** Finds the mistakes of form. Those that need values, such as a negative variance, are the analysis's. */
    public Parsed<Program> parse(String text) {
        return parse("text.loop", text);
    }

    /** The name's ending tells a {@code .prob} file, in which {@code pi} is the number. */
    public Parsed<Program> parse(String fileName, String text) {
        return reader.get().read(fileName, text);
    }

    /** Reads {@code E(x**2)}, {@code c2(x)} or {@code x}. The places of the mistakes are within that text. */
    public Parsed<Goal> parseGoal(String text) {
        return reader.get().goals().read(text);
    }

    /** The same, with a warning and a fix for each name that the program lacks. Such a goal still has its value. */
    public Parsed<Goal> parseGoal(String text, Program program) {
        return reader.get().goals().read(text, program);
    }

    /** What the validator finds, quickly enough for every keystroke. Throws {@code Stopped} only if cancelled. */
    public ProgramStructure check(String text, Budget budget) {
        return check(parse(text), budget);
    }

    public ProgramStructure check(Parsed<Program> parsed, Budget budget) {
        return ProgramAnalysis.structures(parsed, budget);
    }

    /** The whole analysis. An error or a limit shows in the report. Throws {@code Stopped} only if cancelled. */
    public Report analyze(String text, Options options, Budget budget) {
        return analyze(parse(text), options, budget);
    }

    public Report analyze(Parsed<Program> parsed, Options options, Budget budget) {
        return ProgramAnalysis.analyze(parsed, options, budget);
    }

    /** {@code early} hears the results so far, before each slow step that only adds to them. */
    public Report analyze(Parsed<Program> parsed, Options options, Budget budget, Consumer<Report> early) {
        return ProgramAnalysis.analyze(parsed, options, budget, early);
    }

    /** The whole answer for the program in which these parameters and open starts have these values. */
    public Report analyze(Parsed<Program> parsed, Map<String, InputValue> values, Options options, Budget budget) {
        return Instance.analyze(parsed, values, options, budget, Optional.empty());
    }

    /** The names that can be given such a value. Throws {@code Stopped} if the budget ends. */
    public static List<String> inputs(Program program, Budget budget) {
        return Instance.inputs(program, budget);
    }

    /** The ways to mend a diagnostic of this text. It is matched by its code and its offset. */
    public List<QuickFix> quickFixes(String text, Diagnostic diagnostic) {
        return parse(text).mistakes().stream()
                .filter(mistake -> mistake.diagnostic().code().equals(diagnostic.code()))
                .filter(mistake -> mistake.diagnostic().span().offset()
                        == diagnostic.span().offset())
                .flatMap(mistake -> mistake.fixes().stream())
                .toList();
    }

    public Generator generator() {
        return new Generator(reader.get());
    }
}
