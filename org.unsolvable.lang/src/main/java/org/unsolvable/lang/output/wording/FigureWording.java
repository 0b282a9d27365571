package org.unsolvable.lang.output.wording;

import java.util.Locale;
import org.unsolvable.lang.report.reason.FigureReason;

/** The words for a {@link FigureReason}. */
final class FigureWording implements FigureReason.Visitor<String> {
    @Override
    public String plain(FigureReason.Plain plain) {
        return switch (plain) {
            case UNROLLING -> "unrolling the iterations in exact arithmetic";
            case MARKOV_INEQUALITY -> "Markov's inequality, from a bound on a moment";
            case FREE_CHOICE -> "it depends on a free choice, which no run can stand for";
            case TOO_FEW_RUNS -> "too few runs got there: the others were too long, too large or did not count";
            case FEW_RUNS_CARRY_IT -> "a few runs carry it, so rarer ones may move it far";
            case ALL_RUNS_AGREE -> "all runs gave the same value, and a rare one may not";
            case OPTION_NEVER_TAKEN -> "an option of a choice is so rare that no run took it";
            case UNDERFLOW -> "some numbers were too small to follow, by themselves or beside large ones";
            case TIE -> "in some runs the two sides were too close to tell apart, and were taken as equal";
            case SENSITIVE_TO_ROUNDING -> "rounding errors grow until they decide a run";
        };
    }

    @Override
    public String cells(FigureReason.Cells method) {
        return String.format(
                Locale.ROOT,
                "a chain of %,d %s%s, with all rounding errors counted",
                method.count(),
                (method.pointwise() ? "state" : "cell") + (method.count() == 1 ? "" : "s"),
                method.truncated() ? " and a bound on what lies outside" : "");
    }

    @Override
    public String openInputs(FigureReason.OpenInputs why) {
        boolean one = why.names().size() == 1;
        return String.join(", ", why.names()) + (one ? " has" : " have")
                + " no value; give one with --set, or in the view";
    }

    @Override
    public String runs(FigureReason.Runs warning) {
        return String.format(
                Locale.ROOT,
                "it leaves out %,d of %,d runs, which %s",
                warning.count(),
                warning.all(),
                switch (warning.loss()) {
                    case TOO_LONG -> "were cut off as too long";
                    case TOO_LARGE -> "were cut off as their numbers grew too large";

                    case FAULT -> "faulted";
                });
    }
}
