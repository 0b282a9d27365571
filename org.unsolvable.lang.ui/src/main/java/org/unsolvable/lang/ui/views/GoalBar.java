package org.unsolvable.lang.ui.views;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.jface.layout.RowLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Text;
import org.unsolvable.lang.frontend.text.Edit;
import org.unsolvable.lang.frontend.text.Mistake;
import org.unsolvable.lang.output.text.PlainText;
import org.unsolvable.lang.ui.session.GoalInput;

/** The fields for goals, for an iteration and for the values of inputs, with what is wrong in them right below. */
final class GoalBar {
    private static final int COLUMNS = 4;
    private static final int LONGEST_MESSAGE = 240;
    private static final int FIELD_WIDTH = 50;

    private final Composite bar;
    private final Text goals;
    private final Text iteration;
    private final Composite row;
    private final ValueFields values;
    private final Notice problem;
    private GoalInput input = GoalInput.EMPTY;
    private boolean filling;

    GoalBar(Composite parent, Consumer<GoalInput> typed) {
        bar = new Composite(parent, SWT.NONE);
        GridDataFactory.fillDefaults().grab(true, false).applyTo(bar);
        GridLayoutFactory.fillDefaults()
                .numColumns(COLUMNS)
                .extendedMargins(6, 6, 0, 4)
                .applyTo(bar);
        new Label(bar, SWT.NONE).setText("Goals");
        goals = new Text(bar, SWT.BORDER);
        goals.setMessage("E(x**2), Var(x), d(E(x), p)");
        goals.setToolTipText("Moments or polynomials to solve, besides those of the file's '# goals:' line");
        GridDataFactory.fillDefaults().grab(true, false).hint(60, SWT.DEFAULT).applyTo(goals);
        new Label(bar, SWT.NONE).setText("at iteration");
        iteration = new Text(bar, SWT.BORDER);
        iteration.setToolTipText("Also gives the values of the goals and the closed forms at this iteration");
        GridDataFactory.swtDefaults().hint(FIELD_WIDTH, SWT.DEFAULT).applyTo(iteration);
        row = new Composite(bar, SWT.NONE);
        GridDataFactory.fillDefaults()
                .span(COLUMNS, 1)
                .grab(true, false)
                .hint(FIELD_WIDTH, SWT.DEFAULT)
                .exclude(true)
                .applyTo(row);
        RowLayoutFactory.fillDefaults().wrap(true).spacing(5).applyTo(row);
        values = new ValueFields(row, this::valueField, (name, text) -> typed.accept(input.withValue(name, text)));
        problem = new Notice(bar, COLUMNS);
        for (Text field : List.of(goals, iteration)) {
            field.addListener(SWT.Modify, event -> {
                if (!filling) {
                    typed.accept(new GoalInput(goals.getText(), iteration.getText(), input.values()));
                }
            });
        }
    }

    Control control() {
        return bar;
    }

    /** With its label, so that the row does not wrap between them. */
    private Text valueField(String name) {
        Composite pair = new Composite(row, SWT.NONE);
        GridLayoutFactory.fillDefaults().numColumns(2).applyTo(pair);
        new Label(pair, SWT.NONE).setText(name + " =");
        Text field = new Text(pair, SWT.BORDER);
        field.setMessage("open");
        field.setToolTipText("A decimal or a fraction. All results are then for this value of " + name);
        GridDataFactory.swtDefaults().hint(FIELD_WIDTH, SWT.DEFAULT).applyTo(field);
        return field;
    }

    /** Without anything {@code typed}, there is no loop to ask about. Each of the {@code inputs} gets a field. */
    void show(Optional<GoalInput> typed, List<String> inputs) {
        input = typed.orElse(GoalInput.EMPTY);
        if (!input.goals().equals(goals.getText()) || !input.iteration().equals(iteration.getText())) {
            filling = true;
            goals.setText(input.goals());
            iteration.setText(input.iteration());
            filling = false;
        }
        goals.setEnabled(typed.isPresent());
        iteration.setEnabled(typed.isPresent());
        Map<String, String> texts = new LinkedHashMap<>();
        inputs.forEach(name -> texts.put(name, input.values().getOrDefault(name, "")));
        if (values.show(texts)) {
            row.setVisible(!inputs.isEmpty());
            ((GridData) row.getLayoutData()).exclude = inputs.isEmpty();
            bar.getParent().layout(true, true);
        }
    }

    /** The first mistake only, which is enough to go on. */
    void showMistakes(List<Mistake> mistakes) {
        Optional<Mistake> first = mistakes.stream().findFirst();
        String text = goals.getText();
        problem.show(
                first.map(GoalBar::sentence).orElse(""),
                first.flatMap(mistake -> mistake.fixes().stream().findFirst())
                        .map(fix -> new Notice.Offer(fix.title(), () -> goals.setText(Edit.apply(fix.edits(), text)))));
    }

    private static String sentence(Mistake mistake) {
        return (mistake.isError() ? "Error: " : "Warning: ")
                + PlainText.clipped(mistake.diagnostic().message(), LONGEST_MESSAGE);
    }

    /** The field that has the keyboard, if one does. */
    Optional<Text> focused() {
        return Stream.concat(Stream.of(goals, iteration), values.controls())
                .filter(Text::isFocusControl)
                .findFirst();
    }
}
