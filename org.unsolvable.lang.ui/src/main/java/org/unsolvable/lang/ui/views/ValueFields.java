package org.unsolvable.lang.ui.views;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiConsumer;
import java.util.function.Function;
import java.util.stream.Stream;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Text;

/** A field for the number of each parameter and open start, at the end of a form. */
final class ValueFields {
    private final Composite form;
    private final Function<String, Text> newField;
    private final BiConsumer<String, String> typed;
    private final Map<String, Text> fields = new LinkedHashMap<>();
    private List<Control> made = List.of();
    private boolean filling;

    /**
     * @param newField adds the field of a symbol to the form, with its label
     * @param typed hears the symbol and the text, whenever the user changes one
     */
    ValueFields(Composite form, Function<String, Text> newField, BiConsumer<String, String> typed) {
        this.form = form;
        this.newField = newField;
        this.typed = typed;
    }

    /** Gives whether the symbols have changed, so that the form must be laid out again. */
    boolean show(Map<String, String> texts) {
        boolean others = !texts.keySet().equals(fields.keySet());
        if (others) {
            made.forEach(Control::dispose);
            fields.clear();
            int fixed = form.getChildren().length;
            texts.keySet().forEach(this::add);
            made = List.of(form.getChildren()).subList(fixed, form.getChildren().length);
        }
        filling = true;
        texts.forEach((symbol, text) -> {
            if (!fields.get(symbol).getText().equals(text)) {
                fields.get(symbol).setText(text);
            }
        });
        filling = false;
        return others;
    }

    private void add(String symbol) {
        Text field = newField.apply(symbol);
        field.addModifyListener(event -> {
            if (!filling) {
                typed.accept(symbol, field.getText());
            }
        });
        fields.put(symbol, field);
    }

    /** As they are written, in the order of the form. */
    Map<String, String> texts() {
        Map<String, String> written = new LinkedHashMap<>();
        fields.forEach((symbol, field) -> written.put(symbol, field.getText().strip()));
        return written;
    }

    Stream<Text> controls() {
        return fields.values().stream();
    }
}
