package org.cellbench.simulator.internal.link;

/** The way back to a client. A string holds one byte a character. */
interface Line {
    void send(String bytes);

    /** Ends the connection, or takes the serial port away. */
    void hangUp();
}
