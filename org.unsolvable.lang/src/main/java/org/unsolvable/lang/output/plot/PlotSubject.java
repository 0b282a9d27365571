package org.unsolvable.lang.output.plot;

import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.unsolvable.lang.output.text.Findings;
import org.unsolvable.lang.output.text.PeopleNotation;
import org.unsolvable.lang.output.text.PlainText;
import org.unsolvable.lang.report.ClosedForm;
import org.unsolvable.lang.report.GoalAnswer;
import org.unsolvable.lang.report.LoopReport;
import org.unsolvable.lang.report.Structure;
import org.unsolvable.lang.report.VariableRole;
import org.unsolvable.lang.report.formula.Formula;
import org.unsolvable.lang.report.formula.Formulas;
import org.unsolvable.lang.report.formula.Measure;

/**
 * Something to plot: a goal, a variable, a polynomial with a closed form, an invariant, whose closed form is zero, a
 * conserved function, or an orbit.
 *
 * @param formula in the loop's variables, or in moments
 * @param warning a sentence without which the picture would mislead
 * @param plane of an orbit: two variables, or one that is drawn against its next value
 */
public record PlotSubject(
        String label,
        Formula formula,
        Optional<Formula> closedForm,
        int validFrom,
        Optional<String> warning,
        View view,
        List<String> plane) {
    private static final int LONGEST_LABEL = 70;
    private static final int MOST_ORBIT_VARIABLES = 3;

    /** What is shown of it. */
    public enum View {
        /** Its values over the iterations. */
        COURSE,
        /** The distribution of the number of iterations. */
        RUNNING_TIME,
        /** The distribution of a variable as the loop is left. */
        AT_EXIT,
        /** The states of a run, as points in the plane. */
        ORBIT;

        /** Unless the user gives a number. A chaotic orbit takes shape only with many points. */
        public int defaultIterations() {
            return switch (this) {
                case COURSE, RUNNING_TIME, AT_EXIT -> 10;
                case ORBIT -> 1000;
            };
        }
    }

    public PlotSubject(
            String label, Formula formula, Optional<Formula> closedForm, int validFrom, Optional<String> warning) {
        this(label, formula, closedForm, validFrom, warning, View.COURSE, List.of());
    }

    /**
     * The most telling first: goals, then well-behaved polynomials, then variables, invariants and distributions, then the
     * temporaries and constants. Orbits and conserved functions come last, since scripts choose the others by number.
     */
    public static List<PlotSubject> all(LoopReport report) {
        PeopleNotation notation = PeopleNotation.of(report);
        Function<Formula, String> label =
                formula -> PlainText.clipped(notation.text(Findings.shown(report, formula)), LONGEST_LABEL);
        String unguarded = report.structure().isWithoutGuard() ? " (formula without the guard)" : "";
        Stream<PlotSubject> goals = report.goals().stream()
                .filter(answer -> isSeenInRuns(answer.goal()))
                .map(answer -> answer.accept(new GoalAnswer.Visitor<PlotSubject>() {
                    @Override
                    public PlotSubject solved(GoalAnswer.Solved goal) {
                        return PlotSubject.solved(
                                label.apply(goal.goal()) + unguarded, goal.goal(), goal.closedForm(), goal.validFrom());
                    }

                    @Override
                    public PlotSubject bounded(GoalAnswer.Bounded goal) {
                        return new PlotSubject(
                                label.apply(goal.goal()), goal.goal(), Optional.empty(), 0, Optional.empty());
                    }

                    @Override
                    public PlotSubject unsolved(GoalAnswer.Unsolved goal) {
                        Optional<String> warning = Optional.of("The estimate means nothing: " + goal.why() + ".");
                        return new PlotSubject(
                                label.apply(goal.goal()),
                                goal.goal(),
                                Optional.empty(),
                                0,
                                warning.filter(text -> goal.undefined()));
                    }
                }));
        Stream<PlotSubject> forms = report.closedForms().stream()
                .filter(form -> !form.derived()
                        && !(form.incidental() && form.variables().size() > 1))
                .sorted(Comparator.comparing(form -> form.kind() != ClosedForm.Kind.WELL_BEHAVED))
                .map(form -> solved(
                        label.apply(form.polynomial()) + unguarded,
                        form.polynomial(),
                        form.closedForm(),
                        form.validFrom()));
        Stream<PlotSubject> variables = report.structure().variables().stream()
                .map(Structure.Variable::name)
                .map(name -> new PlotSubject(name, new Formula.Name(name), Optional.empty(), 0, Optional.empty()));
        Stream<PlotSubject> invariants = report.invariants().stream()
                .flatMap(ideal -> ideal.basis().stream())
                .filter(found -> isSeenInRuns(found.polynomial()))
                .map(found -> solved(
                        label.apply(found.polynomial()) + " = 0" + unguarded,
                        found.polynomial(),
                        Formula.of(0),
                        found.validFrom()));
        Map<Formula, PlotSubject> subjects = new LinkedHashMap<>();
        Stream.of(goals, forms, variables, invariants)
                .flatMap(some -> some)
                .forEachOrdered(subject -> subjects.putIfAbsent(subject.formula(), subject));
        List<Formula> minor = Stream.of(VariableRole.TEMPORARY, VariableRole.CONSTANT)
                .flatMap(role -> report.structure().withRole(role).stream())
                .<Formula>map(Formula.Name::new)
                .toList();
        Stream<PlotSubject> ranked = Stream.concat(subjects.values().stream(), distributions(report))
                .sorted(Comparator.comparing(subject -> minor.contains(subject.formula())));
        Stream<PlotSubject> conserved = report.dynamics().conserved().stream()
                .filter(found -> !found.repeats() && found.value().isPresent())
                .map(found -> solved(
                        label.apply(found.expression()) + " (conserved)",
                        found.expression(),
                        found.value().orElseThrow(),
                        0));
        return Stream.of(ranked, orbits(report), conserved)
                .flatMap(some -> some)
                .toList();
    }

    /** The one among {@link #all} that a view opens with: an orbit if it has a region of cells in the plane, or else the first. */
    public static Optional<PlotSubject> opening(LoopReport report) {
        boolean covered = report.dynamics()
                .cover()
                .filter(cover -> cover.variables().size() > 1)
                .isPresent();
        return orbits(report)
                .filter(orbit -> covered)
                .findFirst()
                .or(() -> all(report).stream().findFirst());
    }

    private static Stream<PlotSubject> orbits(LoopReport report) {
        List<String> open = report.structure().withRole(VariableRole.STATE).stream()
                .filter(name -> lacksClosedForm(report, name))
                .toList();
        if (report.structure().probabilistic() || open.size() > MOST_ORBIT_VARIABLES) {
            return Stream.empty();
        } else if (open.size() == 1) {
            return Stream.of(orbit(open));
        }
        return open.stream()
                .flatMap(first ->
                        open.stream().skip(open.indexOf(first) + 1L).map(second -> orbit(List.of(first, second))));
    }

    private static boolean lacksClosedForm(LoopReport report, String variable) {
        Stream<Formula> solved = Stream.concat(
                report.closedForms().stream().map(ClosedForm::polynomial),
                report.goals().stream()
                        .filter(GoalAnswer.Solved.class::isInstance)
                        .map(GoalAnswer::goal));
        return solved.map(Formulas::withoutMeans).noneMatch(new Formula.Name(variable)::equals);
    }

    private static PlotSubject orbit(List<String> plane) {
        return new PlotSubject(
                "orbit of " + String.join(", ", plane),
                new Formula.Name(plane.get(0)),
                Optional.empty(),
                0,
                Optional.empty(),
                View.ORBIT,
                plane);
    }

    /** Of a random loop that can be left. What the head of a {@code for} assigns runs one step too far there. */
    private static Stream<PlotSubject> distributions(LoopReport report) {
        Structure structure = report.structure();
        if (!structure.probabilistic()
                || report.termination().filter(found -> !found.isEndless()).isEmpty()) {
            return Stream.empty();
        }
        return Stream.concat(
                Stream.of(new PlotSubject(
                        "running time",
                        new Formula.Name(report.symbols().counter()),
                        Optional.empty(),
                        0,
                        Optional.empty(),
                        View.RUNNING_TIME,
                        List.of())),
                structure.variables().stream()
                        .filter(variable -> variable.assignment().offset()
                                != structure.head().offset())
                        .map(variable -> new PlotSubject(
                                variable.name() + " at the exit",
                                new Formula.Name(variable.name()),
                                Optional.empty(),
                                0,
                                Optional.empty(),
                                View.AT_EXIT,
                                List.of())));
    }

    /** All runs have the same values of the parameters, so they show no derivative. */
    private static boolean isSeenInRuns(Formula formula) {
        return Formulas.parts(formula).stream()
                .noneMatch(part -> part instanceof Formula.Statistic statistic
                        && statistic.measure() instanceof Measure.Derivative);
    }

    private static PlotSubject solved(String label, Formula formula, Formula closedForm, int validFrom) {
        return new PlotSubject(label, formula, Optional.of(closedForm), validFrom, Optional.empty());
    }

    /** What a single run has a value of: x² for E(x²), and nothing for c2(x) or an invariant among moments. */
    Optional<Formula> inOneRun() {
        Formula inner = formula instanceof Formula.Expectation mean ? mean.operand() : formula;
        boolean inMoments = Formulas.parts(inner).stream()
                .anyMatch(part -> part instanceof Formula.Expectation || part instanceof Formula.Statistic);
        return inMoments ? Optional.empty() : Optional.of(inner);
    }
}
