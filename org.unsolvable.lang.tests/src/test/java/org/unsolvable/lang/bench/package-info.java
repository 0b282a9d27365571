/** The measurements behind docs/performance.md and docs/c.md. No test takes them. */
package org.unsolvable.lang.bench;
