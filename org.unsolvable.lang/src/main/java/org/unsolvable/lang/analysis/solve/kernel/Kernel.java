package org.unsolvable.lang.analysis.solve.kernel;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.unsolvable.lang.analysis.loop.CompiledLoop;
import org.unsolvable.lang.analysis.loop.Reduction;
import org.unsolvable.lang.analysis.loop.RightSide;
import org.unsolvable.lang.analysis.loop.Step;
import org.unsolvable.lang.analysis.loop.dependency.Partition;
import org.unsolvable.lang.analysis.loop.recurrence.RecurrenceOperator;
import org.unsolvable.lang.math.algebra.Monomial;
import org.unsolvable.lang.math.algebra.Polynomial;
import org.unsolvable.lang.math.algebra.Scalar;
import org.unsolvable.lang.math.modular.Specialisation;
import org.unsolvable.lang.math.modular.Unlucky;
import org.unsolvable.lang.program.Distribution;
import org.unsolvable.lang.program.budget.Budget;
import org.unsolvable.lang.program.budget.Limits;
import org.unsolvable.lang.program.budget.Stopped;

/** Runs the modular search: images of all candidates, then block by block the space that they leave. */
public final class Kernel {
    /** Below this, a second thread costs more than it saves. */
    private static final int PARALLEL_FROM = 300;

    private final RecurrenceOperator operator;
    private final Partition partition;
    private final List<Monomial> candidates;
    private final int degree;
    private final Budget budget;
    private final boolean parallel;

    /** Where draws meet inputs, only the exact operator knows what may be averaged. */
    private final Map<Monomial, Polynomial<Scalar>> exactImages = new HashMap<>();

    public Kernel(RecurrenceOperator operator, Partition partition, int degree, Budget budget) {
        this.operator = operator;
        this.partition = partition;
        this.degree = degree;
        this.budget = budget;
        CompiledLoop loop = operator.loop();
        Reduction reduction = loop.finiteness().afterFirst();
        int[] variables = IntStream.range(0, loop.size())
                .filter(v -> !loop.isConstant(v) && !loop.isScratch(v))
                .toArray();
        candidates = Monomial.upTo(degree, variables, reduction::isReduced, Limits.CANDIDATES)
                .orElseThrow(() -> Stopped.tooLarge("degree " + degree + " has more than 2,000,000 monomials"))
                .stream()
                .filter(monomial -> monomial.holds(partition::isOpaque))
                .toList();
        if (loop.probabilistic() && loop.bodyReads(loop.inputs()::isInput)) {
            candidates.forEach(c -> exactImages.put(c, reduction.reduce(operator.apply(Polynomial.of(c), budget))));
        }
        // Named constants are numbered as they are met, which must not depend on a race.
        parallel = candidates.size() >= PARALLEL_FROM
                && Step.updates(loop.body()).stream()
                        .noneMatch(update -> update.rightSide() instanceof RightSide.Conditioned
                                || update.rightSide() instanceof RightSide.Draw draw
                                        && draw.distribution() == Distribution.TRUNC_NORMAL);
    }

    /** Throws {@link Unlucky} if a denominator vanishes. Other bad luck can only make the space too large. */
    public ModularSpace search(Specialisation specialisation) {
        long highest = Step.updates(operator.steps()).stream()
                .flatMap(update -> update.rightSide().polynomials())
                .mapToLong(Polynomial::degree)
                .reduce(1, Math::max);
        int bits = Long.SIZE - Long.numberOfLeadingZeros(highest * degree) + 1;
        for (Layout layout = new Layout(operator.loop().inputs().end(), bits); ; layout = layout.wider()) {
            try {
                return new ModularSpace(search(new PackedRing(layout, specialisation, budget)), specialisation);
            } catch (Layout.Overflow overflow) {
                budget.check();
            }
        }
    }

    private List<ModularSpace.Vector> search(PackedRing ring) {
        Function<Monomial, Packed> image = exactImages.isEmpty()
                ? new ModularOperator(operator, ring, degree)::image
                : candidate -> ring.pack(exactImages.get(candidate));
        List<List<Monomial>> blocks = operator.composed()
                .map(body -> new Grading(operator.loop(), body, ring.field(), budget).blocks(candidates))
                .orElse(List.of(candidates));
        long[] opaque = ring.layout().mask(partition::isOpaque);
        AtomicInteger done = new AtomicInteger();
        Thread caller = Thread.currentThread();
        return inTurn(blocks, parallel, block -> {
                    List<Packed> images = inTurn(block, parallel && blocks.size() == 1, image.andThen(ring::hold));
                    List<ModularSpace.Vector> basis = new WeightBlock(block, images, opaque, ring).solve();
                    images.forEach(ring::release);
                    double share = done.addAndGet(block.size()) / (double) candidates.size();
                    if (Thread.currentThread() == caller && blocks.size() > 1 && parallel) {
                        budget.report("Searching degree " + degree, 0.2 + 0.5 * share);
                    }
                    return basis;
                })
                .stream()
                .flatMap(List::stream)
                .sorted(Comparator.comparing(ModularSpace.Vector::lead))
                .toList();
    }

    /** Threads take the items in order, so that divisors mostly come first; the first failure stops them all. */
    private static <A, B> List<B> inTurn(List<A> items, boolean parallel, Function<A, B> work) {
        if (!parallel || items.size() == 1) {
            return items.stream().map(work).toList();
        }
        List<B> results = new ArrayList<>(Collections.nCopies(items.size(), null));
        AtomicInteger next = new AtomicInteger();
        AtomicReference<RuntimeException> failure = new AtomicReference<>();
        IntStream.range(0, Runtime.getRuntime().availableProcessors())
                .parallel()
                .forEach(thread -> {
                    try {
                        for (int i = next.getAndIncrement(); i < items.size(); i = next.getAndIncrement()) {
                            results.set(i, work.apply(items.get(i)));
                        }
                    } catch (RuntimeException e) {
                        failure.compareAndSet(null, e);
                    } finally {
                        next.set(items.size());
                    }
                });
        if (failure.get() != null) {
            throw failure.get();
        }
        return results;
    }
}
