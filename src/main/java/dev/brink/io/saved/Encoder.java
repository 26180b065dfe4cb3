package dev.brink.io.saved;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.brink.mesh.Mesh;
import java.io.IOException;
import java.lang.reflect.RecordComponent;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.WeakHashMap;
import java.util.function.Supplier;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Writes result records as JSON, component by component, so that a new component is stored with no code here. Arrays,
 * meshes, outlines and frames are written once each, as chunks, and stand in the JSON as their offsets.
 */
final class Encoder {
    private static final JsonNodeFactory JSON = JsonNodeFactory.instance;

    private final ChunkFile file;

    /** Weak, so that what has been written can leave the memory. */
    private final Map<Object, Chunk> written = new WeakHashMap<>();

    Encoder(ChunkFile file) {
        this.file = file;
    }

    /** Writes a record as a chunk, after all that it refers to. */
    Chunk write(String tag, Object record) throws IOException {
        return file.append(tag, components(record).toString().getBytes(StandardCharsets.UTF_8));
    }

    /** The chunk of an array, a mesh, an outline or a frame, which is written unless it has been. */
    Chunk share(Object value) throws IOException {
        Chunk chunk = written.get(value);
        if (chunk == null) {
            chunk = store(value);
            written.put(value, chunk);
        }
        return chunk;
    }

    /** Says that a value is what a chunk holds. */
    void remember(Object value, Chunk chunk) {
        written.put(value, chunk);
    }

    private Chunk store(Object value) throws IOException {
        if (value instanceof Supplier<?> source) {
            return share(source.get());
        }
        if (value instanceof double[] reals) {
            byte[] bytes = ChunkFile.allocate((long) Double.BYTES * reals.length);
            ChunkFile.numbers(bytes).asDoubleBuffer().put(reals);
            return file.append(Chunk.REALS, bytes);
        }
        if (value instanceof int[] integers) {
            byte[] bytes = ChunkFile.allocate((long) Integer.BYTES * integers.length);
            ChunkFile.numbers(bytes).asIntBuffer().put(integers);
            return file.append(Chunk.INTEGERS, bytes);
        }
        String tag = Chunk.tagOf(value.getClass())
                .orElseThrow(() -> new IllegalStateException("a result file cannot hold a " + value.getClass()));
        return write(tag, value instanceof Mesh mesh ? FlatMesh.of(mesh) : value);
    }

    private JsonNode encode(@Nullable Object value) throws IOException {
        if (value == null) {
            return JSON.nullNode();
        }
        if (value instanceof String text) {
            return JSON.textNode(text);
        }
        if (value instanceof Boolean flag) {
            return JSON.booleanNode(flag);
        }
        if (value instanceof Double real) {
            return Double.isFinite(real) ? JSON.numberNode(real) : JSON.textNode(real.toString());
        }
        if (value instanceof Integer || value instanceof Long) {
            return JSON.numberNode(((Number) value).longValue());
        }
        if (value instanceof Enum<?> constant) {
            return JSON.textNode(Names.of(constant));
        }
        if (value instanceof Optional<?> maybe) {
            return encode(maybe.orElse(null));
        }
        if (value instanceof OptionalInt maybe) {
            return maybe.isPresent() ? encode(maybe.getAsInt()) : JSON.nullNode();
        }
        if (value instanceof List<?> items) {
            ArrayNode array = JSON.arrayNode();
            for (Object item : items) {
                array.add(encode(item));
            }
            return array;
        }
        if (value instanceof Map<?, ?> items) {
            ObjectNode object = JSON.objectNode();
            for (Map.Entry<?, ?> item : items.entrySet()) {
                object.set((String) item.getKey(), encode(item.getValue()));
            }
            return object;
        }
        if (value instanceof Record && Chunk.tagOf(value.getClass()).isEmpty()) {
            return components(value);
        }
        // A margin that is not a plane is a formula, which the model holds.
        return value instanceof ToDoubleFunction
                ? JSON.nullNode()
                : JSON.numberNode(share(value).offset());
    }

    private ObjectNode components(Object record) throws IOException {
        ObjectNode object = JSON.objectNode();
        if (Stream.of(record.getClass().getInterfaces()).anyMatch(Class::isSealed)) {
            object.put(Names.TYPE, Names.of(record.getClass()));
        }
        for (RecordComponent component : record.getClass().getRecordComponents()) {
            try {
                object.set(Names.of(component), encode(component.getAccessor().invoke(record)));
            } catch (ReflectiveOperationException e) {
                throw new IllegalStateException(e);
            }
        }
        return object;
    }
}
