package org.unsolvable.lang.output.smt;

import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.unsolvable.lang.check.theorem.SideConditions;
import org.unsolvable.lang.math.logic.Solver;
import org.unsolvable.lang.output.wording.WitnessWording;
import org.unsolvable.lang.program.Program;
import org.unsolvable.lang.report.Witness;
import org.unsolvable.lang.report.formula.SourceNotation;
import org.unsolvable.lang.report.witness.Argument;
import org.unsolvable.lang.report.witness.CheckedLemma;
import org.unsolvable.lang.report.witness.Lemma;

/** Writes the side conditions of each witness that the checker has confirmed, and names the results that have none. */
final class WitnessScript {
    private final Program program;
    private final Solver solver;
    private final ScriptText script;
    private final Set<Lemma> written = new HashSet<>();

    WitnessScript(Program program, Solver solver, ScriptText script) {
        this.program = program;
        this.solver = solver;
        this.script = script;
    }

    /** Termination comes first, since the others rest on it. */
    void write(String fileName, List<Witness> witnesses) {
        if (witnesses.isEmpty()) {
            return;
        }
        script.blankLine();
        script.comment("Conditions for the witnesses of " + fileName
                + ", in SMT-LIB 2. Each check looks for a counterexample.");
        script.comment("A mean is written out by the probabilities of the choices and the moments of the draws.");
        script.comment("The manual's page \"What you must trust\" states each theorem.");
        witnesses.stream()
                .sorted(Comparator.comparing(witness -> witness.subject().kind()))
                .forEach(this::write);
    }

    private void write(Witness witness) {
        String subject = WitnessWording.of(witness.subject());
        script.blankLine();
        if (!witness.isConfirmed()) {
            script.notChecked(subject + ", since " + WitnessWording.whyUnconfirmed(witness));
            return;
        }
        List<Lemma> lemmas = witness.lemmas().stream().map(CheckedLemma::lemma).toList();
        script.comment("If all checks answer unsat, " + subject + " is as reported. "
                + (lemmas.isEmpty()
                        ? "It needs no theorem."
                        : "Theorem: "
                                + lemmas.stream()
                                        .map(lemma -> WitnessWording.theorem(lemma.argument()))
                                        .distinct()
                                        .collect(Collectors.joining("; "))
                                + "."));
        lemmas.stream().filter(written::add).forEach(lemma -> write(subject, lemma));
    }

    private void write(String subject, Lemma lemma) {
        lemma.assumptions().forEach(assumption -> script.comment("These checks assume " + assumption.source() + "."));
        lemma.counter().ifPresent(counter -> script.comment(counter.name() + " counts the iterations."));
        lemma.constants()
                .forEach((constant, value) ->
                        script.comment("The " + WitnessWording.of(constant) + " is " + SourceNotation.of(value) + "."));
        Questions questions =
                new Questions(solver, script, false, demand -> subject + ": " + WitnessWording.of(demand));
        SideConditions.of(program, lemma, solver.budget())
                .all()
                .forEach(isOfMeans(lemma.argument()) ? questions::requireOnPolyhedra : questions::require);
    }

    private static boolean isOfMeans(Argument argument) {
        return argument instanceof Argument.OfMean || argument instanceof Argument.Bound bound && bound.inMean();
    }
}
