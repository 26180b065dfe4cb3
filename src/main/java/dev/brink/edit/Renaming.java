package dev.brink.edit;

import dev.brink.model.Formulas;
import dev.brink.model.InvalidModelException;
import dev.brink.model.Model;
import dev.brink.model.shape.Key;
import dev.brink.model.shape.Shape;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/** Gives an item another name, in every reference and every formula. */
public final class Renaming {
    private final Model model;
    private final String section;
    private final String from;
    private final String to;

    Renaming(Model model, String item, String to) {
        this.model = model;
        this.section = Items.section(item);
        this.from = Items.name(item);
        this.to = to;
    }

    public static Edit rename(Model model, String item, String name) {
        String section = Items.section(item);
        if (name.equals(Items.name(item))) {
            return new Edit(model, item);
        }
        boolean inFormulas = section.equals("parameters") || section.equals("monitors");
        if (!name.matches(inFormulas ? "[\\p{L}_][\\p{L}0-9_]*" : "[\\p{L}_][\\p{L}0-9_-]*")) {
            throw new InvalidModelException(
                    item,
                    "a name starts with a letter, and has only letters, digits" + (inFormulas ? "" : ", -") + " and _");
        }
        if (Items.isTaken(model, section, name)) {
            throw new InvalidModelException(item, "the name '" + name + "' is taken");
        }
        Renaming renaming = new Renaming(model, item, name);
        Model referring = Rewrite.values(model, renaming::in);
        return new Edit(
                Items.withSection(referring, section, renaming.keys(referring.section(section))), section + "." + name);
    }

    /** A value with the new name wherever it had the old one. */
    Object in(Rewrite.Site site, Object value) {
        if (site.refers().equals(section)
                || (site.refers().equals("places") && Items.namesPlaces(model, section, from))) {
            return value instanceof Map<?, ?> map ? keys(map) : Rewrite.texts(value, this::reference);
        }
        if (site.slot().name().equals("limit_states")) {
            return Rewrite.texts(value, text -> Formulas.substitute(text, this::inLimitState));
        }
        if (!section.equals("parameters")) {
            return value;
        }
        if (site.slot().name().equals("when") && value instanceof Map<?, ?> conditions) {
            return keys(conditions);
        }
        if (site.slot().shape() == Shape.Leaf.WORD) {
            return isChoice(from) ? Rewrite.texts(value, this::exactly) : value;
        }
        return holdsFormulas(site) ? Rewrite.texts(value, text -> Formulas.substitute(text, this::exactly)) : value;
    }

    private boolean holdsFormulas(Rewrite.Site site) {
        if (site.slot().key().role() == Key.Role.SHORTHAND && site.item().startsWith("parameters.")) {
            return !isChoice(Items.name(site.item()));
        }
        Shape shape = site.slot().shape();
        return (shape instanceof Shape.ListOf list ? list.item() : shape) != Shape.Leaf.TEXT;
    }

    private boolean isChoice(String parameter) {
        return Objects.requireNonNull(model.parameters().get(parameter)).isChoice();
    }

    private String exactly(String name) {
        return name.equals(from) ? to : name;
    }

    /** A place's name may go on, as in {@code deck.edge2}. */
    private String reference(String name) {
        return name.startsWith(from + ".") ? to + name.substring(from.length()) : exactly(name);
    }

    /** Limit states also use outputs, some of which are named after items. */
    private String inLimitState(String name) {
        List<String> patterns = switch (section) {
            case "parameters", "monitors" -> List.of("*");
            case "members" -> List.of("force_*", "force_*_use");
            case "supports" -> List.of("reaction_*");
            default -> List.of();
        };
        return patterns.stream()
                .filter(pattern -> pattern.replace("*", from).equals(name))
                .map(pattern -> pattern.replace("*", to))
                .findFirst()
                .orElse(name);
    }

    private Map<Object, Object> keys(Map<?, ?> map) {
        Map<Object, Object> renamed = new LinkedHashMap<>();
        map.forEach((name, value) -> renamed.put(exactly(name.toString()), value));
        return Collections.unmodifiableMap(renamed);
    }
}
