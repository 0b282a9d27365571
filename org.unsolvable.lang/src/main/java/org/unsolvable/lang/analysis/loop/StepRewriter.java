package org.unsolvable.lang.analysis.loop;

import java.util.List;
import java.util.function.Function;

/** The same steps, with each assignment and each comparison replaced. */
record StepRewriter(
        Function<Step.Assign, List<Step>> assignments, Function<Proposition.Compare, Proposition> comparisons)
        implements Step.Visitor<List<Step>>, Proposition.Visitor<Proposition> {
    List<Step> steps(List<Step> steps) {
        return steps.stream().flatMap(step -> step.accept(this).stream()).toList();
    }

    Proposition test(Proposition test) {
        return test.accept(this);
    }

    @Override
    public List<Step> assign(Step.Assign assign) {
        return assignments.apply(assign);
    }

    @Override
    public List<Step> branch(Step.Branch branch) {
        return List.of(
                new Step.Branch(test(branch.test()), steps(branch.then()), steps(branch.otherwise()), branch.span()));
    }

    @Override
    public Proposition free(Proposition.Free free) {
        return free;
    }

    @Override
    public Proposition compare(Proposition.Compare compare) {
        return comparisons.apply(compare);
    }

    @Override
    public Proposition not(Proposition.Not negation) {
        return new Proposition.Not(test(negation.operand()));
    }

    @Override
    public Proposition all(Proposition.All all) {
        return new Proposition.All(all.operands().stream().map(this::test).toList());
    }
}
