package org.cellbench.plan;

/** A ready plan, to be copied and adapted. */
public record LibraryPlan(String name, String title, String text) {}
