package org.unsolvable.lang.tools.cli;

/** One thing that the command line does, with its flags already set. */
interface Subcommand {
    Exit run();
}
