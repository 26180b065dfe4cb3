package dev.brink.io;

import dev.brink.mesh.StoredMesh;
import java.util.List;
import java.util.Map;

/** YAML as far as a model needs it. Scalars stay text, so {@code no} and {@code 010} mean what they say. */
sealed interface Tree {
    /** The line on which it starts, or 0 when it was not read from a file. */
    int line();

    record Scalar(String text, int line) implements Tree {
        Scalar(String text) {
            this(text, 0);
        }
    }

    /** A mesh that has been read already. An edit of the model passes it on as it is. */
    record Stored(StoredMesh mesh) implements Tree {
        @Override
        public int line() {
            return 0;
        }
    }

    record Sequence(List<Tree> items, int line) implements Tree {
        Sequence(List<Tree> items) {
            this(items, 0);
        }
    }

    record Mapping(Map<String, Tree> entries, int line) implements Tree {
        Mapping(Map<String, Tree> entries) {
            this(entries, 0);
        }
    }
}
