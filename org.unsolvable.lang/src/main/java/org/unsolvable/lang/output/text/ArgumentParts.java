package org.unsolvable.lang.output.text;

import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;
import org.unsolvable.lang.report.formula.Clause;
import org.unsolvable.lang.report.formula.Equation;
import org.unsolvable.lang.report.formula.Formula;
import org.unsolvable.lang.report.witness.Argument;
import org.unsolvable.lang.report.witness.DriftFunction;
import org.unsolvable.lang.report.witness.MeanTheorem;
import org.unsolvable.lang.report.witness.Route;

/** The functions and sets of an argument under their names, for the JSON and for a reader alike. */
final class ArgumentParts implements Argument.Visitor<List<ArgumentParts.Part>> {
    private final Function<Formula, String> formula;
    private final Function<Clause, String> clause;

    /** {@code name} is its field in the JSON. The first part of an argument is the one that matters most. */
    record Part(String name, List<String> items) {}

    ArgumentParts(Function<Formula, String> formula, Function<Clause, String> clause) {
        this.formula = formula;
        this.clause = clause;
    }

    List<Part> of(Argument argument) {
        return argument.accept(this).stream()
                .filter(part -> !part.items().isEmpty())
                .toList();
    }

    private Part formulas(String name, List<Formula> formulas) {
        return new Part(name, formulas.stream().map(formula).toList());
    }

    private Part scale(Formula scale) {
        return formulas("scale", scale.equals(Formula.of(1)) ? List.of() : List.of(scale));
    }

    private Part growing(Argument.Growth growth) {
        return formulas(
                "growing",
                Stream.concat(growth.values().stream(), growth.ratios().stream())
                        .toList());
    }

    private Part number(String name, int number) {
        return formulas(name, List.of(Formula.of(number)));
    }

    private Part claim(Equation claim) {
        return new Part("claim", List.of(clause.apply(Clause.of(claim))));
    }

    private String set(List<Clause> facts) {
        return facts.stream()
                .map(fact -> fact.alternatives().size() > 1 && facts.size() > 1
                        ? "(" + clause.apply(fact) + ")"
                        : clause.apply(fact))
                .reduce((first, next) -> first + " and " + next)
                .orElse("true");
    }

    private Stream<Part> stem(Route route) {
        return Stream.of(
                new Part(
                        "inputs",
                        route.inputs().entrySet().stream()
                                .map(input -> set(List.of(
                                        Clause.of(Equation.of(new Formula.Name(input.getKey()), input.getValue())))))
                                .toList()),
                new Part(
                        "stars",
                        Stream.concat(
                                        route.stars().entrySet().stream()
                                                .map(star ->
                                                        "line " + star.getKey().line() + ": " + star.getValue()),
                                        route.freeValues().entrySet().stream()
                                                .map(free ->
                                                        "line " + free.getKey().line() + ": " + free.getValue()))
                                .toList()),
                new Part(
                        "picks",
                        route.picks().stream()
                                .map(pick -> formula.apply(pick.low())
                                        + (pick.low().equals(pick.high()) ? "" : " to " + formula.apply(pick.high())))
                                .toList()),
                number("arrivals", route.arrivals()));
    }

    @Override
    public List<Part> ranking(Argument.Ranking ranking) {
        return Stream.concat(
                        Stream.of(formulas("functions", ranking.components()), growing(ranking.growth())),
                        Stream.of(number("iterations", ranking.period()))
                                .filter(any -> ranking.period() > 1
                                        || ranking.components().isEmpty()))
                .toList();
    }

    @Override
    public List<Part> drift(Argument.Drift drift) {
        return List.of(formulas("functions", List.of(drift.function())), scale(drift.scale()), growing(drift.growth()));
    }

    @Override
    public List<Part> leaving(Argument.Leaving leaving) {
        return List.of(growing(leaving.growth()), number("iterations", leaving.iterations()));
    }

    @Override
    public List<Part> recurrentSet(Argument.RecurrentSet recurrent) {
        return Stream.concat(
                        Stream.of(new Part(
                                "sets", recurrent.sets().stream().map(this::set).toList())),
                        recurrent.stem().stream().flatMap(this::stem))
                .toList();
    }

    @Override
    public List<Part> repulsion(Argument.Repulsion repulsion) {
        Argument.Steps steps = repulsion.steps();
        return Stream.concat(
                        Stream.of(
                                formulas("functions", repulsion.functions()),
                                new Part("sets", List.of(set(repulsion.set()))),
                                scale(steps.scale()),
                                formulas("growing", steps.growing()),
                                formulas("longestRise", steps.longest().stream().toList()),
                                formulas("scaleOfFalls", steps.falls().stream().toList())),
                        stem(repulsion.stem()))
                .toList();
    }

    @Override
    public List<Part> noExit(Argument.NoExit none) {
        return List.of();
    }

    @Override
    public List<Part> infiniteTime(Argument.InfiniteTime infinite) {
        return List.of(formulas("functions", List.of(infinite.distance())));
    }

    @Override
    public List<Part> atExit(Argument.AtExit exit) {
        return List.of(claim(exit.claim()));
    }

    @Override
    public List<Part> potential(Argument.Potential potential) {
        return List.of(
                formulas(
                        potential.pastGuard() ? "functionsPastGuard" : "functions",
                        List.copyOf(potential.potentials().values())),
                claim(potential.claim()));
    }

    @Override
    public List<Part> bound(Argument.Bound bound) {
        return List.of(
                formulas(
                        bound.pastGuard() ? "functionsPastGuard" : "functions",
                        bound.cuts().values().stream()
                                .flatMap(cut -> cut.potentials().stream())
                                .toList()),
                claim(bound.claim()),
                formulas(
                        "phases",
                        bound.cuts().values().stream()
                                .flatMap(cut -> cut.phases().stream())
                                .flatMap(phases -> phases.components().stream())
                                .toList()),
                new Part(
                        "tests",
                        bound.cuts().values().stream()
                                .flatMap(cut -> cut.tests().stream())
                                .map(test -> clause.apply(Clause.of(test)))
                                .toList()));
    }

    @Override
    public List<Part> table(Argument.Table table) {
        return List.of(
                claim(table.claim()),
                new Part(
                        "sets",
                        table.rows().stream()
                                .map(row -> set(row.state().entrySet().stream()
                                        .map(value -> Clause.of(
                                                Equation.of(new Formula.Name(value.getKey()), value.getValue())))
                                        .toList()))
                                .toList()),
                formulas(
                        "functions",
                        table.rows().stream().map(Argument.Table.Row::potential).toList()));
    }

    @Override
    public List<Part> ofMean(Argument.OfMean mean) {
        return mean.theorem().accept(new MeanTheorem.Visitor<List<Part>>() {
            @Override
            public List<Part> average(MeanTheorem.Average theorem) {
                return functions(Stream.concat(
                                Stream.of(theorem.function()),
                                theorem.stability().stream().map(MeanTheorem.Stability::function))
                        .toList());
            }

            @Override
            public List<Part> iterated(MeanTheorem.Iterated theorem) {
                return functions(List.of(theorem.function()));
            }

            @Override
            public List<Part> diverging(MeanTheorem.Diverging theorem) {
                return functions(List.of(theorem.function()));
            }

            @Override
            public List<Part> spreading(MeanTheorem.Spreading theorem) {
                return functions(List.of(theorem.below(), theorem.square(), theorem.fourth()));
            }

            @Override
            public List<Part> settling(MeanTheorem.Settling theorem) {
                return functions(List.of(theorem.stability().function()));
            }
        });
    }

    private List<Part> functions(List<DriftFunction> functions) {
        return List.of(
                formulas(
                        "functions",
                        functions.stream().map(DriftFunction::value).toList()),
                formulas(
                        "majorants",
                        functions.stream()
                                .flatMap(function -> function.majorants().stream())
                                .map(DriftFunction.Majorant::value)
                                .toList()));
    }

    @Override
    public List<Part> oneStep(Argument.OneStep step) {
        return List.of(
                formulas(
                        "functions",
                        step.conclusions().stream().map(Equation::left).toList()),
                new Part("sets", step.set().isEmpty() ? List.of() : List.of(set(step.set()))));
    }

    @Override
    public List<Part> recurrences(Argument.Recurrences system) {
        List<Argument.Recurrences.Moment> moments = system.moments();
        return List.of(
                formulas(
                        "moments",
                        moments.stream()
                                .<Formula>map(moment -> new Formula.Expectation(moment.polynomial()))
                                .toList()),
                formulas(
                        "next",
                        moments.stream().map(Argument.Recurrences.Moment::next).toList()),
                formulas(
                        "closedForms",
                        moments.stream()
                                .map(Argument.Recurrences.Moment::closedForm)
                                .toList()),
                formulas(
                        "multiplier",
                        system.multiplier().<Formula>map(any -> any).stream().toList()),
                new Part("domains", system.domains().stream().map(clause).toList()));
    }
}
