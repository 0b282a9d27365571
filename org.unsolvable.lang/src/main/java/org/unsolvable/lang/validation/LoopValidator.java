package org.unsolvable.lang.validation;

/** Checks a parsed loop. */
public class LoopValidator extends AbstractLoopValidator {}
