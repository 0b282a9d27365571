package org.unsolvable.lang.output.text;

import com.google.gson.JsonArray;
import com.google.gson.JsonElement;
import com.google.gson.JsonNull;
import com.google.gson.JsonObject;
import com.google.gson.JsonPrimitive;
import java.util.List;
import java.util.OptionalInt;
import org.unsolvable.lang.report.AfterLoop;
import org.unsolvable.lang.report.Bounds;
import org.unsolvable.lang.report.ExitValue;
import org.unsolvable.lang.report.Report;
import org.unsolvable.lang.report.Termination;
import org.unsolvable.lang.report.Witness;
import org.unsolvable.lang.report.formula.Assumption;
import org.unsolvable.lang.report.formula.Formula;
import org.unsolvable.lang.report.formula.Formulas;
import org.unsolvable.lang.report.formula.SourceNotation;

/** The fields for how long a program takes, and for the values at its end. {@code names} are the program's. */
record ExitJson(List<String> names) {
    private static final String INFINITY = SourceNotation.of(new Formula.Infinity());

    /** Only these fields can be infinite. Where the program has a name {@code oo}, infinity is written as SymPy computes it. */
    private JsonElement value(Formula formula) {
        boolean infinite = Formulas.parts(formula).contains(new Formula.Infinity());
        return infinite && names.contains(INFINITY)
                ? new JsonPrimitive(SourceNotation.of(formula).replace(INFINITY, "Abs(1/0)"))
                : Json.formula(formula);
    }

    /** To the object {@code termination}. */
    void addTime(JsonObject json, Termination termination) {
        termination.expectedIterations().ifPresent(count -> json.add("expectedIterations", value(count)));
        termination
                .expectedIterationsBounds()
                .ifPresent(bounds -> json.add("expectedIterationsBounds", bounds(bounds)));
        termination.probability().ifPresent(chance -> json.add("probability", Json.formula(chance)));
        addAssumptions(json, "assumptions", termination.after().assumptions());
        WitnessJson.add(json, "expectedIterationsWitness", termination.witness(Witness.Kind.ITERATIONS));
        WitnessJson.add(json, "probabilityWitness", termination.witness(Witness.Kind.PROBABILITY));
    }

    /** To each of the {@code goals} at the top; without goals, as the list {@code variables}. */
    void addValues(JsonObject json, Report report) {
        AfterLoop after = report.termination().map(Termination::after).orElse(AfterLoop.NONE);
        boolean ofGoals = !json.getAsJsonArray("goals").isEmpty();
        JsonArray entries = ofGoals ? json.getAsJsonArray("goals") : new JsonArray();
        List<ExitValue> all = after.values().isEmpty() ? after.stepped() : after.values();
        for (int i = 0; i < all.size(); i++) {
            if (i == entries.size()) {
                JsonObject entry = new JsonObject();
                entry.add("goal", Json.formula(all.get(i).subject()));
                entries.add(entry);
            }
            JsonObject entry = entries.get(i).getAsJsonObject();
            after.values().stream().skip(i).findFirst().ifPresent(value -> {
                addValue(entry, value);
                after.figures().stream()
                        .filter(figure -> figure.goal().equals(value.subject()))
                        .forEach(figure -> FigureJson.add(entry, figure, OptionalInt.empty(), false));
                WitnessJson.add(
                        entry,
                        "afterLoopWitness",
                        Witness.of(
                                value.subject(),
                                report.termination().orElseThrow().witnesses()));
            });
            after.stepped().stream()
                    .skip(i)
                    .findFirst()
                    .flatMap(ExitValue::value)
                    .map(Json::formula)
                    .ifPresent(value -> addStepped(entry, value));
        }
        if (!ofGoals && !entries.isEmpty()) {
            json.add("variables", entries);
            if (report.loops().isEmpty() && report.observations().isPresent()) {
                json.add("goals", withoutClosedForms(entries));
            }
        }
    }

    /** The values at the end are all that a program without a loop is asked for, so they stand where its goals are looked for. */
    private static JsonArray withoutClosedForms(JsonArray values) {
        JsonArray goals = values.deepCopy();
        goals.forEach(goal -> {
            goal.getAsJsonObject().add("closedForm", JsonNull.INSTANCE);
            goal.getAsJsonObject().addProperty("why", "the program has no loop");
        });
        return goals;
    }

    private void addValue(JsonObject json, ExitValue value) {
        value.value().ifPresent(exact -> json.add("afterLoop", value(exact)));
        value.bounds().ifPresent(bounds -> json.add("afterLoopBounds", bounds(bounds)));
        json.addProperty(value.isKnown() ? "afterLoopMethod" : "whyNoAfterLoop", value.how());
        addAssumptions(json, "afterLoopAssumptions", value.assumptions());
    }

    /** Beside a closed form, {@code value} stays that closed form's. */
    private static void addStepped(JsonObject json, JsonElement value) {
        json.add("valueWithGuard", value);
        if (!json.has("value")) {
            json.add("value", value);
        }
    }

    static void addAssumptions(JsonObject json, String name, List<Assumption> assumptions) {
        if (!assumptions.isEmpty()) {
            json.add(name, Json.array(assumptions, assumption -> new JsonPrimitive(assumption.source())));
        }
    }

    static JsonObject bounds(Bounds bounds) {
        JsonObject json = new JsonObject();
        bounds.lower().ifPresent(low -> json.add("lower", Json.formula(low)));
        bounds.upper().ifPresent(high -> json.add("upper", Json.formula(high)));
        return json;
    }
}
