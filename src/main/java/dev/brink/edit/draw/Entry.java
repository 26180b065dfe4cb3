package dev.brink.edit.draw;

import dev.brink.model.BadValueException;
import dev.brink.model.InvalidModelException;
import dev.brink.model.Scope;
import dev.brink.model.shape.Expression;
import dev.brink.model.shape.Triple;
import dev.brink.model.units.Dimension;
import dev.brink.numeric.Vec3;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;

/** Reads a typed point: {@code x, y}, a step {@code @dx, dy}, a {@code length}, or {@code length < angle}. */
public record Entry(Scope scope, Plane plane) {
    private static final Pattern SEPARATOR = Pattern.compile("[,;](?![^(]*\\))");

    /** "1,5" may be one number or two. After a decimal point, as in "1.5,2", there is no doubt. */
    private static final Pattern DOUBTFUL = Pattern.compile("(?<![0-9.\\p{L}_])[0-9]+,[0-9]+(?![0-9]*\\.)(?![^(]*\\))");

    /**
     * The point that a text stands for.
     *
     * @param last the point that steps and lengths start from
     * @param aim a length runs towards this
     */
    public Spot point(String typed, Optional<Spot> last, Vec3 aim) {
        String text = typed.strip();
        boolean step = text.startsWith("@");
        List<String> parts = parts(step ? text.substring(1) : text);
        if (parts.size() > 1 && !step) {
            return coordinates(parts, Spot.of(plane.point(0, 0)));
        }
        Spot from = last.orElseThrow(() -> refusal("start with a point, such as 2, 1.5"));
        return from.movedBy(
                parts.size() > 1
                        ? coordinates(parts, Spot.of(Vec3.ZERO)).at()
                        : polar(parts.get(0), aim.minus(from.at())));
    }

    /** Whether a text is one value, with neither commas nor an angle. */
    static boolean isSingle(String text) {
        return parts(text).size() == 1 && !text.contains("<") && !text.contains("@");
    }

    /** One value, as it was typed. */
    public Expression value(String text, Dimension dimension) {
        Expression expression = new Expression(text.strip());
        try {
            scope.number(expression, dimension);
        } catch (BadValueException e) {
            throw refusal(e.reason());
        }
        return expression;
    }

    static List<String> parts(String text) {
        if (DOUBTFUL.matcher(text).find()) {
            throw refusal("write decimals with a point, and put a space after the comma between coordinates");
        }
        return List.of(SEPARATOR.split(text, -1));
    }

    private Spot coordinates(List<String> parts, Spot base) {
        if (parts.size() > (scope.model().isGround() ? 2 : 3)) {
            throw refusal("that is too many coordinates");
        }
        List<Integer> axes = parts.size() == 3 ? List.of(0, 1, 2) : List.of(plane.across(), plane.up());
        Spot spot = base;
        for (int k = 0; k < parts.size(); k++) {
            Expression given = value(parts.get(k), Dimension.LENGTH);
            spot = spot.with(axes.get(k), Spot.read(scope, new Triple(given, given, given)));
        }
        return spot;
    }

    private Vec3 polar(String text, Vec3 aim) {
        String[] parts = text.split("<", 2);
        double length = scope.number(value(parts[0], Dimension.LENGTH));
        if (parts.length == 2) {
            double angle = Math.toRadians(scope.number(value(parts[1], Dimension.ANGLE)));
            return new Plane(plane.normal(), 0).point(length * Math.cos(angle), length * Math.sin(angle));
        }
        if (aim.norm() == 0) {
            throw refusal("point the way with the mouse, or add an angle, as in 4 < 30");
        }
        return aim.unit().times(length);
    }

    private static InvalidModelException refusal(String reason) {
        return new InvalidModelException("", reason);
    }
}
