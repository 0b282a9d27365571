package org.unsolvable.lang.frontend.validation;

import java.util.Optional;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.xtext.validation.Check;
import org.unsolvable.lang.frontend.ast.CallMeaning;
import org.unsolvable.lang.frontend.ast.Expected;
import org.unsolvable.lang.frontend.syntax.Builtins;
import org.unsolvable.lang.frontend.syntax.Spellings;
import org.unsolvable.lang.frontend.text.Mistake;
import org.unsolvable.lang.loop.Call;
import org.unsolvable.lang.loop.Expr;
import org.unsolvable.lang.program.DistributionName;

/** Checks that a name with arguments means something at its place, and has as many of them as it takes. */
final class CallValidator extends SubjectValidator {
    private static final String COUNT = "argument-count";
    private static final int MOST_JOINED = 100;

    @Check
    void hasAMeaning(Call call) {
        if (Expected.at(call) != Expected.NUMBER) {
            return;
        }
        CallMeaning meaning = CallMeaning.of(call, text());
        Optional<Mistake> mistake =
                switch (meaning) {
                    case TYPE, START_VALUE -> Optional.empty();
                    case DRAW -> argumentsOfDraw(call);
                    case FUNCTION ->
                        Builtins.joins(Spellings.name(call.getName())) ? severalArguments(call) : oneArgument(call);
                    case EXPECTATION -> oneArgument(call).or(() -> withinAnotherMoment(call));
                    case NONE -> Optional.of(new CallAdvice(validation(), call).mistake());
                };
        // The arguments of a draw are numbers, however many there are, so they are still checked.
        mistake.ifPresent(meaning == CallMeaning.DRAW ? this::report : found -> refuse(call, found));
    }

    private Optional<Mistake> argumentsOfDraw(Call call) {
        DistributionName distribution =
                Builtins.distribution(Spellings.name(call.getName())).orElseThrow();
        int given = call.getArguments().size();
        int fewest = distribution.fewestArguments();
        int most = distribution.mostArguments();
        if (given >= fewest && given <= most) {
            return Optional.empty();
        }
        String needed = most == fewest + 1
                ? fewest + " or " + most + " arguments"
                : (most == fewest ? "" : "at least ") + count(fewest, "argument");
        String message =
                Builtins.signature(distribution) + " takes " + needed + ", but has " + (given == 0 ? "none" : given);
        return Optional.of(Mistake.error(COUNT, message, text().span(call)));
    }

    private Optional<Mistake> severalArguments(Call call) {
        int given = call.getArguments().size();
        String takes = Spellings.name(call.getName()) + " takes "
                + (given < 2 ? "at least 2" : "at most " + MOST_JOINED) + " arguments, but has " + given;
        return Optional.of(Mistake.error(COUNT, takes, text().span(call)))
                .filter(any -> given < 2 || given > MOST_JOINED);
    }

    private Optional<Mistake> oneArgument(Call call) {
        int given = call.getArguments().size();
        if (given == 1) {
            return Optional.empty();
        }
        String message = Spellings.name(call.getName()) + " takes 1 argument, but has " + given;
        return Optional.of(Mistake.error(COUNT, message, text().span(call)));
    }

    private Optional<Mistake> withinAnotherMoment(Call call) {
        for (EObject outer = call.eContainer(); outer instanceof Expr; outer = outer.eContainer()) {
            if (outer instanceof Call other && CallMeaning.of(other, text()) == CallMeaning.EXPECTATION) {
                return Optional.of(
                        Mistake.error("misplaced", "E(…) can't stand within another moment", text().span(call)));
            }
        }
        return Optional.empty();
    }
}
