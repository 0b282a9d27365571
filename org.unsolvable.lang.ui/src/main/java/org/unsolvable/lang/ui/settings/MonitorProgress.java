package org.unsolvable.lang.ui.settings;

import java.util.concurrent.atomic.AtomicInteger;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.SubMonitor;
import org.unsolvable.lang.program.budget.Progress;

/** Shows the steps of an analysis on a progress bar, which never runs backwards. */
public final class MonitorProgress implements Progress {
    private static final int TICKS = 100;

    private final SubMonitor bar;
    private final AtomicInteger shown = new AtomicInteger();

    public MonitorProgress(IProgressMonitor monitor) {
        this.bar = SubMonitor.convert(monitor, TICKS);
    }

    @Override
    public void report(String step, double done) {
        int ticks = (int) (done * TICKS);
        bar.subTask(step);
        bar.worked(Math.max(0, ticks - shown.getAndAccumulate(ticks, Math::max)));
    }
}
