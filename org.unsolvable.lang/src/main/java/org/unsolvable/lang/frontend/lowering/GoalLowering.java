package org.unsolvable.lang.frontend.lowering;

import java.util.Iterator;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.eclipse.emf.ecore.EObject;
import org.unsolvable.lang.frontend.lowering.ExpressionLowering.Place;
import org.unsolvable.lang.frontend.syntax.Dialect;
import org.unsolvable.lang.frontend.syntax.ParsedModel;
import org.unsolvable.lang.frontend.syntax.ScannedText;
import org.unsolvable.lang.frontend.syntax.SourceParser;
import org.unsolvable.lang.frontend.text.Parsed;
import org.unsolvable.lang.loop.Call;
import org.unsolvable.lang.loop.Term;
import org.unsolvable.lang.program.Diagnostic;
import org.unsolvable.lang.program.Goal;
import org.unsolvable.lang.program.budget.Limits;

/** Lowers a goal: {@code E(x**2)}, {@code c2(x)}, or a plain polynomial, which stands for its expected value. */
public final class GoalLowering {
    private static final String CODE = "goal";
    private static final String ADVICE = "a goal is E(…) or a central moment such as c2(…), around one polynomial";
    private static final Pattern MOMENT = Pattern.compile("E|c([0-9]+)");

    private GoalLowering() {}

    public static Parsed<Goal> lower(String text, SourceParser parser) {
        ScannedText source = ScannedText.ofTerm(text.stripTrailing());
        if (!source.mistakes().isEmpty()) {
            return Parsed.of(Optional.empty(), source.mistakes());
        }
        ParsedModel reading = parser.parseTerm(source);
        LoweringContext findings = new LoweringContext(reading, Dialect.LOOP);
        return findings.result(goal(LoweringContext.withoutBrackets((Term) reading.getRootASTElement()), findings));
    }

    private static Optional<Goal> goal(Term term, LoweringContext findings) {
        Term polynomial = term;
        String order = null;
        if (term instanceof Call call) {
            Matcher moment = MOMENT.matcher(call.getName());
            if (moment.matches() && call.getArguments().size() == 1) {
                polynomial = call.getArguments().get(0);
                order = moment.group(1);
            }
        }
        if (holdsCall(polynomial)) {
            findings.error(CODE, ADVICE, term);
            return Optional.empty();
        }
        double value = order == null ? 1 : Double.parseDouble(order);
        if (value < 1 || value > Limits.DEGREE) {
            findings.error(
                    value < 1 ? CODE : Diagnostic.LIMIT,
                    "the order of a moment must lie between 1 and " + Limits.DEGREE,
                    term);
        }
        return Optional.of(new Goal(
                order != null, (int) value, new ExpressionLowering(findings, Place.PROGRAM).lower(polynomial)));
    }

    private static boolean holdsCall(EObject term) {
        boolean found = term instanceof Call;
        for (Iterator<EObject> parts = term.eAllContents(); !found && parts.hasNext(); ) {
            found = parts.next() instanceof Call;
        }
        return found;
    }
}
