package dev.brink.io;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.brink.model.Model;
import dev.brink.model.shape.Key;
import dev.brink.model.shape.RecordShape;
import dev.brink.model.shape.Shape;
import dev.brink.model.shape.Slot;
import java.util.List;

/** The JSON Schema of the model file, for editors to complete and check against. */
public final class ModelSchema {
    private static final JsonNodeFactory JSON = JsonNodeFactory.instance;

    private ModelSchema() {}

    public static ObjectNode json() {
        ObjectNode schema = JSON.objectNode()
                .put("$schema", "https://json-schema.org/draft/2020-12/schema")
                .put("title", "Brink model");
        schema.setAll(record(RecordShape.of(Model.class)));
        schema.withObjectProperty("properties")
                .putObject("brink")
                .put("const", Model.FORMAT)
                .put("description", "The version of the format.");
        schema.withArrayProperty("required").add("brink");
        ObjectNode shared = schema.putObject("$defs");
        shared.putObject("value").putArray("type").add("number").add("string");
        shared.putObject("pair")
                .put("type", "array")
                .put("minItems", 2)
                .put("maxItems", 2)
                .set("items", reference("value"));
        shared.putObject("triple")
                .put("type", "array")
                .put("minItems", 3)
                .put("maxItems", 3)
                .set("items", reference("value"));
        shared.set("direction", anyOf(List.of(reference("triple"), among(Binder.AXES))));
        return schema;
    }

    private static ObjectNode value(Shape shape, Key key) {
        if (shape instanceof RecordShape record) {
            return record.shorthand().isPresent() ? anyOf(List.of(reference("value"), record(record))) : record(record);
        }
        if (shape instanceof Shape.OneOf one) {
            return anyOf(one.kinds().values().stream().map(ModelSchema::record).toList());
        }
        if (shape instanceof Shape.MapOf map) {
            ObjectNode items = JSON.objectNode().put("type", "object");
            // Letters beyond ASCII are all let through, since validators differ on Unicode classes.
            items.putObject("propertyNames").put("pattern", "^[A-Za-z_\\u00aa-\\uffff][-0-9A-Za-z_\\u00aa-\\uffff]*$");
            return items.set("additionalProperties", value(map.item(), key));
        }
        if (shape instanceof Shape.ListOf list) {
            ObjectNode array = JSON.objectNode().put("type", "array").set("items", value(list.item(), key));
            if (key.count() > 0) {
                return array.put("minItems", key.count()).put("maxItems", key.count());
            }
            return Shape.Leaf.isListOfPoints(list) ? array : anyOf(List.of(array, value(list.item(), key)));
        }
        if (shape == Shape.Leaf.MESH) {
            return mesh();
        }
        if (shape == Shape.Leaf.PAIR) {
            return reference("pair");
        }
        if (shape == Shape.Leaf.TRIPLE) {
            return reference(key.role() == Key.Role.DIRECTION ? "direction" : "triple");
        }
        if (key.words().length == 0) {
            return reference("value");
        }
        ObjectNode words = among(List.of(key.words()));
        return shape == Shape.Leaf.WORD ? anyOf(List.of(words, JSON.objectNode().put("type", "string"))) : words;
    }

    private static ObjectNode record(RecordShape shape) {
        ObjectNode schema = JSON.objectNode().put("type", "object").put("additionalProperties", false);
        ArrayNode required = schema.putArray("required");
        ObjectNode properties = schema.putObject("properties");
        if (!shape.kind().isEmpty()) {
            required.add("type");
            properties.putObject("type").put("const", shape.kind()).put("description", shape.doc());
        }
        for (Slot slot : shape.slots()) {
            properties
                    .putObject(slot.name())
                    .put("description", slot.key().doc())
                    .setAll(value(slot.shape(), slot.key()));
            if (slot.required()) {
                required.add(slot.name());
            }
        }
        return schema;
    }

    private static ObjectNode mesh() {
        ObjectNode schema = withKeys(MeshText.TABLES);
        schema.withObjectProperty("properties")
                .putObject("groups")
                .put("type", "object")
                .set("additionalProperties", withKeys(MeshText.KINDS));
        return schema;
    }

    private static ObjectNode withKeys(List<String> keys) {
        ObjectNode schema = JSON.objectNode().put("type", "object").put("additionalProperties", false);
        keys.forEach(key -> schema.withObjectProperty("properties").set(key, reference("value")));
        return schema;
    }

    private static ObjectNode reference(String name) {
        return JSON.objectNode().put("$ref", "#/$defs/" + name);
    }

    private static ObjectNode among(List<String> words) {
        ObjectNode schema = JSON.objectNode();
        words.forEach(schema.putArray("enum")::add);
        return schema;
    }

    private static ObjectNode anyOf(List<ObjectNode> alternatives) {
        ObjectNode schema = JSON.objectNode();
        schema.putArray("anyOf").addAll(alternatives);
        return schema;
    }
}
