package dev.brink.edit;

import dev.brink.io.ModelFile;
import dev.brink.io.Properties;
import dev.brink.model.Model;
import dev.brink.model.shape.RecordShape;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;

/** Steels, soils and fabrics with typical values. A model that takes one says so in its notes. */
public final class Library {
    private static final String CAUTION = "Typical values from the library, to be replaced before design: ";
    private static final Model SHELF = read();

    private Library() {}

    /** The paths of the library's items for a section. */
    public static List<String> items(String section) {
        return Items.in(SHELF, section);
    }

    /** An item's leading values, such as "c 60 kPa, unit_weight 19 kN/m3". */
    public static String summary(String item) {
        return Properties.of(SHELF, item).stream()
                .filter(value ->
                        Set.of("c", "phi", "yield_stress", "warp_strength").contains(value.name()))
                .map(value -> value.name().replace('_', ' ').replace("phi", "φ") + " " + value.text()
                        + (value.name().equals("phi") ? "°" : ""))
                .collect(Collectors.joining(", "));
    }

    /** Copies an item into a model, unless the model has it already as it is. */
    public static Edit take(Model model, String item) {
        Object value = Items.get(SHELF, item);
        if (value.equals(model.section(Items.section(item)).get(Items.name(item)))) {
            return new Edit(model, item);
        }
        String copy = Items.freePath(model, Items.section(item), Items.name(item));
        String name = Items.name(copy);
        String notes = model.notes().contains(CAUTION)
                ? model.notes().replace(CAUTION, CAUTION + name + ", ")
                : (model.notes().strip() + "\n\n" + CAUTION + name + ".").strip();
        return new Edit(RecordShape.with(Model.class, Items.put(model, copy, value), "notes", notes), copy);
    }

    private static Model read() {
        try (InputStream in =
                Objects.requireNonNull(Library.class.getResourceAsStream("/dev/brink/library/typical.brink.yaml"))) {
            return ModelFile.parse(new String(in.readAllBytes(), StandardCharsets.UTF_8))
                    .model();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
