package org.unsolvable.lang;

/** Registers the language with EMF and creates its injector. */
public class LoopStandaloneSetup extends LoopStandaloneSetupGenerated {}
