/** The text of a file: decoding, lines, limits, and mistakes with the edits that mend them. Uses program. */
package org.unsolvable.lang.frontend.text;
