/** The one package for use as a library; start at {@link org.unsolvable.lang.api.Unsolvable}. All others are internal. */
package org.unsolvable.lang.api;
