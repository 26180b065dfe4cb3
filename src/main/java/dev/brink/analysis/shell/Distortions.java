package dev.brink.analysis.shell;

import dev.brink.mesh.Mesh;
import dev.brink.numeric.Numbers;
import dev.brink.numeric.Vec3;
import dev.brink.structure.element.Configuration;
import dev.brink.structure.shell.ShellElement;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;

/** Warns when elements have deformed by more than their theory allows. */
final class Distortions {
    private static final double SMALL_STRAIN = 0.05;
    /** In radians. Elements are exact to its second power, and here the terms left out reach a few percent of those. */
    private static final double SMALL_BEND = 0.5;

    private Distortions() {}

    /** Looks at the last state. */
    static List<String> warnings(Mesh mesh, List<ShellElement> elements, Configuration configuration) {
        if (elements.isEmpty()) {
            return List.of();
        }
        List<ShellElement.Distortion> all = elements.stream()
                .map(element -> element.distortion(configuration))
                .toList();
        int stretched = worst(all, ShellElement.Distortion::stretch);
        int bent = worst(all, ShellElement.Distortion::bend);
        List<String> warnings = new ArrayList<>();
        if (all.get(stretched).stretch() > SMALL_STRAIN) {
            warnings.add("The strain reaches "
                    + Numbers.format(100 * all.get(stretched).stretch(), 2) + "% near " + place(mesh, stretched)
                    + ", but the elements take strains to be small.");
        }
        if (all.get(bent).bend() > SMALL_BEND) {
            warnings.add("An element near " + place(mesh, bent) + " bends by "
                    + Numbers.format(Math.toDegrees(all.get(bent).bend()), 2)
                    + "° from its chord. Refine the mesh there.");
        }
        return warnings;
    }

    private static int worst(List<ShellElement.Distortion> all, ToDoubleFunction<ShellElement.Distortion> measure) {
        return IntStream.range(0, all.size())
                .boxed()
                .max(Comparator.comparingDouble(cell -> measure.applyAsDouble(all.get(cell))))
                .orElseThrow();
    }

    private static String place(Mesh mesh, int cell) {
        return Numbers.format(Vec3.mean(mesh.cornerPoints(cell)));
    }
}
