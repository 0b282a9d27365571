package org.unsolvable.lang.output.text;

import com.google.gson.JsonObject;
import com.google.gson.JsonPrimitive;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.unsolvable.lang.report.Termination;
import org.unsolvable.lang.report.Witness;
import org.unsolvable.lang.report.formula.Assumption;

/** The field {@code termination}. */
final class TerminationJson {
    private TerminationJson() {}

    static void add(JsonObject owner, Optional<Termination> termination, List<Assumption> assumptions, ExitJson exits) {
        termination.ifPresent(found -> owner.add("termination", of(found, assumptions, exits)));
    }

    private static JsonObject of(Termination termination, List<Assumption> assumptions, ExitJson exits) {
        JsonObject json = new JsonObject();
        json.addProperty(
                "verdict", termination.verdict().name().toLowerCase(Locale.ROOT).replace('_', '-'));
        json.addProperty("why", termination.why());
        if (!termination.faults().isEmpty()) {
            json.add("faults", Json.array(termination.faults(), JsonPrimitive::new));
        }
        exits.addTime(json, termination);
        termination.order(assumptions).ifPresent(order -> json.addProperty("order", order.source()));
        WitnessJson.add(json, "witness", termination.witness(Witness.Kind.TERMINATION));
        return json;
    }
}
