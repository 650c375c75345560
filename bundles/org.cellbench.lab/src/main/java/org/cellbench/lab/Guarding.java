package org.cellbench.lab;

/** What the guardian, a process of its own, does if the one that drives the outputs dies or hangs. */
public enum Guarding {
    /** There is no guardian. */
    NONE,
    SWITCH_OFF,
    /** It switches off, and then runs this process's command line again. */
    RESTART
}
