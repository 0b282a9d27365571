package org.unsolvable.lang.output.text;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.unsolvable.lang.output.text.Outline.Entry;
import org.unsolvable.lang.output.text.Outline.Section;
import org.unsolvable.lang.report.LoopReport;
import org.unsolvable.lang.report.Structure;
import org.unsolvable.lang.report.Symbols;
import org.unsolvable.lang.report.VariableRole;
import org.unsolvable.lang.report.formula.Formula;

/** The lines that say what the variables and the symbols of a loop are. */
record Legend(LoopReport report, PeopleNotation notation) {
    List<Entry> variables() {
        Structure structure = report.structure();
        List<String> constants = structure.withRole(VariableRole.CONSTANT);
        List<String> temporaries = structure.withRole(VariableRole.TEMPORARY);
        List<String> throughCalls = structure.marked().stream()
                .filter(structure.effective()::contains)
                .toList();
        List<Entry> entries = new ArrayList<>(List.of(listing("defective", structure.defective())));
        Stream.of(
                        listing("non-linear through a call", throughCalls),
                        listing(
                                "effective",
                                structure.effective().stream()
                                        .filter(name -> !constants.contains(name)
                                                && !temporaries.contains(name)
                                                && !throughCalls.contains(name))
                                        .toList()),
                        listing("temporaries", temporaries),
                        listing("constants", constants))
                .filter(entry -> !entry.variables().isEmpty())
                .forEach(entries::add);
        if (!structure.parameters().isEmpty()) {
            entries.add(Entry.note("parameters: " + String.join(", ", structure.parameters())));
        }
        entries.add(Entry.note(report.symbols().counter() + " counts the iterations"));
        return entries;
    }

    /** Only the start values and constants that some line holds are explained. */
    List<Entry> symbolsIn(List<Section> above) {
        String shown = above.stream()
                .flatMap(section -> section.entries().stream())
                .map(PlainText::line)
                .collect(Collectors.joining("\n"));
        String source = report.tellingLoop().map(loop -> "\n" + loop.source()).orElse("");
        Map<String, String> start = new LinkedHashMap<>();
        report.symbols()
                .start()
                .forEach((variable, symbol) -> start.put(variable, notation.text(new Formula.Name(symbol))));
        start.values().removeIf(symbol -> !shown.contains(symbol));
        return symbols(new Symbols(
                        report.symbols().counter(),
                        start,
                        report.symbols().constants().stream()
                                .filter(constant -> Pattern.compile("(?U)(?<![\\p{L}_])"
                                                + Pattern.quote(constant.name()) + "(?![\\p{Nd}_])")
                                        .matcher(shown + source)
                                        .find())
                                .toList()))
                .stream()
                .map(Entry::note)
                .toList();
    }

    /** What the start symbols and the named constants stand for. */
    static List<String> symbols(Symbols symbols) {
        List<String> lines = new ArrayList<>();
        Map<String, String> start = symbols.start();
        if (!start.isEmpty()) {
            lines.add(String.join(", ", start.values())
                    + (start.size() == 1 ? " is the start value of " : " are the start values of ")
                    + String.join(", ", start.keySet()));
        }
        entryValues(symbols).ifPresent(lines::add);
        symbols.constants().stream()
                .filter(constant -> constant.enteredWith().isEmpty())
                .forEach(constant -> lines.add(constant.name() + " is " + constant.meaning()));
        return lines;
    }

    Optional<String> entryValues() {
        return entryValues(report.symbols());
    }

    private static Optional<String> entryValues(Symbols symbols) {
        Map<String, String> variables = new LinkedHashMap<>();
        symbols.constants()
                .forEach(constant ->
                        constant.enteredWith().ifPresent(variable -> variables.put(constant.name(), variable)));
        return variables.isEmpty()
                ? Optional.empty()
                : Optional.of(String.join(", ", variables.keySet())
                        + (variables.size() == 1 ? " is the value of " : " are the values of ")
                        + String.join(", ", variables.values()) + " on entering the loop");
    }

    static Entry listing(String kind, List<String> names) {
        return new Entry(
                kind + ": " + (names.isEmpty() ? "none" : String.join(", ", names)), "", Optional.empty(), names);
    }
}
