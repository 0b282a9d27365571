package org.unsolvable.lang.ui.views;

import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.eclipse.swt.widgets.Composite;
import org.unsolvable.lang.output.graph.Diagram;
import org.unsolvable.lang.output.graph.Drawing;
import org.unsolvable.lang.output.graph.GraphLayout;
import org.unsolvable.lang.report.Structure;
import org.unsolvable.lang.ui.session.EditorKnowledge;
import org.unsolvable.lang.ui.session.EditorSession;
import org.unsolvable.lang.ui.session.VersionedResult;

/** The dependency graph of the active editor's loop. A click on a variable leads to its assignment. */
public final class GraphView extends FollowingView {
    public static final String ID = "org.unsolvable.lang.ui.views.graph";

    private static final String LEGEND =
            "An arrow points to what a variable depends on: L linearly, N non-linearly. Red cycles make the shaded variables defective.";

    private GraphBar bar;
    private GraphCanvas canvas;
    private ViewWorker layout;
    private Optional<Request> requested = Optional.empty();
    private Optional<Drawing> drawing = Optional.empty();
    private String caption = LEGEND;

    // The user's choices, which last until another loop is shown.
    private final Set<String> opened = new HashSet<>();
    private Optional<String> cycle = Optional.empty();
    private Optional<Boolean> folding = Optional.empty();

    /** All that the picture depends on; an edit that only moves text leaves it alone. */
    private record Request(Diagram whole, Optional<String> cycle, boolean folded, Set<String> opened) {
        Diagram diagram(Structure structure) {
            return cycle.map(variable -> Diagram.cycleOf(structure, variable))
                    .orElseGet(() -> folded ? Diagram.folded(structure, opened) : whole);
        }
    }

    @Override
    void createContent(Composite parent) {
        bar = new GraphBar(parent, this::chooseCycle, this::chooseFolding);
        canvas = new GraphCanvas(parent, this::click);
        bar.addZoomButtons(canvas);
        layout = new ViewWorker("Laying out the dependency graph", parent);
    }

    @Override
    void show(Optional<EditorKnowledge> state) {
        if (state.isEmpty()) {
            opened.clear();
            cycle = Optional.empty();
            folding = Optional.empty();
            canvas.resetZoom();
        }
        Optional<VersionedResult<Structure>> result = structureAtCaret(state);
        Optional<Structure> structure = result.map(VersionedResult::value);
        List<String> names = structure.map(Structure::variables).orElse(List.of()).stream()
                .map(Structure.Variable::name)
                .toList();
        cycle = cycle.filter(names::contains);
        boolean folded = folding.orElse(structure.filter(Diagram::isLarge).isPresent());
        Optional<Request> next = structure.map(s -> new Request(Diagram.whole(s), cycle, folded, Set.copyOf(opened)));
        if (!next.equals(requested)) {
            requested = next;
            next.ifPresentOrElse(request -> layOut(request, structure.orElseThrow()), () -> {
                layout.cancel();
                drawing = Optional.empty();
            });
        }
        boolean current = result.filter(VersionedResult::current).isPresent();
        bar.show(names, cycle, folded && opened.isEmpty());
        canvas.show(drawing, current && !layout.isBusy());
        showStatus(current, caption);
    }

    private void layOut(Request request, Structure structure) {
        layout.start(
                budget -> GraphLayout.of(request.diagram(structure), budget),
                done -> finish(Optional.of(done), caption(request, done)),
                why -> finish(Optional.empty(), "Not drawn: " + why + ". One variable's cycle can still be shown."));
    }

    private static String caption(Request request, Drawing done) {
        if (request.cycle().isPresent() && done.arrows().isEmpty()) {
            return request.cycle().get() + " lies on no cycle.";
        }
        return done.nodes().stream().anyMatch(node -> node.box().isFolded())
                ? LEGEND + " Click a double box to unfold it."
                : LEGEND;
    }

    private void finish(Optional<Drawing> done, String itsCaption) {
        drawing = done;
        caption = itsCaption;
        refresh();
    }

    private void chooseCycle(Optional<String> variable) {
        cycle = variable;
        canvas.resetZoom();
        refresh();
    }

    private void chooseFolding(boolean folded) {
        folding = Optional.of(folded);
        opened.clear();
        canvas.resetZoom();
        refresh();
    }

    private void click(Diagram.Box box) {
        if (box.isFolded()) {
            opened.addAll(box.variables());
            refresh();
        } else {
            goToAssignment(box.name());
        }
    }

    /** The place comes from the latest structure: the drawing may be older, and so may its offsets. */
    private void goToAssignment(String name) {
        structureAtCaret(session().map(EditorSession::state)).filter(VersionedResult::current).stream()
                .flatMap(result -> result.value().variables().stream())
                .filter(variable -> variable.name().equals(name))
                .forEach(variable -> editor().ifPresent(editor -> {
                    getSite().getPage().activate(editor);
                    editor.selectAndReveal(
                            variable.assignment().offset(),
                            variable.assignment().length());
                }));
    }

    GraphCanvas canvas() {
        return canvas;
    }

    @Override
    public void setFocus() {
        canvas.control().setFocus();
    }
}
