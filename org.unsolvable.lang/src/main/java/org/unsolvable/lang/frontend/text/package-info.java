/** The text of a file: decoding, lines, limits, and mistakes with the edits that mend them. Uses program. */
@NullMarked
package org.unsolvable.lang.frontend.text;

import org.jspecify.annotations.NullMarked;
