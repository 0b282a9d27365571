package org.unsolvable.lang.program;

import java.util.List;

/** What a variable may be drawn from, with the names of the arguments. */
public enum Distribution {
    BERNOULLI("Bernoulli", 1, 1, "p"),
    CATEGORICAL("Categorical", 1, Integer.MAX_VALUE, "p0", "p1"),
    DISCRETE_UNIFORM("DiscreteUniform", 2, 2, "a", "b"),
    NORMAL("Normal", 2, 2, "mean", "variance"),
    UNIFORM("Uniform", 2, 2, "a", "b"),
    LAPLACE("Laplace", 2, 2, "location", "scale"),
    /** Also spelt {@code DistExp}. */
    EXPONENTIAL("Exponential", 1, 1, "rate"),
    GAMMA("Gamma", 2, 2, "shape", "scale"),
    BETA("Beta", 2, 3, "a", "b", "scale"),
    TRUNC_NORMAL("TruncNormal", 4, 4, "mean", "variance", "low", "high"),
    BINOMIAL("Binomial", 2, 2, "trials", "p"),
    POISSON("Poisson", 1, 1, "mean"),
    /** The number of trials up to the first success, so at least 1. */
    GEOMETRIC("Geometric", 1, 1, "p"),
    /** How many marked items there are among those drawn, without putting any back. */
    HYPERGEOMETRIC("Hypergeometric", 3, 3, "total", "marked", "drawn");

    private final String spelling;
    private final int fewestArguments;
    private final int mostArguments;
    private final List<String> argumentNames;

    Distribution(String spelling, int fewestArguments, int mostArguments, String... argumentNames) {
        this.spelling = spelling;
        this.fewestArguments = fewestArguments;
        this.mostArguments = mostArguments;
        this.argumentNames = List.of(argumentNames);
    }

    public String spelling() {
        return spelling;
    }

    /** Whether its values lie between bounds that its arguments give. */
    public boolean isBounded() {
        return switch (this) {
            case BERNOULLI, CATEGORICAL, DISCRETE_UNIFORM, UNIFORM, BETA, TRUNC_NORMAL, BINOMIAL, HYPERGEOMETRIC ->
                true;
            case NORMAL, LAPLACE, EXPONENTIAL, GAMMA, POISSON, GEOMETRIC -> false;
        };
    }

    public int fewestArguments() {
        return fewestArguments;
    }

    public int mostArguments() {
        return mostArguments;
    }

    public List<String> argumentNames() {
        return argumentNames;
    }

    /** Whether each single value has probability zero. Otherwise the values are whole. */
    public boolean isContinuous() {
        return switch (this) {
            case BERNOULLI, CATEGORICAL, DISCRETE_UNIFORM, BINOMIAL, POISSON, GEOMETRIC, HYPERGEOMETRIC -> false;
            case NORMAL, UNIFORM, LAPLACE, EXPONENTIAL, GAMMA, BETA, TRUNC_NORMAL -> true;
        };
    }
}
