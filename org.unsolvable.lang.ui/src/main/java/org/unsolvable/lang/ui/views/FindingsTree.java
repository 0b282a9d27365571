package org.unsolvable.lang.ui.views;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Tree;
import org.eclipse.swt.widgets.TreeItem;
import org.unsolvable.lang.render.Findings;
import org.unsolvable.lang.render.Outline;
import org.unsolvable.lang.render.PlainText;

/** The sections of an outline as a tree. The lines about one variable can be made bold. */
final class FindingsTree {
    /** Native trees misbehave with very wide rows. Copying gives the whole line. */
    private static final int LONGEST_ROW = 500;

    private final Tree tree;
    private final Set<String> folded = new HashSet<>(Set.of(Findings.DERIVED));
    private final Map<TreeItem, Outline.Entry> entries = new LinkedHashMap<>();
    private Optional<Outline> outline = Optional.empty();

    FindingsTree(Composite parent) {
        tree = new Tree(parent, SWT.MULTI | SWT.H_SCROLL | SWT.V_SCROLL);
        GridDataFactory.fillDefaults().grab(true, true).hint(100, 50).applyTo(tree);
        tree.addListener(SWT.Collapse, event -> folded.add(((TreeItem) event.item).getText()));
        tree.addListener(SWT.Expand, event -> folded.remove(((TreeItem) event.item).getText()));
    }

    Tree control() {
        return tree;
    }

    void show(Optional<Outline> next, boolean current) {
        if (!next.equals(outline)) {
            outline = next;
            entries.clear();
            tree.removeAll();
            next.ifPresent(shown -> shown.sections().forEach(this::add));
        }
        Inks inks = Inks.of(tree, !current);
        for (TreeItem heading : tree.getItems()) {
            heading.setForeground(inks.cool(1));
        }
        entries.keySet().forEach(row -> row.setForeground(row.getParentItem() == null ? inks.defect() : inks.text()));
    }

    private void add(Outline.Section section) {
        if (section.heading().isEmpty()) {
            section.entries().forEach(entry -> fill(new TreeItem(tree, SWT.NONE), entry));
            return;
        }
        TreeItem heading = new TreeItem(tree, SWT.NONE);
        heading.setText(section.heading());
        section.entries().forEach(entry -> fill(new TreeItem(heading, SWT.NONE), entry));
        heading.setExpanded(!folded.contains(section.heading()));
    }

    private void fill(TreeItem row, Outline.Entry entry) {
        String remark = entry.remark().isEmpty() ? "" : "    (" + entry.remark() + ")";
        row.setText(PlainText.clipped(entry.text(), LONGEST_ROW) + remark);
        entries.put(row, entry);
    }

    void emphasise(String variable) {
        entries.forEach((row, entry) -> row.setFont(
                entry.variables().contains(variable)
                        ? JFaceResources.getFontRegistry().getBold(JFaceResources.DIALOG_FONT)
                        : null));
    }

    /** The selected lines and sections, or all. Assumptions always go along, since a formula may be false without. */
    List<Outline.Entry> toCopy() {
        List<TreeItem> selected = List.of(tree.getSelection());
        List<Outline.Entry> wanted = new ArrayList<>();
        entries.forEach((row, entry) -> {
            boolean inSection = row.getParentItem() != null && selected.contains(row.getParentItem());
            boolean assumption =
                    entry.equation().filter(equation -> !equation.equal()).isPresent();
            if (selected.isEmpty() || selected.contains(row) || inSection || assumption) {
                wanted.add(entry);
            }
        });
        return wanted;
    }
}
