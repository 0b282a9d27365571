package org.unsolvable.lang.frontend.lowering;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.unsolvable.lang.frontend.syntax.Dialect;
import org.unsolvable.lang.frontend.syntax.NameUses;
import org.unsolvable.lang.frontend.syntax.Words;
import org.unsolvable.lang.frontend.text.Mistake;

/** Says, at the first use of an unassigned {@code pi}, whether it is the number or a parameter. */
final class PiNote {
    private PiNote() {}

    static List<Mistake> of(NameUses names, Dialect dialect) {
        List<Mistake> notes = new ArrayList<>();
        Set<String> told = new HashSet<>(names.variables());
        for (NameUses.Use use : names.uses()) {
            String name = use.token().name();
            boolean number = use.part() == NameUses.Part.PI;
            if ((number || use.isValueOrTarget()) && Words.PI.contains(name) && told.add(name)) {
                notes.add(Mistake.info(
                        "pi", name + meaning(number, dialect), use.token().span()));
            }
        }
        return notes;
    }

    private static String meaning(boolean number, Dialect dialect) {
        if (!number) {
            return " is a parameter here, not the number 3.14159…, as it reaches no sine or cosine";
        }
        return switch (dialect) {
            case POLAR -> " is the number 3.14159… here, as in every .prob file that does not assign it";
            case LOOP -> " is the number 3.14159… here, as it reaches a sine or cosine";
        };
    }
}
