/** Runs JUnit inside a real workbench, and gives tests their projects, editors and waits. Uses the editor's bundle. */
package org.unsolvable.lang.ui.harness;
