package org.unsolvable.lang.output.smt;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import org.unsolvable.lang.check.term.FunctionTerms;
import org.unsolvable.lang.check.term.Relevance;
import org.unsolvable.lang.check.term.SmtSymbols;
import org.unsolvable.lang.check.term.SmtTerm;
import org.unsolvable.lang.check.term.VerificationCondition;
import org.unsolvable.lang.check.walk.Demands;
import org.unsolvable.lang.math.logic.Solver;
import org.unsolvable.lang.output.wording.WitnessWording;
import org.unsolvable.lang.report.witness.Demand;

/** Writes the checks of a program's obligations. */
final class Questions implements Demands {
    private final Map<SmtSymbols, Relevance> relevance = new HashMap<>();
    private final Solver solver;
    private final ScriptText script;

    private final boolean provedOtherwise;
    private final Function<Demand, String> title;

    Questions(Solver solver, ScriptText script) {
        this(solver, script, false, WitnessWording::of);
    }

    /** What was {@code provedOtherwise} need not follow from what the walk knows, so sat would mean nothing. */
    Questions(Solver solver, ScriptText script, boolean provedOtherwise, Function<Demand, String> title) {
        this.title = title;
        this.provedOtherwise = provedOtherwise;
        this.solver = solver;
        this.script = script;
    }

    private Relevance relevance(VerificationCondition obligation) {
        return relevance.computeIfAbsent(obligation.unknowns(), Relevance::new);
    }

    /** Where no hint is found, there is one check with all that is known. */
    @Override
    public void require(VerificationCondition obligation) {
        if (attempt(obligation)) {
            return;
        }
        List<SmtTerm> facts = relevance(obligation).completed(obligation.known(), obligation.failure());
        String what = "that " + title.apply(obligation.demand());
        if (provedOtherwise) {
            script.notChecked(what + ", which was proved in another way");
        } else if (obligation.unknowns().within(facts).stream().anyMatch(FunctionTerms::isVague)) {
            script.notChecked(what + ", since the script knows only bounds for log and gcd");
        } else {
            write(obligation, List.of(SmtQuestion.withoutHint(obligation.unknowns(), SmtQuestion.Form.SORTED, facts)));
        }
    }

    /** For a lemma on the drift of a polynomial. */
    void requireOnPolyhedra(VerificationCondition obligation) {
        RealQuestions.of(
                        relevance(obligation).completed(obligation.known(), obligation.failure()),
                        obligation.unknowns(),
                        solver.budget())
                .ifPresentOrElse(parts -> write(obligation, parts), () -> require(obligation));
    }

    /** Writes the checks only if it seems to be met, and says whether it did. */
    @Override
    public boolean attempt(VerificationCondition obligation) {
        solver.budget().check();
        Optional<List<SmtQuestion>> parts =
                Refutation.of(obligation, obligation.unknowns(), relevance(obligation), solver);
        parts.ifPresent(found -> write(obligation, found));
        return parts.isPresent();
    }

    private void write(VerificationCondition obligation, List<SmtQuestion> parts) {
        script.blankLine();
        script.comment("To rule out: " + SmtNotation.of(obligation.failure()));
        script.ask(title.apply(obligation.demand()), "part", parts);
    }
}
