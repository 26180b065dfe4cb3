package dev.brink.edit;

import dev.brink.io.ModelEdits;
import dev.brink.io.Properties;
import dev.brink.model.BadValueException;
import dev.brink.model.Formulas;
import dev.brink.model.InvalidModelException;
import dev.brink.model.Model;
import dev.brink.model.Parameter;
import dev.brink.model.Scope;
import dev.brink.model.shape.Expression;
import dev.brink.model.shape.Key;
import dev.brink.model.shape.Pair;
import dev.brink.model.shape.RecordShape;
import dev.brink.model.shape.Slot;
import dev.brink.model.shape.Triple;
import dev.brink.model.units.Dimension;
import dev.brink.model.units.Unit;
import dev.brink.numeric.Numbers;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Turns numbers into parameters, and makes parameters uncertain. */
public final class Parameters {
    /** The coefficient of variation that a new random parameter starts with. */
    private static final double SCATTER = 0.1;

    /** Formulas of position give these a meaning of their own. */
    private static final Set<String> COORDINATES = Set.of("x", "y", "z", "u", "v");

    private Parameters() {}

    /**
     * A number in a field, which may hold several.
     *
     * @param label tells it from the field's others; empty when it stands alone
     * @param stem a name for its parameter
     */
    public record Literal(String path, int index, String label, String stem, String text, Dimension dimension) {}

    /** The plain numbers of a field. A list of points has too many, and those are reached through the drawing. */
    public static List<Literal> literals(Model model, String path) {
        String[] keys = path.split("\\.", -1);
        if (keys.length < 2 || keys[0].equals("parameters") || keys[0].equals("units")) {
            return List.of();
        }
        Slot slot = RecordShape.of(Model.class).slot(keys[0]).orElseThrow();
        Object value = model.section(keys[0]).get(keys[1]);
        for (int k = 2; k < keys.length && value != null; k++) {
            slot = RecordShape.of(value.getClass()).slot(keys[k]).orElse(slot);
            value = slot.valueIn(value);
        }
        List<Expression> parts = slot.key().role() == Key.Role.DIRECTION ? List.of() : components(value);
        String stem = (parts.size() > 1 ? keys[1] : keys[keys.length - 1]).replace('-', '_');
        Dimension dimension = model.dimensionOf(slot.key());
        return IntStream.range(0, parts.size())
                .filter(k -> !Formulas.hasNames(parts.get(k).text()))
                .mapToObj(k -> {
                    String label = parts.size() > 1 ? "xyz".substring(k, k + 1) : "";
                    return new Literal(
                            path,
                            k,
                            label,
                            label.isEmpty() ? stem : stem + "_" + label,
                            parts.get(k).text(),
                            dimension);
                })
                .toList();
    }

    /** Puts a new parameter in a number's place. The model's meaning does not change. */
    public static Edit extract(Model model, Literal literal) {
        Edit added = add(model, literal.stem(), literal.text(), literal.dimension())
                .with("description", Items.name(literal.path()).replace(".", ": ") + " " + literal.label());
        String item = String.join(".", List.of(literal.path().split("\\.", -1)).subList(0, 2));
        String field = Properties.of(model, item).stream()
                .filter(property -> property.path().equals(literal.path()))
                .findFirst()
                .orElseThrow()
                .text();
        String text = added.name();
        if (!literal.label().isEmpty()) {
            String[] parts = field.split(", (?![^(]*\\))", -1);
            parts[literal.index()] = text;
            text = String.join(", ", parts);
        }
        return new Edit(ModelEdits.set(added.model(), literal.path(), text), added.item());
    }

    /** Adds a parameter with a number's value and unit, and a slider from half of it to half as much again. */
    public static Edit add(Model model, String stem, String text, Dimension dimension) {
        Scope scope = new Scope(model);
        double value;
        try {
            scope.number(new Expression(text), dimension);
            value = scope.number(new Expression(Formulas.arithmetic(text)));
        } catch (BadValueException e) {
            throw new InvalidModelException("", e.reason());
        }
        String declared = scope.units().label(dimension);
        String unit =
                Formulas.unit(text).isEmpty() && Unit.parse(declared).isPresent() ? declared : Formulas.unit(text);
        double reach = value == 0 ? 1 : Math.abs(value) / 2;
        return Items.add(model, "parameters", COORDINATES.contains(stem) ? stem + "0" : stem, "0")
                .with("value", Formulas.arithmetic(text))
                .with("unit", unit)
                .with("min", Numbers.format(value - reach))
                .with("max", Numbers.format(value + reach));
    }

    public static boolean canBeUncertain(Parameter parameter) {
        return !parameter.isRandom() && !parameter.isChoice();
    }

    /** Gives a parameter a distribution about its value: lognormal, so that it stays positive, if it is. */
    public static Edit uncertain(Model model, String item) {
        Parameter parameter = (Parameter) Items.get(model, item);
        double mean;
        try {
            mean = new Scope(model).inOwnUnit(parameter, parameter.nominal());
        } catch (BadValueException e) {
            throw new InvalidModelException(item, e.reason());
        }
        return new Edit(model, item)
                .with("distribution", mean > 0 ? "lognormal" : "normal")
                .with("sd", Numbers.format(SCATTER * (mean == 0 ? 1 : Math.abs(mean))));
    }

    private static List<Expression> components(@Nullable Object value) {
        if (value instanceof List<?> list && list.size() == 1 && list.get(0) instanceof Expression only) {
            return List.of(only);
        } else if (value instanceof Pair pair) {
            return pair.components();
        } else if (value instanceof Triple triple) {
            return triple.components();
        }
        return value instanceof Expression expression ? List.of(expression) : List.of();
    }
}
