package dev.brink.edit;

import dev.brink.io.ModelEdits;
import dev.brink.model.Formulas;
import dev.brink.model.Model;
import dev.brink.model.shape.RecordShape;
import dev.brink.model.shape.Slot;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;

/** Finds, adds and replaces a model's items, by paths such as {@code loads.snow}. */
public final class Items {
    /** The sections whose names are places, and so share one set of names. */
    private static final List<String> OF_PLACES =
            List.of("geometry", "cutouts", "regions", "holes", "lines", "points", "ties", "anchors", "solids", "pads");

    private Items() {}

    public static String section(String item) {
        return item.substring(0, item.indexOf('.'));
    }

    public static String name(String item) {
        return item.substring(item.indexOf('.') + 1);
    }

    public static Object get(Model model, String item) {
        return Objects.requireNonNull(model.section(section(item)).get(name(item)), item);
    }

    /** The paths of a section's items. */
    public static List<String> in(Model model, String section) {
        return model.section(section).keySet().stream()
                .map(name -> section + "." + name)
                .toList();
    }

    /** Replaces an item where it stands, or adds it last. */
    public static Model put(Model model, String item, Object value) {
        Map<Object, Object> items = new LinkedHashMap<>(model.section(section(item)));
        items.put(name(item), value);
        return withSection(model, section(item), items);
    }

    public static Model set(Model model, String item, String key, Object value) {
        return put(model, item, RecordShape.with(Object.class, get(model, item), key, value));
    }

    /** Adds an item that is written as in a file, under the first free name of a stem. */
    public static Edit add(Model model, String section, String stem, String yaml) {
        String item = freePath(model, section, stem);
        return new Edit(ModelEdits.put(model, item, yaml), item);
    }

    /** Adds an item of a kind, with its sample values. */
    public static Edit addSample(Model model, String section, String stem, String kind) {
        String item = freePath(model, section, stem);
        Slot slot = RecordShape.of(Model.class).slot(section).orElseThrow();
        return new Edit(ModelEdits.add(model, slot, name(item), kind), item);
    }

    public static Edit duplicate(Model model, String item) {
        String copy = freePath(model, section(item), name(item));
        return new Edit(put(model, copy, get(model, item)), copy);
    }

    /** The stem itself, or else the stem with the next free number in place of its own. */
    public static String freePath(Model model, String section, String stem) {
        String bare = stem.replaceFirst("(?<=\\p{Ll})[0-9]$|_[0-9]+$", "");
        String joint = Character.isDigit(bare.charAt(bare.length() - 1)) ? "_" : "";
        return section + "."
                + Stream.concat(Stream.of(stem), Stream.iterate(2, k -> k + 1).map(k -> bare + joint + k))
                        .filter(name -> !isTaken(model, section, name))
                        .findFirst()
                        .orElseThrow();
    }

    static boolean isTaken(Model model, String section, String name) {
        return model.section(section).containsKey(name)
                || ((OF_PLACES.contains(section) || section.equals("bodies"))
                        && model.places().containsKey(name))
                || (section.equals("parameters")
                        && (Formulas.isReserved(name) || model.monitors().containsKey(name)))
                || (section.equals("monitors") && model.parameters().containsKey(name));
    }

    static boolean namesPlaces(Model model, String section, String name) {
        return OF_PLACES.contains(section)
                || (section.equals("bodies") && model.blocks().containsKey(name));
    }

    static Model withSection(Model model, String section, Map<?, ?> items) {
        return RecordShape.with(Model.class, model, section, Collections.unmodifiableMap(items));
    }
}
