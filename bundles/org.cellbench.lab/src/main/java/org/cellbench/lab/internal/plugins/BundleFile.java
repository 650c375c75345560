package org.cellbench.lab.internal.plugins;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Objects;
import java.util.jar.Attributes;
import java.util.jar.JarFile;
import java.util.jar.Manifest;
import java.util.zip.ZipException;
import org.cellbench.core.BadInputException;
import org.cellbench.text.TextFile;
import org.osgi.framework.Constants;

/** What can be told of a jar before the framework sees it. */
final class BundleFile {
    private static final long MOST_MEGABYTES = 200;

    private BundleFile() {}

    /** Throws a {@link BadInputException} unless the file is a whole bundle. */
    static String symbolicName(Path file) {
        Attributes headers = headers(file);
        String name = headers.getValue(Constants.BUNDLE_SYMBOLICNAME);
        if (name == null) {
            throw new BadInputException("This is a plain jar, not an OSGi bundle: its manifest has no"
                    + " Bundle-SymbolicName. Build it with bnd, as the project from `cellbench new-plugin` does.");
        } else if (headers.getValue(Constants.FRAGMENT_HOST) != null) {
            throw new BadInputException("This is a fragment, which cannot be dropped in. Make it a bundle of its own.");
        }
        return name.split(";", 2)[0].strip();
    }

    private static Attributes headers(Path file) {
        if (file.toFile().length() > MOST_MEGABYTES << 20) {
            throw new BadInputException(
                    "A bundle is " + MOST_MEGABYTES + " MB at most. Leave out what it does not need.");
        }
        try (JarFile jar = new JarFile(file.toFile(), false)) {
            return Objects.requireNonNullElseGet(jar.getManifest(), Manifest::new)
                    .getMainAttributes();
        } catch (ZipException e) {
            throw new BadInputException(
                    "This is not a bundle: it is no jar file, or only a part of one. Copy it again.");
        } catch (IOException e) {
            throw TextFile.unreadable(file, e);
        }
    }
}
