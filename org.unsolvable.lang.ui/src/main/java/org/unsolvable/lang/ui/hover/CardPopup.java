package org.unsolvable.lang.ui.hover;

import java.util.List;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.jface.text.AbstractInformationControl;
import org.eclipse.jface.text.IInformationControlCreator;
import org.eclipse.jface.text.IInformationControlExtension2;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.StyleRange;
import org.eclipse.swt.custom.StyledText;
import org.eclipse.swt.graphics.Color;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.ui.forms.FormColors;
import org.unsolvable.lang.output.text.Outline;
import org.unsolvable.lang.ui.colour.Palette;

/** A popup as large as its card, up to a limit. It draws styled text, so nothing from a file is read as markup. */
final class CardPopup extends AbstractInformationControl implements IInformationControlExtension2 {
    private static final int MOST_COLUMNS = 100;
    private static final int MOST_LINES = 28;
    private static final int MARGIN = 8;
    private static final int INDENT = 14;
    private static final int WRAP_INDENT = 28;

    private final boolean focused;
    private StyledText text;

    private CardPopup(Shell parent, boolean focused) {
        super(parent, focused);
        this.focused = focused;
    }

    /** A focused one can be resized, scrolled and copied from. */
    static CardPopup over(Shell parent, boolean focused) {
        CardPopup popup = new CardPopup(parent, focused);
        popup.create();
        return popup;
    }

    @Override
    protected void createContent(Composite parent) {
        text = new StyledText(parent, SWT.READ_ONLY | SWT.WRAP | (focused ? SWT.V_SCROLL : SWT.NONE));
        text.setAlwaysShowScrollBars(false);
        text.setMargins(MARGIN, MARGIN, MARGIN, MARGIN);
        text.setLineSpacing(2);
        text.setFont(JFaceResources.getDialogFont());
        text.setForeground(parent.getForeground());
        text.setBackground(tinted(parent.getBackground()));
    }

    /** Sets the popup off from an editor of the same colour, in a light theme or a dark one. */
    private static Color tinted(Color background) {
        return new Color(FormColors.blend(Palette.QUIET.colour().getRGB(), background.getRGB(), 10));
    }

    @Override
    public void setInput(Object input) {
        Card card = (Card) input;
        text.setText("");
        Color plain = card.caveat().isEmpty() ? null : Palette.QUIET.colour();
        String title = card.outline().map(Outline::title).orElse("");
        line(title, plain, SWT.BOLD);
        for (String message : card.messages()) {
            if (text.getText().equals(title) && message.startsWith(title)) {
                // "x is defective: it depends on …" goes on from the title.
                append(message.substring(title.length()), null, SWT.NORMAL);
            } else {
                line(message, null, SWT.NORMAL);
            }
        }
        for (Outline.Section section : card.outline().map(Outline::sections).orElse(List.of())) {
            if (!section.heading().isEmpty()) {
                line(section.heading(), Palette.QUIET.colour(), SWT.BOLD);
                text.setLineVerticalIndent(text.getLineCount() - 1, MARGIN);
            }
            for (Outline.Entry entry : section.entries()) {
                line(entry.text(), plain, SWT.NORMAL);
                if (!entry.remark().isEmpty()) {
                    append("    " + entry.remark(), Palette.QUIET.colour(), SWT.ITALIC);
                }
                text.setLineIndent(text.getLineCount() - 1, 1, section.heading().isEmpty() ? 0 : INDENT);
                text.setLineWrapIndent(text.getLineCount() - 1, 1, WRAP_INDENT);
            }
        }
        if (!card.caveat().isEmpty()) {
            line(card.caveat(), null, SWT.ITALIC);
        }
    }

    private void line(String content, Color colour, int font) {
        if (text.getCharCount() > 0) {
            text.append("\n");
        }
        append(content, colour, font);
    }

    private void append(String content, Color colour, int font) {
        int start = text.getCharCount();
        text.append(content);
        text.setStyleRange(new StyleRange(start, content.length(), colour, null, font));
    }

    @Override
    public Point computeSizeConstraints(int columns, int lines) {
        return super.computeSizeConstraints(MOST_COLUMNS, MOST_LINES);
    }

    @Override
    public Point computeSizeHint() {
        Point most = computeSizeConstraints(0, 0);
        Point size = text.computeSize(SWT.DEFAULT, SWT.DEFAULT);
        // The size that it gives leaves out the indents, and rounding can cost a pixel or two.
        int width = Math.min(size.x + WRAP_INDENT + 2, most.x);
        int height = Math.min(text.computeSize(width, SWT.DEFAULT).y, most.y);
        Rectangle trim = computeTrim();
        return new Point(width + trim.width, height + trim.height);
    }

    @Override
    public boolean hasContents() {
        return text.getCharCount() > 0;
    }

    @Override
    public IInformationControlCreator getInformationPresenterControlCreator() {
        return parent -> over(parent, true);
    }
}
