package dev.brink.numeric;

import java.lang.ref.SoftReference;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;

/**
 * The last few answers of a pure function, kept until memory runs short, so that a slider or a reliability analysis
 * pays once for what does not change between its runs. Any thread may ask; two that ask at once may both compute.
 */
public final class Recent<K, V> {
    private final int capacity;
    private final Deque<SoftReference<Map.Entry<K, V>>> newestFirst = new ArrayDeque<>();

    public Recent(int capacity) {
        this.capacity = capacity;
    }

    /** Neither the key nor the answer may be changed afterwards. */
    public V get(K key, Supplier<V> compute) {
        Optional<V> known = find(key);
        if (known.isPresent()) {
            return known.get();
        }
        V answer = compute.get();
        keep(Map.entry(key, answer));
        return answer;
    }

    private synchronized Optional<V> find(K key) {
        for (SoftReference<Map.Entry<K, V>> reference : newestFirst) {
            Map.Entry<K, V> entry = reference.get();
            if (entry != null && entry.getKey().equals(key)) {
                newestFirst.remove(reference);
                newestFirst.addFirst(reference);
                return Optional.of(entry.getValue());
            }
        }
        return Optional.empty();
    }

    private synchronized void keep(Map.Entry<K, V> entry) {
        newestFirst.addFirst(new SoftReference<>(entry));
        if (newestFirst.size() > capacity) {
            newestFirst.removeLast();
        }
    }
}
