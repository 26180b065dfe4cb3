package dev.brink.render;

import dev.brink.numeric.Vec3;
import dev.brink.result.Glyph;
import dev.brink.result.Outline;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;

/**
 * A straight piece of a cable or a strut.
 *
 * @param owner the model item that it belongs to
 * @param radius in pixels, so that it shows at any zoom
 */
public record Rod(String owner, Vec3 from, Vec3 to, double radius, int argb) {
    private static final double CABLE = 1.7;
    private static final double STRUT = 4.2;

    /** Every member of an outline, between its nodes as they are drawn. */
    static List<Rod> ofMembers(Outline outline, Mirrors mirrors, double[] points, Appearance appearance) {
        Ink ink = Ink.of(appearance.dark());
        Set<String> struts = outline.glyphs().stream()
                .filter(glyph -> glyph.kind() == Glyph.Kind.STRUT_END)
                .map(Glyph::owner)
                .collect(Collectors.toSet());
        List<Rod> rods = new ArrayList<>();
        outline.parts().forEach((owner, part) -> {
            if (owner.startsWith("members.")) {
                boolean strut = struts.contains(owner);
                int colour = owner.equals(appearance.selection()) ? ink.selection() : strut ? ink.strut() : ink.text();
                int[] ends = mirrors.nodes(part.edges(), outline.mesh().nodeCount());
                for (int i = 0; i < ends.length; i += 2) {
                    Vec3 from = Vec3.at(points, 3 * ends[i]);
                    Vec3 to = Vec3.at(points, 3 * ends[i + 1]);
                    if (from.distanceTo(to) > 0) {
                        rods.add(new Rod(owner, from, to, strut ? STRUT : CABLE, colour));
                    }
                }
            }
        });
        return rods;
    }
}
