package org.unsolvable.lang.frontend.validation;

import java.text.Normalizer;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import org.eclipse.xtext.validation.Check;
import org.unsolvable.lang.frontend.syntax.Builtins;
import org.unsolvable.lang.frontend.syntax.NameUses;
import org.unsolvable.lang.frontend.syntax.Token;
import org.unsolvable.lang.frontend.text.Mistake;
import org.unsolvable.lang.loop.LoopFile;

/** Tells of names that may not mean what their writer thinks. */
final class NameValidator extends SubjectValidator {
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
