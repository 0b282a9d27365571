/**
 * Seeded numeric runs of a program beside its closed forms, and their picture. Nothing here proves anything. Uses
 * program, report and output.text.
 */
package org.unsolvable.lang.output.plot;
