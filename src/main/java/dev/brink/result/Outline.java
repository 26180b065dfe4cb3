package dev.brink.result;

import dev.brink.mesh.Group;
import dev.brink.mesh.Mesh;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/**
 * What is known of a run before it is solved. It is also the preview of a model.
 *
 * @param parts the part of the mesh that each model item covers, by paths such as {@code supports.hinge}
 * @param columns the columns of the history
 * @param bulk present where the mesh is only the skin of a solid
 */
public record Outline(
        Mesh mesh,
        String lengthUnit,
        Map<String, Group> parts,
        List<Glyph> glyphs,
        List<MirrorPlane> mirrors,
        List<Quantity> columns,
        List<Chart> charts,
        Motion motion,
        Optional<Bulk> bulk) {
    /** What fills a solid. */
    public record Bulk(int tetrahedra, double volume) {}

    /** The outline of a surface or a section. */
    public Outline(
            Mesh mesh,
            String lengthUnit,
            Map<String, Group> parts,
            List<Glyph> glyphs,
            List<MirrorPlane> mirrors,
            List<Quantity> columns,
            List<Chart> charts,
            Motion motion) {
        this(mesh, lengthUnit, parts, glyphs, mirrors, columns, charts, motion, Optional.empty());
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

    /** The same outline, as the skin of a solid. */
    public Outline around(Bulk solid) {
        return new Outline(mesh, lengthUnit, parts, glyphs, mirrors, columns, charts, motion, Optional.of(solid));
    }

    public int elementCount() {
        return bulk.map(Bulk::tetrahedra).orElse(mesh.cellCount());
    }
}
