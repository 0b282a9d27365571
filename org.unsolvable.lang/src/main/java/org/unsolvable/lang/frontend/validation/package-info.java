/** The Xtext validator, and the way from a text to a resource and on to the analysis. Uses lowering and analysis. */
package org.unsolvable.lang.frontend.validation;
