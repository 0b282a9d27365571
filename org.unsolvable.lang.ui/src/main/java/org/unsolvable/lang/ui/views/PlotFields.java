package org.unsolvable.lang.ui.views;

import java.util.Arrays;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.ScrolledComposite;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Spinner;
import org.eclipse.swt.widgets.Text;
import org.unsolvable.lang.output.plot.Plot;
import org.unsolvable.lang.output.plot.PlotSubject;
import org.unsolvable.lang.output.plot.PlottedLoop;
import org.unsolvable.lang.output.plot.Scale;
import org.unsolvable.lang.output.plot.Scenario;

/** The form beside a plot: what to draw, for how long, from which seed, and a number for each symbol. */
final class PlotFields {
    private static final int MOST_ITERATIONS = 1000;
    private static final int FIELD_WIDTH = 130;

    private final ScrolledComposite scroller;
    private final Composite form;
    private final Combo subject;
    private final Spinner iterations;
    private final Spinner seed;
    private final Combo scale;
    private final ValueFields values;

    /** What the user typed or chose, kept while the loop is edited and its symbols come and go. */
    private final Map<String, String> typed = new HashMap<>();

    /** Kept for each view, since an orbit needs far more than a curve. */
    private final Map<PlotSubject.View, Integer> chosenIterations = new EnumMap<>(PlotSubject.View.class);

    private String chosenSubject = "";

    private List<PlotSubject> subjects = List.of();

    PlotFields(Composite parent, Runnable changed) {

        scroller = new ScrolledComposite(parent, SWT.V_SCROLL);
        GridDataFactory.fillDefaults().grab(false, true).minSize(0, 60).applyTo(scroller);
        form = new Composite(scroller, SWT.NONE);
        GridLayoutFactory.fillDefaults()
                .numColumns(2)
                .margins(6, 4)
                .spacing(6, 2)
                .applyTo(form);
        scroller.setContent(form);
        scroller.setExpandVertical(true);
        subject = field("Plot", () -> new Combo(form, SWT.READ_ONLY));
        subject.addListener(SWT.Selection, event -> {
            chosenSubject = subject.getText();
            offerIterations();
        });
        iterations = field("Iterations", () -> new Spinner(form, SWT.BORDER));
        iterations.setValues(view().defaultIterations(), 1, MOST_ITERATIONS, 0, 1, 10);
        iterations.addListener(SWT.Selection, event -> chosenIterations.put(view(), iterations.getSelection()));
        seed = field("Seed", () -> new Spinner(form, SWT.BORDER));
        seed.setValues(1, 0, 9999, 0, 1, 10);
        scale = field("Scale", () -> new Combo(form, SWT.READ_ONLY));
        scale.setItems("Automatic", "Linear", "Logarithmic");
        scale.select(0);
        Stream.of(subject, iterations, seed, scale)
                .forEach(field -> field.addListener(SWT.Selection, event -> changed.run()));
        values = new ValueFields(form, symbol -> field(symbol, () -> new Text(form, SWT.BORDER)), (symbol, text) -> {
            typed.put(symbol, text);
            changed.run();
        });
        fit();
    }

    private void fit() {
        form.pack();
        scroller.setMinHeight(form.getSize().y);
        form.layout();
        scroller.requestLayout();
    }

    private <T extends Control> T field(String label, Supplier<T> create) {
        new Label(form, SWT.NONE).setText(label);
        T control = create.get();
        GridDataFactory.fillDefaults().hint(FIELD_WIDTH, SWT.DEFAULT).applyTo(control);
        return control;
    }

    void offerSubjects(Optional<PlottedLoop> loop) {
        subjects = loop.map(PlottedLoop::report).map(PlotSubject::all).orElse(List.of());
        String[] labels = subjects.stream().map(PlotSubject::label).toArray(String[]::new);
        if (!Arrays.equals(labels, subject.getItems())) {
            subject.setItems(labels);
            subject.select(Math.max(0, subject.indexOf(chosenSubject)));
        }
        // The region of an orbit may come with a later result, which has the same labels.
        if (subject.indexOf(chosenSubject) < 0) {
            loop.map(PlottedLoop::report)
                    .flatMap(PlotSubject::opening)
                    .map(subjects::indexOf)
                    .ifPresent(subject::select);
        }
        offerIterations();
    }

    private PlotSubject.View view() {
        return subject().map(PlotSubject::view).orElse(PlotSubject.View.COURSE);
    }

    private void offerIterations() {
        int fitting = chosenIterations.getOrDefault(view(), view().defaultIterations());
        if (iterations.getSelection() != fitting) {
            iterations.setSelection(fitting);
        }
    }

    /** A field that the user has not typed in takes its suggestion. */
    void offerValues(Map<String, String> suggestions) {
        Map<String, String> texts = new LinkedHashMap<>(suggestions);
        texts.replaceAll(typed::getOrDefault);
        if (values.show(texts)) {
            fit();
        }
    }

    Optional<PlotSubject> subject() {
        return subject.getSelectionIndex() < 0
                ? Optional.empty()
                : Optional.of(subjects.get(subject.getSelectionIndex()));
    }

    /** The first symbol whose field holds no number. */
    Optional<String> unreadable() {
        return values().entrySet().stream()
                .filter(value -> Scenario.number(value.getValue()).isEmpty())
                .map(Map.Entry::getKey)
                .findFirst();
    }

    /** As they are written, in the order of the form. */
    Map<String, String> values() {
        return values.texts();
    }

    /** Only where no field is {@link #unreadable}. */
    Scenario scenario() {
        return Scenario.of(Math.max(1, iterations.getSelection()), seed.getSelection(), values());
    }

    boolean isLogarithmic(Plot plot) {
        return Scale.values()[Math.max(0, scale.getSelectionIndex())].isLogarithmic(plot);
    }

    void setFocus() {
        subject.setFocus();
    }
}
