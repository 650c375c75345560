package org.cellbench.transport.visa.internal.library;

import com.sun.jna.Function;
import com.sun.jna.Library;
import com.sun.jna.Native;
import com.sun.jna.Platform;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;

/** A loaded VISA library with its resource manager, which stays open for as long as the process lives. */
record ResourceManager(Visa visa, int session) {
    /** The IVI Foundation's router comes first, since it finds whichever vendor's library has the interface. */
    private static final List<String> USUAL_NAMES =
            List.of("visa64", "visa32", "visa", "ivivisa", "nivisa64", "iovisa", "agvisa32", "rsvisa", "RsVisa32");

    private static final int MOST_FOUND = 256;

    /** Loads the named library, or else the first with a usual name. */
    static ResourceManager load(Optional<String> named) throws IOException {
        for (String name : named.map(List::of).orElse(USUAL_NAMES)) {
            try {
                return open(Native.load(
                        name,
                        Visa.class,
                        Platform.isWindows() && !Platform.is64Bit()
                                ? Map.of(Library.OPTION_CALLING_CONVENTION, Function.ALT_CONVENTION)
                                : Map.of()));
            } catch (LinkageError notThisOne) {
                if (named.isPresent()) {
                    throw new IOException(
                            LibraryTransport.SETTING + " names " + name + ", which does not load as a VISA library."
                                    + " Check the path, and that it is for the same processor as Java.",
                            notThisOne);
                }
            }
        }
        throw new IOException("No VISA library is installed. Install the one for your interface (NI-VISA, Keysight IO"
                + " Libraries or R&S VISA), or give its path in " + LibraryTransport.SETTING + ".");
    }

    private static ResourceManager open(Visa visa) throws IOException {
        int[] session = {0};
        int status = visa.viOpenDefaultRM(session);
        ResourceManager manager = new ResourceManager(visa, session[0]);
        manager.check(status);
        return manager;
    }

    List<String> find(String expression) {
        int[] list = {0};
        int[] count = {0};
        byte[] name = new byte[Visa.TEXT_BYTES];
        List<String> names = new ArrayList<>();
        if (visa.viFindRsrc(session, expression, list, count, name) >= 0) {
            do {
                names.add(Native.toString(name));
            } while (names.size() < Math.min(count[0], MOST_FOUND) && visa.viFindNext(list[0], name) >= 0);
            visa.viClose(list[0]);
        }
        return names;
    }

    void check(int status) throws IOException {
        if (status >= 0) {
            return;
        }
        throw new IOException(
                switch (status) {
                    case Visa.ERROR_NOT_FOUND, Visa.ERROR_INVALID_NAME ->
                        "The VISA library does not find it. Check that it is on and plugged in;"
                                + " `cellbench discover` lists what the library sees.";
                    case Visa.ERROR_NO_LISTENERS ->
                        "Nothing listens at that GPIB address. Check the cable and the address in its menu.";
                    case Visa.ERROR_RESOURCE_LOCKED, Visa.ERROR_RESOURCE_BUSY ->
                        "Another program is using it. Close that program.";
                    case Visa.ERROR_TIMEOUT -> "It takes no commands. Switch it off and on.";
                    case Visa.ERROR_CONNECTION_LOST -> "The VISA library has lost it. Check the cable.";
                    default -> describe(status);
                });
    }

    private String describe(int status) {
        byte[] text = new byte[Visa.TEXT_BYTES];
        visa.viStatusDesc(session, status, text);
        return String.format(
                Locale.ROOT,
                "The VISA library reports error %08X (%s). Try the instrument in its vendor's own program.",
                status,
                Native.toString(text).strip());
    }
}
