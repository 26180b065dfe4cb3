package dev.brink.io.saved;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.StreamReadConstraints;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import dev.brink.mesh.Mesh;
import dev.brink.result.Influence;
import java.io.IOException;
import java.lang.reflect.ParameterizedType;
import java.lang.reflect.RecordComponent;
import java.lang.reflect.Type;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;

/**
 * The inverse of {@link Encoder}. The types of the components decide what is made, never the file. A key that is not
 * known is passed over; one that is missing, as in a file from before it was added, stands for nothing or for no.
 */
final class Decoder {
    private static final int DEEPEST = 64;
    private static final ObjectMapper JSON = new ObjectMapper(JsonFactory.builder()
            .streamReadConstraints(
                    StreamReadConstraints.builder().maxNestingDepth(DEEPEST).build())
            .build());
    private static final Map<Class<?>, Object> WHEN_MISSING = Map.of(
            String.class,
            "",
            boolean.class,
            false,
            List.class,
            List.of(),
            Map.class,
            Map.of(),
            Optional.class,
            Optional.empty(),
            OptionalInt.class,
            OptionalInt.empty(),
            int[].class,
            new int[0],
            double[].class,
            new double[0],
            ToDoubleFunction.class,
            (ToDoubleFunction<double[]>) u -> Double.NaN);

    private final ChunkFile file;
    private final Map<Chunk, Object> read = new HashMap<>();

    /** Every frame repeats the words that describe its fields. */
    private final Map<String, String> words = new HashMap<>();

    Decoder(ChunkFile file) {
        this.file = file;
    }

    /** The record or the mesh that a chunk holds. */
    <T> T read(Chunk chunk, Class<T> type) throws IOException {
        Object value = read.get(chunk);
        if (value == null) {
            try {
                JsonNode json = JSON.readTree(file.contents(chunk));
                value = type == Mesh.class ? record(json, FlatMesh.class).toMesh() : record(json, type);
                Soundness.check(value);
            } catch (JsonProcessingException e) {
                throw damaged(chunk, "it is not JSON, or is nested over " + DEEPEST + " deep");
            } catch (IllegalArgumentException e) {
                throw damaged(chunk, String.valueOf(e.getMessage()));
            }
            read.put(chunk, value);
        }
        return type.cast(value);
    }

    /** Says that a chunk holds a value which is in memory already. */
    void remember(Chunk chunk, Object value) {
        read.put(chunk, value);
    }

    private static IOException damaged(Chunk chunk, String cause) {
        return new IOException(
                "it is damaged in the " + chunk.tag() + " chunk at byte " + chunk.offset() + ": " + cause);
    }

    private <T> T record(JsonNode json, Class<T> type) throws IOException {
        Soundness.require(json.isObject(), "a " + Names.of(type) + " is not an object");
        List<Object> values = new ArrayList<>();
        for (RecordComponent component : type.getRecordComponents()) {
            JsonNode given = json.path(Names.of(component));
            Object value = given.isMissingNode() || given.isNull()
                    ? WHEN_MISSING.get(component.getType())
                    : decode(given, component.getGenericType());
            Soundness.require(value != null, "a " + Names.of(type) + " has no " + Names.of(component));
            values.add(value);
        }
        Class<?>[] types = Stream.of(type.getRecordComponents())
                .map(RecordComponent::getType)
                .toArray(Class<?>[]::new);
        try {
            return type.getDeclaredConstructor(types).newInstance(values.toArray());
        } catch (ReflectiveOperationException e) {
            throw new IllegalArgumentException("a " + Names.of(type) + " is not sound", e);
        }
    }

    private Object decode(JsonNode json, Type type) throws IOException {
        if (type instanceof ParameterizedType generic) {
            Type[] arguments = generic.getActualTypeArguments();
            return container(json, generic.getRawType(), arguments[arguments.length - 1]);
        }
        Class<?> plain = (Class<?>) type;
        Optional<String> tag = Chunk.tagOf(plain);
        if (tag.isPresent()) {
            return read(referredTo(json, tag.get()), plain);
        }
        if (plain == double[].class || plain == int[].class) {
            return array(referredTo(json, plain == int[].class ? Chunk.INTEGERS : Chunk.REALS));
        }
        if (plain.isEnum()) {
            return named(json, (Enum<?>[]) plain.getEnumConstants(), Names::of);
        }
        if (plain.isSealed()) {
            return record(json, named(json.path(Names.TYPE), plain.getPermittedSubclasses(), Names::of));
        }
        return plain.isRecord() ? record(json, plain) : scalar(json, plain);
    }

    private Object container(JsonNode json, Type container, Type item) throws IOException {
        if (container == Supplier.class) {
            return new StoredArray(file, referredTo(json, Chunk.REALS));
        }
        if (container == ToDoubleFunction.class) {
            return record(json, Influence.Plane.class);
        }
        if (container == Optional.class) {
            return Optional.of(decode(json, item));
        }
        if (container == List.class && json.isArray()) {
            List<Object> items = new ArrayList<>();
            for (JsonNode each : json) {
                items.add(decode(each, item));
            }
            return List.copyOf(items);
        }
        Soundness.require(container == Map.class && json.isObject(), "a list or a map is of the wrong kind");
        Map<String, Object> items = new LinkedHashMap<>();
        for (Map.Entry<String, JsonNode> each : json.properties()) {
            items.put(each.getKey(), decode(each.getValue(), item));
        }
        return Collections.unmodifiableMap(items);
    }

    private Object scalar(JsonNode json, Class<?> type) {
        if (type == String.class && json.isTextual()) {
            return words.computeIfAbsent(json.asText(), Function.identity());
        }
        if (type == boolean.class && json.isBoolean()) {
            return json.asBoolean();
        }
        if (type == OptionalInt.class && json.isInt()) {
            return OptionalInt.of(json.asInt());
        }
        if ((type == int.class && json.isInt()) || (type == Number.class && (json.isInt() || json.isLong()))) {
            return json.numberValue();
        }
        boolean real = type == double.class || type == Double.class || type == Number.class;
        Soundness.require(
                real && (json.isNumber() || json.asText().matches("NaN|-?Infinity")), "a value is of the wrong kind");
        return json.isNumber() ? json.doubleValue() : Double.parseDouble(json.asText());
    }

    private Object array(Chunk chunk) throws IOException {
        Object array = read.get(chunk);
        if (array == null) {
            array = chunk.tag().equals(Chunk.REALS) ? new StoredArray(file, chunk).get() : integers(chunk);
            read.put(chunk, array);
        }
        return array;
    }

    private int[] integers(Chunk chunk) throws IOException {
        int[] integers = new int[chunk.length() / Integer.BYTES];
        ChunkFile.numbers(file.contents(chunk)).asIntBuffer().get(integers);
        return integers;
    }

    private Chunk referredTo(JsonNode offset, String tag) {
        return file.at(offset.asLong(-1))
                .filter(chunk -> chunk.tag().equals(tag))
                .orElseThrow(() -> new IllegalArgumentException("it refers to a " + tag + " chunk that is not there"));
    }

    private static <T> T named(JsonNode name, T[] choices, Function<T, String> naming) {
        return Stream.of(choices)
                .filter(choice -> naming.apply(choice).equals(name.asText()))
                .findFirst()
                .orElseThrow(() -> new IllegalArgumentException(
                        "'" + name.asText() + "' is not known here; a newer Brink may be needed"));
    }
}
