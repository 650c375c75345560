package org.cellbench.tests.api;

import aQute.bnd.differ.DiffPluginImpl;
import aQute.bnd.service.diff.Delta;
import aQute.bnd.service.diff.Diff;
import aQute.bnd.service.diff.Tree;
import aQute.bnd.service.diff.Type;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * One exported package as bnd's baseline tool sees it. It can be written as text, a line for each type and member, so
 * that the baseline is reviewed as a diff and needs no earlier jar.
 */
record PackageApi(Tree.Data tree) {
    private static final Set<Type> TYPES = Set.of(Type.CLASS, Type.INTERFACE, Type.ENUM, Type.ANNOTATION);
    private static final String DETAIL = " | ";

    /** The packages that a bundle exports, by name. */
    static Map<String, PackageApi> of(Path bundle) throws Exception {
        Map<String, PackageApi> packages = new TreeMap<>();
        for (Tree exported :
                new DiffPluginImpl().tree(bundle.toFile()).get("<api>").getChildren()) {
            packages.put(exported.getName(), new PackageApi(pruned(exported.serialize())));
        }
        return packages;
    }

    static PackageApi parse(String text) {
        List<Tree.Data> open = new ArrayList<>();
        for (String line : text.lines().toList()) {
            int depth = (line.length() - line.stripLeading().length()) / 2;
            List<Tree.Data> nodes = Stream.of(line.strip().split(Pattern.quote(DETAIL)))
                    .map(PackageApi::node)
                    .toList();
            nodes.stream().skip(1).forEach(detail -> adopt(nodes.get(0), detail));
            open.subList(depth, open.size()).clear();
            if (depth > 0) {
                adopt(open.get(depth - 1), nodes.get(0));
            }
            open.add(nodes.get(0));
        }
        return new PackageApi(open.get(0));
    }

    String text() {
        StringBuilder text = new StringBuilder();
        write(tree, 0, text);
        return text.toString();
    }

    /** What bnd calls a major change since the baseline, unless the package's major version was raised for it. */
    List<String> breaksSince(PackageApi baseline) throws Exception {
        DiffPluginImpl bnd = new DiffPluginImpl();
        List<String> breaks = new ArrayList<>();
        if (majorVersion() <= baseline.majorVersion()) {
            collect(bnd.deserialize(tree).diff(bnd.deserialize(baseline.tree)), "", breaks);
        }
        return breaks;
    }

    private int majorVersion() {
        return Stream.of(tree.children)
                .filter(child -> child.type == Type.VERSION)
                .mapToInt(version -> Integer.parseInt(version.name.split("\\.", 2)[0]))
                .findFirst()
                .orElse(0);
    }

    private static void collect(Diff diff, String within, List<String> breaks) {
        String place = within + word(diff.getType()) + " " + diff.getName();
        if (diff.getType() == Type.VERSION) {
            return;
        } else if (diff.getDelta() == Delta.REMOVED && diff.getOlder().ifRemoved() == Delta.MAJOR) {
            breaks.add(place + " was removed");
        } else if (diff.getDelta() == Delta.ADDED && diff.getNewer().ifAdded() == Delta.MAJOR) {
            breaks.add(place + " was added");
        } else if (diff.getDelta() == Delta.MAJOR) {
            diff.getChildren()
                    .forEach(child -> collect(child, diff.getType() == Type.PACKAGE ? "" : place + ": ", breaks));
        }
    }

    private static Tree.Data pruned(Tree.Data node) {
        Set<String> inherited = TYPES.contains(node.type) ? inheritedMethods(node) : Set.of();
        node.children = Stream.of(node.children)
                .filter(PackageApi::matters)
                .filter(child -> child.type != Type.METHOD || !inherited.contains(child.name))
                .map(PackageApi::pruned)
                .toArray(Tree.Data[]::new);
        if (node.type == Type.CONSTANT) {
            node.name = node.name
                    .replace("\n", "\\n")
                    .replace("\r", "\\r")
                    .replace("|", "\\|")
                    .strip();
        }
        return node;
    }

    /** What the JDK's classes and EMF hand down changes with their releases, and would bury our own lines. */
    private static Set<String> inheritedMethods(Tree.Data type) {
        Stream<String> parents = Stream.of(type.children)
                .filter(child -> child.type == Type.EXTENDS
                        ? child.name.startsWith("java.")
                        : child.type == Type.IMPLEMENTS && child.name.startsWith("org.eclipse.emf."))
                .map(child -> child.name);
        return Stream.concat(Stream.of(Object.class.getName()), parents)
                .flatMap(parent -> Stream.of(load(parent).getDeclaredMethods()))
                .map(method -> Stream.of(method.getParameterTypes())
                        .map(Class::getTypeName)
                        .collect(Collectors.joining(",", method.getName() + "(", ")")))
                .collect(Collectors.toSet());
    }

    private static Class<?> load(String name) {
        try {
            return Class.forName(name, false, PackageApi.class.getClassLoader());
        } catch (ClassNotFoundException e) {
            throw new IllegalStateException(e);
        }
    }

    private static boolean matters(Tree.Data node) {
        return switch (node.type) {
            case ANNOTATED -> node.name.endsWith(".ConsumerType");
            case CLASS_VERSION, PROPERTY, DEPRECATED, DEFAULT -> false;
            default -> true;
        };
    }

    private static void write(Tree.Data node, int depth, StringBuilder text) {
        boolean holdsLines = node.type == Type.PACKAGE || TYPES.contains(node.type);
        Map<Boolean, List<Tree.Data>> ownLine = Stream.of(node.children)
                .collect(Collectors.partitioningBy(child -> holdsLines
                        && (TYPES.contains(child.type) || child.type == Type.METHOD || child.type == Type.FIELD)));
        text.append("  ".repeat(depth)).append(words(node));
        ownLine.get(false).forEach(detail -> text.append(DETAIL).append(words(detail)));
        text.append('\n');
        ownLine.get(true).forEach(child -> write(child, depth + 1, text));
    }

    private static String words(Tree.Data node) {
        return (word(node.type) + " " + node.name).strip();
    }

    private static String word(Type type) {
        return type.name().toLowerCase(Locale.ROOT);
    }

    /** Of a baseline only the cost of a removal counts. Ceasing to be abstract, final or protected costs nothing. */
    private static Tree.Data node(String words) {
        String[] parts = words.split(" ", 2);
        Tree.Data node = new Tree.Data();
        node.type = Type.valueOf(parts[0].toUpperCase(Locale.ROOT));
        node.name = parts.length > 1 ? parts[1] : "";
        node.add = Delta.MINOR;
        node.rem = (node.type == Type.ACCESS && !node.name.equals("static")) || node.type == Type.VERSION
                ? Delta.MINOR
                : Delta.MAJOR;
        node.children = new Tree.Data[0];
        return node;
    }

    private static void adopt(Tree.Data parent, Tree.Data child) {
        parent.children = Arrays.copyOf(parent.children, parent.children.length + 1);
        parent.children[parent.children.length - 1] = child;
    }
}
