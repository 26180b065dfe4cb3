package dev.brink.model.shape;

import dev.brink.mesh.StoredMesh;
import java.lang.reflect.ParameterizedType;
import java.lang.reflect.Type;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** The structure of a value in a model. */
public sealed interface Shape permits Shape.Leaf, Shape.ListOf, Shape.MapOf, Shape.OneOf, RecordShape {
    /** The values that are edited as one piece. */
    enum Leaf implements Shape {
        TEXT,
        WORD,
        EXPRESSION,
        PAIR,
        TRIPLE,
        MESH;

        /** Whether a shape is a list of points, each of which is itself written as a list. */
        public static boolean isListOfPoints(Shape shape) {
            return shape instanceof ListOf list && (list.item() == PAIR || list.item() == TRIPLE);
        }
    }

    record ListOf(Shape item) implements Shape {}

    /** Items by their names, in the author's order. */
    record MapOf(Shape item) implements Shape {}

    /** One of several records, by the value of {@code type}. */
    record OneOf(Map<String, RecordShape> kinds) implements Shape {}

    static Shape of(Type type) {
        if (type instanceof ParameterizedType generic) {
            Type[] arguments = generic.getActualTypeArguments();
            Shape item = of(arguments[arguments.length - 1]);
            return generic.getRawType() == List.class ? new ListOf(item) : new MapOf(item);
        }
        Class<?> plain = (Class<?>) type;
        if (plain.isSealed()) {
            Map<String, RecordShape> kinds = new LinkedHashMap<>();
            Stream.of(plain.getPermittedSubclasses())
                    .map(RecordShape::of)
                    .sorted(Comparator.comparing(RecordShape::kind))
                    .forEach(kind -> kinds.put(kind.kind(), kind));
            return new OneOf(Collections.unmodifiableMap(kinds));
        }
        Leaf leaf = Map.of(
                        String.class,
                        Leaf.TEXT,
                        Word.class,
                        Leaf.WORD,
                        Expression.class,
                        Leaf.EXPRESSION,
                        Pair.class,
                        Leaf.PAIR,
                        Triple.class,
                        Leaf.TRIPLE,
                        StoredMesh.class,
                        Leaf.MESH)
                .get(plain);
        return leaf != null ? leaf : RecordShape.of(plain);
    }
}
