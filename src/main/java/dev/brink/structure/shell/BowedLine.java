package dev.brink.structure.shell;

import static dev.brink.structure.shell.StrainPoint.RX;
import static dev.brink.structure.shell.StrainPoint.RY;
import static dev.brink.structure.shell.StrainPoint.UZ;
import static dev.brink.structure.shell.StrainPoint.column;

import dev.brink.numeric.Vec3;
import dev.brink.numeric.Vectors;
import java.util.Arrays;

/**
 * The line between two corners, deflecting as a Timoshenko beam. With its chord's slope ψ and its ends' slopes a and b
 * against the chord, it stretches by ψ²/2 + (a − b)²/24 + μ²(a + b)²/40.
 *
 * @param freedoms uz, rx and ry at its start, then at its end
 * @param form Q on those freedoms, by rows, for which the stretch is ½ dᵀQd
 */
record BowedLine(int start, int end, int[] freedoms, double[] form) {
    private static final int COUNT = 6;

    static BowedLine of(Vec3[] corners, int start, int end, ShellSection section) {
        Vec3 line = corners[end].minus(corners[start]).perpendicularTo(Vec3.Z);
        double length = line.norm();
        Vec3 t = line.unit();
        double[] chord = {-1 / length, 0, 0, 1 / length, 0, 0};
        double[] a = Vectors.plus(new double[] {0, t.y(), -t.x(), 0, 0, 0}, -1, chord);
        double[] b = Vectors.plus(new double[] {0, 0, 0, 0, t.y(), -t.x()}, -1, chord);
        double[] bow = Vectors.plus(a, -1, b);
        double[] wave = Vectors.times(section.bendingShare(length), Vectors.plus(a, 1, b));
        double[] form = new double[COUNT * COUNT];
        Arrays.setAll(
                form,
                at -> chord[at / COUNT] * chord[at % COUNT]
                        + bow[at / COUNT] * bow[at % COUNT] / 12
                        + wave[at / COUNT] * wave[at % COUNT] / 20);
        int[] freedoms = {
            column(start, UZ), column(start, RX), column(start, RY), column(end, UZ), column(end, RX), column(end, RY)
        };
        return new BowedLine(start, end, freedoms, form);
    }

    /** Qd, on all the element's freedoms. */
    double[] gradient(double[] deformation) {
        double[] gradient = new double[deformation.length];
        for (int at = 0; at < form.length; at++) {
            gradient[freedoms[at / COUNT]] += form[at] * deformation[freedoms[at % COUNT]];
        }
        return gradient;
    }

    /** Adds factor·Q to a square matrix on all the element's freedoms. */
    void addForm(double factor, double[] matrix, int size) {
        for (int at = 0; at < form.length; at++) {
            matrix[freedoms[at / COUNT] * size + freedoms[at % COUNT]] += factor * form[at];
        }
    }
}
