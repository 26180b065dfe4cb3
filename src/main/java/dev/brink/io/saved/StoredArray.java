package dev.brink.io.saved;

import dev.brink.result.Cached;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.function.Supplier;

/** An array that stays in its file until it is asked for. */
final class StoredArray implements Supplier<double[]> {
    private final int length;
    private final Supplier<double[]> values;

    StoredArray(ChunkFile file, Chunk chunk) {
        length = chunk.length() / Double.BYTES;
        values = new Cached<>(() -> {
            double[] read = new double[length];
            try {
                ChunkFile.numbers(file.contents(chunk)).asDoubleBuffer().get(read);
            } catch (IOException e) {
                throw new UncheckedIOException("the result file can no longer be read", e);
            }
            return read;
        });
    }

    /** The length of any array, without reading it if that can be helped. */
    static int lengthOf(Supplier<double[]> array) {
        return array instanceof StoredArray stored ? stored.length : array.get().length;
    }

    @Override
    public double[] get() {
        return values.get();
    }
}
