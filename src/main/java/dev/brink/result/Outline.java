package dev.brink.result;

import dev.brink.mesh.Group;
import dev.brink.mesh.Mesh;
import java.util.List;
import java.util.Map;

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
}
