/** Shows generated files under their source in the Project Explorer. Uses no other package of this bundle. */
@NullMarked
package org.unsolvable.lang.ui.explorer;

import org.jspecify.annotations.NullMarked;
