package org.unsolvable.lang.ui.hover;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.eclipse.jface.resource.JFaceColors;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.jface.text.AbstractInformationControl;
import org.eclipse.jface.text.IInformationControlCreator;
import org.eclipse.jface.text.IInformationControlExtension2;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.StyleRange;
import org.eclipse.swt.graphics.Color;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.forms.FormColors;
import org.jspecify.annotations.Nullable;
import org.unsolvable.lang.output.text.Outline;
import org.unsolvable.lang.output.text.Trust;
import org.unsolvable.lang.output.text.WitnessText;
import org.unsolvable.lang.report.LoopReport;
import org.unsolvable.lang.ui.colour.Palette;
import org.unsolvable.lang.ui.session.ResultsView;

/** A popup as large as its card, up to a limit. It draws styled text, so nothing from a file is read as markup. */
final class CardPopup extends AbstractInformationControl implements IInformationControlExtension2 {
    private static final int MOST_COLUMNS = 100;
    /** Sentences wrap at this width, and only a formula widens the popup. */
    private static final int PROSE_COLUMNS = 76;

    private static final int MOST_LINES = 48;
    private static final String FULL_ANSWER = "Show the full answer";
    private static final String PROOF = "Show the proof";
    private static final int MARGIN = 8;
    private static final int INDENT = 14;
    private static final int WRAP_INDENT = 28;

    private final boolean focused;
    private CardText text;
    private int wantedColumns = PROSE_COLUMNS;
    private final Map<StyleRange, Runnable> links = new LinkedHashMap<>();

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
        text = new CardText(parent, SWT.READ_ONLY | SWT.WRAP | (focused ? SWT.V_SCROLL : SWT.NONE));
        text.setAlwaysShowScrollBars(false);
        text.setMargins(MARGIN, MARGIN, MARGIN, MARGIN);
        text.setLineSpacing(2);
        text.setFont(JFaceResources.getDialogFont());
        text.setForeground(parent.getForeground());
        text.setBackground(tinted(parent.getBackground()));
        text.addListener(SWT.MouseUp, this::clicked);
    }

    private void clicked(Event click) {
        int offset = text.getOffsetAtPoint(new Point(click.x, click.y));
        links.entrySet().stream()
                .filter(link -> text.getSelectionCount() == 0
                        && offset >= link.getKey().start
                        && offset <= link.getKey().start + link.getKey().length)
                .map(Map.Entry::getValue)
                .findFirst()
                .ifPresent(Runnable::run);
    }

    private void addLinks(LoopReport report, Card card) {
        text.append("\n");
        text.setLineVerticalIndent(text.getLineCount() - 1, MARGIN);
        link(FULL_ANSWER, () -> {
            setVisible(false);
            ResultsView.show(
                    PlatformUI.getWorkbench().getActiveWorkbenchWindow().getActivePage(),
                    report.structure().head().offset());
        });
        WitnessText.proof(report)
                .filter(proof -> !card.outline().equals(Optional.of(proof)))
                .ifPresent(proof -> {
                    text.append("      ");
                    link(PROOF, () -> {
                        setInput(new Card(List.of(), Optional.of(proof), card.report(), card.caveat()));
                        Point size = computeSizeHint();
                        Rectangle screen = getShell().getMonitor().getClientArea();
                        Point corner = getShell().getLocation();
                        setSize(size.x, Math.min(size.y, screen.y + screen.height - corner.y));
                    });
                });
    }

    private void link(String label, Runnable action) {
        StyleRange range = new StyleRange(
                text.getCharCount(), label.length(), JFaceColors.getHyperlinkText(text.getDisplay()), null);
        range.underline = true;
        range.underlineStyle = SWT.UNDERLINE_LINK;
        text.append(label);
        text.setStyleRange(range);
        links.put(range, action);
    }

    /** Sets the popup off from an editor of the same colour, in a light theme or a dark one. */
    private static Color tinted(Color background) {
        return new Color(FormColors.blend(Palette.QUIET.colour().getRGB(), background.getRGB(), 10));
    }

    @Override
    public void setInput(Object input) {
        Card card = (Card) input;
        text.clear(card.report());
        links.clear();
        wantedColumns = PROSE_COLUMNS;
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
        boolean belowHeading = false;
        for (Outline.Section section : card.outline().map(Outline::sections).orElse(List.of())) {
            if (!section.heading().isEmpty()) {
                line(section.heading(), Palette.QUIET.colour(), SWT.BOLD);
                text.setLineVerticalIndent(text.getLineCount() - 1, MARGIN);
            }
            for (Outline.Entry entry : section.entries()) {
                line(
                        entry.text(),
                        plain,
                        Trust.of(entry).equals(Optional.of(Trust.ESTIMATED)) ? SWT.ITALIC : SWT.NORMAL);
                if (!section.heading().isEmpty()) {
                    text.lastLineShows(entry);
                } else if (belowHeading) {
                    // Or it would read as part of the section above.
                    text.setLineVerticalIndent(text.getLineCount() - 1, MARGIN);
                }
                belowHeading = !section.heading().isEmpty();
                text.setLineIndent(text.getLineCount() - 1, 1, section.heading().isEmpty() ? 0 : INDENT);
                text.setLineWrapIndent(text.getLineCount() - 1, 1, WRAP_INDENT);
                if (!entry.alternatives().isEmpty()) {
                    wantedColumns = Math.max(
                            wantedColumns,
                            entry.text().length() + entry.remark().length() + 10);
                }
                remark(entry);
                Trust.of(entry).ifPresent(trust -> stress(trust, entry.remark(), plain));
            }
        }
        if (!card.caveat().isEmpty()) {
            line(card.caveat(), null, SWT.ITALIC);
        }
        if (card.report().isPresent() && card.outline().isPresent()) {
            addLinks(card.report().get(), card);
        }
    }

    /** Beside its formula where both fit, and else below it, so that neither is broken for the other. */
    private void remark(Outline.Entry entry) {
        if (entry.remark().isEmpty()) {
            return;
        } else if (entry.text().length() + entry.remark().length() < MOST_COLUMNS - 10) {
            append("    " + entry.remark(), Palette.QUIET.colour(), SWT.ITALIC);
        } else {
            line(entry.remark(), Palette.QUIET.colour(), SWT.ITALIC);
            text.lastLineShows(entry);
            text.setLineIndent(text.getLineCount() - 1, 1, WRAP_INDENT);
            text.setLineWrapIndent(text.getLineCount() - 1, 1, WRAP_INDENT);
        }
    }

    /** Its word stands out in the remark with which the text ends. {@code faded} is the colour of an outdated card. */
    private void stress(Trust trust, String remark, @Nullable Color faded) {
        Color colour =
                switch (trust) {
                    case EXACT -> null;
                    case PROVED -> Palette.PROVED.colour();
                    case ESTIMATED -> Palette.ESTIMATED.colour();
                };
        int start = text.getCharCount() - remark.length() + remark.indexOf(trust.word());
        text.setStyleRange(
                new StyleRange(start, trust.word().length(), faded == null ? colour : faded, null, SWT.BOLD));
    }

    private void line(String content, @Nullable Color colour, int font) {
        if (text.getCharCount() > 0) {
            text.append("\n");
        }
        append(content, colour, font);
    }

    private void append(String content, @Nullable Color colour, int font) {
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
        Point most = super.computeSizeConstraints(Math.min(wantedColumns, MOST_COLUMNS), MOST_LINES);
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
