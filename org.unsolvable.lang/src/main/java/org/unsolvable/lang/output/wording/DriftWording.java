package org.unsolvable.lang.output.wording;

import org.unsolvable.lang.report.reason.DriftReason;
import org.unsolvable.lang.report.witness.MeanTheorem;

/** The words for the methods and the theorems that bound a mean by its drift. */
final class DriftWording implements MeanTheorem.Visitor<String> {
    static String of(DriftReason reason) {
        return switch (reason) {
            case DRIFT -> "a drift condition";
            case DRIFT_AND_RECURRENCE -> "a drift condition and Harris's theorem";
            case STEADY_DRIFT -> "a drift that never lets up";
        };
    }

    @Override
    public String average(MeanTheorem.Average any) {
        return "average drift";
    }

    @Override
    public String iterated(MeanTheorem.Iterated any) {
        return "iterated drift";
    }

    @Override
    public String diverging(MeanTheorem.Diverging any) {
        return "steady drift";
    }

    @Override
    public String spreading(MeanTheorem.Spreading any) {
        return "steady spread";
    }

    @Override
    public String settling(MeanTheorem.Settling any) {
        return "Harris recurrence";
    }
}
