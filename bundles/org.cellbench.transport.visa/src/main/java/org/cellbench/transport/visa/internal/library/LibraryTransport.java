package org.cellbench.transport.visa.internal.library;

import java.io.IOException;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.cellbench.instrument.link.Address;
import org.cellbench.instrument.link.Link;
import org.cellbench.instrument.link.LinkSettings;
import org.cellbench.instrument.link.Transport;
import org.cellbench.transport.visa.internal.Fields;
import org.cellbench.transport.visa.internal.MessageLink;
import org.jspecify.annotations.Nullable;
import org.osgi.service.component.annotations.Component;

/**
 * Hands GPIB and USB addresses to a vendor's VISA library, and any other with {@code VISA-} in front. The library is
 * loaded when it is first needed.
 */
@Component(service = {Transport.class, LibraryTransport.class})
public final class LibraryTransport implements Transport {
    static final String SETTING = "CELLBENCH_VISA_LIBRARY";

    private static final String PREFIX = "VISA-";
    private static final Pattern SCHEMES = Pattern.compile("(VISA-)?(GPIB|USB|GPIB-VXI|VXI|PXI)|VISA-TCPIP");

    private final Optional<String> named;
    private @Nullable ResourceManager manager;

    public LibraryTransport() {
        this(Optional.ofNullable(System.getenv(SETTING)).filter(name -> !name.isBlank()));
    }

    /** With the name or the path of the library, or empty for the usual ones. */
    public LibraryTransport(Optional<String> named) {
        this.named = named;
    }

    @Override
    public String description() {
        return "vendor's VISA library (GPIB0::10::INSTR, USB0::vendor::product::serial::INSTR)";
    }

    @Override
    public boolean accepts(Address address) {
        if (address.scheme().equals("GPIB")) {
            Fields fields = new Fields(address, "GPIB0::10::INSTR");
            fields.requireParts(1, 2);
            fields.gpib(address.parts().get(0));
        }
        return SCHEMES.matcher(address.scheme()).matches();
    }

    @Override
    public int rank() {
        return -1;
    }

    @Override
    public Link open(Address address, LinkSettings settings) throws IOException {
        String scheme = address.scheme().replace(PREFIX, "");
        String name = scheme + (address.board().isEmpty() ? "0" : address.board()) + "::"
                + String.join("::", address.parts()) + (address.socket() ? "::SOCKET" : "::INSTR");
        return LibraryLink.open(manager(), name, address.socket(), MessageLink.millis(settings.timeout()));
    }

    /** Whether there is a library to try. It may take some tens of milliseconds. */
    public boolean isInstalled() {
        return named.isPresent() || loaded().isPresent();
    }

    @Override
    public List<Address> discover() {
        return loaded().stream()
                .flatMap(found -> Stream.of("GPIB?*INSTR", "USB?*INSTR").flatMap(kind -> found.find(kind).stream()))
                .filter(name -> name.matches("\\p{Alpha}[\\w-]*(::[!-9;-~][ -9;-~]*)+"))
                .map(Address::parse)
                .toList();
    }

    private Optional<ResourceManager> loaded() {
        try {
            return Optional.of(manager());
        } catch (IOException none) {
            return Optional.empty();
        }
    }

    private synchronized ResourceManager manager() throws IOException {
        if (manager == null) {
            manager = ResourceManager.load(named);
        }
        return manager;
    }
}
