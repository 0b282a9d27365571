package org.unsolvable.lang.ui.views;

import java.util.List;
import java.util.Optional;
import org.eclipse.swt.widgets.Composite;
import org.unsolvable.lang.output.graph.Drawing;
import org.unsolvable.lang.output.graph.GraphLayout;
import org.unsolvable.lang.report.Structure;
import org.unsolvable.lang.ui.session.Result;
import org.unsolvable.lang.ui.session.State;

/** The dependency graph of the active editor's loop. A click on a variable leads to its assignment. */
public final class GraphView extends FollowingView {
    public static final String ID = "org.unsolvable.lang.ui.views.graph";

    private static final String LEGEND =
            "An arrow points to what a variable depends on: L linearly, N non-linearly. Red cycles make the shaded variables defective.";

    private GraphCanvas canvas;
    private Background layout;
    private Optional<Shape> shape = Optional.empty();
    private Optional<Drawing> drawing = Optional.empty();
    private String caption = LEGEND;

    /** All that the picture depends on; an edit that only moves text leaves it alone. */
    private record Shape(List<String> effective, List<String> defective, List<Structure.Edge> edges) {}

    @Override
    void createContent(Composite parent) {
        canvas = new GraphCanvas(parent, this::goToAssignment);
        layout = new Background("Laying out the dependency graph", parent);
    }

    @Override
    void show(Optional<State> state) {
        Optional<Result<Structure>> result = state.flatMap(State::structure);
        Optional<Structure> structure = result.map(Result::value);
        Optional<Shape> next = structure.map(s -> new Shape(s.effective(), s.defective(), s.edges()));
        if (!next.equals(shape)) {
            shape = next;
            structure.ifPresentOrElse(this::layOut, () -> {
                layout.cancel();
                drawing = Optional.empty();
            });
        }
        boolean current = result.filter(Result::current).isPresent();
        canvas.show(drawing, current && !layout.isBusy());
        showStatus(current, caption);
    }

    private void layOut(Structure structure) {
        layout.start(
                budget -> GraphLayout.of(structure, budget),
                done -> finish(Optional.of(done), LEGEND),
                why -> finish(Optional.empty(), "Not drawn: " + why + "."));
    }

    private void finish(Optional<Drawing> done, String itsCaption) {
        drawing = done;
        caption = itsCaption;
        refresh();
    }

    /** The place comes from the latest structure: the drawing may be older, and so may its offsets. */
    private void goToAssignment(String name) {
        session().flatMap(session -> session.state().structure()).filter(Result::current).stream()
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
