package org.unsolvable.lang.program.budget;

import java.time.Duration;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.Future;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.concurrent.atomic.AtomicLong;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.BooleanSupplier;
import java.util.function.Function;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * What a computation may spend. Every long loop calls {@link #spend}, from any thread.
 *
 * <p>Budgets form a tree. A child has its parent's deadline unless it sets its own; cancellation, progress and loss are
 * those of the root. A child's work does not count against its parent's limit: a child may end by the clock, and the
 * parent would then stop at a place that depends on the machine's speed.
 */
public abstract sealed class Budget {
    private static final long NEVER = Long.MAX_VALUE / 4;
    private static final int WORK_BETWEEN_CHECKS = 2048;
    private static final int MILLISECONDS_BETWEEN_CHECKS = 20;

    private final MostWork most;

    /** Counted only under a limit, so that other budgets do not pay for an atomic update. */
    private final AtomicLong work = new AtomicLong();

    /** Not synchronised: it only paces the checks, and a race shifts the next one. */
    private long workUntilCheck;

    /** The limits on work: of this budget, of each share of its time, and of each part that is limited by work. */
    private record MostWork(long own, long ofAShare, long ofAPart) {
        static final MostWork ANY = new MostWork(Long.MAX_VALUE, Long.MAX_VALUE, Long.MAX_VALUE);

        MostWork withOwn(long limit) {
            return new MostWork(limit, ofAShare, ofAPart);
        }
    }

    private Budget(MostWork most) {
        this.most = most;
    }

    public static Budget unlimited() {
        return of(Duration.ofNanos(NEVER), () -> false, Progress.SILENT);
    }

    /** The time starts now. {@code cancelled} is asked often, so it must be cheap and thread-safe. */
    public static Budget of(Duration time, BooleanSupplier cancelled, Progress progress) {
        long nanos = time.compareTo(Duration.ofNanos(NEVER)) < 0 ? time.toNanos() : NEVER;
        return new Root(System.nanoTime() + nanos, cancelled, progress);
    }

    /** A part of this budget that also ends after so much work, and so at the same place on every machine. */
    public Budget withWork(long limit) {
        return new Child(this, OptionalLong.empty(), most.withOwn(Math.min(limit, most.ofAPart())));
    }

    /** A part of this budget that ends after a share of the time that is left. */
    public Budget withShareOfTime(double share) {
        long now = System.nanoTime();
        long end = now + (long) ((deadline() - now) * share);
        return new Child(this, OptionalLong.of(end), most.withOwn(most.ofAShare()));
    }

    /** This budget, in which each share of the time also ends after so much work. */
    public Budget withWorkInEachShare(long limit) {
        return new Child(this, OptionalLong.empty(), new MostWork(Long.MAX_VALUE, limit, most.ofAPart()));
    }

    /** This budget, in which no part that is limited by work gets more than so much. */
    public Budget withWorkInEachPart(long limit) {
        return new Child(this, OptionalLong.empty(), new MostWork(Long.MAX_VALUE, most.ofAShare(), limit));
    }

    /** For short work that must be done however late it is. Cancelling still ends it. */
    public Budget withoutDeadline() {
        return new Child(this, OptionalLong.of(System.nanoTime() + NEVER), MostWork.ANY);
    }

    /** For work that no answer rests on. It ends with this budget, but what it gives up makes nothing incomplete. */
    public Budget withoutLosses() {
        return new Root(deadline(), this::isCancelled, Progress.SILENT);
    }

    /** Counts work, in units of about one operation on small coefficients. */
    public final void spend(long amount) {
        if (most.own() != Long.MAX_VALUE && work.addAndGet(amount) > most.own()) {
            throw new Stopped(StopCause.WORK);
        }
        workUntilCheck -= amount;
        if (workUntilCheck <= 0) {
            check();
            workUntilCheck = WORK_BETWEEN_CHECKS;
        }
    }

    /**
     * The result of work that ends after so much, or with what is left here; empty if it meets a limit of size. Unlike that of any other
     * child, this work counts here too.
     */
    public <T> Optional<T> part(long limit, Function<Budget, T> task) {
        long left = most.own() - work.get();
        Budget child = withWork(Math.min(limit, left));
        Optional<T> result = left <= 0 ? Optional.empty() : Stopped.unlessTooLarge(() -> task.apply(child));
        if (most.own() != Long.MAX_VALUE) {
            work.addAndGet(child.work.get());
        }
        return result;
    }

    /** Throws {@link Stopped} if the work is cancelled or its time is up. */
    public void check() {
        if (isCancelled()) {
            throw Stopped.interrupted();
        }
        if (isLate()) {
            throw new Stopped(StopCause.TIME);
        }
    }

    /** Runs the work, and ends it with {@link Stopped} even inside arithmetic, or when memory runs out. */
    public <T> T enforce(Supplier<T> task) {
        check();
        // Arithmetic and JAS notice only interrupts.
        Watchdog watchdog = new Watchdog(this::isOver, Thread.currentThread()::interrupt, Thread::interrupted);
        try (watchdog) {
            return task.get();
        } catch (OutOfMemoryError e) {
            throw new Stopped(StopCause.MEMORY);
        } catch (StackOverflowError e) {
            throw new Stopped(StopCause.STACK);
        } catch (RuntimeException e) {
            // An interrupt surfaces in many shapes; the budget knows the cause.
            check();
            throw e;
        }
    }

    /** Runs the alarm on another thread once the work is cancelled or its time is up, until the watchdog is closed. */
    public Watchdog watch(Runnable alarm) {
        return new Watchdog(this::isOver, alarm, () -> {});
    }

    /** The result of work on another thread, or its failure. Throws {@link Stopped} as {@link #check} does, and on an interrupt. */
    public <T> T await(Future<T> result) {
        while (true) {
            try {
                return result.get(MILLISECONDS_BETWEEN_CHECKS, TimeUnit.MILLISECONDS);
            } catch (TimeoutException notYet) {
                check();
            } catch (InterruptedException interrupt) {
                Thread.currentThread().interrupt();
                throw Stopped.interrupted();
            } catch (ExecutionException failed) {
                throw failed.getCause() instanceof RuntimeException cause ? cause : new IllegalStateException(failed);
            }
        }
    }

    /** Records that the work goes on without a result that another run might have had. */
    public abstract void noteLoss(SolverFailure why);

    /** The first loss anywhere in the tree. What was computed with it must say that it is incomplete. */
    public abstract Optional<SolverFailure> loss();

    public abstract boolean isCancelled();

    public abstract void report(String step, double done);

    /** Reports further progress in the step that was reported last, for an engine, which has no name for it. */
    public abstract void advance(double done);

    /** On the clock of {@link System#nanoTime}. */
    abstract long deadline();

    private boolean isLate() {
        return System.nanoTime() - deadline() > 0;
    }

    private boolean isOver() {
        return isCancelled() || isLate();
    }

    /** Holds what the whole tree shares. */
    private static final class Root extends Budget {
        private final long deadline;
        private final BooleanSupplier cancelled;
        private final Progress progress;
        private final AtomicReference<@Nullable SolverFailure> loss = new AtomicReference<>();
        private volatile @Nullable String lastStep;

        Root(long deadline, BooleanSupplier cancelled, Progress progress) {
            super(MostWork.ANY);
            this.deadline = deadline;
            this.cancelled = cancelled;
            this.progress = progress;
        }

        @Override
        public void noteLoss(SolverFailure why) {
            loss.compareAndSet(null, why);
        }

        @Override
        public Optional<SolverFailure> loss() {
            return Optional.ofNullable(loss.get());
        }

        @Override
        public boolean isCancelled() {
            return cancelled.getAsBoolean();
        }

        @Override
        public void report(String step, double done) {
            lastStep = step;
            progress.report(step, done);
        }

        @Override
        public void advance(double done) {
            String step = lastStep;
            if (step != null) {
                progress.report(step, done);
            }
        }

        @Override
        long deadline() {
            return deadline;
        }
    }

    /** A part of its parent, with its own limits on work. */
    private static final class Child extends Budget {
        private final Budget parent;
        private final OptionalLong ownDeadline;

        Child(Budget parent, OptionalLong ownDeadline, MostWork most) {
            super(most);
            this.parent = parent;
            this.ownDeadline = ownDeadline;
        }

        @Override
        public void noteLoss(SolverFailure why) {
            parent.noteLoss(why);
        }

        @Override
        public Optional<SolverFailure> loss() {
            return parent.loss();
        }

        @Override
        public boolean isCancelled() {
            return parent.isCancelled();
        }

        @Override
        public void report(String step, double done) {
            parent.report(step, done);
        }

        @Override
        public void advance(double done) {
            parent.advance(done);
        }

        @Override
        long deadline() {
            return ownDeadline.isPresent() ? ownDeadline.getAsLong() : parent.deadline();
        }
    }
}
