package org.unsolvable.lang.frontend.c.lowering;

import org.unsolvable.lang.frontend.c.tree.CType;

/** A variable of the program, with its type in C. */
record Variable(String name, CType type) {}
