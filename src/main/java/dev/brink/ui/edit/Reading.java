package dev.brink.ui.edit;

import dev.brink.io.Property;
import dev.brink.model.BadValueException;
import dev.brink.model.Model;
import dev.brink.model.Scope;
import dev.brink.model.shape.Expression;
import dev.brink.numeric.Numbers;
import dev.brink.ui.state.ItemPaths;
import java.util.regex.Pattern;

/** What stands after a field's text: the unit of a bare number, or what an expression comes to. */
final class Reading {
    private static final Pattern BARE_NUMBER = Pattern.compile("\\s*[+-]?[0-9.]+([eE][+-]?[0-9]+)?\\s*");
    private static final Pattern OWN_UNIT = Pattern.compile("[0-9.)]\\s*(?![eE][+-]?[0-9])[\\p{L}°%]");

    private Reading() {}

    /** The field's unit, unless the text names its own. */
    static String unit(Property property, String text) {
        return OWN_UNIT.matcher(text).find() ? "" : property.unit();
    }

    /** The value of a sound field of the model, in the model's units. */
    static String of(Model model, Property property) {
        String text = property.text();
        // A parameter's value is in the parameter's own unit, and a name on offer is no expression.
        boolean inModelUnits = ItemPaths.section(property.path())
                        .filter(section -> !section.name().equals(ItemPaths.PARAMETERS))
                        .isPresent()
                && property.options().isEmpty();
        if (!inModelUnits || BARE_NUMBER.matcher(text).matches()) {
            return unit(property, text);
        }
        try {
            return ("= " + Numbers.format(new Scope(model).number(new Expression(text))) + " " + property.unit())
                    .strip();
        } catch (BadValueException e) {
            return unit(property, text);
        }
    }
}
