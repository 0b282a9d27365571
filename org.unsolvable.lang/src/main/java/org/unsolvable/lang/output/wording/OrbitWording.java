package org.unsolvable.lang.output.wording;

import java.math.MathContext;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.unsolvable.lang.report.reason.OrbitReason;

/** The words for an {@link OrbitReason}. */
final class OrbitWording implements OrbitReason.Visitor<String> {
    private static final MathContext SHOWN = new MathContext(8);

    @Override
    public String plain(OrbitReason.Plain plain) {
        return switch (plain) {
            case DEPENDS_ON_INPUTS -> "it depends on a parameter, an open start or a free choice";
            case OUT_OF_REACH -> "it is too large to write down, or needs too many digits";
            case NOT_NUMERIC -> "a loop that holds another, or stands in a branch, is not followed step by step";
            case CONSERVED_SEARCH_TOO_LARGE -> "the search was too large";
            case CONSERVED_NOT_RECOVERED -> "orbits lie on a surface whose formula was not found";
            case CONSERVED_NOT_RATIONAL -> "a value or a test that is not rational is taken as free";
        };
    }

    @Override
    public String tends(OrbitReason.Tends proof) {
        String from = "from iteration " + proof.iteration() + " on, ";
        return from
                + switch (proof.theorem()) {
                    case REPETITION -> "the state recurs exactly";
                    case CONTRACTION -> "the run stays in a ball on which the loop contracts";
                    case MONOTONY -> "the run is monotone and bounded, with no other fixed point in its way";
                    case SETTLING -> "the distance from a line or plane of fixed points shrinks by a fixed factor";
                    case ESCAPE -> "the run stays where a measure of its size rises by a fixed amount";
                };
    }

    @Override
    public String covered(OrbitReason.Covered proof) {
        return "it holds in each of " + proof.boxes() + " small boxes that the run never leaves";
    }

    @Override
    public String breaks(OrbitReason.Breaks run) {
        return "it fails at iteration " + run.iteration()
                + IntStream.range(0, run.values().size())
                        .mapToObj(i ->
                                (i == 0 ? ", where " : ", ") + run.variables().get(i) + " is about "
                                        + run.values()
                                                .get(i)
                                                .round(SHOWN)
                                                .stripTrailingZeros()
                                                .toEngineeringString())
                        .collect(Collectors.joining());
    }

    @Override
    public String stops(OrbitReason.Stops run) {
        return "the run " + (run.faults() ? "faults" : "leaves the loop") + " after " + run.iteration()
                + (run.iteration() == 1 ? " iteration" : " iterations");
    }
}
