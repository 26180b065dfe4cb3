package dev.brink.result;

import dev.brink.mesh.Group;
import dev.brink.mesh.Mesh;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * What is known of a run before it is solved. It is also the preview of a model.
 *
 * @param parts the part of the mesh that each model item covers, by paths such as {@code supports.hinge}
 * @param columns the columns of the history
 */
public record Outline(
        Mesh mesh,
        String lengthUnit,
        Map<String, Group> parts,
        List<Glyph> glyphs,
        List<MirrorPlane> mirrors,
        List<Quantity> columns,
        List<Chart> charts,
        Motion motion) {

    /** An outline whose displacements are real ones. */
    public Outline(
            Mesh mesh,
            String lengthUnit,
            Map<String, Group> parts,
            List<Glyph> glyphs,
            List<MirrorPlane> mirrors,
            List<Quantity> columns,
            List<Chart> charts,
            boolean largeDisplacements) {
        this(
                mesh,
                lengthUnit,
                parts,
                glyphs,
                mirrors,
                columns,
                charts,
                largeDisplacements ? Motion.LARGE : Motion.SMALL);
    }

    /** The keys of the columns that the charts draw. */
    public Set<String> drawnKeys() {
        Set<String> keys = new LinkedHashSet<>();
        charts.stream().flatMap(chart -> chart.curves().stream()).forEach(curve -> {
            keys.add(curve.xKey());
            keys.addAll(curve.where().keySet());
            keys.addAll(List.of(curve.yKey(), curve.bandKey()));
        });
        keys.remove("");
        return keys;
    }
}
