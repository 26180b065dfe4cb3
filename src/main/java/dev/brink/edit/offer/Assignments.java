package dev.brink.edit.offer;

import dev.brink.edit.Edit;
import dev.brink.edit.Items;
import dev.brink.edit.Library;
import dev.brink.edit.draw.Figure;
import dev.brink.model.Model;
import dev.brink.model.Patch;
import dev.brink.model.Place;
import dev.brink.model.Section;
import java.util.ArrayList;
import java.util.List;

/** The soils, sections and steels that some faces can be given: the model's own, and then the library's. */
public final class Assignments {
    private Assignments() {}

    public static List<Offer> of(Model model, List<Figure> figures) {
        if (figures.isEmpty()
                || figures.stream()
                        .anyMatch(figure ->
                                figure.kind() != Place.FACE || figure.item().startsWith("bodies."))) {
            return List.of();
        }
        List<String> items = figures.stream().map(Figure::item).distinct().toList();
        if (model.isGround()) {
            return choices(model, "Soil", "soils", items, "soil", true);
        }
        List<String> sections = items.stream()
                .map(item -> "sections." + ((Patch) Items.get(model, item)).section())
                .distinct()
                .filter(Items.in(model, "sections")::contains)
                .toList();
        boolean shells = sections.stream().allMatch(section -> Items.get(model, section) instanceof Section.Shell);
        List<Offer> offers = choices(model, shells ? "Section" : "Fabric", "sections", items, "section", !shells);
        if (shells && !sections.isEmpty()) {
            offers.add(new Offer(
                    "Section",
                    "A new one, to give another thickness",
                    () -> assign(Items.duplicate(model, sections.get(0)), items, "section")));
            offers.addAll(choices(model, "Steel", "materials", sections, "material", true));
        }
        return offers;
    }

    /** The library's items for a section, to add to a model. */
    public static List<Offer> library(Model model, String section) {
        return Library.items(section).stream()
                .map(item -> new Offer("Typical values", label(item), () -> Library.take(model, item)))
                .toList();
    }

    private static List<Offer> choices(
            Model model, String group, String section, List<String> users, String key, boolean typical) {
        List<Offer> offers = new ArrayList<>();
        for (String own : Items.in(model, section)) {
            offers.add(new Offer(group, Items.name(own), () -> assign(new Edit(model, own), users, key)));
        }
        for (String item : typical ? Library.items(section) : List.<String>of()) {
            if (!model.section(section).containsKey(Items.name(item))) {
                offers.add(new Offer(
                        group, label(item) + " (typical)", () -> assign(Library.take(model, item), users, key)));
            }
        }
        return offers;
    }

    private static String label(String item) {
        return Items.name(item) + ": " + Library.summary(item);
    }

    private static Edit assign(Edit source, List<String> users, String key) {
        Model model = source.model();
        for (String user : users) {
            model = Items.set(model, user, key, source.name());
        }
        return new Edit(model, source.item());
    }
}
