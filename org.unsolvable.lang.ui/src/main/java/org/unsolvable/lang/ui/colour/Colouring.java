package org.unsolvable.lang.ui.colour;

import java.util.List;
import java.util.Optional;
import org.eclipse.jface.text.DocumentEvent;
import org.eclipse.jface.text.IDocument;
import org.eclipse.jface.text.IRegion;
import org.eclipse.jface.text.ITextViewer;
import org.eclipse.jface.text.ITypedRegion;
import org.eclipse.jface.text.TextPresentation;
import org.eclipse.jface.text.presentation.IPresentationDamager;
import org.eclipse.jface.text.presentation.IPresentationReconciler;
import org.eclipse.jface.text.presentation.IPresentationRepairer;
import org.eclipse.jface.text.presentation.PresentationReconciler;
import org.eclipse.jface.text.rules.DefaultDamagerRepairer;
import org.eclipse.jface.text.rules.RuleBasedScanner;
import org.eclipse.jface.util.IPropertyChangeListener;
import org.eclipse.jface.util.PropertyChangeEvent;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.StyleRange;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.themes.IThemeManager;
import org.unsolvable.lang.frontend.text.TextShift;
import org.unsolvable.lang.program.Span;
import org.unsolvable.lang.report.Structure;
import org.unsolvable.lang.tools.editor.DefectiveNames;
import org.unsolvable.lang.tools.editor.Highlight;
import org.unsolvable.lang.tools.editor.LoopText;
import org.unsolvable.lang.ui.session.EditorKnowledge;
import org.unsolvable.lang.ui.session.EditorSession;

/** Colours the text at once from its tokens, and again when the analysis finds other variables defective. */
public final class Colouring implements IPresentationReconciler, IPresentationDamager, IPresentationRepairer {
    /** One edit can turn a name into a parameter anywhere, so all is coloured again unless that would be slow. */
    private static final int MOST_CHARS_AT_ONCE = 50_000;

    private final PresentationReconciler reconciler = new PresentationReconciler();
    private final IPropertyChangeListener themeListener = this::themeChanged;
    private ITextViewer viewer;
    private Optional<EditorSession> session = Optional.empty();
    private List<List<String>> defective = List.of();

    @Override
    public void install(ITextViewer target) {
        viewer = target;
        session = EditorSession.of(viewer);
        session.ifPresent(present -> present.addListener(() -> update(present.state())));
        PlatformUI.getWorkbench().getThemeManager().addPropertyChangeListener(themeListener);
        reconciler.setDamager(this, IDocument.DEFAULT_CONTENT_TYPE);
        reconciler.setRepairer(this, IDocument.DEFAULT_CONTENT_TYPE);
        reconciler.install(viewer);
    }

    @Override
    public void uninstall() {
        PlatformUI.getWorkbench().getThemeManager().removePropertyChangeListener(themeListener);
        reconciler.uninstall();
    }

    private void update(EditorKnowledge state) {
        List<List<String>> found = state.structure()
                .map(result -> result.value().loops().stream()
                        .map(Structure::defective)
                        .toList())
                .orElse(List.of());
        if (!found.equals(defective)) {
            defective = found;
            viewer.invalidateTextPresentation();
        }
    }

    private void themeChanged(PropertyChangeEvent event) {
        if (event.getProperty().startsWith(Palette.PREFIX)
                || event.getProperty().equals(IThemeManager.CHANGE_CURRENT_THEME)) {
            viewer.invalidateTextPresentation();
        }
    }

    @Override
    public IRegion getDamageRegion(ITypedRegion partition, DocumentEvent event, boolean partitioningChanged) {
        if (partition.getLength() <= MOST_CHARS_AT_ONCE) {
            return partition;
        }
        DefaultDamagerRepairer byLine = new DefaultDamagerRepairer(new RuleBasedScanner());
        byLine.setDocument(event.getDocument());
        return byLine.getDamageRegion(partition, event, partitioningChanged);
    }

    @Override
    public void createPresentation(TextPresentation presentation, ITypedRegion damage) {
        LoopText text = session.map(EditorSession::text)
                .orElseGet(() -> LoopText.of(viewer.getDocument().get()));
        int end = damage.getOffset() + damage.getLength();
        presentation.setDefaultStyleRange(new StyleRange(damage.getOffset(), damage.getLength(), null, null));
        DefectiveNames names = session.flatMap(present -> present.state().structure())
                .map(result -> DefectiveNames.of(result.value(), TextShift.between(result.text(), text.text())))
                .orElse(DefectiveNames.NONE);
        for (Highlight highlight : text.highlights(names)) {
            if (highlight.span().offset() >= damage.getOffset()
                    && highlight.span().end() <= end) {
                presentation.addStyleRange(style(highlight));
            }
        }
    }

    private static StyleRange style(Highlight highlight) {
        Span span = highlight.span();
        return switch (highlight.style()) {
            case KEYWORD -> range(span, Palette.KEYWORD, SWT.BOLD);
            case NUMBER -> range(span, Palette.NUMBER, SWT.NORMAL);
            case COMMENT -> range(span, Palette.COMMENT, SWT.NORMAL);
            case DRAW, FUNCTION -> range(span, Palette.DRAW, SWT.NORMAL);
            case PARAMETER -> range(span, Palette.PARAMETER, SWT.ITALIC);
            case DEFECTIVE -> range(span, Palette.DEFECTIVE, SWT.BOLD);
            case VARIABLE -> new StyleRange(span.offset(), span.length(), null, null);
        };
    }

    private static StyleRange range(Span span, Palette colour, int font) {
        return new StyleRange(span.offset(), span.length(), colour.colour(), null, font);
    }

    @Override
    public void setDocument(IDocument document) {}

    @Override
    public IPresentationDamager getDamager(String contentType) {
        return reconciler.getDamager(contentType);
    }

    @Override
    public IPresentationRepairer getRepairer(String contentType) {
        return reconciler.getRepairer(contentType);
    }
}
