package org.unsolvable.lang.math.markov;

import org.unsolvable.lang.math.enclosure.Bracket;

/** A program from one place to the next, on boxes of states. The places are the heads of its loops in order, and then its end. */
public interface StepModel {
    /** From the first statement, with any inputs. */
    Onward start(Branching branching);

    /** From the head of a loop. {@code state} has a bracket for each name of the program. */
    Onward step(int place, Bracket[] state, Branching branching);
}
