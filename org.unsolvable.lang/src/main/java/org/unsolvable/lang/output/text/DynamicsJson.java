package org.unsolvable.lang.output.text;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import java.util.Optional;
import org.unsolvable.lang.report.Course;
import org.unsolvable.lang.report.Dynamics;
import org.unsolvable.lang.report.Equilibrium;
import org.unsolvable.lang.report.LoopReport;
import org.unsolvable.lang.report.RealNumber;
import org.unsolvable.lang.report.Tendency;
import org.unsolvable.lang.report.Witness;
import org.unsolvable.lang.report.formula.Formula;
import org.unsolvable.lang.report.formula.Formulas;

/** The fields for conserved functions, fixed points and the course of a run. */
final class DynamicsJson {
    private DynamicsJson() {}

    static void add(JsonObject loop, LoopReport report) {

        Dynamics dynamics = report.dynamics();
        loop.add("conserved", Json.array(dynamics.conserved(), found -> {
            JsonObject json = new JsonObject();
            json.add("expression", Json.formula(found.expression()));
            found.value().ifPresent(value -> json.add("value", Json.formula(value)));
            WitnessJson.add(json, "witness", Witness.of(found.expression(), report.witnesses()));
            return json;
        }));
        dynamics.search().ifPresent(search -> {
            loop.addProperty("conservedComplete", search.whyIncomplete().isEmpty());
            search.whyIncomplete().ifPresent(why -> loop.addProperty("whyConservedIncomplete", why));
        });
        loop.add("fixedPoints", Json.array(dynamics.equilibria(), DynamicsJson::equilibrium));
        loop.add("courses", Json.array(dynamics.courses(), course -> {
            JsonObject json = new JsonObject();
            json.add("of", Json.formula(course.subject()));
            addCourse(json, course, dynamics);
            return json;
        }));
        dynamics.whyNoValue().ifPresent(why -> loop.addProperty("whyNoValue", why));
        WitnessJson.add(
                loop,
                "longRunWitness",
                report.witnesses().stream()
                        .filter(witness -> witness.subject().kind() == Witness.Kind.LONG_RUN)
                        .findFirst());
    }

    private static JsonElement equilibrium(Equilibrium found) {
        JsonObject json = new JsonObject();
        json.add("point", Json.array(found.point(), coordinate -> {
            JsonObject one = new JsonObject();
            one.addProperty("variable", coordinate.variable());
            coordinate
                    .exact()
                    .ifPresentOrElse(
                            exact -> one.add("value", Json.formula(exact)),
                            () -> addNumber(one, "value", coordinate.number().orElseThrow()));
            return one;
        }));
        json.addProperty(
                "stability",
                switch (found.stability()) {
                    case STABLE -> "stable";
                    case UNSTABLE -> "unstable";
                    case CONDITIONAL -> "conditional";
                    case UNDECIDED -> "undecided";
                });
        if (!found.needs().isEmpty()) {
            GoalJson.addConditions(json, "realIf", found.needs());
        }
        if (!found.conditions().isEmpty()) {
            GoalJson.addConditions(json, "stableIf", found.conditions());
        }
        return json;
    }

    static void addToGoal(JsonObject json, Formula goal, Dynamics dynamics) {
        Optional.ofNullable(dynamics.values().get(Formulas.withoutMeans(goal)))
                .ifPresent(value -> json.add("value", Json.formula(value)));
        dynamics.course(goal).ifPresent(course -> addCourse(json, course, dynamics));
    }

    private static void addCourse(JsonObject json, Course course, Dynamics dynamics) {
        if (dynamics.mayEnd()) {
            json.addProperty("ifItGoesOn", true);
        }

        course.range().ifPresent(range -> {
            json.add("bounds", ExitJson.bounds(range.bounds()));
            json.add("longRunBounds", ExitJson.bounds(range.bounds()));
        });
        course.tendency().ifPresent(tendency -> {
            json.addProperty("tendency", tendency.accept(new TendencyFields(json)));
            json.addProperty("whyTendency", course.why());
        });
        course.valueAt().filter(any -> !json.has("value")).ifPresent(value -> addNumber(json, "value", value));
    }

    /** Adds the fields of a tendency, and gives its name. */
    private record TendencyFields(JsonObject json) implements Tendency.Visitor<String> {
        @Override
        public String converges(Tendency.Converges found) {
            addNumber(json, "limit", found.limit());
            json.add("longRunBounds", ExitJson.bounds(found.limit().bounds()));
            return "converges";
        }

        @Override
        public String cycles(Tendency.Cycles found) {
            json.add("cycle", Json.array(found.values(), value -> {
                JsonObject one = new JsonObject();
                addNumber(one, "value", value);
                return one;
            }));
            json.add("longRunBounds", ExitJson.bounds(found.mean().bounds()));
            return "cycles";
        }

        @Override
        public String diverges(Tendency.Diverges found) {
            return found.sign() > 0 ? "rises" : found.sign() < 0 ? "falls" : "grows";
        }
    }

    private static void addNumber(JsonObject json, String field, RealNumber number) {
        number.exact()
                .ifPresentOrElse(
                        exact -> json.add(field, Json.formula(exact)),
                        () -> json.add(field + "Bounds", ExitJson.bounds(number.bounds())));
        number.polynomial().ifPresent(polynomial -> json.add(field + "Polynomial", Json.formula(polynomial)));
    }
}
