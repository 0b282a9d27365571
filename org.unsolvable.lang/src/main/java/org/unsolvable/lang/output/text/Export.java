package org.unsolvable.lang.output.text;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;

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
        LatexNotation notation = new LatexNotation();
        List<String> rows = new ArrayList<>();
        for (Outline.Entry entry : entries) {
            String remark = entry.remark().isEmpty() ? "" : " && \\text{" + entry.remark() + "}";
            entry.equation().ifPresent(equation -> rows.add("  " + notation.equation(equation) + remark));
        }
        String block = "\\begin{align*}\n" + String.join(" \\\\\n", rows) + "\n\\end{align*}\n";
        return notes(entries, "% ") + (rows.isEmpty() ? "" : block);
    }

    private static String sympy(List<Outline.Entry> entries) {
        SympyNotation notation = new SympyNotation();
        StringBuilder rows = new StringBuilder();
        for (Outline.Entry entry : entries) {
            String remark = entry.remark().isEmpty() ? "" : "  # " + entry.remark();
            entry.equation()
                    .ifPresent(equation -> rows.append("    " + notation.equation(equation) + "," + remark + "\n"));
        }
        return notation.preamble() + notes(entries, "# ") + "equations = [\n" + rows + "]\n";
    }

    private static String notes(List<Outline.Entry> entries, String commentSign) {
        return entries.stream()
                .filter(entry -> entry.equation().isEmpty())
                .map(entry -> commentSign + PlainText.line(entry) + "\n")
                .collect(Collectors.joining());
    }
}
