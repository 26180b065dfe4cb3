package dev.brink.mesh.patch;

import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;

/** Items that are gathered into disjoint sets (union-find). */
final class Partition<T> {
    private final Map<T, T> parents = new HashMap<>();

    void join(T a, T b) {
        T rootOfA = root(a);
        T rootOfB = root(b);
        if (!rootOfA.equals(rootOfB)) {
            parents.put(rootOfB, rootOfA);
        }
    }

    /** The sets among some items, in the order of the items. */
    List<List<T>> sets(Collection<T> items) {
        return List.copyOf(items.stream()
                .collect(Collectors.groupingBy(this::root, LinkedHashMap::new, Collectors.toList()))
                .values());
    }

    private T root(T item) {
        T root = item;
        for (T parent = parents.get(root); parent != null; parent = parents.get(root)) {
            parents.put(root, parents.getOrDefault(parent, parent));
            root = parent;
        }
        return root;
    }
}
