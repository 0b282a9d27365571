package org.unsolvable.lang.tools.cli;

import java.time.Duration;
import org.unsolvable.lang.frontend.text.Parsed;
import org.unsolvable.lang.program.Goal;
import org.unsolvable.lang.program.budget.Budget;
import org.unsolvable.lang.program.budget.Limits;
import org.unsolvable.lang.program.budget.Progress;
import org.unsolvable.lang.report.Options;
import org.unsolvable.lang.tools.editor.LoopLanguage;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.Spec;

/** The flags that bound a search, which {@code analyze} and {@code generate} share. */
final class SearchFlags {
    private static final double NANOS_A_SECOND = 1e9;

    @Spec(Spec.Target.MIXEE)
    private CommandSpec command;

    private Options options = Options.DEFAULT;
    private Duration time = Duration.ofSeconds(120);

    @Option(
            names = {"--degree", "--inv_deg"},
            paramLabel = "D",
            order = 1,
            description = "The highest degree to search. Default: the file's '# degree:' comment, or 3.")
    void setDegree(String text) {
        options = options.withDegree(wholeNumber("--degree", text, 1, Limits.DEGREE));
    }

    @Option(
            names = "--timeout",
            paramLabel = "SECONDS",
            order = 2,
            description = "The time for each file. Default: 120.")
    void setTimeout(String text) {
        if (!text.matches("\\d+\\.?\\d*|\\.\\d+") || Double.parseDouble(text) == 0) {
            throw wrong("--timeout takes a number of seconds above 0, not '" + text + "'");
        }
        time = Duration.ofNanos((long) (Double.parseDouble(text) * NANOS_A_SECOND));
    }

    int wholeNumber(String flag, String text, int least, int most) {
        if (!text.matches("\\d{1,10}") || Long.parseLong(text) < least || Long.parseLong(text) > most) {
            throw wrong(flag + " takes a whole number from " + least + " to " + most + ", not '" + text + "'");
        }
        return Integer.parseInt(text);
    }

    Goal goal(String text, LoopLanguage language) {
        Parsed<Goal> parsed = language.parseGoal(text);
        return parsed.value()
                .orElseThrow(() -> wrong("in the goal '" + text + "': "
                        + parsed.diagnostics().get(0).message()));
    }

    ParameterException wrong(String message) {
        return new ParameterException(command.commandLine(), message);
    }

    Options options() {
        return options;
    }

    Budget budget(Progress progress) {
        return Budget.of(time, () -> false, progress);
    }
}
