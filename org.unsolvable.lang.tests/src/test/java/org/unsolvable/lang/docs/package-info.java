/** Holds the README, CONTRIBUTING.md, the pages under docs and each package-info.java to the product. */
package org.unsolvable.lang.docs;
