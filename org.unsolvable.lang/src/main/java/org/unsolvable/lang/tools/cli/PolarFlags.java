package org.unsolvable.lang.tools.cli;

import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.unsolvable.lang.frontend.syntax.Spellings;
import org.unsolvable.lang.program.Expression;
import org.unsolvable.lang.program.Goal;
import org.unsolvable.lang.program.Program;
import org.unsolvable.lang.program.Span;
import org.unsolvable.lang.program.Statement;
import org.unsolvable.lang.program.budget.Limits;
import org.unsolvable.lang.report.Options;
import org.unsolvable.lang.report.Report;
import org.unsolvable.lang.report.formula.Formulas;
import picocli.CommandLine.Option;

/** The flags of {@code analyze} that come from Polar, with its spelling. */
final class PolarFlags {
    private static final int POLARS_DEGREE = 2;

    @Option(
            names = {"-sens", "-sens_diff", "--sensitivity_analysis", "--sensitivity_analysis_diff"},
            paramLabel = "P",
            order = 10,
            description = "Differentiate each goal, or else each variable's mean, by the parameter P.")
    private Optional<String> parameter = Optional.empty();

    @Option(
            names = "--tail_bound_moments",
            paramLabel = "K",
            order = 11,
            description = "The highest moment in an upper tail bound. Default: 2.")
    private Optional<String> tailMoments = Optional.empty();

    @Option(
            names = "--solvability_check",
            order = 13,
            description = "Fail if a goal, or else the loop, has a defective variable.")
    private boolean solvabilityCheck;

    @Option(names = "--invariants", order = 14, description = "The default: give the ideal.")
    private boolean invariants;

    /** Null without the flag, and empty if no variable follows it. */
    @Option(
            names = {"--synth_unsolv_inv", "--synth_solv_loop"},
            arity = "0..*",
            paramLabel = "VARIABLE",
            order = 15,
            description = "Search all variables, by default up to degree 2, and fold nothing away.")
    private @Nullable List<String> candidates;

    /** Takes the files that stand among the variables of a flag. */
    void giveFiles(List<String> files) {
        candidates = candidates == null ? null : FileWords.without(candidates, files);
    }

    boolean showsAll() {
        return candidates != null;
    }

    boolean differentiates() {
        return parameter.isPresent();
    }

    Options applied(Options given, SearchFlags search) {
        if (given.closedFormsOnly() && (invariants || showsAll())) {
            throw search.wrong("--closed-forms-only leaves out what --invariants and the --synth flags ask for");
        } else if (parameter.filter(name -> !Spellings.isName(name)).isPresent()) {
            throw search.wrong("-sens takes the name of a parameter, not '" + parameter.get() + "'");
        }
        Options options = showsAll() ? given.withDefaultDegree(POLARS_DEGREE) : given;
        return tailMoments
                .map(text ->
                        options.withTailMoments(search.wholeNumber("--tail_bound_moments", text, 1, Limits.DEGREE)))
                .orElse(options);
    }

    /** With the derivatives that -sens asks for. A tail bound has none, and stays. */
    Options forProgram(Options options, Program program) {
        if (parameter.isEmpty()) {
            return options;
        }
        Expression.Name by = new Expression.Name(parameter.get(), Span.START);
        return options.withGoals(goalsOrMeans(options, program).stream()
                .map(goal -> goal instanceof Goal.Tail ? goal : new Goal.Derivative(goal, by))
                .toList());
    }

    /** The goals that were asked for, or else the mean of each variable. */
    static List<Goal> goalsOrMeans(Options options, Program program) {
        return options.goalsFor(program).isEmpty()
                ? Statement.targets(program.statements())
                        .map(Expression.Name::name)
                        .distinct()
                        .filter(Spellings::isName)
                        .<Goal>map(name -> new Goal.Mean(new Expression.Name(name, Span.START)))
                        .toList()
                : options.goalsFor(program);
    }

    /** What the flags have to say of a finished report. It is an error if the check of solvability fails. */
    Exit judge(Report report, String file, Console console) {
        if (candidates != null && !candidates.isEmpty()) {
            console.message(
                    file,
                    "info",
                    "the search is not confined to " + String.join(", ", candidates) + ": it takes all variables");
        }
        List<String> defective = report.loops().stream()
                .flatMap(loop -> loop.structure().defective().stream()
                        .filter(name -> loop.goals().isEmpty()
                                || loop.goals().stream()
                                        .anyMatch(answer ->
                                                Formulas.names(answer.goal()).contains(name))))
                .distinct()
                .toList();
        if (!solvabilityCheck || defective.isEmpty()) {
            return Exit.DONE;
        }
        console.message(
                file,
                "error",
                "--solvability_check: " + String.join(", ", defective) + (defective.size() == 1 ? " is" : " are")
                        + " defective");
        return Exit.ERROR;
    }
}
