package dev.brink.io;

import dev.brink.mesh.Mesh;
import dev.brink.mesh.StoredMesh;
import dev.brink.model.InvalidModelException;
import dev.brink.model.Spelling;
import dev.brink.numeric.Vec3;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.StringJoiner;
import java.util.function.Consumer;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * A stored mesh in the model file. Nodes, cells and tetrahedra are blocks of text with a numbered row for each, which
 * is many times quicker to read than YAML lists, and diffs by the row.
 */
final class MeshText {
    static final List<String> TABLES = List.of("nodes", "cells", "tetrahedra");
    static final List<String> KINDS =
            Stream.of(StoredMesh.Kind.values()).map(MeshText::key).toList();

    /** Ranges make a group cheap to write, so the sum of their sizes needs a limit of its own. */
    private static final long MOST_MEMBERS = 20L * StoredMesh.MOST_ELEMENTS;

    private final String path;
    private final Map<String, Tree> keys;
    private final List<Vec3> nodes = new ArrayList<>();
    private long members;

    private MeshText(String path, Tree tree) {
        this.path = path;
        keys = Binder.entries(path, tree);
        List<String> known = List.of("nodes", "cells", "tetrahedra", "groups");
        keys.forEach((key, value) -> {
            if (!known.contains(key)) {
                throw new InvalidModelException(path, Spelling.unknown("key", key, known), value.line());
            }
        });
    }

    static StoredMesh read(String path, Tree tree) {
        return tree instanceof Tree.Stored stored ? stored.mesh() : new MeshText(path, tree).mesh(tree.line());
    }

    static Tree write(StoredMesh mesh) {
        Mesh surface = mesh.surface();
        Map<String, Tree> keys = new LinkedHashMap<>();
        table(keys, "nodes", surface.nodeCount(), node -> {
            Vec3 p = surface.node(node);
            return Numerals.exact(p.x()) + " " + Numerals.exact(p.y()) + " " + Numerals.exact(p.z());
        });
        table(keys, "cells", surface.cellCount(), cell -> numbers(surface.cell(cell)));
        table(keys, "tetrahedra", mesh.tetrahedronCount(), index -> numbers(mesh.tetrahedron(index)));
        Map<String, Tree> groups = new LinkedHashMap<>();
        mesh.parts().forEach((name, part) -> {
            String list = part.kind() == StoredMesh.Kind.EDGES ? chains(part.members()) : ranges(part.members());
            groups.put(name, new Tree.Mapping(Map.of(key(part.kind()), new Tree.Scalar(list))));
        });
        keys.put("groups", new Tree.Mapping(groups));
        return new Tree.Mapping(keys);
    }

    private StoredMesh mesh(int line) {
        rows("nodes", row -> nodes.add(row.point()));
        if (nodes.isEmpty()) {
            throw new InvalidModelException(path, "a mesh needs nodes", line);
        }
        List<int[]> cells = new ArrayList<>();
        rows("cells", row -> cells.add(corners(row, 3, cells.size())));
        List<int[]> tetrahedra = new ArrayList<>();
        rows("tetrahedra", row -> tetrahedra.add(corners(row, 4, tetrahedra.size())));
        int[] counts = {nodes.size(), nodes.size(), cells.size(), tetrahedra.size()};
        Map<String, StoredMesh.Part> parts = new LinkedHashMap<>();
        Binder.entries(path + ".groups", keys.getOrDefault("groups", new Tree.Scalar("")))
                .forEach((name, group) -> parts.put(name, part(name, group, counts)));
        return new StoredMesh(
                nodes, cells, tetrahedra.stream().flatMapToInt(Arrays::stream).toArray(), parts);
    }

    private void rows(String key, Consumer<Tokens> reader) {
        Tree table = keys.getOrDefault(key, new Tree.Scalar(""));
        Tokens row = new Tokens(Binder.scalar(path + "." + key, table), path + "." + key, table.line() + 1);
        for (int number = 1; row.hasMore(); number++) {
            if (row.integer() != number) {
                throw row.fault("rows are numbered 1, 2, 3 and so on, so this must be row " + number);
            }
            reader.accept(row);
            if (row.hasMoreOnLine()) {
                throw row.fault("this row has too many values; write the table as a block, after '" + key + ": |'");
            }
        }
    }

    private int[] corners(Tokens row, int fewest, int before) {
        if (before == StoredMesh.MOST_ELEMENTS) {
            throw row.fault("the mesh is over the limit of " + StoredMesh.MOST_ELEMENTS + " elements");
        }
        int[] corners = new int[4];
        int count = 0;
        while (count < 4 && row.hasMoreOnLine()) {
            corners[count++] = index(row, row.word(), nodes.size());
        }
        if (count < fewest || Arrays.stream(corners, 0, count).distinct().count() < count) {
            throw row.fault("needs " + (fewest == 3 ? "three or four" : "four") + " different nodes");
        }
        return Arrays.copyOf(corners, count);
    }

    private StoredMesh.Part part(String name, Tree group, int[] counts) {
        String at = path + ".groups." + name;
        Binder.requireName(path + ".groups", name, group);
        Map<String, Tree> entries = Binder.entries(at, group);
        int kind =
                entries.size() == 1 ? KINDS.indexOf(entries.keySet().iterator().next()) : -1;
        if (kind < 0) {
            throw new InvalidModelException(at, "needs one of the keys " + String.join(", ", KINDS), group.line());
        }
        Tokens list = new Tokens(Binder.scalar(at, entries.values().iterator().next()), at, group.line());
        if (!list.hasMore()) {
            throw list.fault("is empty");
        }
        StoredMesh.Kind held = StoredMesh.Kind.valueOf(KINDS.get(kind).toUpperCase(Locale.ROOT));
        return new StoredMesh.Part(
                held, held == StoredMesh.Kind.EDGES ? readChains(list) : readRanges(list, counts[kind]));
    }

    private int[] readRanges(Tokens list, int count) {
        BitSet chosen = new BitSet();
        while (list.hasMore()) {
            String[] ends = list.word().split("\\.\\.", 2);
            int first = index(list, ends[0], count);
            int last = index(list, ends[ends.length - 1], count);
            members += last - first + 1;
            if (last < first || members > MOST_MEMBERS) {
                throw list.fault(
                        last < first
                                ? "a range runs upwards, such as 1..20"
                                : "the groups are over the limit of " + MOST_MEMBERS + " members in all");
            }
            chosen.set(first, last + 1);
        }
        return chosen.stream().toArray();
    }

    private int[] readChains(Tokens list) {
        IntStream.Builder ends = IntStream.builder();
        Set<Long> seen = new HashSet<>();
        while (list.hasMore()) {
            String[] chain = list.word().split("-", -1);
            for (int k = 0; k < Math.max(1, chain.length - 1); k++) {
                int from = index(list, chain[k], nodes.size());
                int to = index(list, chain[(k + 1) % chain.length], nodes.size());
                if (from == to) {
                    throw list.fault("edges are chains of different nodes, such as 1-2-3");
                }
                if (seen.add(Mesh.edgeKey(from, to))) {
                    ends.add(from).add(to);
                }
            }
        }
        return ends.build().toArray();
    }

    private static int index(Tokens place, String word, int count) {
        int number = Numerals.integer(word, place::fault);
        if (number < 1 || number > count) {
            throw place.fault("there is no number " + number + " among " + count);
        }
        return number - 1;
    }

    private static void table(Map<String, Tree> keys, String key, int count, IntFunction<String> row) {
        StringBuilder text = new StringBuilder();
        for (int i = 0; i < count; i++) {
            text.append(i + 1).append(' ').append(row.apply(i)).append('\n');
        }
        if (count > 0) {
            keys.put(key, new Tree.Scalar(text.toString()));
        }
    }

    private static String key(StoredMesh.Kind kind) {
        return kind.name().toLowerCase(Locale.ROOT);
    }

    private static String numbers(int[] indices) {
        return Arrays.stream(indices).mapToObj(i -> Integer.toString(i + 1)).collect(Collectors.joining(" "));
    }

    private static String ranges(int[] indices) {
        StringJoiner text = new StringJoiner(" ");
        for (int start = 0, end = 0; start < indices.length; start = ++end) {
            while (end + 1 < indices.length && indices[end + 1] == indices[end] + 1) {
                end++;
            }
            text.add((indices[start] + 1) + (end > start ? ".." + (indices[end] + 1) : ""));
        }
        return text.toString();
    }

    private static String chains(int[] ends) {
        StringBuilder text = new StringBuilder();
        for (int i = 0; i < ends.length; i += 2) {
            // A long chain is broken now and then, so that its line can be folded.
            if (i % 24 == 0 || ends[i] != ends[i - 1]) {
                text.append(i == 0 ? "" : " ").append(ends[i] + 1);
            }
            text.append('-').append(ends[i + 1] + 1);
        }
        return text.toString();
    }
}
