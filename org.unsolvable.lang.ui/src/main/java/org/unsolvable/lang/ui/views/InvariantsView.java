package org.unsolvable.lang.ui.views;

import java.util.List;
import java.util.Optional;
import org.eclipse.jface.action.Action;
import org.eclipse.jface.action.MenuManager;
import org.eclipse.jface.text.ITextSelection;
import org.eclipse.swt.dnd.Clipboard;
import org.eclipse.swt.dnd.TextTransfer;
import org.eclipse.swt.dnd.Transfer;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.ui.ISelectionListener;
import org.eclipse.ui.actions.ActionFactory;
import org.unsolvable.lang.output.text.Export;
import org.unsolvable.lang.output.text.Findings;
import org.unsolvable.lang.output.text.Headline;
import org.unsolvable.lang.output.text.Outline;
import org.unsolvable.lang.report.LoopReport;
import org.unsolvable.lang.ui.session.EditorKnowledge;
import org.unsolvable.lang.ui.session.VersionedResult;

/** All that was found for the active editor's loop. */
public final class InvariantsView extends FollowingView {
    public static final String ID = "org.unsolvable.lang.ui.views.invariants";

    private final ISelectionListener caretListener = (part, selection) -> emphasise();
    private SearchBar bar;
    private FindingsTree findings;
    private Optional<LoopReport> shown = Optional.empty();
    private Optional<Outline> outline = Optional.empty();

    @Override
    void createContent(Composite parent) {
        bar = new SearchBar(parent, this::session);
        findings = new FindingsTree(parent);
        MenuManager menu = new MenuManager();
        for (Export export : Export.values()) {
            Action copy = new Action("Copy as " + export.label()) {
                @Override
                public void run() {
                    copy(export);
                }
            };
            menu.add(copy);
            getViewSite().getActionBars().getMenuManager().add(copy);
            if (export == Export.TEXT) {
                getViewSite().getActionBars().setGlobalActionHandler(ActionFactory.COPY.getId(), copy);
            }
        }
        findings.control().setMenu(menu.createContextMenu(findings.control()));
        getSite().getPage().addPostSelectionListener(caretListener);
    }

    @Override
    void show(Optional<EditorKnowledge> state) {
        Optional<VersionedResult<LoopReport>> result = state.flatMap(EditorKnowledge::report);
        Optional<LoopReport> report = result.map(VersionedResult::value);
        if (report.orElse(null) != shown.orElse(null)) {
            shown = report;
            outline = report.map(Findings::of);
        }
        boolean current = result.filter(VersionedResult::current).isPresent();
        bar.show(session());
        findings.show(outline, current);
        emphasise();
        showStatus(current, report.map(Headline::of).orElse(""));
    }

    private void emphasise() {
        findings.emphasise(editor().map(editor -> {
                    boolean hasCaret = editor.getSelectionProvider() != null && editor.getDocumentProvider() != null;
                    return hasCaret && editor.getSelectionProvider().getSelection() instanceof ITextSelection caret
                            ? nameAt(
                                    editor.getDocumentProvider()
                                            .getDocument(editor.getEditorInput())
                                            .get(),
                                    caret.getOffset())
                            : "";
                })
                .orElse(""));
    }

    private static String nameAt(String text, int offset) {
        int start = Math.max(0, Math.min(offset, text.length()));
        int end = start;
        while (start > 0 && Character.isUnicodeIdentifierPart(text.charAt(start - 1))) {
            start--;
        }
        while (end < text.length() && Character.isUnicodeIdentifierPart(text.charAt(end))) {
            end++;
        }
        return text.substring(start, end);
    }

    private void copy(Export export) {
        List<Outline.Entry> entries = findings.toCopy();
        if (!entries.isEmpty()) {
            Clipboard clipboard = new Clipboard(findings.control().getDisplay());
            clipboard.setContents(new String[] {export.of(entries)}, new Transfer[] {TextTransfer.getInstance()});
            clipboard.dispose();
        }
    }

    @Override
    public void setFocus() {
        findings.control().setFocus();
    }

    @Override
    public void dispose() {
        getSite().getPage().removePostSelectionListener(caretListener);
        super.dispose();
    }
}
