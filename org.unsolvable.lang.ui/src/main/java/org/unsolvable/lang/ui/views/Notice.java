package org.unsolvable.lang.ui.views;

import java.util.Optional;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Link;
import org.unsolvable.lang.output.text.PlainText;

/** A sentence that wraps, with an action at its end. It takes no room while there is nothing to say. */
final class Notice {
    private final Link link;
    private Runnable action = () -> {};

    /** What a click on the end of the sentence does. */
    record Offer(String label, Runnable action) {}

    Notice(Composite parent, int columns) {
        link = new Link(parent, SWT.NONE);
        GridDataFactory.fillDefaults()
                .grab(true, false)
                .span(columns, 1)
                .hint(100, SWT.DEFAULT)
                .exclude(true)
                .applyTo(link);
        link.setVisible(false);
        link.addListener(SWT.Selection, event -> action.run());
    }

    void show(String sentence, Optional<Offer> offer) {
        action = offer.map(Offer::action).orElse(() -> {});
        String text = (literal(sentence)
                        + offer.map(found -> " <a>" + literal(found.label()) + "</a>")
                                .orElse(""))
                .strip();
        if (!text.equals(link.getText())) {
            link.setText(text);
            link.setVisible(!text.isEmpty());
            ((GridData) link.getLayoutData()).exclude = text.isEmpty();
            link.requestLayout();
        }
    }

    /** A link has no escape for its tags, so a word joiner keeps a quoted one from being read as such. */
    private static String literal(String text) {
        return PlainText.printable(text).replace("&", "&&").replace("<", "<\u2060");
    }
}
