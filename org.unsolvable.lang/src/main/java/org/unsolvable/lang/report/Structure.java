package org.unsolvable.lang.report;

import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.unsolvable.lang.program.Diagnostic;
import org.unsolvable.lang.program.Span;
import org.unsolvable.lang.program.Statement;

/**
 * What is known of a loop without a search, quickly enough for every keystroke. With an error among the diagnostics,
 * the other parts may be empty.
 */
public record Structure(
        Span head,
        Span extent,
        boolean probabilistic,
        Guard guard,
        List<Variable> variables,
        List<String> parameters,
        List<Edge> edges,
        List<Diagnostic> diagnostics) {

    /**
     * A variable of the loop.
     *
     * @param throughCall whether it is not defective, and depends on itself through a call such as sin
     * @param assignment its name in its first assignment in the body, or else in the start
     * @param obstacle why the paper's method gives it no closed form of its own, as a clause that begins with its name
     */
    public record Variable(
            String name,
            boolean defective,
            boolean throughCall,
            VariableRole role,
            Span assignment,
            Optional<String> obstacle) {}

    /** {@code from} depends on {@code to}. {@code inDefect} marks the edges within a non-linear cycle's component. */
    public record Edge(String from, String to, boolean nonLinear, boolean inDefect) {}

    public static Structure failed(List<Diagnostic> diagnostics) {
        return new Structure(Span.START, Span.START, false, Guard.NONE, List.of(), List.of(), List.of(), diagnostics);
    }

    public static Structure failed(Statement.While loop, List<Diagnostic> diagnostics) {
        return new Structure(
                loop.head(), loop.extent(), false, Guard.NONE, List.of(), List.of(), List.of(), diagnostics);
    }

    /** Whether the figures are those of another loop. A deterministic loop's still hold as long as it runs. */
    public boolean isWithoutGuard() {
        return probabilistic && guard == Guard.LEFT_ASIDE;
    }

    public boolean hasErrors() {
        return diagnostics.stream().anyMatch(Diagnostic::isError);
    }

    public List<String> effective() {
        return names(variable -> !variable.defective());
    }

    public List<String> defective() {
        return names(Variable::defective);
    }

    /** Those that the editor marks as non-linear. */
    public List<String> marked() {
        return names(variable -> variable.defective() || variable.throughCall());
    }

    public List<String> withRole(VariableRole role) {
        return names(variable -> variable.role() == role);
    }

    public Optional<Variable> variable(String name) {
        return variables.stream()
                .filter(variable -> variable.name().equals(name))
                .findFirst();
    }

    private List<String> names(Predicate<Variable> wanted) {
        return variables.stream().filter(wanted).map(Variable::name).toList();
    }

    /** Without a variable that an analysis has added. */
    public Structure without(String name) {
        return new Structure(
                head,
                extent,
                probabilistic,
                guard,
                variables.stream()
                        .filter(variable -> !variable.name().equals(name))
                        .toList(),
                parameters,
                edges.stream()
                        .filter(edge -> !edge.from().equals(name) && !edge.to().equals(name))
                        .toList(),
                diagnostics);
    }

    /** With the messages about the text, which come first. */
    public Structure after(List<Diagnostic> earlier) {
        return new Structure(
                head,
                extent,
                probabilistic,
                guard,
                variables,
                parameters,
                edges,
                Stream.concat(earlier.stream(), diagnostics.stream()).toList());
    }
}
