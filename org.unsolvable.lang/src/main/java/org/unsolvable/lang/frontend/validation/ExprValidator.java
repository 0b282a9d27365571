package org.unsolvable.lang.frontend.validation;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.eclipse.xtext.EcoreUtil2;
import org.eclipse.xtext.validation.Check;
import org.unsolvable.lang.frontend.ast.Expected;
import org.unsolvable.lang.frontend.ast.Items;
import org.unsolvable.lang.frontend.ast.Sort;
import org.unsolvable.lang.frontend.syntax.Spellings;
import org.unsolvable.lang.frontend.text.Edit;
import org.unsolvable.lang.frontend.text.Mistake;
import org.unsolvable.lang.loop.Arm;
import org.unsolvable.lang.loop.Comparison;
import org.unsolvable.lang.loop.Conjunction;
import org.unsolvable.lang.loop.Disjunction;
import org.unsolvable.lang.loop.Expr;
import org.unsolvable.lang.loop.Group;
import org.unsolvable.lang.loop.Inversion;
import org.unsolvable.lang.loop.Truth;
import org.unsolvable.lang.program.Span;

/** Checks that numbers and conditions each stand where they belong, and that a condition can be read in one way only. */
final class ExprValidator extends SubjectValidator {
    private static final String NO_NUMBER = "not-a-number";
    private static final String NO_CONDITION = "not-a-condition";

    @Check
    void suitsItsPlace(Expr expr) {
        if (expr instanceof Group || Items.isAnyValue(expr)) {
            return;
        }
        Sort sort = Sort.of(expr);
        Optional<Mistake> mistake =
                switch (Expected.at(expr)) {
                    case NUMBER -> sort == Sort.NUMBER ? Optional.empty() : Optional.of(noNumber(expr));
                    case CONDITION -> sort == Sort.CONDITION ? Optional.empty() : Optional.of(noCondition(expr));
                    // The grammar sees to variables, and types have a validator of their own.
                    case VARIABLE, TYPE -> Optional.empty();
                };
        mistake.ifPresent(found -> refuse(expr, found));
    }

    @Check
    void hasTwoSides(Comparison chain) {
        List<Expr> operands = chain.getOperands();
        if (operands.size() == 2 || Expected.at(chain) != Expected.CONDITION) {
            return;
        }
        Span span = text().span(chain);
        List<Edit> edits = new ArrayList<>();
        for (Expr middle : operands.subList(1, operands.size() - 1)) {
            edits.add(Edit.insert(text().span(middle).end(), " && " + text().textOf(middle)));
        }
        if (chain.eContainer() instanceof Inversion || chain.eContainer() instanceof Disjunction) {
            edits.add(0, Edit.insert(span.offset(), "("));
            edits.add(Edit.insert(span.end(), ")"));
        }
        refuse(
                chain,
                Mistake.error(NO_CONDITION, "a comparison has two sides: join several with '&&'", span)
                        .withFix("Join the comparisons with '&&'", edits.toArray(Edit[]::new)));
    }

    @Check
    void mixesNoConnectives(Disjunction disjunction) {
        List<Edit> brackets = new ArrayList<>();
        for (Conjunction operand : EcoreUtil2.typeSelect(disjunction.getOperands(), Conjunction.class)) {
            brackets.add(Edit.insert(text().span(operand).offset(), "("));
            brackets.add(Edit.insert(text().span(operand).end(), ")"));
        }
        if (!brackets.isEmpty()
                && Expected.at(disjunction) == Expected.CONDITION
                && Items.holder(disjunction) instanceof Arm) {
            String message =
                    "'&&' binds tighter than '||' here, but Polar groups them otherwise: add brackets to show what is meant";
            report(Mistake.warning("mixed-connectives", message, text().span(disjunction))
                    .withFix("Add brackets around '&&'", brackets.toArray(Edit[]::new)));
        }
    }

    private Mistake noNumber(Expr condition) {
        Span span = text().span(condition);
        if (condition instanceof Truth truth) {
            String number = truth.isHolds() ? "1" : "0";
            String message =
                    "variables hold numbers: write " + number + " for " + Spellings.quoted(text().textOf(truth));
            return Mistake.error(NO_NUMBER, message, span).withReplacement(number);
        }
        return Mistake.error(NO_NUMBER, "this is a condition, but a number is needed here: test it with 'if'", span);
    }

    private Mistake noCondition(Expr number) {
        Span span = text().span(number);
        String written = text().textOf(number);
        Optional<String> truth = written.equals("1")
                ? Optional.of("true")
                : Spellings.nearest(written, List.of("true", "false"))
                        .filter(word -> !text().isVariable(Spellings.name(written)));
        if (truth.isPresent()) {
            String message = Spellings.quoted(written) + " is no condition: write '" + truth.get() + "'";
            return Mistake.error(NO_CONDITION, message, span).withReplacement(truth.get());
        }
        return Mistake.error(
                        NO_CONDITION,
                        "this is a number, but a condition is needed here: compare it, as in x != 0",
                        span)
                .withFix("Compare it with 0", Edit.insert(span.end(), " != 0"));
    }
}
