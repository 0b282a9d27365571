/**
 * Keeps the analysis of a changing text up to date, for the IDE and the language server alike. Uses tools.editor,
 * frontend.text, report and program, and no type of Eclipse or of the protocol.
 */
package org.unsolvable.lang.tools.session;
