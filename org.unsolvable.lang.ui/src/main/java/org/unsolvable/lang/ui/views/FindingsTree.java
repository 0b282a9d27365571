package org.unsolvable.lang.ui.views;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Color;
import org.eclipse.swt.graphics.Font;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Tree;
import org.eclipse.swt.widgets.TreeItem;
import org.unsolvable.lang.output.text.Outline;
import org.unsolvable.lang.output.text.PlainText;
import org.unsolvable.lang.program.Relation;

/** The sections of an outline as a tree. The lines about one variable can be made bold. */
final class FindingsTree {
    /** Copying gives the whole line. */
    private static final int LONGEST_ENTRY = 800;

    /** The tree's own indentation and its scroll bar, in pixels. */
    private static final int MARGIN = 70;

    private static final int NARROWEST_ROW = 120;

    private final Tree tree;
    /** What the user has opened or closed, by heading. */
    private final Map<String, Boolean> opened = new HashMap<>();

    private final Map<TreeItem, Outline.Entry> entries = new LinkedHashMap<>();
    private Optional<Outline> outline = Optional.empty();
    private Color colouredFor;
    private boolean current;
    private String emphasised = "";
    private int rowWidth = NARROWEST_ROW;

    FindingsTree(Composite parent) {
        tree = new Tree(parent, SWT.MULTI | SWT.H_SCROLL | SWT.V_SCROLL);
        GridDataFactory.fillDefaults().grab(true, true).hint(100, 50).applyTo(tree);
        tree.addListener(SWT.Collapse, event -> opened.put(((TreeItem) event.item).getText(), false));
        tree.addListener(SWT.Expand, event -> opened.put(((TreeItem) event.item).getText(), true));
        tree.addListener(SWT.Resize, event -> rewrap());
        // No event tells of a new theme.
        tree.addListener(SWT.Paint, event -> {
            if (!tree.getBackground().equals(colouredFor)) {
                colour();
            }
        });
    }

    private void rewrap() {
        int fitting = Math.max(NARROWEST_ROW, tree.getSize().x - MARGIN);
        if (fitting != rowWidth) {
            rowWidth = fitting;
            rebuild();
        }
    }

    private static Font bold() {
        return JFaceResources.getFontRegistry().getBold(JFaceResources.DIALOG_FONT);
    }

    Tree control() {
        return tree;
    }

    void show(Optional<Outline> next, boolean isCurrent) {
        current = isCurrent;
        if (next.equals(outline)) {
            colour();
        } else {
            outline = next;
            rebuild();
        }
    }

    private void rebuild() {
        entries.clear();
        tree.removeAll();
        outline.ifPresent(shown -> shown.sections().forEach(this::add));
        colour();
        emphasise(emphasised);
    }

    private void colour() {
        colouredFor = tree.getBackground();
        Inks inks = Inks.of(tree, !current);
        for (TreeItem heading : tree.getItems()) {
            heading.setForeground(inks.cool(1));
        }
        entries.keySet().forEach(row -> row.setForeground(row.getParentItem() == null ? inks.defect() : inks.text()));
    }

    private void add(Outline.Section section) {
        if (section.heading().isEmpty()) {
            section.entries().forEach(entry -> addRows(entry, () -> new TreeItem(tree, SWT.NONE)));
            return;
        }
        TreeItem heading = new TreeItem(tree, SWT.NONE);
        heading.setText(section.label());
        section.entries().forEach(entry -> addRows(entry, () -> new TreeItem(heading, SWT.NONE)));
        heading.setExpanded(opened.getOrDefault(section.label(), !section.folded()));
    }

    /** A long entry takes several rows, since rows of native trees cannot wrap. */
    private void addRows(Outline.Entry entry, Supplier<TreeItem> newRow) {
        GC gc = new GC(tree);
        // A line that can turn bold is measured in bold, so that the rows stay as they are when the caret moves.
        gc.setFont(entry.variables().isEmpty() ? tree.getFont() : bold());
        List<String> lines = new RowBreaker(row -> gc.stringExtent(row).x <= rowWidth)
                .rows(PlainText.clipped(entry.text(), LONGEST_ENTRY), entry.remark());
        gc.dispose();
        for (String line : lines) {
            TreeItem row = newRow.get();
            row.setText(line);
            entries.put(row, entry);
        }
    }

    void emphasise(String variable) {
        emphasised = variable;
        entries.forEach((row, entry) -> row.setFont(entry.variables().contains(variable) ? bold() : null));
    }

    /** The selected lines and sections, or all. Assumptions always go along, since a formula may be false without. */
    List<Outline.Entry> toCopy() {
        List<TreeItem> selected = List.of(tree.getSelection());
        Set<Outline.Entry> wanted = new LinkedHashSet<>();
        entries.forEach((row, entry) -> {
            boolean inSection = row.getParentItem() != null && selected.contains(row.getParentItem());
            boolean assumption = entry.equation()
                    .filter(equation -> equation.relation() != Relation.EQUAL)
                    .isPresent();
            if (selected.isEmpty() || selected.contains(row) || inSection || assumption) {
                wanted.add(entry);
            }
        });
        return List.copyOf(wanted);
    }
}
