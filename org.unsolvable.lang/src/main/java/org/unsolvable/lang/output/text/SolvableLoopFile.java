package org.unsolvable.lang.output.text;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jgrapht.Graph;
import org.jgrapht.alg.connectivity.KosarajuStrongConnectivityInspector;
import org.jgrapht.graph.DefaultDirectedGraph;
import org.jgrapht.graph.DefaultEdge;
import org.jgrapht.traverse.TopologicalOrderIterator;
import org.unsolvable.lang.report.LoopReport;
import org.unsolvable.lang.report.Report;
import org.unsolvable.lang.report.SolvableLoop;
import org.unsolvable.lang.report.SolvableLoop.Variable;
import org.unsolvable.lang.report.Structure;
import org.unsolvable.lang.report.Symbols;
import org.unsolvable.lang.report.formula.Assumption;
import org.unsolvable.lang.report.formula.Formula;
import org.unsolvable.lang.report.formula.Formulas;
import org.unsolvable.lang.report.formula.Measure;
import org.unsolvable.lang.report.formula.SourceNotation;

/** The body of NAME.solvable.loop, which is a valid loop whatever the report holds. */
public final class SolvableLoopFile {
    private static final int WIDTH = 100;

    private SolvableLoopFile() {}

    public static String of(Report report) {
        if (report.loops().size() <= 1) {
            return of(report.inContext(0));
        }
        List<String> notes = new ArrayList<>(
                List.of(
                        "A solvable loop for each loop of the source. Each stands by itself, and starts where its loop is entered."));
        NoteEntries.of(report.diagnostics()).forEach(note -> notes.add("In the source, " + note.text() + "."));
        report.first()
                .presentation()
                .assumptions()
                .listed(report.assumptions())
                .forEach(assumption -> notes.add("Assumes " + assumption.source() + "."));
        StringBuilder text = new StringBuilder(comment(notes));
        SeparateNames names = new SeparateNames(report);
        for (int i = 0; i < report.loops().size(); i++) {
            LoopReport loop = report.loops().get(i);
            text.append("\n" + comment(List.of(ProgramFindings.title(report.nesting(), i))) + comment(gaps(loop)));
            // After a loop that never ends, the next one would be out of reach.
            text.append(loop.tellingLoop()
                    .map(found -> comment(premises(loop, report.assumptions()))
                            + commented(loop, names.of(found)).replace("\nwhile true:\n", "\nwhile *:\n"))
                    .orElse(comment(List.of("It has no solvable loop to show."))));
        }
        return text
                + (report.loops().stream().allMatch(loop -> loop.tellingLoop().isEmpty())
                        ? "\n" + counting(report.first())
                        : "");
    }

    /** For one loop by itself. */
    public static String of(LoopReport report) {
        List<String> notes = gaps(report);
        NoteEntries.of(report.diagnostics()).forEach(note -> notes.add("In the source, " + note.text() + "."));
        return comment(notes)
                + report.tellingLoop()
                        .map(loop -> comment(premises(report, List.of())) + commented(report, loop))
                        .orElseGet(() -> counting(report));
    }

    private static List<String> gaps(LoopReport report) {
        List<String> notes = new ArrayList<>();
        report.stop().ifPresent(why -> notes.add(Findings.incomplete(why)));
        if (report.isBlank()) {
            notes.add("The source has no loop.");
        }
        report.observations()
                .filter(any -> report.structure().probabilistic()
                        && report.tellingLoop().isEmpty())
                .ifPresent(any -> notes.add("Means that are given observations obey no linear recurrence in general."));
        Findings findings = new Findings(report);
        List<Structure.Variable> open = findings.unsolved();
        if (!open.isEmpty()) {
            notes.add(findings.noClosedForm(
                                    open.stream().map(Structure.Variable::name).toList(), open.get(0))
                            .get(0)
                            .text()
                    + ".");
        }
        return notes;
    }

    private static List<String> premises(LoopReport report, List<Assumption> saidAbove) {
        Set<String> used = report.tellingLoop().stream()
                .flatMap(loop -> loop.variables().stream())
                .flatMap(variable -> Stream.of(variable.start(), variable.update()))
                .flatMap(formula -> Formulas.names(formula).stream())
                .collect(Collectors.toSet());
        Map<String, String> start = new LinkedHashMap<>(report.symbols().start());
        start.values().retainAll(used);
        List<Symbols.Constant> constants = report.symbols().constants().stream()
                .filter(constant -> constant.enteredWith().isEmpty() || used.contains(constant.name()))
                .toList();
        return Stream.concat(
                        Legend.symbols(new Symbols(report.symbols().counter(), start, constants)).stream(),
                        report.listedAssumptions().stream()
                                .filter(one -> !saidAbove.contains(one))
                                .map(one -> "Assumes " + one.source()))
                .map(line -> line + ".")
                .toList();
    }

    private static String counting(LoopReport report) {
        return comment(List.of("There is no solvable loop to show, so this one only counts the iterations."))
                + "%1$s = 0\nwhile true:\n    %1$s = %1$s + 1\nend\n"
                        .formatted(report.symbols().counter());
    }

    /** The loop, after what its variables stand for. */
    static String commented(LoopReport report, SolvableLoop loop) {
        boolean probabilistic = report.structure().probabilistic();
        List<String> notes = new ArrayList<>();
        for (Variable variable : loop.variables()) {
            if (variable.model().equals(Optional.of(Formula.of(0)))) {
                notes.add(variable.name() + " is 1 in the first iteration, and then 0");
            } else if (variable.fresh() && variable.model().isPresent()) {
                Formula followed = variable.model().get();
                Formula model = variable.event()
                        .<Formula>map(event -> new Formula.Statistic(new Measure.Probability(event)))
                        .orElse(probabilistic ? new Formula.Expectation(followed) : followed);
                notes.add(variable.name() + " stands for " + SourceNotation.of(model) + reservations(report));
            }
        }
        List<String> serving = loop.variables().stream()
                .filter(variable -> variable.model().isEmpty())
                .map(Variable::name)
                .toList();
        if (!serving.isEmpty()) {
            notes.add(String.join(", ", serving)
                    + " have no counterparts in the original; only their ratios do, until one has no value");
        }
        List<String> kept = loop.variables().stream()
                .filter(variable -> !variable.fresh())
                .map(Variable::name)
                .toList();
        if (probabilistic && !kept.isEmpty()) {
            notes.add(String.join(", ", kept)
                    + (kept.size() == 1 ? " stands for its expected value" : " stand for their expected values")
                    + reservations(report));
        }
        if (loop.validFrom() > 0) {
            notes.add("It follows the original loop from iteration " + loop.validFrom() + " on.");
        }
        String compact = loop.source();
        return comment(notes) + (compact.lines().allMatch(line -> line.length() <= WIDTH) ? compact : spread(loop));
    }

    private static String reservations(LoopReport report) {
        return Stream.concat(
                        Stream.of(Findings.WITHOUT_GUARD)
                                .filter(said -> report.structure().isWithoutGuard()),
                        ObservationText.reservation(report))
                .map(said -> ", " + said)
                .collect(Collectors.joining());
    }

    private static String comment(List<String> lines) {
        return lines.stream()
                .map(line -> "# " + PlainText.printable(line) + "\n")
                .collect(Collectors.joining());
    }

    private static String spread(SolvableLoop loop) {
        StringBuilder text = new StringBuilder();
        loop.variables().forEach(variable -> text.append(assignment(List.of(variable), Variable::start)));
        text.append("while true:\n");
        steps(loop.variables()).forEach(step -> text.append("    ").append(assignment(step, Variable::update)));
        return text.append("end\n").toString();
    }

    private static String assignment(List<Variable> variables, Function<Variable, Formula> value) {
        return variables.stream().map(Variable::name).collect(Collectors.joining(", ")) + " = "
                + variables.stream().map(value).map(SourceNotation::of).collect(Collectors.joining(", ")) + "\n";
    }

    /**
     * Splits the one simultaneous update into the smallest that mean the same: a variable is assigned before those that
     * it reads, and variables that read each other stay in one tuple.
     */
    private static List<List<Variable>> steps(List<Variable> variables) {
        Map<String, Integer> index = new HashMap<>();
        Graph<Integer, DefaultEdge> reads = new DefaultDirectedGraph<>(DefaultEdge.class);
        for (Variable variable : variables) {
            reads.addVertex(index.size());
            index.put(variable.name(), index.size());
        }
        for (Variable variable : variables) {
            Formulas.names(variable.update()).stream()
                    .filter(index::containsKey)
                    .forEach(name -> reads.addEdge(index.get(variable.name()), index.get(name)));
        }
        List<List<Variable>> steps = new ArrayList<>();
        new TopologicalOrderIterator<>(
                        new KosarajuStrongConnectivityInspector<>(reads).getCondensation(),
                        Comparator.comparing(part -> Collections.min(part.vertexSet())))
                .forEachRemaining(part -> steps.add(
                        part.vertexSet().stream().sorted().map(variables::get).toList()));
        return steps;
    }
}
