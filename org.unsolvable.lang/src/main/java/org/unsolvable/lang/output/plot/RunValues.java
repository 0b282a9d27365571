package org.unsolvable.lang.output.plot;

import java.util.List;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.unsolvable.lang.program.StandardFunction;
import org.unsolvable.lang.program.Transcendental;
import org.unsolvable.lang.report.formula.Formula;
import org.unsolvable.lang.report.formula.SourceNotation;
import org.unsolvable.lang.report.numeric.Evaluation;

/** The value of a formula in the present state of a run. */
final class RunValues extends Evaluation<Ball> {
    private final BallArithmetic arithmetic;
    private final SymbolValues symbols;
    private final SimulatedRun run;
    private final Supplier<List<SimulatedRun>> sample;

    /** A moment is taken over the runs of the {@code sample}. */
    RunValues(BallArithmetic arithmetic, SymbolValues symbols, SimulatedRun run, Supplier<List<SimulatedRun>> sample) {
        super(arithmetic);
        this.arithmetic = arithmetic;
        this.symbols = symbols;
        this.run = run;
        this.sample = sample;
    }

    private Ball in(Formula formula, SimulatedRun other) {
        return formula.accept(new RunValues(arithmetic, symbols, other, sample));
    }

    private Ball mean(Function<SimulatedRun, Ball> quantity) {
        List<Ball> values = sample.get().stream().map(quantity).toList();
        if (values.size() <= 1) {
            return values.stream().findFirst().orElse(Ball.LOST);
        }
        return arithmetic.multiply(arithmetic.sum(values), arithmetic.reciprocal(Ball.exactly(values.size())));
    }

    private Ball apply(StandardFunction function, Formula... arguments) {
        return arithmetic.apply(
                function,
                Stream.of(arguments).map(argument -> argument.accept(this)).toList());
    }

    @Override
    public Ball name(Formula.Name name) {
        return symbols.constant(name.name()).orElseGet(() -> run.value(name.name()));
    }

    @Override
    public Ball startValue(Formula.StartValue startValue) {
        return run.value(startValue.symbol());
    }

    @Override
    public Ball pi(Formula.Pi pi) {
        return arithmetic.pi();
    }

    @Override
    public Ball expectation(Formula.Expectation expectation) {
        return mean(each -> in(expectation.operand(), each));
    }

    @Override
    public Ball statistic(Formula.Statistic statistic) {
        return statistic.measure().accept(new SampleStatistics(arithmetic, this::mean, this::in));
    }

    @Override
    public Ball call(Formula.Call call) {
        Formula argument = call.argument();
        return switch (call.function()) {
            case SIN -> arithmetic.call(Transcendental.SIN, argument.accept(this));
            case COS -> arithmetic.call(Transcendental.COS, argument.accept(this));
            case EXP -> arithmetic.call(Transcendental.EXP, argument.accept(this));
            case LOG -> apply(StandardFunction.LOG, argument);
            case ABS -> apply(StandardFunction.ABS, argument);
            case FLOOR -> apply(StandardFunction.FLOOR, argument);
            case ERF, ACOS, ATAN -> throw notPlotted(call);
        };
    }

    @Override
    public Ball squareRoot(Formula.SquareRoot squareRoot) {
        // Unlike a statement, a formula has no check before it that would fault.
        Ball radicand = squareRoot.operand().accept(this);
        return radicand.sign().orElse(-1) < 0 ? Ball.LOST : arithmetic.apply(StandardFunction.SQRT, List.of(radicand));
    }

    @Override
    public Ball ceiling(Formula.Ceiling ceiling) {
        return apply(StandardFunction.CEIL, ceiling.operand());
    }

    @Override
    public Ball bivariate(Formula.Bivariate call) {
        StandardFunction function =
                switch (call.kind()) {
                    case MAX -> StandardFunction.MAX;
                    case MIN -> StandardFunction.MIN;
                    case GCD -> StandardFunction.GCD;
                };
        return apply(function, call.first(), call.second());
    }

    @Override
    public Ball imaginaryUnit(Formula.ImaginaryUnit imaginaryUnit) {
        throw notPlotted(imaginaryUnit);
    }

    @Override
    public Ball combinatorial(Formula.Combinatorial product) {
        throw notPlotted(product);
    }

    @Override
    public Ball series(Formula.Series series) {
        throw notPlotted(series);
    }

    @Override
    public Ball infinity(Formula.Infinity infinity) {
        throw notPlotted(infinity);
    }

    @Override
    public Ball wholeDivision(Formula.WholeDivision division) {
        throw notPlotted(division);
    }

    @Override
    public Ball rootSum(Formula.RootSum rootSum) {
        throw notPlotted(rootSum);
    }

    private static NotSimulated notPlotted(Formula part) {
        return new NotSimulated(SourceNotation.of(part) + " has no value in a run");
    }
}
