package org.unsolvable.lang.ui.workbench;

import java.util.List;
import org.eclipse.ui.IPageLayout;
import org.unsolvable.lang.ui.views.GraphView;
import org.unsolvable.lang.ui.views.InvariantsView;
import org.unsolvable.lang.ui.views.PlotView;

/**
 * One stop of the tour.
 *
 * @param example the name of the file that it opens
 * @param place the text to select there, outside comments
 * @param view the id of the view to bring to the top
 */
record TourStop(String title, String advice, String example, String place, String view) {
    static final List<TourStop> ALL = List.of(
            new TourStop(
                    "Hover over a variable",
                    "x and y are orange: they are caught in a non-linear cycle. Hover over x to see that x + y"
                            + " has a closed form all the same.",
                    Examples.FIRST,
                    "x",
                    IPageLayout.ID_PROBLEM_VIEW),
            new TourStop(
                    "See the cause",
                    "The red arrow in the graph is the cycle. Delete the selected term, and it is gone:"
                            + " nothing needs saving. Undo brings it back.",
                    Examples.FIRST,
                    "- y**2",
                    GraphView.ID),
            new TourStop(
                    "Get a solvable loop",
                    "The line above the loop says x³ − y² = 0. Press Ctrl+1 (⌘1 on a Mac) and choose Generate solvable loop:"
                            + " it follows that polynomial without a defective variable.",
                    "squares-and-cube.loop",
                    "while",
                    IPageLayout.ID_PROBLEM_VIEW),
            new TourStop(
                    "Claim an invariant",
                    "A green tick marks each proved claim. Type 3 over the selected 2, and the claim is refuted"
                            + " with the iteration at which it fails.",
                    "claims.loop",
                    "2",
                    IPageLayout.ID_PROBLEM_VIEW),
            new TourStop(
                    "Prove a program",
                    "Each loop has its own invariants: the views follow the caret. Hover over assert to see which of them"
                            + " prove it. Type 2 over the selected 1, and it shows a run that breaks it.",
                    "multiply-by-counting.loop",
                    "1",
                    InvariantsView.ID),
            new TourStop(
                    "See whether it ends",
                    "From N = 1 this loop steps over zero and runs for ever; Ctrl+1 offers to assume an even N. Or type > over"
                            + " the selected sign: now every run ends, and the line above says after how many iterations.",
                    "steps-over.loop",
                    "!=",
                    InvariantsView.ID),
            new TourStop(
                    "See how long it takes",
                    "The line above the loop gives the order. Hover over while for the bound, and the potential that proves it."
                            + " Type lo over the selected text: the search now takes N iterations.",
                    "binary-search.loop",
                    "(lo + hi) div 2",
                    InvariantsView.ID),
            new TourStop(
                    "Toss a coin",
                    "This walk steps up with probability p, so its results are expected values. The plot draws"
                            + " the closed form over simulated runs: try another p there.",
                    "random-walk.loop",
                    "{p}",
                    PlotView.ID),
            new TourStop(
                    "Ask for a variance",
                    "In the Invariants view, type c2(x) into Goals, and 100 as the iteration. To keep a goal in"
                            + " the file, write the line # goals: c2(x).",
                    "random-walk.loop",
                    "x",
                    InvariantsView.ID),
            new TourStop(
                    "See how it ends",
                    "Hover over while: the game ends, takes a(N − a) rounds on average, and is won with probability a/N."
                            + " Type 1/3 over the selected 1/2. In the plot, choose the running time.",
                    "gamblers-ruin.loop",
                    "1/2",
                    PlotView.ID),
            new TourStop(
                    "Let the chances change",
                    "Here each chance depends on the state, so red is defective. The Invariants view still has its mean,"
                            + " and the rate at which mixed pairs die out.",
                    "urn.loop",
                    "red*(N - red)/N**2",
                    InvariantsView.ID),
            new TourStop(
                    "Get a number all the same",
                    "No moment of this population has a closed form. Hover over while: each number says whether it is exact,"
                            + " proved or estimated. In the plot, the mean is proved to lie in the orange band.",
                    "noisy-population.loop",
                    "while",
                    PlotView.ID),
            new TourStop(
                    "See whether it settles",
                    "This queue has no cap, and its mean tends to 2. Type p over the selected chance: the Invariants view says when it"
                            + " settles, and gets a field for p. Try 0.6 there.",
                    "queue.loop",
                    "0.4",
                    InvariantsView.ID),
            new TourStop(
                    "Say what you saw",
                    "Only the runs that pass the observe line count: once the host has opened door 3, the prize is behind door 2"
                            + " two times in three. Type opened == 2 over the selection, and that chance is gone.",
                    "monty-hall.loop",
                    "opened == 3",
                    InvariantsView.ID),
            new TourStop(
                    "See where it goes",
                    "x has no closed form, yet its run is proved to settle into a cycle. Type 2.8 over the selected rate, and it"
                            + " has a limit. With 3.8 it is chaotic, and the plot shows the bounds that it keeps.",
                    "logistic.loop",
                    "3.5",
                    PlotView.ID),
            new TourStop(
                    "Find what is conserved",
                    "Hover over while: neither variable has a closed form, but a quotient of polynomials in them never changes.",
                    "lyness.loop",
                    "while",
                    InvariantsView.ID),
            new TourStop(
                    "Change the start",
                    "x² − 2y² = 1 holds because of this start. Type 4 over the selected 3 and watch the Invariants"
                            + " view. Then write your own loop, with File > New > Loop File.",
                    "pell.loop",
                    "3",
                    IPageLayout.ID_PROBLEM_VIEW));

    /** Where the place is in a text, or -1 if the user has changed it. */
    int offsetIn(String text) {
        int at = text.indexOf(place);
        while (at >= 0 && text.lastIndexOf('#', at) > text.lastIndexOf('\n', at)) {
            at = text.indexOf(place, at + 1);
        }
        return at;
    }
}
