/**
 * From a text to a {@code Program}. {@code LoopResources} takes the steps in order: {@code syntax} makes the EMF model,
 * {@code validation} checks it, and {@code lowering} translates it. The services that Xtext calls are here too. Uses
 * program, Xtext, and the code generated from the grammar.
 */
package org.unsolvable.lang.frontend;
