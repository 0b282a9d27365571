/** Shows generated files under their source in the Project Explorer. Uses no other package of this bundle. */
package org.unsolvable.lang.ui.explorer;
