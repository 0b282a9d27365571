package org.unsolvable.lang.tools.editor;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.unsolvable.lang.frontend.syntax.Builtins;
import org.unsolvable.lang.frontend.syntax.GoalsComment;
import org.unsolvable.lang.frontend.syntax.Keywords;
import org.unsolvable.lang.frontend.syntax.Line;
import org.unsolvable.lang.frontend.syntax.NameUses;
import org.unsolvable.lang.frontend.syntax.ScannedText;
import org.unsolvable.lang.frontend.syntax.Spellings;
import org.unsolvable.lang.frontend.syntax.Token;
import org.unsolvable.lang.frontend.text.Edit;
import org.unsolvable.lang.program.Span;

/** Finds what is at an offset, and the other places of a name. */
record Navigation(ScannedText source, NameUses names) {
    Optional<Target> targetAt(int offset) {
        Optional<Target> name = useAt(offset).flatMap(this::target);
        if (name.isPresent()) {
            return name;
        }
        for (Line line : source.lines()) {
            if (line.role() == Line.Role.WHILE && touches(line.first().span(), offset)) {
                return Optional.of(new Target.Head(line.first().span()));
            } else if (line.role().isClaim() && touches(line.span(), offset)) {
                return Optional.of(new Target.Claim(line.span()));
            }
        }
        return Optional.empty();
    }

    List<Occurrence> occurrences(int offset) {
        return nameAt(offset).map(this::occurrences).orElse(List.of());
    }

    Renaming rename(int offset, String newName) {
        Optional<String> old = nameAt(offset);
        String name = Spellings.name(newName);
        if (old.isEmpty()) {
            return new Renaming.Refused("Only a variable or a parameter can be renamed.");
        } else if (Keywords.isReserved(name)) {
            return new Renaming.Refused(
                    Spellings.quoted(newName) + " is a word of the language, so it can't be a name.");
        } else if (!Spellings.isName(newName)) {
            return new Renaming.Refused(Spellings.quoted(newName)
                    + " is no name: a name begins with a letter, and goes on with letters, digits and '_'.");
        } else if (names.namesOfPi().contains(name)) {
            return new Renaming.Refused(Spellings.quoted(newName) + " is the number in this file.");
        }
        List<Occurrence> clashes = name.equals(old.get()) ? List.of() : occurrences(name);
        if (!clashes.isEmpty()) {
            String kind = names.variables().contains(name) ? "variable" : "parameter";
            return new Renaming.Refused("There is already a " + kind + " " + name + ", in line "
                    + clashes.get(0).span().line() + ": the two would become one.");
        }
        Stream<Span> inGoals = GoalsComment.names(source).stream()
                .filter(token -> token.name().equals(old.get()))
                .map(Token::span);
        return new Renaming.Done(Stream.concat(occurrences(old.get()).stream().map(Occurrence::span), inGoals)
                .sorted(Comparator.comparingInt(Span::offset))
                .map(place -> Edit.replace(place, newName))
                .toList());
    }

    private List<Occurrence> occurrences(String name) {
        return names.uses().stream()
                .filter(use -> use.isValueOrTarget() && use.token().name().equals(name))
                .map(use -> new Occurrence(use.token().span(), use.part() == NameUses.Part.TARGET))
                .toList();
    }

    private Optional<Target> target(NameUses.Use use) {
        String name = use.token().name();
        Span span = use.token().span();
        if (use.isValueOrTarget()) {
            return Optional.of(
                    names.variables().contains(name)
                            ? new Target.Variable(name, span)
                            : new Target.Parameter(name, span));
        }
        return Builtins.distribution(name).map(distribution -> new Target.Draw(distribution, span));
    }

    private Optional<String> nameAt(int offset) {
        return useAt(offset)
                .filter(NameUses.Use::isValueOrTarget)
                .map(use -> use.token().name());
    }

    private Optional<NameUses.Use> useAt(int offset) {
        return names.uses().stream()
                .filter(use -> touches(use.token().span(), offset))
                .findFirst();
    }

    private static boolean touches(Span span, int offset) {
        return span.offset() <= offset && offset <= span.end();
    }
}
