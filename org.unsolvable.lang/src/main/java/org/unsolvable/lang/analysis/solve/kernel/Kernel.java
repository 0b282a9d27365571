package org.unsolvable.lang.analysis.solve.kernel;

import java.util.Collection;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.SortedMap;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.unsolvable.lang.analysis.loop.CompiledLoop;
import org.unsolvable.lang.analysis.loop.Reduction;
import org.unsolvable.lang.analysis.loop.RightSide;
import org.unsolvable.lang.analysis.loop.Step;
import org.unsolvable.lang.analysis.loop.dependency.Partition;
import org.unsolvable.lang.analysis.loop.recurrence.RecurrenceOperator;
import org.unsolvable.lang.math.algebra.Monomial;
import org.unsolvable.lang.math.algebra.Polynomial;
import org.unsolvable.lang.math.algebra.Rational;
import org.unsolvable.lang.math.algebra.Scalar;
import org.unsolvable.lang.math.algebra.Term;
import org.unsolvable.lang.math.modular.Specialisation;
import org.unsolvable.lang.math.modular.Unlucky;
import org.unsolvable.lang.program.Distribution;
import org.unsolvable.lang.program.budget.Budget;
import org.unsolvable.lang.program.budget.Limits;
import org.unsolvable.lang.program.budget.Stopped;

/** Runs the modular search: rules out what it can unexpanded, and then solves block by block for the space. */
public final class Kernel {
    /** Below this, a second thread costs more than it saves. */
    private static final int PARALLEL_FROM = 300;

    private final RecurrenceOperator operator;
    private final Partition partition;
    private final int degree;
    private final Pruning pruning;
    private final Budget budget;
    private final int[] variables;

    /** Where draws meet inputs, only the exact operator knows what may be averaged. */
    private final Map<Monomial, Polynomial<Scalar>> exactImages = new HashMap<>();

    /** From which number of monomials each way of ruling out candidates is tried. It changes only the time taken. */
    public record Pruning(int confineFrom, int sieveFrom) {
        public static final Pruning USUAL = new Pruning(50, 2000);
    }

    public Kernel(RecurrenceOperator operator, Partition partition, int degree, Budget budget) {
        this(operator, partition, degree, Pruning.USUAL, budget);
    }

    public Kernel(RecurrenceOperator operator, Partition partition, int degree, Pruning pruning, Budget budget) {
        this.operator = operator;
        this.partition = partition;
        this.degree = degree;
        this.pruning = pruning;
        this.budget = budget;
        CompiledLoop loop = operator.loop();
        variables = IntStream.range(0, loop.size())
                .filter(v -> !loop.isConstant(v) && !loop.isScratch(v))
                .toArray();

        if (loop.probabilistic() && loop.bodyReads(loop.inputs()::isInput)) {
            candidates(degree, variables)
                    .forEach(c -> exactImages.put(c, reduction().reduce(operator.apply(Polynomial.of(c), budget))));
        }
    }

    private Reduction reduction() {
        return operator.loop().finiteness().afterFirst();
    }

    private List<Monomial> candidates(int upTo, int[] among) {
        return Monomial.upTo(upTo, among, reduction()::isReduced, Limits.CANDIDATES)
                .orElseThrow(() -> Stopped.tooLarge("degree " + upTo + " has more than 2,000,000 monomials"))
                .stream()
                .filter(monomial -> monomial.holds(partition::isOpaque))
                .toList();
    }

    /** Throws {@link Unlucky} if a denominator vanishes. Other bad luck can only make the space too large. */
    public ModularSpace search(Specialisation specialisation) {
        long highest = Step.updates(operator.steps()).stream()
                .flatMap(update -> update.rightSide().polynomials())
                .mapToLong(Polynomial::degree)
                .reduce(1, Math::max);
        for (Layout layout = new Layout(operator.loop().inputs().end(), Layout.bitsFor(highest * degree));
                ;
                layout = layout.wider()) {
            try {
                return new ModularSpace(search(new PackedRing(layout, specialisation, budget)), specialisation);
            } catch (Layout.Overflow overflow) {
                budget.check();
            }
        }
    }

    private List<ModularSpace.Vector> search(PackedRing ring) {
        if (!exactImages.isEmpty()) {
            return solve(
                    List.of(candidates(degree, variables)),
                    candidate -> ring.pack(exactImages.get(candidate)),
                    ring,
                    Optional.empty());
        }
        Function<Monomial, Packed> image = new ModularOperator(operator, ring, degree)::image;
        if (operator.composed().isEmpty()) {
            return solve(List.of(candidates(degree, variables)), image, ring, Optional.empty());
        }
        Optional<Confinement> confinement = confinement(image, ring);
        if (confinement.isPresent()) {
            return searchWithin(confinement.get(), ring);
        }
        Map<Integer, Collection<Monomial>> supports = new HashMap<>();
        operator.composed()
                .orElseThrow()
                .updates()
                .forEach(update -> supports.put(
                        update.variable(),
                        update.rightSide().operands().get(0).terms().stream()
                                .map(Term::monomial)
                                .toList()));
        List<Monomial> all = candidates(degree, variables);
        return solve(
                new Grading(operator.loop(), supports, ring.field(), budget).blocks(all),
                image,
                ring,
                all.size() > pruning.sieveFrom() ? Sieve.ifUseful(operator, partition, ring, all) : Optional.empty());
    }

    private Optional<Confinement> confinement(Function<Monomial, Packed> image, PackedRing ring) {
        Set<Integer> plain = IntStream.of(variables)
                .filter(v -> reduction().rule(v).isEmpty())
                .boxed()
                .collect(Collectors.toSet());
        if (plain.size() < variables.length
                || Rational.binomial(variables.length + degree, degree).compareTo(Rational.of(pruning.confineFrom()))
                        < 0
                || operator.composed().orElseThrow().updates().stream()
                        .filter(update -> plain.contains(update.variable()))
                        .anyMatch(update -> !plain.containsAll(
                                update.rightSide().operands().get(0).variables()))) {
            return Optional.empty();
        }
        List<ModularSpace.Vector> linear = solve(List.of(candidates(1, variables)), image, ring, Optional.empty());
        return Confinement.of(ring, variables, partition::isOpaque, linear, image);
    }

    private List<ModularSpace.Vector> searchWithin(Confinement confinement, PackedRing ring) {
        SortedMap<Integer, Packed> recurrences = confinement.recurrences();
        Map<Integer, Collection<Monomial>> supports = new HashMap<>();
        recurrences.forEach((variable, recurrence) ->
                supports.put(variable, ring.unpack(recurrence).keySet()));
        List<Monomial> within = candidates(
                degree,
                recurrences.keySet().stream().mapToInt(Integer::intValue).toArray());
        List<List<Monomial>> blocks = new Grading(operator.loop(), supports, ring.field(), budget).blocks(within);
        return confinement.inVariables(solve(blocks, Products.of(ring, recurrences)::of, ring, Optional.empty()), ring);
    }

    private List<ModularSpace.Vector> solve(
            List<List<Monomial>> blocks, Function<Monomial, Packed> image, PackedRing ring, Optional<Sieve> sieve) {
        int count = blocks.stream().mapToInt(List::size).sum();
        boolean parallel = count >= PARALLEL_FROM && !namesConstants();
        long[] opaque = ring.layout().mask(partition::isOpaque);
        AtomicInteger done = new AtomicInteger();
        Thread caller = Thread.currentThread();
        return InTurn.map(blocks, parallel, block -> {
                    List<Monomial> left =
                            sieve.map(first -> first.survivors(block)).orElse(block);
                    List<Packed> images = InTurn.map(left, parallel && blocks.size() == 1, image.andThen(ring::hold));
                    List<ModularSpace.Vector> basis = new WeightBlock(left, images, opaque, ring).solve();
                    images.forEach(ring::release);
                    double share = done.addAndGet(block.size()) / (double) count;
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

    /** Named constants are numbered as they are met, which must not depend on a race. */
    private boolean namesConstants() {
        return Step.updates(operator.loop().body()).stream()
                .anyMatch(update -> update.rightSide() instanceof RightSide.Conditioned
                        || update.rightSide() instanceof RightSide.Draw draw
                                && draw.distribution() == Distribution.TRUNC_NORMAL);
    }
}
