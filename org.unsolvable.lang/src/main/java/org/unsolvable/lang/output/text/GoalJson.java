package org.unsolvable.lang.output.text;

import com.google.gson.JsonNull;
import com.google.gson.JsonObject;
import com.google.gson.JsonPrimitive;
import java.util.List;
import org.unsolvable.lang.report.GoalAnswer;
import org.unsolvable.lang.report.Limit;
import org.unsolvable.lang.report.formula.Equation;
import org.unsolvable.lang.report.formula.SourceNotation;

/** The fields for limits and tail bounds. */
final class GoalJson {
    private GoalJson() {}

    static void addLimit(JsonObject json, Limit limit) {
        json.add("limit", Json.formula(limit.value()));
        if (!limit.conditions().isEmpty()) {
            addConditions(json, "limitConditions", limit.conditions());
        }
    }

    static JsonObject addBounds(JsonObject json, GoalAnswer.Bounded bounded) {
        json.add("closedForm", JsonNull.INSTANCE);
        json.addProperty("why", "bounds were asked for");
        json.add(bounded.upper() ? "upperBounds" : "lowerBounds", Json.array(bounded.bounds(), bound -> {
            JsonObject entry = bound(bound);
            entry.addProperty("validFrom", bound.validFrom());
            return entry;
        }));
        if (!bounded.valuesAt().isEmpty()) {
            json.add("boundValues", Json.array(bounded.valuesAt(), GoalJson::bound));
        }
        return json;
    }

    private static JsonObject bound(GoalAnswer.Bound bound) {
        JsonObject json = new JsonObject();
        json.add("bound", Json.formula(bound.value()));
        addConditions(json, "assumptions", bound.assumptions());
        return json;
    }

    static void addConditions(JsonObject json, String field, List<Equation> conditions) {
        json.add(field, Json.array(conditions, condition -> new JsonPrimitive(SourceNotation.of(condition))));
    }
}
