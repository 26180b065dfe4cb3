package dev.brink.edit.draw;

import dev.brink.model.Formulas;
import dev.brink.model.Scope;
import dev.brink.model.shape.Expression;
import dev.brink.model.shape.Pair;
import dev.brink.model.shape.Triple;
import dev.brink.numeric.Numbers;
import dev.brink.numeric.Vec3;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.function.IntFunction;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** A point, and how its coordinates are written. Edits keep the writing, so that a parametric model stays one. */
public record Spot(Vec3 at, Triple written) {
    private static final Pattern OFFSET = Pattern.compile("(.*[^-+*/^( ]) ([+-]) ([0-9.]+)");

    public static Spot of(Vec3 at) {
        return new Spot(at, triple(axis -> number(at.get(axis))));
    }

    /** From a {@link Pair} or a {@link Triple}. */
    static Spot read(Scope scope, Object point) {
        Triple written = point instanceof Pair pair ? new Triple(pair.x(), pair.y(), number(0)) : (Triple) point;
        return new Spot(scope.vector(written), written);
    }

    /** A number to nine decimals, which drops the round-off of a grid's multiples. */
    public static Expression number(double value) {
        return new Expression(BigDecimal.valueOf(value)
                .setScale(9, RoundingMode.HALF_EVEN)
                .stripTrailingZeros()
                .toPlainString());
    }

    public Expression written(int axis) {
        return written.components().get(axis);
    }

    Pair pair() {
        return new Pair(written.x(), written.y());
    }

    /** This spot with one coordinate of another. */
    public Spot with(int axis, Spot other) {
        Vec3 moved = at.plus(Vec3.axis(axis).times(other.at.get(axis) - at.get(axis)));
        return new Spot(moved, triple(k -> (k == axis ? other : this).written(k)));
    }

    /** A formula gains an offset, and goes on following its parameters. */
    public Spot movedBy(Vec3 shift) {
        Vec3 moved = at.plus(shift);
        return new Spot(moved, triple(axis -> {
            if (number(shift.get(axis)).text().equals("0")) {
                return written(axis);
            }
            return isFormula(axis) ? offset(written(axis).text(), shift.get(axis)) : number(moved.get(axis));
        }));
    }

    /** A point of the line to another spot, written so that it stays on that line when parameters change. */
    Spot towards(Spot end, Vec3 point) {
        String share = Numbers.format(point.distanceTo(at) / at.distanceTo(end.at), 12);
        return new Spot(point, triple(axis -> {
            if (written(axis).equals(end.written(axis))) {
                return written(axis);
            }
            return isFormula(axis) || end.isFormula(axis)
                    ? new Expression(term(axis) + " + " + share + "*(" + end.term(axis) + " - " + term(axis) + ")")
                    : number(point.get(axis));
        }));
    }

    /** How far another spot lies beyond this one along an axis. */
    Expression rise(Spot other, int axis) {
        return isFormula(axis) || other.isFormula(axis)
                ? new Expression(other.term(axis) + " - " + term(axis))
                : number(other.at.get(axis) - at.get(axis));
    }

    public boolean isFormula(int axis) {
        return Formulas.hasNames(written(axis).text());
    }

    private String term(int axis) {
        String text =
                isFormula(axis) ? written(axis).text() : number(at.get(axis)).text();
        return text.matches("[\\p{L}0-9_.]+") ? text : "(" + text + ")";
    }

    private static Expression offset(String formula, double shift) {
        Matcher earlier = OFFSET.matcher(formula);
        boolean merged = earlier.matches();
        double total = shift + (merged ? Double.parseDouble(earlier.group(2) + earlier.group(3)) : 0);
        String size = number(Math.abs(total)).text();
        return new Expression(
                (merged ? earlier.group(1) : formula) + (size.equals("0") ? "" : (total < 0 ? " - " : " + ") + size));
    }

    private static Triple triple(IntFunction<Expression> component) {
        return new Triple(component.apply(0), component.apply(1), component.apply(2));
    }
}
