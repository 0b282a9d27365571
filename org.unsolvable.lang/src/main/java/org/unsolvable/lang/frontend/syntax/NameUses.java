package org.unsolvable.lang.frontend.syntax;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.unsolvable.lang.frontend.syntax.Line.Role;

/** Each name in a text and what it stands for, even in lines with a mistake. */
public record NameUses(List<Use> uses, Set<String> variables) {
    /** What a name does at its place. */
    public enum Part {
        /** It is assigned. */
        TARGET,
        /** It is read or declared, as a variable or a parameter. */
        VALUE,
        /** It is {@code pi} or {@code π}, and means the number. */
        PI,
        DRAW,
        /** A type, or any other name before a bracket: a function, or E. */
        FUNCTION
    }

    /** One occurrence of a name. */
    public record Use(Token token, Part part) {
        public boolean isValueOrTarget() {
            return part == Part.TARGET || part == Part.VALUE;
        }
    }

    public static NameUses of(ScannedText source, Dialect dialect) {
        Set<String> variables = new LinkedHashSet<>();
        for (Line line : source.lines()) {
            int assign = line.endOfTargets();
            for (int i = 0; i < assign; i++) {
                if (isTarget(line, i)) {
                    variables.add(line.tokens().get(i).name());
                }
            }
        }
        List<Use> uses = new ArrayList<>();
        for (Line line : source.lines()) {
            int assign = line.endOfTargets();
            for (int i = 0; i < line.tokens().size(); i++) {
                if (line.has(i, TokenKind.NAME)) {
                    Part part = i < assign && isTarget(line, i) ? Part.TARGET : part(line, i, variables);
                    uses.add(new Use(line.tokens().get(i), part));
                }
            }
        }
        if (uses.stream().anyMatch(use -> mayBePi(use, variables))) {
            Set<String> numbers = dialect == Dialect.POLAR ? Builtins.PI : AngleNames.of(source.lines());
            uses.replaceAll(use ->
                    mayBePi(use, variables) && numbers.contains(use.token().name())
                            ? new Use(use.token(), Part.PI)
                            : use);
        }
        return new NameUses(List.copyOf(uses), Collections.unmodifiableSet(variables));
    }

    /** The names that mean the number π in this text. */
    public Set<String> namesOfPi() {
        return uses.stream()
                .filter(use -> use.part() == Part.PI)
                .map(use -> use.token().name())
                .collect(Collectors.toSet());
    }

    public boolean reads(String name) {
        return uses.stream()
                .anyMatch(use -> use.part() == Part.VALUE && use.token().name().equals(name));
    }

    /** The names that nothing assigns, in the order of the text. */
    public Set<String> parameters() {
        Set<String> parameters = new LinkedHashSet<>();
        for (Use use : uses) {
            if (use.part() == Part.VALUE && !variables.contains(use.token().name())) {
                parameters.add(use.token().name());
            }
        }
        return parameters;
    }

    /** The stem, or the stem with the least number after it, that the text does not use. */
    public String fresh(String stem) {
        Set<String> taken = uses.stream().map(use -> use.token().name()).collect(Collectors.toSet());
        String name = stem;
        for (int i = 2; taken.contains(name); i++) {
            name = stem + i;
        }
        return name;
    }

    private static boolean mayBePi(Use use, Set<String> variables) {
        String name = use.token().name();
        return use.part() == Part.VALUE && Builtins.PI.contains(name) && !variables.contains(name);
    }

    private static boolean isTarget(Line line, int i) {
        return line.has(i, TokenKind.NAME)
                && (i == 0 || line.has(i - 1, TokenKind.COMMA) || line.has(i - 1, TokenKind.FOR));
    }

    private static Part part(Line line, int i, Set<String> variables) {
        if (!line.has(i + 1, TokenKind.OPEN)) {
            return line.role() == Role.DECLARATION && i == 2 ? Part.FUNCTION : Part.VALUE;
        }
        String name = line.tokens().get(i).name();
        boolean known =
                Builtins.isFunction(name) || name.equals(Builtins.EXPECTATION) || line.role() == Role.DECLARATION;
        boolean startValue = line.role().isClaim()
                && line.has(i + 3, TokenKind.CLOSE)
                && line.tokens().get(i + 2).text().equals("0");
        if (startValue && (variables.contains(name) || !known)) {
            return Part.VALUE;
        } else if (Builtins.distribution(name).isPresent()) {
            return Part.DRAW;
        }
        return !known && variables.contains(name) ? Part.VALUE : Part.FUNCTION;
    }
}
