package org.unsolvable.lang.ui.views;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.eclipse.jface.action.ActionContributionItem;
import org.eclipse.swt.SWT;
import org.eclipse.swt.dnd.Clipboard;
import org.eclipse.swt.dnd.TextTransfer;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.RGB;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Spinner;
import org.eclipse.swt.widgets.Tree;
import org.eclipse.swt.widgets.TreeItem;
import org.eclipse.ui.texteditor.ITextEditor;
import org.junit.jupiter.api.Test;
import org.unsolvable.lang.ui.harness.Widgets;
import org.unsolvable.lang.ui.settings.Settings;

class InvariantsViewTest extends ViewCase<InvariantsView> {
    private static final String TRACE_MAP = "# degree: 2\nwhile true:\n    x, y, z = y, z, 2*y*z - x\nend\n";

    InvariantsViewTest() {
        super(InvariantsView.ID, InvariantsView.class);
    }

    private Tree tree() {
        return widgets(Tree.class).get(0);
    }

    private Optional<TreeItem> row(String part) {
        return Stream.of(tree().getItems())
                .flatMap(item -> Stream.concat(Stream.of(item), Stream.of(item.getItems())))
                .filter(item -> item.getText().contains(part))
                .findFirst();
    }

    private TreeItem awaitRow(String part) {
        await("a row with '" + part + "'", () -> row(part).isPresent());
        return row(part).orElseThrow();
    }

    private Button button(String text) {
        Predicate<Button> wanted = button -> button.getText().equals(text) && button.isEnabled();
        await("the button " + text, () -> widgets(Button.class).stream().anyMatch(wanted));
        return widgets(Button.class).stream().filter(wanted).findFirst().orElseThrow();
    }

    private String copy(String action) {
        Stream.of(view.getViewSite().getActionBars().getMenuManager().getItems())
                .map(item -> ((ActionContributionItem) item).getAction())
                .filter(found -> found.getText().equals(action))
                .forEach(found -> found.run());
        Clipboard clipboard = new Clipboard(tree().getDisplay());
        String text = (String) clipboard.getContents(TextTransfer.getInstance());
        clipboard.dispose();
        return text;
    }

    @Test
    void followsTheActiveEditor() {
        ITextEditor squares = open("squares.loop", SQUARES);
        awaitRow("x + y = 2ⁿ(x0 + y0 + 2)");
        open("trace.loop", TRACE_MAP);
        awaitRow("defective: x, y, z");
        page().activate(squares);
        awaitRow("effective: z");
        page().closeAllEditors(false);
        awaitStatus("Open a .loop file");
        assertEquals(0, tree().getItemCount());
    }

    @Test
    void theDegreeControlSearchesFurtherAndResets() {
        open("trace.loop", TRACE_MAP);
        awaitRow("none up to degree 2");
        Spinner degree = widgets(Spinner.class).get(0);
        assertEquals(2, degree.getSelection());
        degree.setSelection(3);
        select(degree);
        awaitRow("2xyz");
        Widgets.click(button("Reset"));
        awaitRow("none up to degree 2");
        assertEquals(2, degree.getSelection());
    }

    @Test
    void resultsForOlderTextFadeAndStay() {
        ITextEditor editor = open("squares.loop", SQUARES);
        RGB fresh = awaitRow("x + y = ").getForeground().getRGB();
        document(editor).set(SQUARES.replace("1 - z", "1 -* z"));
        awaitStatus("older text");
        assertNotEquals(fresh, awaitRow("x + y = ").getForeground().getRGB());
        document(editor).set(SQUARES);
        awaitStatus("2 defective");
        assertEquals(fresh, awaitRow("x + y = ").getForeground().getRGB());
    }

    @Test
    void cancelsAndRunsAgain() {
        ITextEditor editor = open("squares.loop", SQUARES);
        awaitStatus("2 defective");
        document(editor).set(TRACE_MAP);
        view.refresh();
        Widgets.click(button("Cancel"));
        awaitStatus("Cancelled");
        assertEquals(Optional.empty(), row("none up to"));
        Widgets.click(button("Run Again"));
        awaitRow("none up to degree 2");
    }

    @Test
    void aSearchThatWasStoppedDoesNotSayNone() {
        Settings.node().putInt(Settings.TIME_LIMIT, 1);
        open("endless.loop", ENDLESS);
        awaitRow("Incomplete");
        awaitStatus("stopped");
        assertEquals(Optional.empty(), row("none up to"));
    }

    @Test
    void aLongFormulaTakesSeveralRowsAndIsCopiedWhole() {
        open("sum.loop", "x, k = 0, 0\nwhile true:\n    x, k = x + k**24, k + 1\nend\n");
        TreeItem first = awaitRow("x = n²⁵/25");
        tree().setSelection(first);
        String copied = copy("Copy as Text");
        assertTrue(copied.startsWith(first.getText())
                && copied.length() > first.getText().length() + 1);
        assertEquals(1, copied.lines().count());
    }

    @Test
    void theLinesAboutTheVariableAtTheCaretAreBold() {
        ITextEditor editor = open("squares.loop", SQUARES);
        TreeItem sum = awaitRow("x + y = ");
        editor.selectAndReveal(SQUARES.indexOf("y**2"), 0);
        await("a bold row", () -> sum.getFont().getFontData()[0].getStyle() == SWT.BOLD);
        assertEquals(
                SWT.NORMAL, awaitRow("z² − z = 0").getFont().getFontData()[0].getStyle());
    }

    @Test
    void copiesTheSelectionWithTheAssumptions() {
        open("powers.loop", "x, y = 0, 1\nwhile true:\n    x, y = k*x + 1, 2*y\nend\n");
        tree().setSelection(awaitRow("y = 2ⁿ"));
        assertEquals("k ≠ 1\ny = 2ⁿ\n", copy("Copy as Text"));
        assertEquals("\\begin{align*}\n  k &\\neq 1 \\\\\n  y &= 2^{n}\n\\end{align*}\n", copy("Copy as LaTeX"));
        assertTrue(copy("Copy as SymPy").endsWith("    sp.Ne(k, 1),\n    sp.Eq(y, 2**n),\n]\n"));
    }

    @Test
    void boldRowsStayWithinTheView() {
        ITextEditor editor = open(
                "a.loop",
                "while true:\n    www, mmm = 2*www + mmm**2 + 1, 2*mmm - mmm**2 + 2\nend\n"
                        .replace("www", "w".repeat(9))
                        .replace("mmm", "m".repeat(9)));
        awaitReport(editor);
        moveTo(editor, "www");
        view.refresh();
        List<TreeItem> rows = Stream.of(tree().getItems())
                .flatMap(item -> Stream.of(item.getItems()))
                .filter(item -> (item.getFont().getFontData()[0].getStyle() & SWT.BOLD) != 0)
                .toList();
        assertTrue(rows.size() > 2, rows::toString);
        GC gc = new GC(tree());
        for (TreeItem row : rows) {
            gc.setFont(row.getFont());
            int right = row.getTextBounds(0).x + gc.stringExtent(row.getText()).x;
            assertTrue(right <= tree().getClientArea().width, row::getText);
        }
        gc.dispose();
    }

    @Test
    void aTermThatIsTooLongForARowIsBrokenToo() {
        RowBreaker breaker = new RowBreaker(row -> row.length() <= 14);
        assertEquals(
                List.of("x + y = a + b·", "      c·d·e·f·", "      g", "      (n ≥ 1)"),
                breaker.rows("x + y = a + b·c·d·e·f·g", "n ≥ 1"));
        assertEquals(List.of("12345678901234", "      56"), breaker.rows("1234567890123456", ""));
    }
}
