package org.cellbench.simulator.internal.link;

import java.nio.ByteBuffer;
import java.util.function.Consumer;

/** Tells a client on which port the VXI-11 server is, and nothing else. */
final class Portmapper extends RpcConnection {
    private static final int PROGRAM = 100_000;
    private static final int GET_PORT = 3;
    private static final int TCP = 6;

    private final int corePort;

    Portmapper(Line line, int corePort) {
        super(line, PROGRAM, 2);
        this.corePort = corePort;
    }

    @Override
    boolean serve(int procedure, ByteBuffer arguments, double since, Consumer<Packet> result) {
        if (procedure == GET_PORT) {
            boolean core = arguments.getInt() == Vxi11Connection.PROGRAM && arguments.getInt() == 1;
            result.accept(new Packet().words(core && arguments.getInt() == TCP ? corePort : 0));
        }
        return procedure == GET_PORT;
    }

    @Override
    public void closed() {
        // It keeps nothing for a client.
    }
}
