package org.unsolvable.lang.frontend.validation;

import java.math.BigDecimal;
import java.text.Normalizer;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.eclipse.xtext.validation.Check;
import org.unsolvable.lang.frontend.ast.Items;
import org.unsolvable.lang.frontend.syntax.Builtins;
import org.unsolvable.lang.frontend.syntax.NameUses;
import org.unsolvable.lang.frontend.syntax.Token;
import org.unsolvable.lang.frontend.text.Edit;
import org.unsolvable.lang.frontend.text.LineIndex;
import org.unsolvable.lang.frontend.text.Mistake;
import org.unsolvable.lang.loop.Expr;
import org.unsolvable.lang.loop.LoopFile;
import org.unsolvable.lang.loop.Product;
import org.unsolvable.lang.loop.Reference;

/** Tells of names that may not mean what their writer thinks. */
final class NameValidator extends SubjectValidator {
    private static final Set<String> JUMPS = Set.of("break", "continue");

    /** Says, at the first use of an unassigned {@code pi}, whether it is the number or a parameter. */
    @Check
    void pi(LoopFile file) {
        Set<String> told = new HashSet<>();
        for (NameUses.Use use : text().names().uses()) {
            String name = use.token().name();
            boolean number = use.part() == NameUses.Part.PI;
            boolean parameter = Builtins.PI.contains(name) && use.isValueOrTarget() && !text().isVariable(name);
            if ((number || parameter) && told.add(name)) {
                report(Mistake.info(
                        "pi", name + meaningOfPi(number), use.token().span()));
            }
        }
    }

    /** ϕ and φ are one name, as x₁ and x1 are. Whoever writes both may mean two. */
    @Check
    void twoSpellings(LoopFile file) {
        Map<String, String> first = new HashMap<>();
        Set<String> warned = new HashSet<>();
        for (NameUses.Use use : text().names().uses()) {
            Token token = use.token();
            String earlier = first.computeIfAbsent(token.name(), name -> token.text());
            if (!earlier.equals(token.text())
                    && !composed(earlier).equals(composed(token.text()))
                    && warned.add(token.name())) {
                String message =
                        token.text() + " is the same name as " + earlier + ": spell it one way, or choose another";
                report(Mistake.warning("two-spellings", message, token.span()).withReplacement(earlier));
            }
        }
    }

    /** After a line that ends in an operator or a probability, such a word goes on with that line, as it always did. */
    @Check
    void jumpReadAsAName(LoopFile file) {
        LineIndex index = text().source().index();
        for (NameUses.Use use : text().names().uses()) {
            Token token = use.token();
            if (use.part() == NameUses.Part.VALUE
                    && JUMPS.contains(token.text())
                    && !text().isVariable(token.text())
                    && index.beginsLine(token.offset())) {
                String message = "this " + token.text()
                        + " is a parameter, as the line above goes on: to leave or repeat the loop, finish that line or end it with ';'";
                report(Mistake.warning("jump-as-name", message, token.span()));
            }
        }
    }

    /** In {@code x = x + 1 // step}, where step is known, the slashes divide. Nobody divides 0 or 1 so on purpose. */
    @Check
    void commentReadAsADivisor(Product product) {
        List<Expr> operands = product.getOperands();
        if (operands.size() == 2
                && product.getOperators().get(0).equals("//")
                && operands.get(1) instanceof Reference divisor
                && Items.number(operands.get(0))
                        .filter(number -> number.abs().compareTo(BigDecimal.ONE) <= 0)
                        .isPresent()) {
            String message = "this divides " + text().textOf(operands.get(0)) + " by " + divisor.getName()
                    + ": a comment begins with '#', and 'div' divides without this warning";
            report(Mistake.warning("spelling", message, text().span(product))
                    .withFix(
                            "Make it a comment",
                            Edit.between(
                                    text().span(operands.get(0)).end(),
                                    text().span(divisor).offset(),
                                    "  # ")));
        }
    }

    private String meaningOfPi(boolean number) {
        if (!number) {
            return " is a parameter here, not the number 3.14159…, as it reaches no sine or cosine";
        }
        return switch (text().dialect()) {
            case POLAR -> " is the number 3.14159… here, as in every .prob file that does not assign it";
            case LOOP -> " is the number 3.14159… here, as it reaches a sine or cosine";
        };
    }

    private static String composed(String spelling) {
        return Normalizer.normalize(spelling, Normalizer.Form.NFC);
    }
}
