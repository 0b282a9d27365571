package org.unsolvable.lang.ui.views;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Color;
import org.eclipse.swt.graphics.Font;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Tree;
import org.eclipse.swt.widgets.TreeItem;
import org.jspecify.annotations.Nullable;
import org.unsolvable.lang.output.text.Outline;
import org.unsolvable.lang.output.text.PlainText;
import org.unsolvable.lang.output.text.Trust;
import org.unsolvable.lang.tools.editor.Excerpt;
import org.unsolvable.lang.ui.colour.Palette;

/** The sections of an outline as a tree. The lines about one variable can be made bold. */
final class FindingsTree {
    /** Copying gives the whole line. */
    private static final int LONGEST_ENTRY = 800;

    /** The tree's own indentation and its scroll bar, in pixels. */
    private static final int MARGIN = 70;

    private static final int NARROWEST_ROW = 120;

    /** Measuring rows is slow, and a folded section can hold thousands. */
    private static final int PAGE = 50;

    /** Spaces at which a row is not broken. */
    private static final String DETAIL_INDENT = "\u00A0".repeat(4);

    private final Tree tree;
    /** What the user has opened or closed, by heading. */
    private final Map<String, Boolean> opened = new HashMap<>();

    private final Map<TreeItem, Outline.Entry> entries = new LinkedHashMap<>();
    private final Map<TreeItem, Outline.Section> headings = new LinkedHashMap<>();
    /** The row that ends a section while some of its entries have no row yet, and how many have one. */
    private final Map<TreeItem, Integer> rests = new HashMap<>();

    private Optional<Outline> outline = Optional.empty();
    private @Nullable Color colouredFor;
    private boolean current;
    private String emphasised = "";
    private int rowWidth = NARROWEST_ROW;

    FindingsTree(Composite parent) {
        tree = new Tree(parent, SWT.MULTI | SWT.H_SCROLL | SWT.V_SCROLL);
        GridDataFactory.fillDefaults().grab(true, true).hint(100, 50).applyTo(tree);
        tree.addListener(
                SWT.Collapse,
                event -> opened.put(headings.get((TreeItem) event.item).heading(), false));
        tree.addListener(SWT.Expand, event -> open((TreeItem) event.item));
        tree.addListener(SWT.MouseUp, this::clicked);
        tree.addListener(SWT.DefaultSelection, event -> unfold((TreeItem) event.item));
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
        headings.clear();
        rests.clear();
        tree.removeAll();
        outline.ifPresent(shown -> shown.sections().forEach(this::add));
        restyle();
    }

    private void restyle() {
        colour();
        emphasise(emphasised);
    }

    private void colour() {
        colouredFor = tree.getBackground();
        Inks inks = Inks.of(tree, !current);
        headings.keySet().forEach(heading -> heading.setForeground(inks.cool(1)));
        rests.keySet().forEach(rest -> rest.setForeground(inks.cool(1)));
        entries.forEach(
                (row, entry) -> row.setForeground(row.getParentItem() == null ? inks.defect() : ink(entry, inks)));
    }

    /** An exact number looks like any closed form. */
    private static Color ink(Outline.Entry entry, Inks inks) {
        return switch (Trust.of(entry).orElse(Trust.EXACT)) {
            case EXACT -> inks.text();
            case PROVED -> inks.tint(Palette.PROVED.colour(), 1);
            case ESTIMATED -> inks.tint(Palette.ESTIMATED.colour(), 1);
        };
    }

    private void add(Outline.Section section) {
        if (section.heading().isEmpty()) {
            section.entries().forEach(entry -> addRows(entry, () -> new TreeItem(tree, SWT.NONE)));
            return;
        }
        TreeItem heading = new TreeItem(tree, SWT.NONE);
        heading.setText(section.label());
        headings.put(heading, section);
        TreeItem rest = new TreeItem(heading, SWT.NONE);
        rests.put(rest, 0);
        if (opened.getOrDefault(section.heading(), !section.folded())) {
            addPage(rest);
            heading.setExpanded(true);
        }
    }

    /** The arrow lies left of the text, and the tree itself answers a click on it. */
    private void clicked(Event click) {
        TreeItem item = tree.getItem(new Point(click.x, click.y));
        if (item != null
                && click.button == 1
                && (click.stateMask & SWT.MODIFIER_MASK) == 0
                && click.x >= item.getTextBounds(0).x) {
            unfold(item);
        }
    }

    private void unfold(TreeItem item) {
        if (headings.containsKey(item) && !item.getExpanded()) {
            open(item);
            item.setExpanded(true);
        } else if (rests.containsKey(item)) {
            addPage(item);
            restyle();
        }
    }

    private void open(TreeItem heading) {
        opened.put(headings.get(heading).heading(), true);
        if (rests.containsKey(heading.getItem(0))) {
            addPage(heading.getItem(0));
            restyle();
        }
    }

    private void addPage(TreeItem rest) {
        TreeItem heading = rest.getParentItem();
        Outline.Section section = headings.get(heading);
        int all = section.entries().size();
        int from = rests.remove(rest);
        int to = section.folded() ? Math.min(all, from + PAGE) : all;
        section.entries().subList(from, to).forEach(entry -> addRows(entry, () -> new TreeItem(heading, SWT.NONE)));
        rest.dispose();
        if (to < all) {
            TreeItem next = new TreeItem(heading, SWT.NONE);
            next.setText("Show more (" + (all - to) + " left)");
            rests.put(next, to);
        }
    }

    /** A long entry takes several rows, since rows of native trees cannot wrap. */
    private void addRows(Outline.Entry entry, Supplier<TreeItem> newRow) {
        GC gc = new GC(tree);
        // A line that can turn bold is measured in bold, so that the rows stay as they are when the caret moves.
        gc.setFont(entry.variables().isEmpty() ? tree.getFont() : bold());
        List<String> lines = new RowBreaker(row -> gc.stringExtent(row).x <= rowWidth)
                .rows(
                        (entry.detail() ? DETAIL_INDENT : "") + PlainText.clipped(entry.text(), LONGEST_ENTRY),
                        entry.remark());
        gc.dispose();
        for (String line : lines) {
            TreeItem row = newRow.get();
            row.setText(line);
            entries.put(row, entry);
        }
    }

    void emphasise(String variable) {
        emphasised = variable;
        entries.forEach(
                (row, entry) -> row.setFont(font(entry, entry.variables().contains(variable))));
    }

    /** An estimate is in italics, which also tells it apart without its colour. */
    private static @Nullable Font font(Outline.Entry entry, boolean stressed) {
        if (Trust.of(entry).equals(Optional.of(Trust.ESTIMATED))) {
            return JFaceResources.getFontRegistry().getItalic(JFaceResources.DIALOG_FONT);
        }
        return stressed ? bold() : null;
    }

    /** The selected lines and sections, or all, in full and with the assumptions. */
    List<Outline.Entry> toCopy(Excerpt excerpt) {
        List<Outline.Entry> picked = new ArrayList<>();
        for (TreeItem item : tree.getSelection()) {
            if (entries.containsKey(item)) {
                picked.add(entries.get(item));
            } else {
                picked.addAll(excerpt.section(headings.get(rests.containsKey(item) ? item.getParentItem() : item)));
            }
        }
        return picked.isEmpty() ? excerpt.all() : excerpt.of(picked);
    }
}
