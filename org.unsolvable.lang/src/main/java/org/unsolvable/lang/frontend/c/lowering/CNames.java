package org.unsolvable.lang.frontend.c.lowering;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.unsolvable.lang.frontend.c.tree.CType;
import org.unsolvable.lang.program.Expression;

/** Gives each variable a name of its own that a .loop file can hold: its name in C, where that is free. */
final class CNames {
    private static final Set<String> RESERVED = Set.of(
            "end",
            "elif",
            "not",
            "true",
            "True",
            "false",
            "False",
            "pi",
            "π",
            "and",
            "or",
            "div",
            "mod",
            "types",
            "invariant",
            "assert",
            "assume",
            "observe");

    private final Set<String> spokenFor;
    private final Map<String, Variable> taken = new HashMap<>();
    private final List<String> temporaries = new ArrayList<>();

    private final Map<String, Integer> lastNumber = new HashMap<>();

    /** The names in {@code spokenFor} are kept for the entry function and the globals. */
    CNames(Set<String> spokenFor) {
        this.spokenFor = spokenFor;
    }

    Variable variable(String wanted, CType type, boolean hasRight) {
        String stem = wanted.replace('$', '_') + (RESERVED.contains(wanted) ? "_" : "");
        String name = stem;
        while (taken.containsKey(name) || spokenFor.contains(name) && !(hasRight && name.equals(wanted))) {
            name = stem + "_" + (lastNumber.merge(stem, 1, Integer::sum) + 1);
        }
        return typed(name, type);
    }

    private Variable typed(String name, CType type) {
        Variable variable = new Variable(name, type);
        taken.put(name, variable);
        return variable;
    }

    /** One that the C file does not have. */
    Variable helper(String wanted, CType type) {
        return variable(wanted, type, false);
    }

    /** The same number gives the same name, so that a loop's body can be lowered again. */
    Variable temporary(int number, CType type) {
        if (number == temporaries.size()) {
            temporaries.add(helper("tmp", type).name());
        }
        return typed(temporaries.get(number), type);
    }

    Optional<Variable> of(Expression expression) {
        return expression instanceof Expression.Name name
                ? Optional.ofNullable(taken.get(name.name()))
                : Optional.empty();
    }
}
