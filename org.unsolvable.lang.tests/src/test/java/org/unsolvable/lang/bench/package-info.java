/** The measurements behind docs/performance.md. No test runs them. */
package org.unsolvable.lang.bench;
