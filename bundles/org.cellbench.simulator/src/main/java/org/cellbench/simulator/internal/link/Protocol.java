package org.cellbench.simulator.internal.link;

/** What a server does with the bytes of one connection. */
interface Protocol {
    /** Takes bytes that arrived between {@code since} and now. */
    void receive(String bytes, double since);

    void closed();
}
