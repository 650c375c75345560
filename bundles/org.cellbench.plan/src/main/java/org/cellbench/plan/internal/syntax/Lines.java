package org.cellbench.plan.internal.syntax;

import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.Map;
import org.cellbench.core.Location;
import org.eclipse.emf.ecore.EObject;

/** Where each part of a model stands in its file. */
public final class Lines {
    private final String file;
    private final IdentityHashMap<EObject, Map<String, Location>> places = new IdentityHashMap<>();

    Lines(String file) {
        this.file = file;
    }

    /** Notes the place of an object's key; the empty key stands for the object itself. */
    void put(EObject object, String key, Location at) {
        places.computeIfAbsent(object, any -> new HashMap<>()).put(key, at);
    }

    public Location of(EObject object) {
        return of(object, "");
    }

    /** The place of a key as YAML spells it, or else of the nearest object around it. */
    public Location of(EObject object, String key) {
        Map<String, Location> own = places.getOrDefault(object, Map.of());
        Location at = own.getOrDefault(key, own.get(""));
        return at != null ? at : object.eContainer() != null ? of(object.eContainer()) : new Location(file, 1);
    }

    /** The place of an item in a list of values. */
    public Location of(EObject object, String key, int index) {
        return of(object, key + index);
    }
}
