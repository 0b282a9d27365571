package org.unsolvable.lang.engine.recurrence.loop;

import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.IntPredicate;
import java.util.stream.Stream;
import org.unsolvable.lang.ir.ControlFlowGraph;
import org.unsolvable.lang.ir.symbols.FormulaWriter;
import org.unsolvable.lang.ir.symbols.ScalarSymbols;
import org.unsolvable.lang.ir.symbols.SymbolTable;
import org.unsolvable.lang.math.algebra.Polynomial;
import org.unsolvable.lang.math.algebra.Rational;
import org.unsolvable.lang.math.algebra.Scalar;
import org.unsolvable.lang.program.Span;
import org.unsolvable.lang.report.Guard;
import org.unsolvable.lang.report.VariableRole;
import org.unsolvable.lang.report.formula.Formula;
import org.unsolvable.lang.report.formula.NamedFunction;

/**
 * A program ready for analysis. Variables and inputs are numbers; parameters and start values are symbols in scalars.
 *
 * @param start in a deterministic loop, one assignment of the fixed values
 *
 * @param body with a guard on finite values as a branch around it
 * @param guardLeftAside any other guard, which only real runs obey
 * @param fixedAtStart the start values that are neither random nor chosen
 * @param symbolic the variables that begin at their start symbol, or may
 * @param divisors what the program divides by
 * @param requirements what draws and choices need of their arguments, by identity
 * @param callPlaces where each call that is an input first stands
 * @param beyondPolynomials whether it has an operation such as sqrt(p) or 1/x, whose needs it leaves to the prover
 */
public record CompiledLoop(
        EnteredLoop entered,
        Vocabulary vocabulary,
        List<Step> start,

        List<Step> body,
        Guard guard,
        Optional<Proposition> guardLeftAside,
        Map<Integer, Scalar> fixedAtStart,
        List<Integer> symbolic,
        List<Polynomial<Rational>> divisors,
        Map<RightSide, List<Requirement>> requirements,
        Map<Integer, Span> callPlaces,
        Inputs inputs,
        Noise noise,
        Finiteness finiteness,
        CounterPowers powers,
        CounterDivisors counterDivisors,
        boolean beyondPolynomials) {

    public int size() {
        return vocabulary.variables().size();
    }

    public boolean probabilistic() {
        return vocabulary.probabilistic();
    }

    /** Whether a parameter or an open start value makes a difference to a run. */
    public boolean hasSymbols() {
        return !vocabulary.parameters().isEmpty() || !symbolic.isEmpty();
    }

    public ScalarSymbols symbols() {
        return vocabulary.symbols();
    }

    /** Only the start assigns it, to a value that is not random; the body holds that value in its place. */
    public boolean isConstant(int variable) {
        return !vocabulary.isAssignedInBody(variable) && fixedAtStart.containsKey(variable);
    }

    public VariableRole role(int variable) {
        return isConstant(variable)
                ? VariableRole.CONSTANT
                : vocabulary.unreadAtHead(variable).orElse(VariableRole.STATE);
    }

    public boolean isTemporary(int variable) {
        return variable < size() && !vocabulary.isHelper(variable) && role(variable) == VariableRole.TEMPORARY;
    }

    /** The symbols for start values that no run reads, and that the first iteration overwrites. */
    public Set<Integer> unreadStarts() {
        ControlFlowGraph flow = entered.flow();
        Set<Integer> symbols = new HashSet<>();
        vocabulary
                .shown()
                .filter(v -> vocabulary.unreadAtHead(v).isPresent() && !finiteness.isLive(v))
                .forEach(v -> {
                    int own = vocabulary.symbol(v).orElseThrow();
                    if (!entered.realStart()) {
                        entered.names()
                                .all(SymbolTable.Kind.ENTRY)
                                .filter(entry -> entered.names().variableOf(entry) == own)
                                .forEach(symbols::add);
                    } else if (!flow.isLive(flow.first(), own)) {
                        symbols.add(vocabulary.startSymbol(v));
                    }
                });
        return symbols;
    }

    /** A helper whose value at the head of the loop has no bearing on anything. */
    public boolean isScratch(int variable) {
        return vocabulary.isHelper(variable) && !finiteness.isLive(variable);
    }

    /** An input of whose distribution nothing is known. */
    public boolean isFree(int variable) {
        return inputs.isInput(variable) && !inputs.isAveraged(variable);
    }

    /** The choices and small draws of the start and the body. */
    public Stream<RightSide.Mixture> mixtures() {
        return Stream.concat(Step.updates(start).stream(), Step.updates(body).stream())
                .flatMap(update ->
                        update.rightSide() instanceof RightSide.Mixture mixture ? Stream.of(mixture) : Stream.of());
    }

    /** All that the body reads, in updates and in the indicators of its branches. */
    public boolean bodyReads(IntPredicate wanted) {
        return Step.updates(body).stream().flatMap(u -> u.reads().stream()).anyMatch(wanted::test)
                || finiteness.indicators(body).anyMatch(indicator -> indicator.holds(wanted));
    }

    public List<Requirement> requirements(Update update) {
        return requirements.getOrDefault(update.rightSide(), List.of());
    }

    /** With other steps in the same variables, whose requirements are not known. */
    CompiledLoop withBody(List<Step> steps) {
        return new CompiledLoop(
                entered,
                vocabulary,
                start,
                steps,
                guard,
                guardLeftAside,
                fixedAtStart,
                symbolic,
                divisors,
                Map.of(),
                callPlaces,
                inputs,
                noise,
                new Finiteness(
                        FiniteValues.infer(size(), start, steps, Map.of()), start, steps, inputs, vocabulary::isHelper),
                powers,
                counterDivisors,
                beyondPolynomials);
    }

    /** The body within any guard that was left aside. */
    public List<Step> guardedBody() {
        return guardLeftAside
                .<List<Step>>map(test -> List.of(new Step.Branch(test, body, List.of(), Span.START)))
                .orElse(body);
    }

    /** A variable, or an input as the text has it. */
    public Formula formula(int variable) {
        FormulaWriter writer = new FormulaWriter(symbols());
        if (!inputs.isInput(variable)) {
            return vocabulary.name(variable);
        }
        return inputs.get(variable).accept(new Inputs.Visitor<Formula>() {
            @Override
            public Formula call(Inputs.Call call) {
                return new Formula.Call(
                        NamedFunction.of(call.function()),
                        writer.polynomial(call.argument(), CompiledLoop.this::formula));
            }

            @Override
            public Formula drawn(Inputs.Drawn drawn) {
                return vocabulary.name(drawn.law().variable());
            }

            @Override
            public Formula finite(Inputs.Finite finite) {
                return new Formula.Name("…");
            }

            @Override
            public Formula reciprocal(Inputs.Reciprocal reciprocal) {
                return new Formula.Quotient(
                        Formula.of(1), writer.polynomial(reciprocal.divisor(), CompiledLoop.this::formula));
            }

            @Override
            public Formula operation(Inputs.Operation operation) {
                return operation.written();
            }

            @Override
            public Formula arbitrary(Inputs.Arbitrary arbitrary) {
                return new Formula.Name("…");
            }
        });
    }
}
