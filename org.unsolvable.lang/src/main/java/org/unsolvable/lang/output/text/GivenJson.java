package org.unsolvable.lang.output.text;

import com.google.gson.JsonObject;
import org.unsolvable.lang.report.LoopReport;
import org.unsolvable.lang.report.formula.SourceNotation;

/** The field for the values that were given to inputs. It is absent if none were. */
final class GivenJson {
    private GivenJson() {}

    static void add(JsonObject loop, LoopReport report) {
        JsonObject values = new JsonObject();
        report.given().forEach(value -> values.add(SourceNotation.of(value.left()), Json.formula(value.right())));
        if (!values.isEmpty()) {
            loop.add("set", values);
        }
    }
}
