package org.unsolvable.lang.tools.lsp;

import com.google.common.util.concurrent.ThreadFactoryBuilder;
import java.time.Duration;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.ThreadFactory;
import java.util.concurrent.TimeUnit;
import org.unsolvable.lang.program.budget.Progress;
import org.unsolvable.lang.tools.session.Workers;

/** Two threads that check and two that search, however many documents are open. No request uses them. */
final class WorkerPools implements Workers {
    private final ScheduledExecutorService checks = Executors.newScheduledThreadPool(2, daemons("check"));
    private final ScheduledExecutorService searches = Executors.newScheduledThreadPool(2, daemons("search"));

    static ThreadFactory daemons(String job) {
        return new ThreadFactoryBuilder()
                .setDaemon(true)
                .setNameFormat("unsolvable-" + job + "-%d")
                .build();
    }

    @Override
    public Ticket start(Stage stage, String fileName, Duration pause, Task task) {
        ScheduledExecutorService pool =
                switch (stage) {
                    case CHECK -> checks;
                    case SEARCH -> searches;
                };
        Future<?> waiting =
                pool.schedule(() -> task.run(() -> false, Progress.SILENT), pause.toMillis(), TimeUnit.MILLISECONDS);
        return () -> waiting.cancel(false);
    }

    void stop() {
        checks.shutdownNow();
        searches.shutdownNow();
    }
}
