package org.unsolvable.lang.math.logic;

import java.util.function.IntPredicate;

/**
 * One question to Z3: whether {@code given} and {@code more} can hold at once.
 *
 * @param query the same for requests with the same {@code given} and {@code whole}, which Z3 need not read again
 */
record Request(long query, Fact given, Fact more, IntPredicate whole, Theory theory, int steps) {}
