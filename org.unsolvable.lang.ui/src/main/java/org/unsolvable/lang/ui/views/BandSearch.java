package org.unsolvable.lang.ui.views;

import java.time.Duration;
import java.util.Optional;
import java.util.function.Consumer;
import org.eclipse.swt.widgets.Control;
import org.unsolvable.lang.output.plot.Figure;
import org.unsolvable.lang.program.Program;
import org.unsolvable.lang.program.budget.Budget;
import org.unsolvable.lang.report.LoopReport;
import org.unsolvable.lang.tools.editor.BandQuery;
import org.unsolvable.lang.ui.session.SharedLanguage;
import org.unsolvable.lang.ui.settings.Settings;

/** Gets a plot its proved band: from an analysis in the background. */
final class BandSearch {
    private final ViewWorker worker;
    /** The last analysis, which serves again when only the seed or the length of the plot has changed. */
    private Optional<Answer> last = Optional.empty();

    private record Answer(BandQuery query, Optional<LoopReport> report) {}

    private record Found(Figure figure, Answer answer) {}

    BandSearch(Control owner) {
        worker = new ViewWorker("Proving the band", owner);
    }

    /** {@code done} gets the figure with whatever is proved, unless it can have no band. */
    void start(Program program, Figure figure, Consumer<Figure> done, Consumer<String> failed) {
        Optional<Answer> earlier = last;
        BandQuery.of(program, figure)
                .ifPresent(query -> worker.start(
                        Duration.ZERO,
                        Settings.current().timeLimit(),
                        budget -> find(figure, query, earlier, budget),
                        found -> {
                            last = Optional.of(found.answer())
                                    .filter(answer -> answer.report()
                                            .flatMap(LoopReport::stopped)
                                            .isEmpty());
                            done.accept(found.figure());
                            found.answer().report().flatMap(LoopReport::stopped).ifPresent(failed);
                        },
                        failed));
    }

    private static Found find(Figure figure, BandQuery query, Optional<Answer> earlier, Budget budget) {
        Answer answer = earlier.filter(old -> old.query().equals(query))
                .orElseGet(() -> new Answer(query, query.answer(SharedLanguage.INSTANCE, budget)));
        return new Found(
                answer.report()
                        .map(report -> figure.withBandOf(report, budget.withoutDeadline()))
                        .orElse(figure),
                answer);
    }

    boolean isBusy() {
        return worker.isBusy();
    }

    void cancel() {
        worker.cancel();
    }
}
