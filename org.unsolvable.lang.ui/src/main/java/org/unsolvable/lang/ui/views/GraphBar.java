package org.unsolvable.lang.ui.views;

import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;

/** The controls above the dependency graph: which part of it to show, and how large. */
final class GraphBar {
    private static final String FOLD = "Fold Components";

    private final Composite bar;
    private final Combo part;
    private final Button fold;
    private List<String> variables = List.of();
    private boolean allFolded;

    GraphBar(Composite parent, Consumer<Optional<String>> cycleChosen, Consumer<Boolean> foldChosen) {
        bar = new Composite(parent, SWT.NONE);
        GridDataFactory.fillDefaults().grab(true, false).applyTo(bar);
        GridLayoutFactory.fillDefaults().numColumns(6).margins(6, 4).applyTo(bar);
        new Label(bar, SWT.NONE).setText("Show");
        part = new Combo(bar, SWT.READ_ONLY);
        GridDataFactory.swtDefaults().hint(170, SWT.DEFAULT).applyTo(part);
        part.addListener(
                SWT.Selection,
                event -> cycleChosen.accept(Optional.of(part.getSelectionIndex() - 1)
                        .filter(i -> i >= 0)
                        .map(variables::get)));
        fold = new Button(bar, SWT.PUSH);
        fold.setText(FOLD);
        fold.setToolTipText("A component, in which all variables depend on each other, folds into one box");
        GridDataFactory.swtDefaults()
                .grab(true, false)
                .hint(fold.computeSize(SWT.DEFAULT, SWT.DEFAULT).x, SWT.DEFAULT)
                .applyTo(fold);
        fold.addListener(SWT.Selection, event -> foldChosen.accept(!allFolded));
    }

    void addZoomButtons(GraphCanvas canvas) {
        button("−", "Zoom out (Ctrl+wheel)", () -> canvas.zoomBy(-1));
        button("+", "Zoom in (Ctrl+wheel)", () -> canvas.zoomBy(1));
        button("Fit", "Show the whole graph", canvas::zoomToFit);
    }

    private void button(String label, String tip, Runnable action) {
        Button button = new Button(bar, SWT.PUSH);
        button.setText(label);
        button.setToolTipText(tip);
        button.addListener(SWT.Selection, event -> action.run());
    }

    void show(List<String> names, Optional<String> cycle, boolean folded) {
        if (part.getItemCount() == 0 || !names.equals(variables)) {
            variables = names;
            part.setItems(
                    Stream.concat(Stream.of("all variables"), names.stream().map(name -> "the cycle of " + name))
                            .toArray(String[]::new));
        }
        part.select(cycle.map(names::indexOf).orElse(-1) + 1);
        part.setEnabled(!names.isEmpty());
        allFolded = folded;
        fold.setText(folded ? "Unfold All" : FOLD);
        fold.setEnabled(!names.isEmpty() && cycle.isEmpty());
    }
}
