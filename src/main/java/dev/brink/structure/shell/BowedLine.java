package dev.brink.structure.shell;

import static dev.brink.structure.shell.StrainPoint.RX;
import static dev.brink.structure.shell.StrainPoint.RY;
import static dev.brink.structure.shell.StrainPoint.UZ;
import static dev.brink.structure.shell.StrainPoint.column;

import dev.brink.numeric.Vec3;
import dev.brink.numeric.Vectors;

/**
 * The line between two corners, deflecting as a Timoshenko beam, and what that does in the element's plane to second
 * order. Its chord has the slope ψ, and its ends have the slopes a and b against the chord and the twists τ₁ and τ₂.
 *
 * <p>Rows and forms are on uz, rx and ry at its start, then at its end. A form Q gives the value ½ dᵀQd.
 */
final class BowedLine {
    static final int COUNT = 6;

    final int start;
    final int end;
    /** The chord, in the element's plane. */
    final Vec3 line;

    private final double[] chord;

    private final double[][] twist;
    /** b − a. */
    private final double[] bow;
    /** The part of a + b that is bending, not shear. */
    private final double[] wave;

    BowedLine(Vec3[] corners, int start, int end, ShellSection section) {
        this.start = start;
        this.end = end;
        line = corners[end].minus(corners[start]).perpendicularTo(Vec3.Z);
        Vec3 t = line.unit();
        chord = new double[] {-1 / line.norm(), 0, 0, 1 / line.norm(), 0, 0};
        double[][] slope = {{0, t.y(), -t.x(), 0, 0, 0}, {0, 0, 0, 0, t.y(), -t.x()}};
        twist = new double[][] {{0, t.x(), t.y(), 0, 0, 0}, {0, 0, 0, 0, t.x(), t.y()}};
        bow = Vectors.plus(slope[1], -1, slope[0]);
        wave = Vectors.times(
                section.bendingShare(line.norm()), Vectors.plus(Vectors.plus(slope[0], 1, slope[1]), -2, chord));
    }

    int[] freedoms() {
        return new int[] {
            column(start, UZ), column(start, RX), column(start, RY), column(end, UZ), column(end, RX), column(end, RY)
        };
    }

    /** By how much its arc is longer than its shadow on the plane: ψ²/2 + (b − a)²/24 + (a + b)²/40. */
    double[] stretch() {
        double[] form = new double[COUNT * COUNT];
        addProduct(form, 1.0 / 2, chord, chord);
        addProduct(form, 1.0 / 24, bow, bow);
        addProduct(form, 1.0 / 40, wave, wave);
        return form;
    }

    /**
     * What to add to the drilling at one end, 0 or 1, to measure it against a line that is straight in the bent surface.
     * Such a line bends about the twisted normal, so its shadow is curved: v″ = −τw″. The curvature is taken as even:
     * the rest is of the third order, and would only mislead the first iteration of a long step.
     */
    double[] drilling(int at) {
        double sign = at == 0 ? -1 : 1;
        double[] form = new double[COUNT * COUNT];
        addProduct(form, -1.0 / 2, twist[at], chord);
        addProduct(form, sign / 12, twist[at], bow);
        addProduct(form, sign / 6, twist[1 - at], bow);
        return form;
    }

    private static void addProduct(double[] form, double factor, double[] first, double[] second) {
        for (int row = 0; row < COUNT; row++) {
            Vectors.addTo(form, row * COUNT, factor * first[row], second);
            Vectors.addTo(form, row * COUNT, factor * second[row], first);
        }
    }
}
