/** Proves what draws and choices need of their arguments, or lists it as an assumption. Uses analysis.loop and runs. */
package org.unsolvable.lang.analysis.verify.requirements;
