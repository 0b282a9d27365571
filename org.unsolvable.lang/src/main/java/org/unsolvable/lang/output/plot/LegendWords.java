package org.unsolvable.lang.output.plot;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.LinkedHashMap;
import java.util.Map;
import org.unsolvable.lang.output.plot.PlotLayout.Role;
import org.unsolvable.lang.output.text.PlainText;
import org.unsolvable.lang.report.Equilibrium;

/** The words for each role that is drawn, in the order of the legend. */
final class LegendWords {
    private static final int LONGEST_GOAL = 30;

    private LegendWords() {}

    static Map<Role, String> of(Plot plot) {
        Map<Role, String> keys = new LinkedHashMap<>();
        if (!plot.runs().isEmpty()) {
            keys.put(PlotLayout.roleOfRuns(plot), plot.runs().size() > 1 ? "runs" : "run");
        }
        plot.mean()
                .ifPresent(mean -> keys.put(
                        Role.MEAN,
                        (plot.runs().isEmpty() ? "estimate from " : "mean of ") + Simulation.RUNS + " runs"));
        plot.spread().ifPresent(spread -> keys.put(Role.SPREAD, "middle " + Plot.Spread.PERCENT + "% of them"));
        plot.closedForm().ifPresent(form -> keys.put(Role.CLOSED_FORM, "closed form"));
        plot.range().ifPresent(range -> keys.put(Role.REGION, "proved range"));
        if (!plot.limits().isEmpty()) {
            keys.put(Role.LIMIT, plot.limits().size() > 1 ? "proved limit cycle" : "proved limit");
        }
        plot.band().ifPresent(band -> keys.putAll(keys(band)));
        plot.orbit().ifPresent(orbit -> keys.putAll(keys(orbit)));
        plot.histogram().ifPresent(bars -> {
            keys.put(Role.BARS, "share of " + bars.runs() + " runs");
            if (PlotLayout.isAmong(bars, bars.mean())) {
                keys.put(Role.MEAN, "their mean, " + rounded(bars.mean()));
            }
            bars.exactMean().stream()
                    .filter(mean -> PlotLayout.isAmong(bars, mean))
                    .forEach(mean -> keys.put(Role.CLOSED_FORM, "exact mean, " + rounded(mean)));
        });
        return keys;
    }

    /** They name the goal, so that the band is not taken for the spread of the runs. */
    private static Map<Role, String> keys(ProvedBand band) {
        Map<Role, String> keys = new LinkedHashMap<>();
        if (band.hasCourse()) {
            keys.put(
                    band.isThin() ? Role.PROVED_VALUE : Role.BAND,
                    (band.isThin() ? "proved value of " : "proved bounds on ")
                            + PlainText.clipped(band.goal(), LONGEST_GOAL));
        }
        if (!band.longRun().isEmpty()) {
            keys.put(
                    Role.LIMIT,
                    (band.longRun().size() > 1 ? "proved bounds on its " : "its proved ")
                            + (band.converges() ? "limit" : "long-run average"));
        }
        return keys;
    }

    private static Map<Role, String> keys(PlaneOrbit orbit) {
        Map<Role, String> keys = new LinkedHashMap<>();
        keys.put(PlotLayout.roleOfStates(orbit), "run");
        if (!orbit.region().isEmpty()) {
            keys.put(Role.REGION, "proved region" + (orbit.from() > 0 ? ", from iteration " + orbit.from() : ""));
        }
        for (PlaneOrbit.FixedPoint point : orbit.fixedPoints()) {
            if (point.isStable()) {
                keys.put(Role.STABLE_POINT, "stable fixed point");
            } else if (point.stability() == Equilibrium.Stability.UNSTABLE) {
                keys.putIfAbsent(Role.OTHER_POINT, "unstable fixed point");
            } else {
                keys.put(Role.OTHER_POINT, "fixed point, not proved stable");
            }
        }
        return keys;
    }

    private static String rounded(double mean) {
        return Axis.label(new BigDecimal(mean, new MathContext(4)).doubleValue());
    }
}
