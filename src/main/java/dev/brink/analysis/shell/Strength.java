package dev.brink.analysis.shell;

import dev.brink.mesh.Mesh;
import dev.brink.structure.element.Configuration;
import dev.brink.structure.shell.Fibre;
import dev.brink.structure.shell.Layers;
import dev.brink.structure.shell.Recovery;
import dev.brink.structure.shell.ShellElement;
import java.util.List;
import java.util.stream.IntStream;

/** Compares an elastic solution with the yield stress, which it knows nothing of. */
final class Strength {
    private Strength() {}

    /** The multiple of a small motion at which a face first yields; infinite if no material can. */
    static double firstYieldFactor(Shells shells, List<ShellElement> elements, Configuration small) {
        Mesh mesh = shells.walls;
        if (IntStream.range(0, mesh.cellCount())
                .allMatch(cell -> shells.section(cell).layers() == null)) {
            return Double.POSITIVE_INFINITY;
        }
        Recovery recovery = new Recovery(mesh, elements, shells.patchOfCell(), shells.loadedOrHeldEdges());
        double factor = Double.POSITIVE_INFINITY;
        for (int face : new int[] {-1, 1}) {
            Fibre[] fibres = recovery.fibres(elements, small, face);
            for (int cell = 0; cell < mesh.cellCount(); cell++) {
                Layers layers = shells.section(cell).layers();
                for (int corner = mesh.firstCorner(cell);
                        layers != null && corner < mesh.firstCorner(cell + 1);
                        corner++) {
                    factor = Math.min(
                            factor,
                            layers.material().hardening().stress(0)
                                    / fibres[corner].stress().vonMises());
                }
            }
        }
        return factor;
    }
}
