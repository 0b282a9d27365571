package org.unsolvable.lang.output.smt;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.unsolvable.lang.program.budget.Budget;

/**
 * One question to the solver: can one of the targets differ from zero?
 *
 * @param certified whether every target has cofactors, so that the check is an identity
 */
record Check(String title, String problem, SmtTerm failure, boolean certified) {
    /** The weight is not zero in the run's case, and zero in the other cases that the hypotheses allow. */
    static Check of(
            String title,
            SymbolicRun run,
            Hypotheses hypotheses,
            List<SmtTerm> targets,
            SmtTerm weight,
            Budget budget) {
        List<SmtTerm> failures = new ArrayList<>();
        run.obligations().forEach(obligation -> failures.add(Operator.NOT.of(obligation)));
        boolean entered = run.guards().stream()
                .noneMatch(guard -> run.expansion().truth(guard).equals(Optional.of(false)));
        boolean certified = true;
        for (SmtTerm target : targets) {
            Optional<Certificate> certificate =
                    entered ? Cofactors.find(run, hypotheses, target, weight, budget) : Optional.empty();
            SmtTerm counterexample = hypotheses.counterexample(target);
            certified &= certificate.isPresent() || !entered;
            failures.add(certificate
                    .map(found -> found.failure(target, counterexample))
                    .orElse(counterexample));
        }
        return new Check(title, run.problem().text(), SmtTerm.any(failures), certified);
    }

    Check inCase(int number, int count) {
        return count == 1
                ? this
                : new Check(title + ", in case " + number + " of " + count, problem, failure, certified);
    }

    /** Each check stands alone: solvers are far weaker at non-linear arithmetic once a script uses push and pop. */
    String text() {
        return "\n(set-logic QF_NRA)\n" + SmtNotation.echo(title) + problem
                + (certified ? "; The failure to look for, with cofactors.\n" : "; " + SmtScript.NO_COFACTORS + ".\n")
                + "(assert " + SmtNotation.of(failure) + ")\n(check-sat)\n(reset)\n";
    }
}
