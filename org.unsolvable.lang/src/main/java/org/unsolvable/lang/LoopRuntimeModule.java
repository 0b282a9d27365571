package org.unsolvable.lang;

/** Binds the services of the language. */
public class LoopRuntimeModule extends AbstractLoopRuntimeModule {}
