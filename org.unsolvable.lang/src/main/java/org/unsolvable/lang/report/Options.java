package org.unsolvable.lang.report;

import java.util.List;
import java.util.OptionalInt;
import org.unsolvable.lang.program.Goal;
import org.unsolvable.lang.program.Program;

/** What to compute. An empty degree leaves it to the file, and then to {@code defaultDegree}. */
public record Options(
        OptionalInt degree,
        int defaultDegree,
        boolean closedFormsOnly,
        List<Goal> goals,
        OptionalInt at,
        boolean forPeople,
        int tailMoments,
        boolean afterLoop,
        Figures figures) {
    /** Which numbers a goal without a closed form gets. */
    public enum Figures {
        NONE,
        PROVED,
        /** What is proved, also at each earlier iteration, for a plot. */
        WITH_BANDS,
        /** What is proved, and estimates. */
        ALL
    }

    public static final Options DEFAULT =
            new Options(OptionalInt.empty(), 3, false, List.of(), OptionalInt.empty(), true, 2, false, Figures.ALL);

    public Options withDegree(int value) {
        return new Options(
                OptionalInt.of(value),
                defaultDegree,
                closedFormsOnly,
                goals,
                at,
                forPeople,
                tailMoments,
                afterLoop,
                figures);
    }

    public Options withDefaultDegree(int value) {
        return new Options(degree, value, closedFormsOnly, goals, at, forPeople, tailMoments, afterLoop, figures);
    }

    public Options withClosedFormsOnly(boolean value) {
        return new Options(degree, defaultDegree, value, goals, at, forPeople, tailMoments, afterLoop, figures);
    }

    public Options withGoals(List<Goal> value) {
        return new Options(
                degree,
                defaultDegree,
                closedFormsOnly,
                List.copyOf(value),
                at,
                forPeople,
                tailMoments,
                afterLoop,
                figures);
    }

    public Options withAt(int iteration) {
        return new Options(
                degree,
                defaultDegree,
                closedFormsOnly,
                goals,
                OptionalInt.of(iteration),
                forPeople,
                tailMoments,
                afterLoop,
                figures);
    }

    /** The goals that were asked for or, if there are none, those of the file. */
    public List<Goal> goalsFor(Program program) {
        return goals.isEmpty() ? program.goals() : goals;
    }

    public int degreeFor(Program program) {
        return degree.orElse(program.degree().orElse(defaultDegree));
    }

    /** Leaves out the {@link Presentation}, which programs do not read. */
    public Options forPrograms() {
        return new Options(degree, defaultDegree, closedFormsOnly, goals, at, false, tailMoments, afterLoop, figures);
    }

    /** The highest order of the moments in an upper tail bound. */
    public Options withTailMoments(int order) {
        return new Options(degree, defaultDegree, closedFormsOnly, goals, at, forPeople, order, afterLoop, figures);
    }

    /** Asks for the values after the loop, and for why there are none. People get those that are found without asking. */
    public Options withAfterLoop(boolean value) {
        return new Options(degree, defaultDegree, closedFormsOnly, goals, at, forPeople, tailMoments, value, figures);
    }

    /** Whether it is to be decided if the program ends. */
    public boolean asksForEnd() {
        return afterLoop || !closedFormsOnly;
    }

    public Options withFigures(Figures value) {
        return new Options(degree, defaultDegree, closedFormsOnly, goals, at, forPeople, tailMoments, afterLoop, value);
    }
}
