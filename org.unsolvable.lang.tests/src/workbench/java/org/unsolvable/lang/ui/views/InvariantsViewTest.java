package org.unsolvable.lang.ui.views;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IMarker;
import org.eclipse.jface.action.ActionContributionItem;
import org.eclipse.swt.SWT;
import org.eclipse.swt.dnd.Clipboard;
import org.eclipse.swt.dnd.TextTransfer;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.graphics.RGB;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Link;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.swt.widgets.Spinner;
import org.eclipse.swt.widgets.Text;
import org.eclipse.swt.widgets.Tree;
import org.eclipse.swt.widgets.TreeItem;
import org.eclipse.ui.PartInitException;
import org.eclipse.ui.texteditor.ITextEditor;
import org.junit.jupiter.api.Test;
import org.unsolvable.lang.output.text.Outline;
import org.unsolvable.lang.report.LoopReport;
import org.unsolvable.lang.ui.colour.Palette;
import org.unsolvable.lang.ui.harness.Widgets;
import org.unsolvable.lang.ui.session.EditorSession;
import org.unsolvable.lang.ui.settings.Settings;

class InvariantsViewTest extends ViewCase<InvariantsView> {
    private static final String TRACE_MAP = "# degree: 2\nwhile true:\n    x, y, z = y, z, 2*y*z - x\nend\n";

    private static final String SUMS = "total, k = 0, 0\nwhile true:\n    total, k = total + 2*k + 1, k + 1\nend\n";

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
        awaitRow("x + y = 2ⁿ(x₀ + y₀ + 2)");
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
        awaitRow("Well-behaved polynomials: none");
        Spinner degree = widgets(Spinner.class).get(0);
        assertEquals(2, degree.getSelection());
        degree.setSelection(3);
        select(degree);
        awaitRow("2xyz");
        Widgets.click(button("Reset"));
        awaitRow("Well-behaved polynomials: none");
        assertEquals(2, degree.getSelection());
    }

    @Test
    void resultsForOlderTextFadeAndStay() {
        ITextEditor editor = open("squares.loop", SQUARES);
        awaitReport(editor);
        RGB fresh = awaitRow("x + y = ").getForeground().getRGB();
        document(editor).set(SQUARES.replace("1 - z", "1 -* z"));
        awaitStatus("older text");
        assertNotEquals(fresh, awaitRow("x + y = ").getForeground().getRGB());
        document(editor).set(SQUARES);
        awaitStatus("x + y = 2ⁿ");
        assertEquals(fresh, awaitRow("x + y = ").getForeground().getRGB());
    }

    @Test
    void cancelsAndRunsAgain() {
        ITextEditor editor = open("squares.loop", SQUARES);
        awaitStatus("x + y = 2ⁿ");
        document(editor).set(TRACE_MAP);
        view.refresh();
        // Without waiting, since the analysis could end meanwhile.
        Widgets.click(view.root(), "Cancel");
        awaitStatus("Cancelled");
        assertEquals(Optional.empty(), row("Well-behaved polynomials: none"));
        Widgets.click(button("Run Again"));
        awaitRow("Well-behaved polynomials: none");
    }

    @Test
    void aRunThatEndsInAnErrorLeavesNoInterimReport() {
        ITextEditor editor = open("endless.loop", ENDLESS);
        awaitRow("has not finished");
        document(editor).set("while");
        awaitStatus("has an error");
        assertEquals(Optional.empty(), row("has not finished"));
        // Only the search finds this error, after it has handed out a report.
        document(editor)
                .set(
                        "r, b, e = 1, a, N\nwhile e > 0:\n    invariant r * b**e == a**N\n    b, e = b*b, e - 1\nend\nassert r == a**N\n");
        await("the end of the run", () -> state(editor).running().isEmpty());
        button("Run Again");
        assertEquals(Optional.empty(), row("has not finished"));
    }

    @Test
    void cancelStopsTypedGoals() {
        awaitReport(open("a.loop", SUMS));
        widgets(Text.class).get(0).setText("total*k");
        widgets(Text.class).get(1).setText("10");
        // Without waiting, since the goals could be solved meanwhile.
        Button cancel = widgets(Button.class).stream()
                .filter(found -> found.getText().equals("Cancel"))
                .findFirst()
                .orElseThrow();
        assertTrue(cancel.isEnabled());
        Widgets.click(cancel);
        awaitStatus("cancelled");
        assertFalse(cancel.isEnabled());
        Widgets.click(button("Run Again"));
        awaitRow("= 1000");
    }

    @Test
    void followsACFileInItsOwnEditor() throws PartInitException {
        IFile file = write("sum.c", """
                void other(int n) { assert(n > 0); }
                int main() {
                    int n, sum = 0;
                    assume(n >= 0);
                    for (int i = 0; i < n; i++)
                        sum += 2 * i + 1;
                    assert(sum == n * n);
                }
                """);
        ITextEditor editor = open(file);
        assertEquals(Optional.empty(), EditorSession.of(editor));
        awaitRow("sum = i²");
        awaitStatus("no signed integer overflows");
        awaitEqual(1, () -> annotated(editor, "org.unsolvable.lang.ui.proved").size());
        FollowingView graph = (FollowingView) page().showView(GraphView.ID);
        await("the graph", () -> graph.status().contains("An arrow"));
        FollowingView plot = (FollowingView) page().showView(PlotView.ID);
        await(
                "the plot",
                () -> plot.status().contains("overflow") && !plot.status().contains("Simulating"));
        assertFalse(plot.status().contains("Not simulated"), plot.status());

        Widgets.click(button("Write ACSL Copy"));
        awaitEqual("sum.acsl.c", () -> page().getActiveEditor().getTitle());
        assertTrue(read("sum.acsl.c").contains("loop invariant sum == i*i;"));
        page().closeEditor(page().getActiveEditor(), false);

        Supplier<List<String>> errorLines = () -> problems(file, IMarker.SEVERITY_ERROR).stream()
                .map(message -> message.split(":")[0])
                .toList();
        replace(editor, "n * n", "n");
        awaitEqual(List.of("7"), errorLines);
        awaitEqual(List.of(), () -> annotated(editor, "org.unsolvable.lang.ui.proved"));
        Combo function = widgets(Combo.class).get(0);
        function.select(function.indexOf("other"));
        select(function);
        awaitEqual(List.of("1"), errorLines);
        page().closeEditor(editor, false);
        awaitEqual(List.of(), errorLines);
    }

    @Test
    void aSearchThatWasStoppedDoesNotSayNone() {
        Settings.node().putInt(Settings.TIME_LIMIT, 1);
        open("endless.loop", ENDLESS);
        awaitRow("Incomplete");
        awaitStatus("stopped");
        assertEquals(Optional.empty(), row("Well-behaved polynomials: none"));
    }

    @Test
    void anEffectiveVariableShowsWhileTheSearchGoesOn() {
        open("endless.loop", ENDLESS.replace("end\n", "    k = k + 2\nend\n"));
        awaitRow("E(k) = 2n + k₀");
        awaitStatus("analysing…");
        assertEquals(Optional.empty(), row("Well-behaved polynomials: none"));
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
                SWT.NORMAL, awaitRow("z(z − 1) = 0").getFont().getFontData()[0].getStyle());
    }

    @Test
    void copiesTheSelectionWithTheAssumptions() {
        open("powers.loop", "x, y = 0, 1\nwhile true:\n    x, y = x + 1/k, 2*y\nend\n");
        tree().setSelection(awaitRow("y = 2ⁿ"));
        assertEquals("k ≠ 0\ny = 2ⁿ\n", copy("Copy as Text"));
        assertEquals("\\begin{align*}\n  k &\\neq 0 \\\\\n  y &= 2^{n}\n\\end{align*}\n", copy("Copy as LaTeX"));
        assertTrue(copy("Copy as SymPy").endsWith("    sp.Ne(k, 0),\n    sp.Eq(y, 2**n),\n]\n"));
        assertTrue(copy("Copy as ACSL").startsWith("// None of these lines is an invariant"));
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

    private Link awaitNotice(String part) {
        Supplier<Optional<Link>> found = () -> widgets(Link.class).stream()
                .filter(link -> link.getVisible() && link.getText().contains(part))
                .findFirst();
        await("the notice '" + part + "'", () -> found.get().isPresent());
        return found.get().orElseThrow();
    }

    private void click(TreeItem item) {
        tree().showItem(item);
        await("the row to be laid out", () -> item.equals(tree().getItem(middle(item))));
        Event click = new Event();
        click.button = 1;
        click.x = middle(item).x;
        click.y = middle(item).y;
        tree().notifyListeners(SWT.MouseUp, click);
    }

    private static Point middle(TreeItem item) {
        return new Point(item.getTextBounds(0).x + 10, item.getTextBounds(0).y + item.getTextBounds(0).height / 2);
    }

    @Test
    void typedGoalsAreAnsweredBesideTheInvariantsAndStayWithTheirEditor() {
        ITextEditor editor = open("a.loop", SUMS);
        LoopReport own = awaitReport(editor);
        widgets(Text.class).get(0).setText("total*k");
        widgets(Text.class).get(1).setText("10");
        awaitRow("= 1000");
        awaitRow("total = k²");
        assertSame(own.structure(), awaitReport(editor).structure());
        assertEquals(own.goals(), awaitReport(editor).goals());
        open("b.loop", SOLVABLE);
        awaitRow("x = 3ⁿ");
        assertEquals("", widgets(Text.class).get(0).getText());
        page().activate(editor);
        awaitRow("= 1000");
        replace(editor, "0, 0", "1, 0");
        awaitRow("= 1010");
        widgets(Text.class).forEach(field -> field.setText(""));
        assertEquals(Optional.empty(), row("Goals"));
    }

    @Test
    void mistakesInTheFieldsAreShownThere() {
        awaitReport(open("a.loop", SUMS));
        Text goals = widgets(Text.class).get(0);
        goals.setText("k, E(totl*k)");
        select(awaitNotice("did you mean total?"));
        assertEquals("k, E(total*k)", goals.getText());
        awaitRow("= n³");
        widgets(Text.class).get(1).setText("-1");
        awaitNotice("the iteration must be a whole number");
        goals.setText("E(k");
        awaitNotice("'('");
    }

    @Test
    void theGoalsOfTheFileAreShownAndExplained() {
        open("a.loop", "# goals: E(x**2)\nx = 0\nwhile true:\n    x = x + 1 {1/2} x - 1\nend\n");
        awaitRow("E(x²) = n");
        awaitNotice("among the goals only");
    }

    @Test
    void theNextDegreeIsOfferedWhereNothingWasFound() {
        open("trace.loop", TRACE_MAP);
        select(awaitNotice("Search up to degree 3"));
        awaitRow("2xyz");
        assertTrue(widgets(Link.class).stream().noneMatch(Link::getVisible));
    }

    @Test
    void aFoldedSectionIsFilledOnAClickAndStaysOpenWhenItsCountChanges() {
        String one = "x, y, k = 0, 0, 0\nwhile true:\n    x, y, k = x + k**50, y + k, k + 1\nend\n";
        ITextEditor editor = open("a.loop", "# degree: 1\n# goals: k\n" + one);
        TreeItem folded = awaitRow("Long lines (1)");
        assertFalse(folded.getExpanded());
        assertEquals("", folded.getItem(0).getText());

        tree().setSelection(awaitRow("x ≈ n⁵¹/51 for large n"));
        String copied = copy("Copy as Text");
        assertTrue(copied.startsWith("x = n⁵¹/51") && copied.length() > 300, copied);
        tree().setSelection(folded);
        assertEquals(copied, copy("Copy as Text"));

        click(folded);
        assertTrue(folded.getExpanded() && folded.getItem(0).getText().startsWith("x = n⁵¹/51"));
        replace(editor, "y + k", "y + k**51");
        assertTrue(awaitRow("Long lines (2)").getExpanded());
    }

    @Test
    void aLargeFoldedSectionIsFilledByThePage() {
        Shell shell = new Shell(tree().getShell());
        FindingsTree findings = new FindingsTree(shell);
        List<Outline.Entry> entries = IntStream.range(0, 70)
                .mapToObj(i -> new Outline.Entry("e" + i, "", Optional.empty(), List.of()))
                .toList();
        findings.show(
                Optional.of(new Outline("", List.of(new Outline.Section("Many", entries, true, List.of())))), true);
        TreeItem heading = findings.control().getItem(0);
        Event enter = new Event();
        enter.item = heading;
        findings.control().notifyListeners(SWT.DefaultSelection, enter);
        assertEquals("Show more (20 left)", heading.getItem(50).getText());
        enter.item = heading.getItem(50);
        findings.control().notifyListeners(SWT.DefaultSelection, enter);
        assertEquals(70, heading.getItemCount());
        assertEquals("e69", heading.getItem(69).getText());
        shell.dispose();
    }

    @Test
    void aGuardThatIsLeftAsideIsNamedWithEachFigure() {
        open("a.loop", RUIN);
        awaitStatus("ends only with probability");
        widgets(Text.class).get(0).setText("E(x**2)");
        widgets(Text.class).get(1).setText("10");
        awaitRow("Values at iteration 10, without the guard");
        List<String> figures = copy("Copy as Text")
                .lines()
                .filter(line -> line.startsWith("E(") && !line.endsWith("(at the end)"))
                .toList();
        assertEquals(4, figures.size(), figures::toString);
        assertTrue(figures.stream().allMatch(line -> line.endsWith("without the guard)")), figures::toString);
        awaitRow("(without the guard)");
    }

    @Test
    void followsTheLoopAtTheCaretAndAsksItTheGoals() {
        ITextEditor editor = open("a.loop", TWO_LOOPS);
        awaitRow("x = 2n");
        awaitStatus("Loop in line 2: ");
        moveTo(editor, "y**2");
        awaitRow("defective: x, y");
        awaitRow("line 9: refuted");
        widgets(Text.class).get(0).setText("(x + y)**2");
        awaitRow("Goals");
        assertTrue(row("no closed form").isEmpty());
    }

    private Text valueField() {
        await("a field for a value", () -> widgets(Text.class).size() == 3);
        return widgets(Text.class).get(2);
    }

    @Test
    void aValueMakesItTheAnswerForThatValueUntilTheFieldIsEmptied() {
        ITextEditor editor = open("walk.loop", "x = 0\nwhile true:\n    x = x + 1 {p} x - 1\nend\n");
        awaitRow("E(x) = n(2p − 1)");
        valueField().setText("0.75");
        awaitStatus("E(x) = n/2 · for p = 3/4");
        tree().setSelection(awaitRow("E(x) = n/2"));
        assertEquals("p = 3/4   (given)\nE(x) = n/2\n", copy("Copy as Text"));
        assertEquals(List.of(), awaitReport(editor).given());

        open("squares.loop", SQUARES);
        awaitEqual(
                List.of("", "", "", ""),
                () -> widgets(Text.class).stream().map(Text::getText).toList());
        page().activate(editor);
        awaitStatus("for p = 3/4");
        valueField().setText("");
        awaitRow("E(x) = n(2p − 1)");
    }

    @Test
    void aValueThatIsNotAllowedIsNamedAndOneForANameThatHasGoneIsIgnored() {
        ITextEditor editor = open("a.loop", "types\n    N : Nat\nend\ni = 0\nwhile i < N:\n    i = i + 1\nend\n");
        valueField().setText("many");
        awaitNotice("N takes a number");
        valueField().setText("1/2");
        awaitNotice("N = 1/2 lies outside the type of N");
        assertEquals(0, tree().getItemCount());
        document(editor).set(SUMS);
        awaitRow("total = k²");
        awaitEqual(2, () -> widgets(Text.class).size());
    }

    @Test
    void aTypedGoalGetsItsValueAtTheEnd() {
        awaitReport(open("a.loop", "k, done = 0, 0\nwhile done == 0:\n    k, done = k + 1, Bernoulli(1/4)\nend\n"));
        widgets(Text.class).get(0).setText("Var(k)");
        awaitRow("Var(k) = 12    (at the end)");
    }

    @Test
    void anEstimateShowsWhileTheBoundsAreSoughtAndEachHasItsLook() {
        awaitReport(open("a.loop", GROWTH));
        widgets(Text.class).get(0).setText("Var(x)");
        widgets(Text.class).get(1).setText("20");
        await(
                "an early estimate",
                () -> row("Var(x) ≈").isPresent() && view.status().contains("Solving"));
        await("the end", () -> !view.status().contains("Solving"));
        TreeItem estimate = awaitRow("Var(x) ≈");
        assertEquals(Palette.ESTIMATED.colour(), estimate.getForeground());
        assertEquals(SWT.ITALIC, estimate.getFont().getFontData()[0].getStyle());
        assertEquals(Palette.PROVED.colour(), awaitRow("≤ Var(x) ≤").getForeground());
        tree().setSelection(estimate);
        assertTrue(copy("Copy as SymPy").contains("(estimated, 99%"));
    }
}
