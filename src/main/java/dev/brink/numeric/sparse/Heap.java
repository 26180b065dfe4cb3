package dev.brink.numeric.sparse;

import dev.brink.numeric.TooLargeException;
import java.util.Locale;
import java.util.function.Supplier;

/** Refuses a factorisation that the heap cannot hold, in words that say what to do. */
final class Heap {
    private static final double MEGABYTE = 1 << 20;
    private static final int BYTES_PER_ENTRY = 24;
    private static final int BYTES_PER_UNKNOWN = 100;
    private static final int BYTES_PER_SUPERNODE = 250;

    private Heap() {}

    static <T> T allocate(SparsePattern pattern, Supernodes supernodes, Supplier<T> allocation) {
        double bytes = estimate(pattern, supernodes);
        if (bytes > Runtime.getRuntime().maxMemory()) {
            throw tooLarge(pattern, bytes);
        }
        try {
            return allocation.get();
        } catch (OutOfMemoryError crowded) {
            // How much of the rest of the heap is garbage is known only once the collector has tried.
            throw tooLarge(pattern, bytes);
        }
    }

    private static double estimate(SparsePattern pattern, Supernodes supernodes) {
        double bytes = (double) BYTES_PER_ENTRY * pattern.entryCount() + (double) BYTES_PER_UNKNOWN * pattern.size();
        for (int s = 0; s < supernodes.count(); s++) {
            double width = supernodes.width(s);
            double below = supernodes.below()[s] + Panel.PROBES;
            double meanHeight = below + (width + Math.min(width, Panel.MAX_WIDTH)) / 2;
            bytes += Double.BYTES * width * meanHeight + Integer.BYTES * (width + below) + BYTES_PER_SUPERNODE;
        }
        return bytes;
    }

    private static TooLargeException tooLarge(SparsePattern pattern, double bytes) {
        double heap = (double) Runtime.getRuntime().maxMemory();
        return new TooLargeException(String.format(
                Locale.ROOT,
                "Solving for %,d unknowns needs about %,.0f MB, more than is free in the heap of %,.0f MB."
                        + " Use a coarser mesh, or raise the heap with BRINK_OPTS=-Xmx%.0fg.",
                pattern.size(),
                bytes / MEGABYTE,
                heap / MEGABYTE,
                Math.ceil(1.5 * Math.max(bytes, heap) / MEGABYTE / 1024)));
    }
}
