package org.unsolvable.lang.frontend.validation;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import org.unsolvable.lang.frontend.ast.CallMeaning;
import org.unsolvable.lang.frontend.ast.ModelText;
import org.unsolvable.lang.frontend.syntax.Builtins;
import org.unsolvable.lang.frontend.syntax.Spellings;
import org.unsolvable.lang.frontend.text.Edit;
import org.unsolvable.lang.frontend.text.Mistake;
import org.unsolvable.lang.loop.AssignedValue;
import org.unsolvable.lang.loop.Call;
import org.unsolvable.lang.loop.Sum;
import org.unsolvable.lang.program.DistributionName;
import org.unsolvable.lang.program.Span;

/** Works out what was meant by a name before a bracket that has no meaning at its place. */
final class CallAdvice {
    private static final List<String> DRAWS = Arrays.stream(DistributionName.values())
            .map(DistributionName::spelling)
            .toList();
    private static final Map<String, String> OTHER_NAMES = Map.of(
            "gauss",
            "Normal",
            "gaussian",
            "Normal",
            "n",
            "Normal",
            "u",
            "Uniform",
            "unif",
            "Uniform",
            "flip",
            "Bernoulli",
            "bern",
            "Bernoulli",
            "randint",
            "DiscreteUniform",
            "distexp",
            "Exponential",
            "truncatednormal",
            "TruncNormal");

    private final Validation validation;
    private final ModelText text;
    private final Call call;
    private final String name;

    CallAdvice(Validation validation, Call call) {
        this.validation = validation;
        this.text = validation.text();
        this.call = call;
        this.name = Spellings.name(call.getName());
    }

    Mistake mistake() {
        boolean variable = text.isVariable(name);
        Span span = text.span(call);
        if (Builtins.distribution(name).isPresent()) {
            return misplacedDraw(span);
        } else if (variable && CallMeaning.isAtZero(call)) {
            return Mistake.error(
                    "misplaced",
                    "only a claim can hold the start value " + name
                            + "(0): to keep it, copy it to another variable before the loop",
                    span);
        } else if (variable
                && CallMeaning.isInClaim(call)
                && call.getArguments().size() == 1
                && !(call.getArguments().get(0) instanceof Sum)) {
            return Mistake.error(
                    "misplaced",
                    "write " + name + " for the present value, or " + name
                            + "(0) for the start value: no other iteration can be named",
                    span);
        } else if (!variable && name.equals(Builtins.EXPECTATION)) {
            return Mistake.error("misplaced", "only a claim can hold an expected value E(…)", span);
        }
        Optional<String> meant = Optional.ofNullable(OTHER_NAMES.get(name.toLowerCase(Locale.ROOT)))
                .filter(draw -> name.length() > 1 || call.getArguments().size() > 1)
                .or(() -> Spellings.nearest(name, DRAWS))
                .or(() -> Optional.of("log").filter(any -> name.equals("ln")))
                .or(() -> Builtins.FUNCTIONS.stream()
                        .filter(name::equalsIgnoreCase)
                        .findFirst());
        // Short names in lower case, Greek ones too, are parameters far more often than misspelt draws.
        boolean factor = call.getArguments().size() == 1
                && (variable || name.length() <= 2 && !name.equals("ln") || meant.isEmpty() && isUsedAsValue());
        if (factor) {
            String message = "an operator is missing between " + Spellings.quoted(call.getName())
                    + " and '(': a product is written with '*'";
            return Mistake.error("missing-operator", message, text.nameSpan(call))
                    .withFix("Insert '*'", Edit.insert(text.nameSpan(call).end(), "*"));
        }
        return unknown(meant);
    }

    private boolean isUsedAsValue() {
        return !validation.isFull() && text.names().parameters().contains(name);
    }

    private Mistake unknown(Optional<String> meant) {
        Span span = text.nameSpan(call);
        String quoted = Spellings.quoted(call.getName());
        if (meant.isPresent()) {
            String kind = Builtins.FUNCTIONS.contains(meant.get()) ? "function" : "draw";
            return Mistake.error(
                            "unknown-" + kind,
                            "there is no " + kind + " " + quoted + ": did you mean " + meant.get() + "?",
                            span)
                    .withReplacement(meant.get());
        } else if (call.eContainer() instanceof AssignedValue && Character.isUpperCase(name.codePointAt(0))) {
            return Mistake.error(
                    "unknown-draw", "there is no draw " + quoted + ": the draws are " + listed(DRAWS), span);
        }
        return Mistake.error(
                "unknown-function",
                "there is no function " + quoted + ": the functions are " + listed(Builtins.FUNCTIONS),
                span);
    }

    private Mistake misplacedDraw(Span span) {
        return Mistake.error(
                "misplaced-draw",
                "a draw can't stand here: "
                        + (CallMeaning.isInClaim(call)
                                ? "use the variable that it is assigned to"
                                : "give it a variable of its own first"),
                span);
    }

    private static String listed(List<String> words) {
        return String.join(", ", words.subList(0, words.size() - 1)) + " and " + words.get(words.size() - 1);
    }
}
