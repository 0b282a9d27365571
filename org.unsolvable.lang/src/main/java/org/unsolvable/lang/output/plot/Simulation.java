package org.unsolvable.lang.output.plot;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.stream.IntStream;
import org.unsolvable.lang.output.text.PeopleNotation;
import org.unsolvable.lang.program.Statement;
import org.unsolvable.lang.program.budget.Budget;
import org.unsolvable.lang.report.Guard;
import org.unsolvable.lang.report.LoopReport;
import org.unsolvable.lang.report.formula.Assumption;
import org.unsolvable.lang.report.formula.Formula;
import org.unsolvable.lang.report.formula.Formulas;
import org.unsolvable.lang.report.formula.Measure;

/** Runs a loop from a seed, and sets the runs beside the closed form. */
public final class Simulation {
    /** How many runs the mean of a probabilistic loop is taken over. */
    public static final int RUNS = 200;

    /** For an orbit that is lost with fewer. */
    static final MathContext MOST_DIGITS = new MathContext(3000);

    static final MathContext MANY_DIGITS = new MathContext(600);

    private static final MathContext FEW_DIGITS = new MathContext(80);
    private static final int SHOWN_RUNS = 12;

    private final LoopReport report;
    private final Scenario given;
    private final Scenario scenario;
    private final SymbolValues values;
    private final BallArithmetic arithmetic;
    private final Budget budget;
    private final boolean averaged;
    private final Set<String> entrySymbols;

    private final PlottedLoop plotted;

    /** The variables whose start no run reads, so that the scenario has no value for it. They begin at 0. */
    private final Set<String> unread = new HashSet<>();

    private final List<SimulatedRun> machines;
    private final List<String> notes = new ArrayList<>();

    private Simulation(PlottedLoop plotted, Scenario given, int runs, Budget budget) {
        this(plotted, given, runs, plotted.program().probabilistic() ? FEW_DIGITS : MANY_DIGITS, budget);
    }

    private Simulation(PlottedLoop plotted, Scenario given, int runs, MathContext digits, Budget budget) {
        this.given = given;
        this.report = plotted.report();
        this.plotted = plotted;
        this.budget = budget;
        averaged = plotted.program().probabilistic();
        entrySymbols = plotted.entrySymbols().keySet();
        arithmetic = new BallArithmetic(digits);
        SimulatedRun blank = SimulatedRun.of(plotted.program(), plotted.statement(), arithmetic, budget);
        Map<String, String> startSymbols = plotted.startSymbols(blank.graph());
        Map<String, BigDecimal> numbers = new HashMap<>(given.values());
        startSymbols.forEach((variable, symbol) -> {
            if (numbers.putIfAbsent(symbol, BigDecimal.ZERO) == null) {
                unread.add(variable);
            }
        });
        scenario = new Scenario(given.iterations(), given.seed(), numbers);
        values = new SymbolValues(report.symbols(), scenario.values(), budget);
        Map<String, Ball> start = new HashMap<>();
        scenario.values().forEach((name, value) -> start.put(name, arithmetic.of(value)));
        Statement.targets(plotted.program().statements()).forEach(target -> start.put(target.name(), Ball.LOST));
        report.structure().variables().forEach(variable -> start.putIfAbsent(variable.name(), Ball.LOST));
        startSymbols.forEach((variable, symbol) -> start.put(variable, start.get(symbol)));
        plotted.program().observations().stream()
                .filter(later -> averaged
                        && later.span().offset() >= plotted.statement().extent().end())
                .findFirst()
                .ifPresent(later -> notes.add("The runs stop short of the observation in line "
                        + later.span().line() + ", so it rejects none of them."));
        machines = new Arrivals(plotted, blank.startedWith(start), scenario, notes)
                .of(averaged ? runs : plotted.hasFreeChoice() ? SHOWN_RUNS : 1);
    }

    /**
     * @throws NotSimulated if the loop cannot run with the scenario's values
     * @throws Stopped if the budget ends
     */
    public static Plot plot(PlottedLoop plotted, PlotSubject subject, Scenario scenario, Budget budget) {
        return switch (subject.view()) {
            case COURSE -> new Simulation(plotted, scenario, RUNS, budget).plot(subject);
            case RUNNING_TIME, AT_EXIT ->
                new Simulation(plotted, scenario, ExitSample.RUNS, budget).distribution(subject);
            case ORBIT -> new Simulation(plotted, scenario, 1, MANY_DIGITS, budget).orbit(subject);
        };
    }

    private Plot distribution(PlotSubject subject) {
        explainUnread(List.of(subject.formula()), false);
        return new ExitSample(plotted, subject, values, notes).plot(machines);
    }

    private Plot orbit(PlotSubject subject) {
        explainUnread(subject.plane().stream().<Formula>map(Formula.Name::new).toList(), true);
        if (averaged || plotted.hasFreeChoice()) {
            notes.add("This is one of many runs, that of seed " + scenario.seed() + ".");
        }
        SimulatedRun run = machines.get(0);
        OrbitTrace trace = new OrbitTrace(report, subject.plane(), values, run, notes);
        Plot plot = trace.plot(scenario.iterations());
        if (run.faulted() && run.iterations() == 0) {
            throw new NotSimulated(run.failure().orElseThrow() + " for these values");
        }
        // In chaos the bound on the error grows by a digit or so in each iteration.
        return trace.isBlurred() && arithmetic.canAfford(MOST_DIGITS)
                ? new Simulation(plotted, given, 1, MOST_DIGITS, budget).orbit(subject)
                : plot;
    }

    /** The goals after the scenario's last iteration, over so many runs if the loop draws. It throws as {@link #plot} does. */
    public static Estimate.Table estimate(
            PlottedLoop plotted, List<Formula> goals, Scenario scenario, int runs, Budget budget) {
        return new Simulation(plotted, scenario, runs, budget).estimate(goals);
    }

    private Estimate.Table estimate(List<Formula> goals) {
        for (int n = 0; n < scenario.iterations(); n++) {
            budget.check();
            machines.forEach(SimulatedRun::iterate);
        }
        long ended = machines.stream().filter(SimulatedRun::ended).count();
        if (ended > 0) {
            notes.add((averaged
                            ? ended + " of the runs left the loop, and kept their"
                            : "A run left the loop, and kept its")
                    + " values.");
        }
        requireSoundRun();
        explainUnread(goals, scenario.iterations() == 0);
        explainFaults();
        explainRejections();
        sound().stream()
                .flatMap(run -> run.failure().stream())
                .findFirst()
                .ifPresent(why -> notes.add("A run could not go on: " + why + "."));
        return new Estimate.Table(
                goals.stream().map(this::estimate).toList(), averaged ? sound().size() : 1, List.copyOf(notes));
    }

    /** {@code atStart} is whether the formulas are shown before the first iteration too. */
    private void explainUnread(List<Formula> shown, boolean atStart) {
        List<String> seen = shown.stream()
                .flatMap(formula -> Formulas.names(formula).stream())
                .filter(name -> unread.contains(name) && (atStart || !plotted.alwaysAssigns(name)))
                .distinct()
                .sorted()
                .toList();
        if (!seen.isEmpty()) {
            notes.add("No run reads the start value of " + String.join(" or ", seen) + ", so it is taken as 0.");
        }
    }

    /** The runs that have not faulted so far, and that no observation has taken out of a mean. */
    private List<SimulatedRun> sound() {
        return machines.stream()
                .filter(run -> !run.faulted() && !(averaged && run.rejected()))
                .toList();
    }

    private void explainRejections() {
        long rejected =
                machines.stream().filter(run -> averaged && run.rejected()).count();
        if (rejected > 0) {
            notes.add(rejected + " of " + machines.size() + " runs were rejected by an observation"
                    + "; a mean at an iteration is over those that had passed all until then.");
        }
    }

    private void requireSoundRun() {
        if (sound().isEmpty() && machines.stream().anyMatch(SimulatedRun::rejected)) {
            throw new NotSimulated("none of the " + machines.size() + " runs passes the observations");
        } else if (sound().isEmpty()) {
            throw new NotSimulated(machines.get(0).failure().orElseThrow()
                    + (machines.size() == 1 ? " for these values" : ", and every run faults"));
        }
    }

    private void explainFaults() {
        machines.stream()
                .filter(run -> run.faulted() && averaged)
                .findFirst()
                .flatMap(SimulatedRun::failure)
                .ifPresent(why -> notes.add(
                        machines.stream().filter(SimulatedRun::faulted).count() + " of " + machines.size()
                                + " runs fault, as " + why + "; means are over the others."));
    }

    private Estimate estimate(Formula goal) {
        Formula asked = Formulas.at(goal, report.symbols().counter(), scenario.iterations());
        double value = value(asked, sound().get(0)).value();
        OptionalDouble variance = OptionalDouble.empty();
        if (asked instanceof Formula.Expectation mean) {
            variance =
                    OptionalDouble.of(value(new Formula.Statistic(new Measure.Variance(mean.operand())), sound().get(0))
                            .value());
        } else if (asked instanceof Formula.Statistic statistic && statistic.measure() instanceof Measure.Probability) {
            variance = OptionalDouble.of(value * (1 - value));
        }
        return new Estimate(
                goal,
                value,
                variance.stream()
                        .filter(known -> averaged && sound().size() > 1 && known > 0)
                        .map(known -> Math.sqrt(known / (sound().size() - 1)))
                        .findFirst());
    }

    private Plot plot(PlotSubject subject) {
        List<List<Double>> runs = new ArrayList<>();
        Optional<Formula> single = subject.inOneRun();

        // Without draws, a moment is that of each run alone.
        Optional<Formula> drawn = averaged ? single : single.or(() -> Optional.of(subject.formula()));
        while (drawn.isPresent() && runs.size() < Math.min(SHOWN_RUNS, machines.size())) {
            runs.add(new ArrayList<>());
        }
        Formula average = single.<Formula>map(Formula.Expectation::new).orElse(subject.formula());
        List<Double> mean = new ArrayList<>();
        List<Double> low = new ArrayList<>();
        List<Double> high = new ArrayList<>();
        for (int n = 0; n <= scenario.iterations(); n++) {
            if (n > 0) {
                machines.forEach(SimulatedRun::iterate);
            }
            if (n == 1) {
                requireSoundRun();
            }
            for (int run = 0; run < runs.size(); run++) {
                runs.get(run).add(value(drawn.orElseThrow(), machines.get(run)).value());
            }
            if (averaged) {
                mean.add(value(average, machines.get(0)).value());
            }
            if (averaged && single.isPresent()) {
                double[] sorted = sound().stream()
                        .mapToDouble(run -> value(single.get(), run).value())
                        .sorted()
                        .toArray();
                // NaN sorts last. If a run is lost, so is its rank among the others.
                boolean known = sorted.length > 0 && !Double.isNaN(sorted[sorted.length - 1]);
                int outside = sorted.length * (100 - Plot.Spread.PERCENT) / 200;
                low.add(known ? sorted[outside] : Double.NaN);
                high.add(known ? sorted[sorted.length - 1 - outside] : Double.NaN);
            }
        }
        ProvedCourse proved = new ProvedCourse(report, subject.formula());
        notes.addAll(proved.sentences());
        if (proved.range().isPresent() && machines.stream().anyMatch(SimulatedRun::broke)) {
            notes.add("The range is about the loop's head, and need not hold of the values at a break.");
        }
        explainUnread(List.of(subject.formula()), true);
        explainExit();
        explainFaults();
        explainRejections();
        explainGap(averaged ? List.of(mean) : runs, proved.range().isPresent());
        subject.warning().ifPresent(notes::add);
        if (drawn.isEmpty() && subject.closedForm().equals(Optional.of(Formula.of(0)))) {
            notes.add("Each moment is estimated from the runs, so the curve scatters around zero.");
        }
        if (subject.closedForm().isPresent()) {
            explainLimits(subject.validFrom());
        }
        Optional<List<Double>> closedForm = subject.closedForm().flatMap(form -> curve(form, subject.validFrom()));
        return new Plot(
                new Plot.Titles(
                        "iteration " + report.symbols().counter(),
                        PeopleNotation.of(report).text(drawn.orElse(subject.formula()))),
                scenario.iterations(),
                runs.stream().map(List::copyOf).toList(),
                averaged ? Optional.of(List.copyOf(mean)) : Optional.empty(),
                low.equals(high) ? Optional.empty() : Optional.of(new Plot.Spread(List.copyOf(low), List.copyOf(high))),
                closedForm,
                proved.range(),
                proved.limits(),
                List.copyOf(notes),
                Optional.empty(),
                Optional.empty(),
                Optional.empty());
    }

    private void explainExit() {
        machines.stream()
                .filter(SimulatedRun::ended)
                .mapToInt(SimulatedRun::iterations)
                .min()
                .ifPresent(first -> notes.add((machines.size() == 1 ? "The run" : "The first run")
                        + " leaves the loop at iteration " + first + ", and keeps its values."));
    }

    private void explainLimits(int validFrom) {
        boolean ended = machines.stream().anyMatch(SimulatedRun::ended);
        if (report.structure().isWithoutGuard()) {
            notes.add("The closed form is that of the loop without the guard, which the runs obey.");
        } else if (ended && report.structure().guard() == Guard.LEFT_ASIDE) {
            notes.add("The closed form is that of the loop without the guard, and holds as long as the loop runs.");
        }
        if (machines.stream().anyMatch(SimulatedRun::broke)) {
            notes.add("The closed form is about the loop's head, and need not hold of the values at a break.");
        }
        if (validFrom > 0) {
            notes.add("The closed form holds from iteration " + validFrom + ".");
        }
    }

    private void explainGap(List<List<Double>> curves, boolean bounded) {
        curves.stream()
                .mapToInt(curve -> curve.indexOf(Double.NaN))
                .filter(gap -> gap >= 0)
                .min()
                .ifPresent(gap -> notes.add("From iteration " + gap + ", "
                        + machines.stream()
                                .flatMap(run -> run.failure().stream())
                                .findFirst()
                                .map(why -> (machines.size() == 1 ? "the run" : "some runs") + " cannot go on: " + why)
                                .orElse((machines.size() == 1 ? "the run is" : "some runs are")
                                        + (bounded ? " lost in rounding errors" : " too large to follow"))
                        + "."));
    }

    /** A moment is over all the runs if the loop draws; otherwise {@code run} stands for itself. */
    private Ball value(Formula formula, SimulatedRun run) {
        return formula.accept(new RunValues(arithmetic, values, run, averaged ? this::sound : () -> List.of(run)));
    }

    private Optional<List<Double>> curve(Formula closedForm, int validFrom) {
        try {
            Map<SymbolValues, Long> byEntry = byEntry(closedForm);
            if (byEntry.size() > 1 && machines.stream().anyMatch(SimulatedRun::rejected)) {
                throw new NotSimulated("the observations change how the values on entry are spread");
            }
            for (Assumption assumption : report.assumptions()) {
                if (byEntry.keySet().stream().anyMatch(entered -> entered.contradict(assumption))) {
                    throw new NotSimulated("it assumes " + assumption.source());
                }
            }
            return Optional.of(IntStream.rangeClosed(0, scenario.iterations())
                    .mapToObj(n -> n < validFrom
                            ? Double.NaN
                            : byEntry.entrySet().stream()
                                    .mapToDouble(alike -> alike.getKey().at(closedForm, n)
                                            * ((double) alike.getValue() / machines.size()))
                                    .sum())
                    .toList());
        } catch (NotSimulated e) {
            notes.add("The closed form is not drawn: " + e.getMessage() + ".");
            return Optional.empty();
        }
    }

    /** How many runs entered the loop with each set of the values that a closed form holds. It is averaged over them. */
    private Map<SymbolValues, Long> byEntry(Formula closedForm) {
        List<String> held = Formulas.names(closedForm).stream()
                .filter(entrySymbols::contains)
                .toList();
        Map<Map<String, BigDecimal>, Long> counts = new LinkedHashMap<>();
        for (SimulatedRun run : machines) {
            Map<String, BigDecimal> numbers = new HashMap<>(scenario.values());
            for (String symbol : held) {
                if (Double.isNaN(run.value(symbol).value())) {
                    throw new NotSimulated(symbol + " is too large to follow");
                }
                numbers.put(symbol, run.value(symbol).middle());
            }
            counts.merge(numbers, 1L, Long::sum);
        }
        Map<SymbolValues, Long> byEntry = new LinkedHashMap<>();
        counts.forEach((numbers, count) -> byEntry.put(new SymbolValues(report.symbols(), numbers, budget), count));
        return byEntry;
    }
}
