package org.unsolvable.lang.output.text;

import java.util.StringJoiner;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.unsolvable.lang.report.LoopReport;
import org.unsolvable.lang.report.Verdict;

/** A report in one line, such as "2 defective · 2 closed forms · 1 invariant". */
public final class Headline {
    private Headline() {}

    public static String of(LoopReport report) {
        if (report.structure().hasErrors()) {
            return "not analysed";
        } else if (report.isBlank()) {
            return String.join(
                    " · ", Stream.concat(Stream.of("no loop"), verdicts(report)).toList());
        } else if (report.structure().variables().isEmpty() && !report.complete()) {
            return "stopped";
        }
        StringJoiner parts = new StringJoiner(" · ");
        int defective = report.structure().defective().size();
        parts.add((defective == 0 ? "none" : String.valueOf(defective)) + " defective");
        long forms =
                report.closedForms().stream().filter(form -> !form.derived()).count()
                        - report.presentation().multiples().size();
        if (forms > 0) {
            parts.add(count(forms, "closed form"));
        } else if (report.noneUpToDegree()) {
            parts.add("no closed form found");
        }
        long invariants = invariants(report) + report.inequalities().size();
        if (invariants > 0) {
            parts.add(count(invariants, "invariant"));
        }
        verdicts(report).forEach(parts::add);
        TerminationText.brief(report.termination()).ifPresent(parts::add);
        if (report.structure().isWithoutGuard()) {
            parts.add(Findings.WITHOUT_GUARD);
        }
        if (!report.complete() && !report.isUnderWay()) {
            parts.add("stopped");
        }
        return parts.toString();
    }

    private static Stream<String> verdicts(LoopReport report) {
        return report.claims().stream()
                .collect(Collectors.groupingBy(Verdict::status, TreeMap::new, Collectors.toList()))
                .values()
                .stream()
                .map(alike -> count(alike.size(), "claim") + " " + ClaimEntries.status(alike.get(0)));
    }

    /** The equations that are shown, which may be fewer than the basis has. */
    private static long invariants(LoopReport report) {
        return report.presentation()
                .invariants()
                .map(all -> all.stream().filter(found -> !found.repeats()).count())
                .orElseGet(() -> report.invariants()
                        .map(ideal -> (long) ideal.basis().size())
                        .orElse(0L));
    }

    static String count(long count, String noun) {
        return count + " " + noun + (count == 1 ? "" : "s");
    }
}
