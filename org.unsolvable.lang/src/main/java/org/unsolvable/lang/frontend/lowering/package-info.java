/**
 * From the EMF model to an immutable program. What the permissive grammar lets through and a program can't hold
 * becomes a mistake here. Uses syntax, source, program, budget and the generated model.
 */
package org.unsolvable.lang.frontend.lowering;
