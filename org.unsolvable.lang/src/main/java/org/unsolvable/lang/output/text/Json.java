package org.unsolvable.lang.output.text;

import com.google.gson.JsonArray;
import com.google.gson.JsonElement;
import com.google.gson.JsonNull;
import com.google.gson.JsonObject;
import com.google.gson.JsonPrimitive;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.unsolvable.lang.program.Diagnostic;
import org.unsolvable.lang.report.ClosedForm;
import org.unsolvable.lang.report.GoalAnswer;
import org.unsolvable.lang.report.Invariants;
import org.unsolvable.lang.report.LoopReport;
import org.unsolvable.lang.report.Report;
import org.unsolvable.lang.report.SolvableLoop;
import org.unsolvable.lang.report.Structure;
import org.unsolvable.lang.report.Symbols;
import org.unsolvable.lang.report.Witness;
import org.unsolvable.lang.report.formula.Formula;
import org.unsolvable.lang.report.formula.SourceNotation;

/** A report as one line of JSON. Programs read these fields: add to them, and never change one. */
public final class Json {
    private static final int SCHEMA = 1;

    private Json() {}

    public static String of(SourceText source, Report report, OptionalInt at) {
        JsonObject json = new JsonObject();
        json.addProperty("schema", SCHEMA);
        json.addProperty("file", source.name());
        json.addProperty("degree", report.first().degree());
        addCompleteness(json, report.whyIncomplete());
        addLoop(json, report.inContext(0), at);
        json.add("names", array(report.names(), JsonPrimitive::new));
        ExitJson exits = new ExitJson(report.names());
        TerminationJson.add(json, report.termination(), report.inContext(0).assumptions(), exits);
        exits.addValues(json, report);
        report.observations().ifPresent(all -> json.add("observations", ObservationJson.of(all)));
        json.add(
                "loops",
                array(
                        IntStream.range(
                                        0,
                                        report.hasErrors() ? 0 : report.loops().size())
                                .boxed()
                                .toList(),
                        index -> loop(report, index, at)));
        json.add("claims", array(report.claims(), ClaimJson::of));
        json.add("diagnostics", array(report.diagnostics(), diagnostic -> diagnostic(source, diagnostic)));
        return json.toString();
    }

    private static JsonElement loop(Report report, int index, OptionalInt at) {
        JsonObject json = new JsonObject();
        LoopReport loop = report.inContext(index);
        json.addProperty("line", loop.structure().head().line());
        report.nesting().parent(index).ifPresent(parent -> json.addProperty("parent", parent));
        addCompleteness(json, loop.stopped());
        addLoop(json, loop, at);
        TerminationJson.add(json, loop.termination(), loop.assumptions(), new ExitJson(report.names()));
        return json;
    }

    private static void addCompleteness(JsonObject json, Optional<String> stopped) {
        json.addProperty("complete", stopped.isEmpty());
        stopped.ifPresent(why -> json.addProperty("whyIncomplete", why));
    }

    /** The fields of each entry of {@code loops}. Those of the first also stand at the top. */
    private static void addLoop(JsonObject json, LoopReport report, OptionalInt at) {
        Structure structure = report.structure();
        json.addProperty("probabilistic", structure.probabilistic());
        json.addProperty(
                "guard",
                switch (structure.guard()) {
                    case NONE -> "none";
                    case FOLLOWED -> "followed";
                    case LEFT_ASIDE -> "left-aside";
                });
        json.add("effective", array(structure.effective(), JsonPrimitive::new));
        json.add("defective", array(structure.defective(), JsonPrimitive::new));
        json.add("parameters", array(structure.parameters(), JsonPrimitive::new));
        addSymbols(json, report.symbols());
        json.add("assumptions", array(report.assumptions(), assumption -> new JsonPrimitive(assumption.source())));
        at.ifPresent(iteration -> json.addProperty("at", iteration));
        // Programs read the first as exponential polynomials.
        Map<Boolean, List<ClosedForm>> forms = report.closedForms().stream()
                .collect(Collectors.partitioningBy(form -> !form.kind().isExponentialPolynomial()));
        json.add("closedForms", array(forms.get(false), form -> closedForm(form, report)));
        json.add("specialForms", array(forms.get(true), form -> closedForm(form, report)));
        json.add("goals", array(report.goals(), answer -> {
            JsonObject goal = goal(answer, report);
            DynamicsJson.addToGoal(goal, answer.goal(), report.dynamics());
            report.dynamics().figures().stream()
                    .filter(figure -> figure.goal().equals(answer.goal()))
                    .forEach(figure -> FigureJson.add(goal, figure, at, structure.isWithoutGuard()));
            return goal;
        }));
        GivenJson.add(json, report);
        DynamicsJson.add(json, report);
        addIdeal(json, report.invariants().orElse(Invariants.unknown("it was not computed")));
        json.add(
                "inequalities",
                array(
                        report.inequalities(),
                        found -> new JsonPrimitive(found.clause().source())));
        json.add("solvableLoop", report.solvableLoop().map(Json::solvableLoop).orElse(JsonNull.INSTANCE));
    }

    private static void addSymbols(JsonObject json, Symbols symbols) {
        JsonObject start = new JsonObject();
        symbols.start().forEach(start::addProperty);
        JsonObject constants = new JsonObject();
        symbols.constants().forEach(constant -> constants.addProperty(constant.name(), constant.meaning()));
        json.addProperty("counter", symbols.counter());
        json.add("startSymbols", start);
        json.add("constants", constants);
    }

    private static JsonElement closedForm(ClosedForm form, LoopReport report) {
        JsonObject json = new JsonObject();
        json.add("polynomial", formula(form.polynomial()));
        form.kappa().ifPresent(kappa -> json.add("kappa", formula(kappa)));
        addSolution(json, form.closedForm(), form.validFrom(), form.valueAt());
        form.limit().ifPresent(limit -> GoalJson.addLimit(json, limit));
        if (form.incidental()) {
            json.addProperty("incidental", true);
        }
        if (form.derived()) {
            json.addProperty("derived", true);
        }
        WitnessJson.add(json, "witness", Witness.of(new Formula.Expectation(form.polynomial()), report.witnesses()));
        return json;
    }

    private static JsonObject goal(GoalAnswer answer, LoopReport report) {
        JsonObject json = new JsonObject();
        json.add("goal", formula(answer.goal()));
        return answer.accept(new GoalAnswer.Visitor<JsonObject>() {
            @Override
            public JsonObject solved(GoalAnswer.Solved solved) {
                addSolution(json, solved.closedForm(), solved.validFrom(), solved.valueAt());
                solved.limit().ifPresent(limit -> GoalJson.addLimit(json, limit));
                WitnessJson.add(json, "witness", Witness.of(solved.goal(), report.witnesses()));
                return json;
            }

            @Override
            public JsonObject bounded(GoalAnswer.Bounded bounded) {
                return GoalJson.addBounds(json, bounded);
            }

            @Override
            public JsonObject unsolved(GoalAnswer.Unsolved unsolved) {
                json.add("closedForm", JsonNull.INSTANCE);
                json.addProperty("why", unsolved.why());
                return json;
            }
        });
    }

    static void addSolution(JsonObject json, Formula closedForm, int validFrom, Optional<Formula> value) {
        json.add("closedForm", formula(closedForm));
        json.addProperty("validFrom", validFrom);
        value.ifPresent(found -> json.add("value", formula(found)));
    }

    private static void addIdeal(JsonObject json, Invariants ideal) {
        json.add("invariants", array(ideal.basis(), invariant -> {
            JsonObject entry = new JsonObject();
            entry.add("polynomial", formula(invariant.polynomial()));
            entry.addProperty("validFrom", invariant.validFrom());
            return entry;
        }));
        json.addProperty("idealComplete", ideal.complete());
        ideal.whyIncomplete().ifPresent(why -> json.addProperty("whyIdealIncomplete", why));
        json.addProperty("idealExact", ideal.exact());
        json.add("idealOrder", array(ideal.order(), block -> array(block, Json::formula)));
    }

    private static JsonElement solvableLoop(SolvableLoop loop) {
        JsonObject models = new JsonObject();
        loop.variables()
                .forEach(variable -> variable.model().ifPresent(model -> models.add(variable.name(), formula(model))));
        JsonObject json = new JsonObject();
        json.addProperty("source", loop.source());
        json.add("models", models);
        json.addProperty("validFrom", loop.validFrom());
        return json;
    }

    private static JsonElement diagnostic(SourceText source, Diagnostic diagnostic) {
        JsonObject json = new JsonObject();
        json.addProperty("severity", SourceText.severity(diagnostic));
        json.addProperty("code", diagnostic.code());
        json.addProperty("message", diagnostic.message());
        json.addProperty("line", diagnostic.span().line());
        json.addProperty("column", source.column(diagnostic.span()));
        return json;
    }

    static JsonElement formula(Formula formula) {
        return new JsonPrimitive(SourceNotation.of(formula));
    }

    static <T> JsonArray array(List<T> items, Function<T, JsonElement> element) {
        JsonArray array = new JsonArray();
        items.forEach(item -> array.add(element.apply(item)));
        return array;
    }
}
