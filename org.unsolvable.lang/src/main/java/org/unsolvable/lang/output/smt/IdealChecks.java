package org.unsolvable.lang.output.smt;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.unsolvable.lang.check.term.Connectives;
import org.unsolvable.lang.check.term.Expansion;
import org.unsolvable.lang.check.term.Exponents;
import org.unsolvable.lang.check.term.FunctionTerms;
import org.unsolvable.lang.check.term.Operator;
import org.unsolvable.lang.check.term.Relevance;
import org.unsolvable.lang.check.term.SmtSymbols;
import org.unsolvable.lang.check.term.SmtTerm;
import org.unsolvable.lang.check.term.Untranslatable;
import org.unsolvable.lang.check.walk.Arrival;
import org.unsolvable.lang.check.walk.FormulaTerms;
import org.unsolvable.lang.check.walk.ProgramWalk;
import org.unsolvable.lang.check.walk.StatementTerms;
import org.unsolvable.lang.math.logic.Solver;
import org.unsolvable.lang.output.wording.WitnessWording;
import org.unsolvable.lang.program.Expression;
import org.unsolvable.lang.program.ExpressionsRead;
import org.unsolvable.lang.program.PlainLoop;
import org.unsolvable.lang.program.Program;
import org.unsolvable.lang.program.StandardFunction;
import org.unsolvable.lang.program.Statement;
import org.unsolvable.lang.program.budget.Budget;
import org.unsolvable.lang.report.Invariant;
import org.unsolvable.lang.report.Invariants;
import org.unsolvable.lang.report.LoopReport;
import org.unsolvable.lang.report.Structure;
import org.unsolvable.lang.report.formula.Assumption;
import org.unsolvable.lang.report.formula.Formula;
import org.unsolvable.lang.report.witness.Obstacle;
import org.unsolvable.lang.report.witness.Proof;

/** Builds the base cases and the steps of the proof that a plain loop keeps its ideal. Each case has a walk of its own. */
final class IdealChecks {
    /** With more cases than this, one check takes all branches at once. */
    private static final int MOST_CASES = 256;

    /** For all the hints of one script; some seconds. */
    private static final long MOST_WORK = 20_000_000;

    private final PlainLoop loop;
    private final Program program;
    private final Proof bare;
    private final LoopReport report;
    private final Invariants ideal;
    private final Supplier<Questions> questions;
    private final Budget budget;
    private final List<Assumption> assumptions;

    IdealChecks(PlainLoop loop, LoopReport report, Invariants ideal, Solver solver, ScriptText script) {
        this.loop = loop;
        this.report = report;
        this.ideal = ideal;
        program = new Program(
                OptionalInt.empty(),
                List.of(),
                List.of(),
                List.of(),
                Stream.concat(loop.start().stream(), Stream.of(loop.loop())).toList());
        bare = ProgramWalk.bareProof(program, report.symbols().start(), List.of());
        questions = () -> new Questions(solver, script);
        budget = solver.budget().withWork(MOST_WORK);
        assumptions = report.assumptions().stream()
                .filter(assumption -> assumption.line().isEmpty() && !(assumption instanceof Assumption.Whole))
                .filter(assumption -> obstacle(assumption::accept).isEmpty())
                .toList();
    }

    /** The walk knows only the sign of any other power, so a true invariant might fail. */
    void requirePolynomialPowers() {
        ExpressionsRead.by(program.statements()).flatMap(Expression::parts).forEach(part -> {
            if (part instanceof Expression.Power power) {
                Exponents.of(power.exponent());
            }
        });
    }

    /** A function of the loop whose value real arithmetic leaves open, so that a true invariant may fail a check without a hint. */
    Optional<StandardFunction> looseFunction() {
        return ExpressionsRead.by(program.statements())
                .flatMap(Expression::parts)
                .flatMap(part ->
                        part instanceof Expression.Application call ? Stream.of(call.function()) : Stream.empty())
                .filter(function -> !FunctionTerms.isDetermined(function))
                .findFirst();
    }

    /** Why a part of the report can't be written in real arithmetic, if it can't. */
    Optional<String> obstacle(Function<FormulaTerms, SmtTerm> part) {
        FormulaTerms formulas = new Trace(List.of()).formulas;
        try {
            part.apply(formulas);
            return Optional.empty();
        } catch (Untranslatable why) {
            return Optional.of(WitnessWording.of(why.obstacle()));
        }
    }

    /** Those of the report that are about the inputs, in real arithmetic. To leave one out only makes a check harder. */
    List<Assumption> assumptions() {
        return assumptions;
    }

    /** The cases of the check that the invariants hold after so many iterations. */
    List<SmtQuestion> baseCase(List<Invariant> due, int iterations) {
        Function<Optional<Case>, Trace> unrolled = inCase -> {
            Trace trace = new Trace(assumptions);
            for (int i = 0; i < iterations; i++) {
                trace.iterate(inCase);
            }
            return trace;
        };
        return cases(unrolled).orElseGet(() -> List.of(unrolled.apply(Optional.empty()))).stream()
                .map(trace -> trace.question(trace.values(due)))
                .toList();
    }

    /** The checks that one iteration keeps the invariants: their cases, by title. */
    Map<String, List<SmtQuestion>> step(List<Invariant> basis) {
        Trace joined = stepped(basis, Map.of(), Optional.empty());
        Map<String, FewValues> few = joined.fewValues();
        Optional<List<Trace>> found = cases(inCase -> stepped(basis, few, inCase));
        Map<String, List<SmtQuestion>> checks = new LinkedHashMap<>();
        if (found.isPresent()) {
            few.forEach((variable, values) -> {
                Trace any = anyState(basis);
                checks.put(
                        "the cases cover the values of " + variable,
                        List.of(any.question(List.of(values.vanishing(any.value(variable))))));
            });
        }
        List<Trace> cases = found.orElse(List.of(joined));
        if (cases.size() == 1) {
            List<SmtTerm> targets = cases.get(0).values(basis);
            for (int i = 0; i < targets.size(); i++) {
                checks.put(
                        "a step keeps invariant " + (i + 1),
                        List.of(cases.get(0).question(List.of(targets.get(i)))));
            }
        } else {
            checks.put(
                    "a step keeps the invariants",
                    cases.stream()
                            .map(trace -> trace.question(trace.values(basis)))
                            .toList());
        }
        return checks;
    }

    private static Optional<List<Trace>> cases(Function<Optional<Case>, Trace> walk) {
        return Case.all(MOST_CASES, inCase -> walk.apply(Optional.of(inCase)));
    }

    private Trace stepped(List<Invariant> basis, Map<String, FewValues> few, Optional<Case> inCase) {
        Trace trace = anyState(basis);
        few.forEach((variable, values) ->
                trace.fix(variable, values, inCase.orElseThrow().choose(values.terms())));
        trace.iterate(inCase);
        return trace;
    }

    private Trace anyState(List<Invariant> basis) {
        Trace trace = new Trace(assumptions);
        ideal.leadingCoefficients().stream()
                .filter(coefficient -> obstacle(coefficient::accept).isEmpty())
                .forEach(coefficient ->
                        trace.assume(trace.formulas.of(coefficient).isNotZero()));
        trace.forget(basis);
        return trace;
    }

    /** A walk that has passed the start, and what its checks need. */
    private final class Trace {
        private final Questions own = questions.get();
        private final ProgramWalk walk = ProgramWalk.of(program, bare, Set.of(), own);
        private final SmtSymbols unknowns = walk.unknowns();
        private final Expansion expansion = new Expansion(unknowns, budget);
        private final FormulaTerms formulas =
                new FormulaTerms(unknowns, this::value, divisor -> assume(divisor.isNotZero()), loop.head());

        /** The guards and the tests so far. */
        private final List<SmtTerm> tests = new ArrayList<>();

        /** The conditions of the arms that a hint passed over. A check fails if one can hold. */
        private final List<SmtTerm> passedOver = new ArrayList<>();

        private Hypotheses hypotheses = Hypotheses.NONE;

        /** Not zero in this case, and zero in the other cases that the hypotheses allow. */
        private SmtTerm weight = SmtTerm.of(1);

        private Arrival here;
        private @Nullable List<SmtTerm> identities;

        Trace(List<Assumption> assumed) {
            budget.check();
            here = walk.through(loop.start(), Arrival.START, test -> arms(test, Optional.empty()));
            assumed.forEach(assumption -> assume(assumption.accept(formulas)));
        }

        void assume(SmtTerm fact) {
            here = here.where(fact);
        }

        SmtTerm value(String name) {
            return report.symbols().constants().stream()
                    .filter(constant -> constant.name().equals(name))
                    .findFirst()
                    .map(constant -> unknowns.define(
                            name,
                            constant.value()
                                    .map(formulas::of)
                                    .or(() -> constant.afterBranch().flatMap(walk::value))
                                    .orElseThrow(() -> new Untranslatable(
                                            Obstacle.of(Obstacle.Kind.ONLY_IN_WORDS, new Formula.Name(name)),
                                            loop.head()))))
                    .orElseGet(() -> walk.value(name, here, loop.head()));
        }

        List<SmtTerm> values(List<Invariant> invariants) {
            return invariants.stream()
                    .map(invariant -> unknowns.define("invariant!", formulas.of(invariant.polynomial())))
                    .toList();
        }

        /** Goes to any state at the head in which the invariants hold. */
        void forget(List<Invariant> basis) {
            here = walk.head(loop.loop(), here);
            Map<Formula, SmtTerm.Symbol> state = new HashMap<>();
            Set<String> changing =
                    Statement.targets(loop.body()).map(Expression.Name::name).collect(Collectors.toSet());
            for (Structure.Variable variable : report.structure().variables()) {
                if (changing.contains(variable.name()) && value(variable.name()) instanceof SmtTerm.Symbol any) {
                    // Within a block, the monomial order follows the numbers.
                    expansion.number(any);
                    state.put(new Formula.Name(variable.name()), any);
                }
            }
            hypotheses = new Hypotheses(
                    values(basis),
                    ideal.order().stream()
                            .map(block -> block.stream()
                                    .filter(state::containsKey)
                                    .map(state::get)
                                    .toList())
                            .toList());
        }

        void fix(String variable, FewValues values, SmtTerm value) {
            weight = weight.times(values.selecting(value(variable), value));
            here = here.where(Operator.EQUAL.of(value(variable), value)).with(Map.of(variable, value));
        }

        /** Along one path, or without a case along all at once. */
        void iterate(Optional<Case> inCase) {
            SmtTerm guard = walk.holds(loop.guard(), here);
            tests.add(guard);
            here = walk.through(loop.body(), here.where(guard), test -> arms(test, inCase));
        }

        private StatementTerms.Outcome arms(StatementTerms.Outcome test, Optional<Case> inCase) {
            tests.addAll(List.of(test.holds(), test.fails()));
            StatementTerms.Outcome then = new StatementTerms.Outcome(test.holds(), Connectives.FALSE);
            StatementTerms.Outcome otherwise = new StatementTerms.Outcome(Connectives.FALSE, test.fails());
            if (seemsFalse(test.fails())) {
                passedOver.add(test.fails());
                return then;
            } else if (seemsFalse(test.holds())) {
                passedOver.add(test.holds());
                return otherwise;
            }
            return inCase.map(one -> one.choose(List.of(then, otherwise))).orElse(test);
        }

        private boolean seemsFalse(SmtTerm fact) {
            return expansion.truth(fact).equals(Optional.of(false));
        }

        /** The variables with few values on which a condition or the argument of a call depends. */
        Map<String, FewValues> fewValues() {
            List<SmtTerm.Symbol> read = unknowns.sources(Stream.concat(
                            tests.stream(),
                            unknowns.transcendentals().stream().map(SmtSymbols.TranscendentalCall::argument))
                    .toList());
            Map<String, FewValues> found = new LinkedHashMap<>();
            hypotheses.order().stream()
                    .flatMap(List::stream)
                    .filter(read::contains)
                    .forEach(symbol -> FewValues.of(symbol, hypotheses, expansion, budget)
                            .ifPresent(values -> found.put(symbol.name(), values)));
            return found;
        }

        /** Whether a target can differ from zero here. The calls of all targets must have been translated before the first question. */
        SmtQuestion question(List<SmtTerm> targets) {
            budget.check();
            if (identities == null) {
                identities = CallIdentities.of(unknowns, new Combinations(expansion, budget));
            }
            boolean reached = here.facts().stream().noneMatch(this::seemsFalse);
            boolean hinted = true;
            List<SmtTerm> failures = new ArrayList<>();
            for (SmtTerm target : targets) {
                Optional<Certificate> certificate = reached
                        ? Cofactors.find(unknowns, expansion, hypotheses, target, weight, budget)
                        : Optional.empty();
                SmtTerm counterexample = hypotheses.counterexample(target);
                hinted &= certificate.isPresent() || !reached;
                failures.add(certificate
                        .map(found -> found.failure(target, counterexample))
                        .orElse(counterexample));
            }
            SmtTerm broken = Connectives.all(List.of(SmtTerm.all(here.facts()), SmtTerm.any(failures)));
            List<SmtTerm> facts = new Relevance(unknowns)
                    .completed(identities, Connectives.any(List.of(SmtTerm.any(passedOver), broken)));
            return hinted
                    ? new SmtQuestion(
                            unknowns,
                            SmtQuestion.Form.REAL,
                            facts,
                            hypotheses.zeros(),
                            "The failure to look for comes last, with cofactors.")
                    : SmtQuestion.withoutHint(unknowns, SmtQuestion.Form.REAL, facts);
        }
    }
}
