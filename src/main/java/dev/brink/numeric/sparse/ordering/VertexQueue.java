package dev.brink.numeric.sparse.ordering;

/** A binary heap of vertices whose keys can change. The least key comes first, and among equals the latest put. */
final class VertexQueue {
    private final int[] heap;
    private final long[] keys;
    /** One-based places in the heap, so that zero means absent. */
    private final int[] place;

    private int size;
    private int clock;

    VertexQueue(int capacity) {
        heap = new int[capacity + 1];
        keys = new long[capacity + 1];
        place = new int[capacity];
    }

    boolean isEmpty() {
        return size == 0;
    }

    boolean contains(int vertex) {
        return place[vertex] != 0;
    }

    int first() {
        return heap[1];
    }

    /** Adds a vertex, or changes its key. */
    void put(int vertex, int key) {
        settle(contains(vertex) ? place[vertex] : ++size, vertex, ((long) key << 32) - ++clock);
    }

    void remove(int vertex) {
        int hole = place[vertex];
        if (hole != 0) {
            place[vertex] = 0;
            if (hole < size--) {
                settle(hole, heap[size + 1], keys[size + 1]);
            }
        }
    }

    void clear() {
        for (; size > 0; size--) {
            place[heap[size]] = 0;
        }
    }

    private void settle(int from, int vertex, long key) {
        int hole = from;
        for (; hole > 1 && keys[hole / 2] > key; hole /= 2) {
            store(hole, heap[hole / 2], keys[hole / 2]);
        }
        for (int child = 2 * hole; child <= size; child = 2 * hole) {
            if (child < size && keys[child + 1] < keys[child]) {
                child++;
            }
            if (keys[child] >= key) {
                break;
            }
            store(hole, heap[child], keys[child]);
            hole = child;
        }
        store(hole, vertex, key);
    }

    private void store(int at, int vertex, long key) {
        heap[at] = vertex;
        keys[at] = key;
        place[vertex] = at;
    }
}
