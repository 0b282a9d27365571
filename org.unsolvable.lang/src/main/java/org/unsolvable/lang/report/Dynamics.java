package org.unsolvable.lang.report;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.unsolvable.lang.report.formula.Formula;
import org.unsolvable.lang.report.formula.Formulas;

/**
 * What is known of a loop beside its closed forms and its polynomial invariants.
 *
 * @param search for conserved functions; empty if there was none
 * @param values at the iteration that the options ask for, of the variables whose values hold a symbol
 * @param mayEnd whether a run may leave the loop, so that limits and values are those of a run that goes on
 * @param whyNoValue completes "there is no value at that iteration, since …"
 * @param figures of a random loop, at an iteration and in the long run
 */
public record Dynamics(
        List<Conserved> conserved,
        Optional<Search> search,
        List<Equilibrium> equilibria,
        Map<Formula, Formula> values,
        List<Course> courses,
        Optional<Cover> cover,
        boolean mayEnd,
        Optional<String> whyNoValue,
        List<GoalFigure> figures) {
    /** Without figures. */
    public Dynamics(
            List<Conserved> conserved,
            Optional<Search> search,
            List<Equilibrium> equilibria,
            Map<Formula, Formula> values,
            List<Course> courses,
            Optional<Cover> cover,
            boolean mayEnd,
            Optional<String> whyNoValue) {
        this(conserved, search, equilibria, values, courses, cover, mayEnd, whyNoValue, List.of());
    }

    public static final Dynamics NONE = new Dynamics(
            List.of(), Optional.empty(), List.of(), Map.of(), List.of(), Optional.empty(), false, Optional.empty());

    /** Unless it is incomplete, each conserved function up to the degree depends on those that are listed. */
    public record Search(int degree, Optional<String> whyIncomplete) {}

    public static Dynamics withoutValues(String why) {
        return new Dynamics(
                List.of(), Optional.empty(), List.of(), Map.of(), List.of(), Optional.empty(), false, Optional.of(why));
    }

    /** That of a variable, or of a goal. */
    public Optional<Course> course(Formula subject) {
        return courses.stream()
                .filter(course -> course.subject().equals(Formulas.withoutMeans(subject)))
                .findFirst();
    }

    /** With what the other knows of the run, and with its fixed points and values if this has none. */
    public Dynamics withRunOf(Dynamics other) {
        return new Dynamics(
                conserved,
                search,
                equilibria.isEmpty() ? other.equilibria : equilibria,
                values.isEmpty() ? other.values : values,
                other.courses,
                other.cover,
                other.mayEnd,
                other.whyNoValue.filter(any -> values.isEmpty()),
                other.figures);
    }

    public Dynamics withFigures(List<GoalFigure> found) {
        return new Dynamics(conserved, search, equilibria, values, courses, cover, mayEnd, whyNoValue, found);
    }
}
