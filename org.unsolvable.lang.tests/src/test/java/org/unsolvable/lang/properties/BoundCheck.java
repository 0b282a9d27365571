package org.unsolvable.lang.properties;

import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.EnumSet;
import java.util.Map;
import java.util.Set;
import org.hipparchus.fraction.BigFraction;
import org.unsolvable.lang.report.Bounds;
import org.unsolvable.lang.report.ExitValue;
import org.unsolvable.lang.report.Report;
import org.unsolvable.lang.report.Termination;
import org.unsolvable.lang.report.formula.Formula;
import org.unsolvable.lang.report.formula.Formulas;
import org.unsolvable.lang.report.formula.NamedFunction;
import org.unsolvable.lang.report.formula.SourceNotation;

/** Holds the counts and the values at the end to the best and the worst that the stars can do, for one set of inputs. */
final class BoundCheck {
    private static final double SLACK = 1e-7;

    private final Inputs inputs;
    private final Game game;
    private final Set<BoundEvidence> evidence;

    private BoundCheck(Inputs inputs, Game game, Set<BoundEvidence> evidence) {
        this.inputs = inputs;
        this.game = game;
        this.evidence = evidence;
    }

    /** The report has the program's goals. */
    static Set<BoundEvidence> check(GameProgram program, Report report) {
        Set<BoundEvidence> evidence = EnumSet.noneOf(BoundEvidence.class);
        for (Map<String, BigFraction> inputs : program.grid()) {
            TooLarge.unless(() -> program.game(inputs))
                    .ifPresent(game -> new BoundCheck(new Inputs(inputs), game, evidence).hold(report));
        }
        return evidence;
    }

    private void hold(Report report) {
        Termination whole = report.termination().orElseThrow();
        time(whole, Fates.ITERATIONS, BoundEvidence.TIME_FROM_BELOW, BoundEvidence.TIME_FROM_ABOVE);
        for (int i = 0; i < report.loops().size() && report.loops().size() > 1; i++) {
            time(
                    report.loops().get(i).termination().orElseThrow(),
                    GamePiece.iterations(i),
                    BoundEvidence.TIME_OF_ONE_LOOP,
                    BoundEvidence.TIME_OF_ONE_LOOP);
        }
        for (int i = 0; i < GameProgram.GOALS.size(); i++) {
            String name = GameProgram.GOALS.get(i);
            ExitValue value = whole.after().values().get(i);
            if (inputs.meet(value.assumptions())) {
                value.value().ifPresent(exact -> equal(name, exact));
                value.bounds()
                        .ifPresent(bounds ->
                                within(name, bounds, BoundEvidence.VALUE_FROM_BELOW, BoundEvidence.VALUE_FROM_ABOVE));
            }
        }
    }

    private void time(Termination said, String name, BoundEvidence below, BoundEvidence above) {
        assertTrue(said.verdict() != Termination.Ending.MAY_NOT_END, said::why);
        boolean met = inputs.meet(said.after().assumptions());
        said.expectedIterations().filter(any -> met).ifPresent(exact -> equal(name, exact));
        // Beside a count, the assumptions are those of the count alone.
        said.expectedIterationsBounds()
                .filter(any -> met || said.expectedIterations().isPresent())
                .ifPresent(bounds -> within(name, bounds, below, above));
    }

    private void equal(String name, Formula exact) {
        Game.Range truth = game.total(name);
        side(name, exact, truth.least(), -1);
        side(name, exact, truth.greatest(), 1);
    }

    private void within(String name, Bounds bounds, BoundEvidence below, BoundEvidence above) {
        Game.Range truth = game.total(name);
        bounds.lower().ifPresent(bound -> note(below, bound, side(name, bound, truth.least(), -1)));
        bounds.upper().ifPresent(bound -> note(above, bound, side(name, bound, truth.greatest(), 1)));
    }

    /** Gives whether the bound is reached, and is not 0. */
    private boolean side(String name, Formula bound, double truth, int sign) {
        double room = sign * (inputs.value(bound).number().approximately() - truth) / (1 + Math.abs(truth));
        assertTrue(
                room >= -SLACK,
                () -> name + " can be " + truth + " for " + inputs.values() + ", which " + SourceNotation.of(bound)
                        + " denies");
        return room <= SLACK && Math.abs(truth) > SLACK;
    }

    private void note(BoundEvidence kind, Formula bound, boolean reached) {
        evidence.add(kind);
        if (reached) {
            evidence.add(BoundEvidence.REACHED);
        }
        if (Formulas.parts(bound).stream()
                .anyMatch(part -> part instanceof Formula.Call call && call.function() == NamedFunction.LOG)) {
            evidence.add(BoundEvidence.LOGARITHM);
        }
    }
}
