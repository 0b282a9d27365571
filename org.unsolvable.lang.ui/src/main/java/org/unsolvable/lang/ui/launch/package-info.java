/**
 * How a second launcher hands a file to the IDE that is already running. It uses the JDK alone, since the launcher runs
 * it outside Eclipse.
 */
@NullMarked
package org.unsolvable.lang.ui.launch;

import org.jspecify.annotations.NullMarked;
