/**
 * The perspective, the wizards, the preference page, and what the ready IDE opens when it starts.
 * Uses settings and builder.
 */
package org.unsolvable.lang.ui.workbench;
