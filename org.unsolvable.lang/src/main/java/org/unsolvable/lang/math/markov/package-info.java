/** Random programs as Markov chains on cells of states, and bounds on their means in floating point with every error counted. Uses program and math.enclosure. */
@NullMarked
package org.unsolvable.lang.math.markov;

import org.jspecify.annotations.NullMarked;
