package org.unsolvable.lang.frontend.lowering;

import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import org.unsolvable.lang.frontend.syntax.Words;
import org.unsolvable.lang.frontend.text.Edit;
import org.unsolvable.lang.frontend.text.Mistake;
import org.unsolvable.lang.loop.Assignment;
import org.unsolvable.lang.loop.Call;
import org.unsolvable.lang.loop.Outcome;
import org.unsolvable.lang.loop.Term;
import org.unsolvable.lang.program.Distribution;
import org.unsolvable.lang.program.Expression;
import org.unsolvable.lang.program.Span;
import org.unsolvable.lang.program.Statement;
import org.unsolvable.lang.program.Value;

/** Lowers an assignment, with its choices and draws. */
final class AssignmentLowering {
    private final LoweringContext findings;
    private final ExpressionLowering expressions;

    AssignmentLowering(LoweringContext findings, ExpressionLowering expressions) {
        this.findings = findings;
        this.expressions = expressions;
    }

    Statement lower(Assignment assignment) {
        List<Expression.Name> targets =
                assignment.getTargets().stream().map(expressions::name).toList();
        Set<String> seen = new HashSet<>();
        for (Expression.Name target : targets) {
            if (!seen.add(target.name())) {
                findings.add(Mistake.error(
                        "assigned-twice",
                        target.name() + " stands twice in this tuple, whose variables are all assigned at once",
                        target.span()));
            }
        }
        List<Value> values = assignment.getValues().stream().map(this::value).toList();
        if (values.size() != targets.size()) {
            findings.add(unequalLengths(assignment));
        }
        return new Statement.Assignment(targets, values, findings.span(assignment));
    }

    private Mistake unequalLengths(Assignment assignment) {
        int targets = assignment.getTargets().size();
        List<Outcome> values = assignment.getValues();
        String message = "this assigns " + LoweringContext.count(values.size(), "value") + " to "
                + LoweringContext.count(targets, "variable");
        Span span = findings.span(assignment);
        if (values.size() == targets + 1) {
            List<Integer> commas = IntStream.range(1, values.size())
                    .map(i -> findings.span(values.get(i)).offset() - 1)
                    .filter(this::isDecimalComma)
                    .boxed()
                    .toList();
            if (commas.size() == 1) {
                return Mistake.error(
                                "tuple-length",
                                message + ": a number is written with a decimal point, not a comma",
                                span)
                        .withFix("Change the comma to '.'", new Edit(commas.get(0), 1, "."));
            }
        }
        return Mistake.error("tuple-length", message + ": each variable needs one value", span);
    }

    private boolean isDecimalComma(int offset) {
        return findings.source().text().substring(offset - 1, offset + 2).matches("[0-9],[0-9]");
    }

    private Value value(Outcome outcome) {
        List<Term> options = outcome.getOptions();
        if (!outcome.getProbabilities().isEmpty()) {
            if (options.size() == 1) {
                findings.error(
                        "unfinished", "this choice is unfinished: a second value must follow the probability", outcome);
            }
            return new Value.Choice(
                    expressions.all(options), expressions.all(outcome.getProbabilities()), findings.span(outcome));
        }
        if (LoweringContext.withoutBrackets(options.get(0)) instanceof Call call) {
            Optional<Distribution> distribution = Words.distribution(Words.name(call.getName()));
            if (distribution.isPresent()) {
                return draw(distribution.get(), call);
            }
        }
        return new Value.Plain(expressions.lower(options.get(0)));
    }

    private Value draw(Distribution distribution, Call call) {
        int given = call.getArguments().size();
        int fewest = distribution.fewestArguments();
        int most = distribution.mostArguments();
        if (given < fewest || given > most) {
            String needed = most == fewest
                    ? LoweringContext.count(fewest, "argument")
                    : most == fewest + 1
                            ? fewest + " or " + most + " arguments"
                            : "at least " + LoweringContext.count(fewest, "argument");
            findings.error(
                    "argument-count",
                    Words.signature(distribution) + " takes " + needed + ", but has " + (given == 0 ? "none" : given),
                    call);
        }
        return new Value.Draw(distribution, expressions.all(call.getArguments()), findings.span(call));
    }
}
