package org.unsolvable.lang.ui.views;

import java.util.List;
import java.util.Optional;
import org.eclipse.swt.widgets.Control;
import org.unsolvable.lang.program.Program;
import org.unsolvable.lang.tools.editor.LoopLanguage;

/** Finds the parameters and open starts of the program that a view shows, off the UI thread. */
final class OpenInputs {
    /** More fields would leave no room for the answer. */
    private static final int MOST = 16;

    private final ViewWorker worker;
    private final Runnable found;
    private Optional<Program> program = Optional.empty();
    private List<String> names = List.of();
    private Optional<String> failure = Optional.empty();

    OpenInputs(Control owner, Runnable found) {
        worker = new ViewWorker("Finding the inputs", owner);
        this.found = found;
    }

    /** Those of the last program, until this one's are known, so that the fields stay while the text is edited. */
    List<String> of(Optional<Program> next) {
        if (next.orElse(null) != program.orElse(null)) {
            program = next;
            failure = Optional.empty();
            worker.cancel();
            next.ifPresentOrElse(this::find, () -> names = List.of());
        }
        return names;
    }

    private void find(Program next) {
        worker.start(budget -> LoopLanguage.inputs(next, budget), this::finish, why -> {
            failure = Optional.of("Its inputs have no fields: " + why + ".");
            finish(List.of());
        });
    }

    private void finish(List<String> all) {
        names = all.stream().limit(MOST).toList();
        found.run();
    }

    Optional<String> failure() {
        return failure;
    }
}
