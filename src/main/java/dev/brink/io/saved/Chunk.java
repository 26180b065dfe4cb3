package dev.brink.io.saved;

import dev.brink.mesh.Mesh;
import dev.brink.result.Frame;
import dev.brink.result.Outline;
import java.util.Map;
import java.util.Optional;

/** A piece of a result file: where it starts, what it holds, and in how many bytes. */
record Chunk(long offset, String tag, int length) {
    static final String ORIGIN = "ORIG";
    static final String MODEL = "MODL";
    static final String REALS = "REAL";
    static final String INTEGERS = "INTS";
    static final String MESH = "MESH";
    static final String OUTLINE = "OUTL";
    static final String FRAME = "FRAM";
    static final String RESULT = "DONE";

    /** The tag and the length, which stand before the contents. */
    static final int HEAD = 8;

    /** The checksum, which stands after them. */
    static final int TAIL = 4;

    long end() {
        return offset + HEAD + length + TAIL;
    }

    /** The tag of the records that have a chunk to themselves, so that many others can refer to one. */
    static Optional<String> tagOf(Class<?> type) {
        return Optional.ofNullable(Map.of(Mesh.class, MESH, Outline.class, OUTLINE, Frame.class, FRAME)
                .get(type));
    }
}
