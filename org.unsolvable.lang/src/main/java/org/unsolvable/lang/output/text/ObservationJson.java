package org.unsolvable.lang.output.text;

import com.google.gson.JsonObject;
import com.google.gson.JsonPrimitive;
import org.unsolvable.lang.report.ExitValue;
import org.unsolvable.lang.report.GoalFigure;
import org.unsolvable.lang.report.Horizon;
import org.unsolvable.lang.report.Observations;

/** The field {@code observations}. */
final class ObservationJson {
    private ObservationJson() {}

    static JsonObject of(Observations observations) {
        JsonObject json = new JsonObject();
        json.add("lines", Json.array(observations.lines(), JsonPrimitive::new));
        ExitValue chance = observations.probability();
        chance.value()
                .ifPresentOrElse(
                        exact -> json.add("probability", Json.formula(exact)),
                        () -> json.addProperty("why", chance.isKnown() ? "it is only bounded" : chance.how()));
        chance.bounds().ifPresent(bounds -> json.add("probabilityBounds", ExitJson.bounds(bounds)));
        ExitJson.addAssumptions(json, "assumptions", chance.assumptions());
        json.addProperty("impossible", observations.impossible());
        observations.soFar().ifPresent(found -> {
            JsonObject soFar = new JsonObject();
            Json.addSolution(soFar, found.closedForm(), found.validFrom(), found.valueAt());
            json.add("soFar", soFar);
        });
        for (GoalFigure figure : observations.figures()) {
            if (figure.horizon().equals(Horizon.END)) {
                FigureJson.addFields(json, figure, "probability");
            } else {
                json.add("atIteration", FigureJson.atIteration(figure));
            }
        }
        return json;
    }
}
