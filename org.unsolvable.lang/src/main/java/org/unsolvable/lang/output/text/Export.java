package org.unsolvable.lang.output.text;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The forms in which entries are copied. An entry's remark goes with it, since it may limit where it holds. */
public enum Export {
    TEXT("Text"),
    LATEX("LaTeX"),
    SYMPY("SymPy");

    private final String label;

    Export(String label) {
        this.label = label;
    }

    public String label() {
        return label;
    }

    public String of(List<Outline.Entry> entries) {
        return switch (this) {
            case TEXT ->
                entries.stream().map(entry -> PlainText.line(entry) + "\n").collect(Collectors.joining());
            case LATEX -> latex(entries);
            case SYMPY -> sympy(entries);
        };
    }

    private static String latex(List<Outline.Entry> entries) {
        LatexNames names = new LatexNames(entries.stream()
                .flatMap(entry -> entry.equation().stream())
                .flatMap(equation -> Stream.of(equation.left(), equation.right()))
                .flatMap(LatexNotation::namesIn)
                .distinct()
                .toList());
        LatexNotation notation = new LatexNotation(names);
        LatexText text = new LatexText(names);
        List<String> rows = new ArrayList<>();
        for (Outline.Entry entry : entries) {
            entry.equation().ifPresent(equation -> {
                String remark = entry.remark().isEmpty() ? "" : " && \\text{" + text.of(entry.remark()) + "}";
                rows.add("  " + notation.equation(equation) + remark);
            });
        }
        String block = "\\begin{align*}\n" + String.join(" \\\\\n", rows) + "\n\\end{align*}\n";
        String legend = names.legend().stream().map(line -> "% " + line + "\n").collect(Collectors.joining());
        return notes(entries, "% ") + legend + (rows.isEmpty() ? "" : block);
    }

    private static String sympy(List<Outline.Entry> entries) {
        SympyNotation notation = new SympyNotation();
        StringBuilder rows = new StringBuilder();
        for (Outline.Entry entry : entries) {
            String remark = entry.remark().isEmpty() ? "" : "  # " + PlainText.printable(entry.remark());
            entry.equation()
                    .ifPresent(equation -> rows.append("    " + notation.equation(equation) + "," + remark + "\n"));
        }
        return notation.preamble() + notes(entries, "# ") + "equations = [\n" + rows + "]\n";
    }

    private static String notes(List<Outline.Entry> entries, String commentSign) {
        return entries.stream()
                .filter(entry -> entry.equation().isEmpty())
                .map(entry -> commentSign + PlainText.printable(PlainText.line(entry)) + "\n")
                .collect(Collectors.joining());
    }
}
