package dev.brink.model.units;

import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * A unit of measure: powers of length, force and angle.
 *
 * @param size how many metres, newtons and degrees it is
 */
public record Unit(String symbol, double size, int length, int force, int angle) {
    private static final double INCH = 0.0254;
    private static final double POUND = 4.4482216152605;
    private static final Pattern FACTOR =
            Pattern.compile("\\G([*·./ ]?) *([\\p{L}°%]+)(?:\\^?(-?[1-9]))?(?![\\p{L}°%]) *");
    private static final Map<String, Unit> NAMED = Stream.of(
                    new Unit("mm", 1e-3, 1, 0, 0),
                    new Unit("cm", 1e-2, 1, 0, 0),
                    new Unit("m", 1, 1, 0, 0),
                    new Unit("in", INCH, 1, 0, 0),
                    new Unit("ft", 12 * INCH, 1, 0, 0),
                    new Unit("N", 1, 0, 1, 0),
                    new Unit("kN", 1e3, 0, 1, 0),
                    new Unit("MN", 1e6, 0, 1, 0),
                    new Unit("lbf", POUND, 0, 1, 0),
                    new Unit("kip", 1e3 * POUND, 0, 1, 0),
                    new Unit("Nmm", 1e-3, 1, 1, 0),
                    new Unit("Nm", 1, 1, 1, 0),
                    new Unit("kNm", 1e3, 1, 1, 0),
                    new Unit("Pa", 1, -2, 1, 0),
                    new Unit("kPa", 1e3, -2, 1, 0),
                    new Unit("MPa", 1e6, -2, 1, 0),
                    new Unit("GPa", 1e9, -2, 1, 0),
                    new Unit("bar", 1e5, -2, 1, 0),
                    new Unit("psi", POUND / (INCH * INCH), -2, 1, 0),
                    new Unit("ksi", 1e3 * POUND / (INCH * INCH), -2, 1, 0),
                    new Unit("psf", POUND / Math.pow(12 * INCH, 2), -2, 1, 0),
                    new Unit("pcf", POUND / Math.pow(12 * INCH, 3), -3, 1, 0),
                    new Unit("°", 1, 0, 0, 1),
                    new Unit("deg", 1, 0, 0, 1),
                    new Unit("rad", 180 / Math.PI, 0, 0, 1),
                    new Unit("%", 0.01, 0, 0, 0))
            .collect(Collectors.toUnmodifiableMap(Unit::symbol, unit -> unit));

    /** Reads {@code GPa}, {@code kN/m2}, {@code N/mm²}, {@code kN*m/m} and the like. */
    public static Optional<Unit> parse(String text) {
        String plain = text.strip().replace('²', '2').replace('³', '3');
        Matcher factor = FACTOR.matcher(plain);
        Unit product = new Unit(text.strip(), 1, 0, 0, 0);
        int end = 0;
        boolean dividing = false;
        while (factor.find()) {
            Unit named = NAMED.get(factor.group(2));
            boolean divides = factor.group(1).equals("/");
            // "kN/m*m" can be read in two ways, so nothing may multiply after a division.
            if (named == null || (end == 0 && !factor.group(1).isEmpty()) || (dividing && !divides)) {
                return Optional.empty();
            }
            int power = factor.group(3) == null ? 1 : Integer.parseInt(factor.group(3));
            product = product.times(named, divides ? -power : power);
            dividing = divides;
            end = factor.end();
        }
        return end > 0 && end == plain.length() ? Optional.of(product) : Optional.empty();
    }

    private Unit times(Unit other, int power) {
        return new Unit(
                symbol,
                size * Math.pow(other.size, power),
                length + power * other.length,
                force + power * other.force,
                angle + power * other.angle);
    }

    public boolean sameKindAs(Unit other) {
        return length == other.length && force == other.force && angle == other.angle;
    }

    /** How many of a model's units this is. Models measure angles in degrees. */
    public double in(Unit lengthUnit, Unit forceUnit) {
        return size / (Math.pow(lengthUnit.size, length) * Math.pow(forceUnit.size, force));
    }
}
