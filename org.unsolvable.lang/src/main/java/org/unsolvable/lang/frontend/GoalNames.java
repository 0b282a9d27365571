package org.unsolvable.lang.frontend;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.unsolvable.lang.frontend.syntax.Builtins;
import org.unsolvable.lang.frontend.syntax.Spellings;
import org.unsolvable.lang.frontend.text.Edit;
import org.unsolvable.lang.frontend.text.Mistake;
import org.unsolvable.lang.program.Expression;
import org.unsolvable.lang.program.ExpressionsRead;
import org.unsolvable.lang.program.Goal;
import org.unsolvable.lang.program.Program;
import org.unsolvable.lang.program.Span;
import org.unsolvable.lang.program.Statement;

/** Warns of the names in a goal that its program does not have. */
final class GoalNames {
    private static final String CODE = "unknown-name";
    /** Each takes a search among all names. */
    private static final int MOST_WARNINGS = 5;

    private static final int MOST_LISTED = 8;

    private final Set<String> variables = new LinkedHashSet<>();
    /** The variables, then the parameters. */
    private final Set<String> known = new LinkedHashSet<>();

    GoalNames(Program program) {
        Statement.targets(program.statements()).forEach(target -> variables.add(target.name()));
        known.addAll(variables);
        Stream.concat(
                        ExpressionsRead.by(program.statements()),
                        program.types().stream().flatMap(type -> type.values().stream()))
                .forEach(expression -> names(expression).forEach(name -> known.add(name.name())));
    }

    /** One warning for each unknown name, with a fix that mends it throughout the goal. */
    List<Mistake> mistakes(Goal goal) {
        Map<String, List<Span>> unknown = new LinkedHashMap<>();
        for (Expression.Name name :
                named(goal).stream().flatMap(read -> names(read).stream()).toList()) {
            if (!known.contains(name.name()) && !Builtins.PI.contains(name.name())) {
                unknown.computeIfAbsent(name.name(), first -> new ArrayList<>()).add(name.span());
            }
        }
        return unknown.entrySet().stream()
                .limit(MOST_WARNINGS)
                .map(name -> warning(name.getKey(), name.getValue()))
                .toList();
    }

    private Mistake warning(String name, List<Span> places) {
        String message = "the goal names " + Spellings.quoted(name) + ", which is neither a variable nor a parameter";
        Optional<String> meant = Spellings.nearestName(name, known);
        if (meant.isPresent()) {
            return Mistake.warning(CODE, message + ": did you mean " + meant.get() + "?", places.get(0))
                    .withFix(
                            "Change to '" + meant.get() + "'",
                            places.stream()
                                    .map(place -> Edit.replace(place, meant.get()))
                                    .toArray(Edit[]::new));
        }
        String listed = variables.stream().limit(MOST_LISTED).collect(Collectors.joining(", "))
                + (variables.size() > MOST_LISTED ? ", …" : "");
        return Mistake.warning(CODE, message + (variables.isEmpty() ? "" : ": the loop has " + listed), places.get(0));
    }

    private static List<Expression.Name> names(Expression expression) {
        List<Expression.Name> names = new ArrayList<>();
        expression.walk(part -> {
            if (part instanceof Expression.Name name) {
                names.add(name);
            }
        });
        return names;
    }

    /** The threshold of a tail bound may be a new symbol, or the counter. */
    private static List<Expression> named(Goal goal) {
        return goal instanceof Goal.Tail tail ? List.of(tail.event().left()) : goal.expressions();
    }
}
