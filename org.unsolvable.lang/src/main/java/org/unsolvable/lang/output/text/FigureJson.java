package org.unsolvable.lang.output.text;

import com.google.gson.JsonObject;
import com.google.gson.JsonPrimitive;
import java.util.OptionalInt;
import org.unsolvable.lang.report.GoalFigure;
import org.unsolvable.lang.report.SampleEstimate;

/** The fields of a goal for its numbers. */
final class FigureJson {
    private FigureJson() {}

    /** Those at the iteration that was asked for stand in the goal itself, and those at another in an object of their own. */
    static void add(JsonObject goal, GoalFigure figure, OptionalInt asked, boolean withoutGuard) {
        switch (figure.horizon().kind()) {
            case ITERATION -> {
                if (asked.isPresent()) {
                    boolean beside = withoutGuard && goal.has("validFrom");
                    addFields(goal, figure, beside ? "valueWithGuard" : "value");
                } else {
                    goal.add("atIteration", atIteration(figure));
                }
            }
            case LONG_RUN -> figure.proved().ifPresent(proved -> addLongRun(goal, proved));
            case END -> {
                addFields(goal, figure, "afterLoop");
                figure.proved().ifPresent(any -> goal.remove("whyNoAfterLoop"));
                figure.estimate().ifPresent(estimate -> goal.add("afterLoopEstimate", estimate(estimate)));
            }
        }
    }

    static JsonObject atIteration(GoalFigure figure) {
        JsonObject json = new JsonObject();
        json.addProperty("iteration", figure.horizon().iteration());
        addFields(json, figure, "value");
        return json;
    }

    private static void addLongRun(JsonObject goal, GoalFigure.Proved proved) {
        goal.add("longRunBounds", ExitJson.bounds(proved.bounds()));
        addGrounds(goal, proved, "longRun");
        if (proved.converges()) {
            addValue(goal, proved, "limit");
            addConditions(goal, proved, "limitConditions");
        }
    }

    /** {@code field} names the exact value, and begins the names of the others. */
    static void addFields(JsonObject json, GoalFigure figure, String field) {
        figure.proved().ifPresent(proved -> {
            addValue(json, proved, field);
            addGrounds(json, proved, field);
        });
        figure.estimate()
                .filter(any -> !json.has("estimate"))
                .ifPresent(found -> json.add("estimate", estimate(found)));
        figure.whyNone().ifPresent(why -> json.addProperty("whyNoNumber", why));
    }

    private static void addValue(JsonObject json, GoalFigure.Proved proved, String field) {
        proved.exact()
                .ifPresentOrElse(
                        exact -> json.add(field, Json.formula(exact)),
                        () -> json.add(field + "Bounds", ExitJson.bounds(proved.bounds())));
    }

    private static void addGrounds(JsonObject json, GoalFigure.Proved proved, String field) {
        json.addProperty(field + "Method", String.join(", and by ", proved.methods()));
        addConditions(json, proved, field + "Assumptions");
    }

    private static void addConditions(JsonObject json, GoalFigure.Proved proved, String field) {
        ExitJson.addAssumptions(json, field, proved.conditions());
    }

    private static JsonObject estimate(SampleEstimate estimate) {
        JsonObject json = new JsonObject();
        json.addProperty("value", estimate.value());
        json.addProperty("lower", estimate.lower());
        json.addProperty("upper", estimate.upper());
        json.addProperty("runs", estimate.runs());
        json.addProperty("seed", estimate.seed());
        json.add("warnings", Json.array(estimate.warnings(), JsonPrimitive::new));
        return json;
    }
}
