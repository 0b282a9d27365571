package org.unsolvable.lang.check;

import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.unsolvable.lang.program.Program;
import org.unsolvable.lang.program.Relation;
import org.unsolvable.lang.program.Statement;
import org.unsolvable.lang.program.Value;
import org.unsolvable.lang.report.Termination;
import org.unsolvable.lang.report.witness.Argument;
import org.unsolvable.lang.report.witness.Lemma;

/** What lemmas, once confirmed, say together of whether some loops end. */
record Endings(Program program, List<Lemma> lemmas) {
    /** The loops hold their inner loops too. */
    boolean give(List<Integer> loops, Termination.Ending verdict) {
        if (verdict.ends()
                && lemmas.stream().anyMatch(lemma -> boundsTime(lemma, verdict != Termination.Ending.SURELY))) {
            return true;
        }
        return switch (verdict) {
            case SURELY, ALMOST_SURELY ->
                loops.stream()
                        .allMatch(loop ->
                                ofLoop(loop).anyMatch(lemma -> ending(lemma).compareTo(verdict) <= 0));
            case FINITE_MEAN ->
                loops.stream()
                        .allMatch(loop -> ofLoop(loop)
                                .anyMatch(
                                        lemma -> boundsMean(lemma) && (lemma.uniform() || !needsUniform(loop, loops))));
            case MAY_NOT_END ->
                loops.stream().anyMatch(loop -> ofLoop(loop).anyMatch(lemma -> ending(lemma) == verdict));
            case UNKNOWN -> true;
        };
    }

    /**
     * A bound for each state at the entry is not enough if chance has a say in that state, or if the loop is entered again and
     * again. The verdict on an inner loop by itself is about each entry.
     */
    boolean needsUniform(int index, List<Integer> loops) {
        Statement.While loop = program.loops().get(index);
        List<Integer> around = IntStream.range(0, index)
                .filter(outer ->
                        Statement.all(program.loops().get(outer).body()).anyMatch(inner -> inner == loop))
                .boxed()
                .toList();
        if (!around.isEmpty()) {
            return !Collections.disjoint(around, loops);
        }
        return Statement.all(program.statements())
                .takeWhile(statement -> statement != loop)
                .anyMatch(statement -> statement instanceof Statement.Assignment assignment
                        && assignment.values().stream().anyMatch(Value::isRandom));
    }

    /** That of all loops together: in every run or, if that will do, {@code inMean}. */
    private static boolean boundsTime(Lemma lemma, boolean inMean) {
        if (lemma.argument() instanceof Argument.Bound bound) {
            return (inMean || !bound.inMean())
                    && lemma.counts(bound.claim().left())
                    && bound.claim().relation() == Relation.LESS_OR_EQUAL;
        }
        return inMean
                && lemma.argument() instanceof Argument.Table table
                && lemma.counts(table.claim().left())
                && table.claim().relation() == Relation.EQUAL;
    }

    private Stream<Lemma> ofLoop(int loop) {
        return lemmas.stream()
                .filter(lemma -> lemma.counter().isEmpty()
                        && conclusion(lemma).isPresent()
                        && lemma.argument().about().equals(OptionalInt.of(loop)));
    }

    private static Termination.Ending ending(Lemma lemma) {
        return conclusion(lemma).orElseThrow();
    }

    /** Several components may take any time, if one of them can jump. */
    private static boolean boundsMean(Lemma lemma) {
        return lemma.argument() instanceof Argument.Ranking ranking
                ? ranking.components().size()
                                + ranking.growth().values().size()
                                + ranking.growth().ratios().size()
                        <= 1
                : ending(lemma) == Termination.Ending.FINITE_MEAN;
    }

    private static Optional<Termination.Ending> conclusion(Lemma lemma) {
        return lemma.argument().accept(new Argument.Visitor<Optional<Termination.Ending>>() {
            @Override
            public Optional<Termination.Ending> ranking(Argument.Ranking argument) {
                return Optional.of(Termination.Ending.SURELY);
            }

            @Override
            public Optional<Termination.Ending> drift(Argument.Drift argument) {
                return Optional.of(
                        switch (argument.criterion()) {
                            case RANKING_SUPERMARTINGALE,
                                    BOUNDED_VARIANT,
                                    FOSTER,
                                    GEOMETRIC_STEPS,
                                    LOGARITHM_FALLS,
                                    LOGARITHM_RISES -> Termination.Ending.FINITE_MEAN;
                            case PROGRESS, PROGRESS_WHERE_LARGE, LAMPERTI -> Termination.Ending.ALMOST_SURELY;
                        });
            }

            @Override
            public Optional<Termination.Ending> leaving(Argument.Leaving argument) {
                return Optional.of(Termination.Ending.FINITE_MEAN);
            }

            @Override
            public Optional<Termination.Ending> recurrentSet(Argument.RecurrentSet argument) {
                return Optional.of(Termination.Ending.MAY_NOT_END);
            }

            @Override
            public Optional<Termination.Ending> repulsion(Argument.Repulsion argument) {
                return Optional.of(Termination.Ending.MAY_NOT_END);
            }

            @Override
            public Optional<Termination.Ending> noExit(Argument.NoExit argument) {
                return Optional.empty();
            }

            @Override
            public Optional<Termination.Ending> infiniteTime(Argument.InfiniteTime argument) {
                return Optional.empty();
            }

            @Override
            public Optional<Termination.Ending> atExit(Argument.AtExit argument) {
                return Optional.empty();
            }

            @Override
            public Optional<Termination.Ending> potential(Argument.Potential argument) {
                return Optional.empty();
            }

            @Override
            public Optional<Termination.Ending> table(Argument.Table argument) {
                return Optional.empty();
            }

            @Override
            public Optional<Termination.Ending> bound(Argument.Bound argument) {
                return Optional.empty();
            }

            @Override
            public Optional<Termination.Ending> ofMean(Argument.OfMean argument) {
                return Optional.empty();
            }

            @Override
            public Optional<Termination.Ending> oneStep(Argument.OneStep argument) {
                return Optional.empty();
            }

            @Override
            public Optional<Termination.Ending> recurrences(Argument.Recurrences argument) {
                return Optional.empty();
            }
        });
    }
}
