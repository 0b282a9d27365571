/**
 * The Invariants, Dependency Graph and Plot views. They show the active editor's session, and analyse nothing.
 * Uses session.
 */
package org.unsolvable.lang.ui.views;
