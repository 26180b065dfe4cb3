package dev.brink.render;

import dev.brink.mesh.Group;
import dev.brink.mesh.Mesh;
import dev.brink.numeric.Box;
import dev.brink.numeric.Vec3;
import dev.brink.render.Appearance.Layer;
import dev.brink.result.Field;
import dev.brink.result.Frame;
import dev.brink.result.Glyph;
import dev.brink.result.Motion;
import dev.brink.result.Outline;
import dev.brink.result.Overlay;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.function.IntUnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Describes frames as sceneries. It keeps what one frame shares with the next, so it belongs to one thread. */
public final class SceneryBuilder {
    private static final double FLAT = 1e-9;
    private static final int EDGE_ON_DARK = 0x709aa4b8;

    /** More links than this from one tie would fill in as a solid plate. */
    private static final int MOST_LINKS = 24;

    private final Memo<Mesh, Edges> edges = new Memo<>(mesh -> Edges.of(mesh, IntStream.range(0, mesh.cellCount())));
    private final Memo<Outline, List<Glyph>> glyphs = new Memo<>(Symbols::thinned);
    private final Memo<Outline, Map<String, List<Integer>>> normals = new Memo<>(NormalArrows::cells);
    private final Memo<Field, Contours> contoursOf = new Memo<>(Contours::of);
    private final Memo<Mesh, Markings.Sites> sites = new Memo<>(Markings.Sites::of);
    private final Memo<Frame, FrameFacts> facts = new Memo<>(FrameFacts::new);
    private final Memo<Frame, Revolution> revolutions = new Memo<>(Revolution::new);

    /** The scenery of a frame, or of the model alone when there is none. It may have to compute a field. */
    public Scenery build(Outline outline, @Nullable Frame frame, Appearance appearance) {
        if (frame != null && appearance.shows(Layer.REVOLVED) && Revolution.appliesTo(frame)) {
            Revolution revolution = revolutions.of(frame);
            return describe(revolution.outline(outline), revolution.frame(), appearance);
        }
        return describe(outline, frame, appearance);
    }

    private Scenery describe(Outline outline, @Nullable Frame frame, Appearance appearance) {
        Mesh mesh = frame == null ? outline.mesh() : frame.mesh();
        Ink ink = Ink.of(appearance.dark());
        Mirrors mirrors = Mirrors.of(appearance.shows(Layer.MIRRORS) ? outline.mirrors() : List.of());
        double unit =
                frame != null && !outline.motion().hasSize() ? facts.of(frame).mechanismScale() : 1;
        double scale =
                frame == null || unit == 0 ? 0 : appearance.scale().orElseGet(() -> naturalScale(outline, frame));
        boolean section = isSection(outline, frame);
        double[] original = mirrors.points(positions(mesh, null, 0));
        double[] points = mirrors.points(positions(mesh, frame, unit * scale * appearance.phase()));
        Contours contours = frame == null ? null : contours(frame, appearance.field(), section);

        // Parts and glyphs are numbered on the outline's mesh. On another, parts stay put and glyphs find a node.
        boolean remeshed = !mesh.nodes().equals(outline.mesh().nodes());
        double[] anchors = remeshed ? positions(outline.mesh(), null, 0) : points;
        Group selected = outline.parts().getOrDefault(appearance.selection(), Group.ofNodes());
        BitSet tinted = new BitSet();
        if (!remeshed) {
            Arrays.stream(selected.cells()).forEach(tinted::set);
        }
        FrameFacts known = frame == null ? null : facts.of(frame);
        IntUnaryOperator drawnNode = node ->
                remeshed && known != null ? known.nodeNearest(outline.mesh().node(node)) : node;
        List<Symbol> symbols = glyphs.of(outline).stream()
                .filter(glyph -> appearance.shows(Layer.GLYPHS) || glyph.owner().equals(appearance.selection()))
                .flatMap(glyph -> {
                    int node = drawnNode.applyAsInt(glyph.node());
                    Symbol symbol = Symbols.of(glyph, Vec3.at(points, 3 * node), outline.mesh(), appearance);
                    return mirrors.symbols(symbol, glyph, outline.mesh()).stream();
                })
                .collect(Collectors.toCollection(ArrayList::new));
        if (appearance.shows(Layer.NORMALS) && !remeshed) {
            symbols.addAll(NormalArrows.of(normals.of(outline), mesh, points, mirrors, ink));
        }
        List<Lines> lines = lines(mesh, mirrors, points, original, appearance, edgeColour(contours, section, ink));
        if (!remeshed) {
            lines.addAll(links(outline, mirrors, points, appearance));
        }
        List<Overlay> overlays = frame == null
                ? List.of()
                : frame.overlays().stream()
                        .filter(overlay -> appearance.shows(Layer.of(overlay)))
                        .toList();
        if (known != null && appearance.shows(Layer.MARKED)) {
            known.marked()
                    .forEach((spacing, ends) -> lines.add(
                            new Lines(points, mirrors.nodes(ends, mesh.nodeCount()), ink.marked(), 3, spacing)));
        }
        Markings markings = new Markings(mesh, points, mirrors, ink);
        overlays.stream()
                .flatMap(overlay -> markings.of(overlay, () -> sites.of(mesh)).stream())
                .filter(drawn -> drawn.ends().length > 0)
                .forEach(lines::add);
        return new Scenery(
                outline,
                frame,
                Surfaces.of(mesh, points, contours, tinted, ink, section),
                original,
                lines,
                symbols,
                Rod.ofMembers(outline, mirrors, remeshed ? mirrors.points(anchors) : points, appearance),
                new Lines(
                        points,
                        mirrors.nodes(
                                contacts(outline, appearance).map(drawnNode).toArray(), mesh.nodeCount()),
                        ink.tie(),
                        0),
                new Lines(anchors, tracing(outline.mesh(), selected), ink.selection(), 0),
                contours,
                overlays,
                known == null || !section ? Needles.NONE : new Needles(known.needles(overlays), mirrors),
                scale,
                section,
                ink);
    }

    /** A peak in a shell is what its designer looks for. In a section it is a singularity, such as a footing's edge. */
    private @Nullable Contours contours(Frame frame, String key, boolean section) {
        if (key.equals(Appearance.NO_FIELD) || frame.fields().isEmpty()) {
            return null;
        }
        Contours whole = contoursOf.of(frame.field(key).orElse(frame.fields().get(0)));
        return section ? facts.of(frame).withoutPeaks(whole) : whole;
    }

    /** Most of a section lies at the dark end of its colours, and there the mesh is what is studied. */
    private static int edgeColour(@Nullable Contours contours, boolean section, Ink ink) {
        return section && contours != null && contours.map() == ColourMap.SEQUENTIAL ? EDGE_ON_DARK : ink.edge();
    }

    private List<Lines> lines(
            Mesh mesh, Mirrors mirrors, double[] points, double[] original, Appearance appearance, int edge) {
        Ink ink = Ink.of(appearance.dark());
        int[] border = mirrors.nodes(edges.of(mesh).border(), mesh.nodeCount());
        List<Lines> lines = new ArrayList<>();
        if (appearance.shows(Layer.GHOST) && !Arrays.equals(points, original)) {
            int[] ghost =
                    border.length > 0 ? border : mirrors.nodes(edges.of(mesh).inner(), mesh.nodeCount());
            lines.add(new Lines(original, ghost, ink.ghost(), 1));
        }
        if (appearance.shows(Layer.EDGES)) {
            edges.of(mesh)
                    .bySpacing()
                    .forEach((spacing, ends) ->
                            lines.add(new Lines(points, mirrors.nodes(ends, mesh.nodeCount()), edge, 2, spacing)));
        }
        lines.add(new Lines(points, border, ink.border(), 3));
        return lines;
    }

    private static IntStream contacts(Outline outline, Appearance appearance) {
        return outline.parts().entrySet().stream()
                .filter(part -> appearance.shows(Layer.GLYPHS) && part.getKey().startsWith("bodies."))
                .flatMapToInt(part -> Arrays.stream(part.getValue().edges()));
    }

    /** The spokes from each tie's own node, which belongs to no cell, to nodes that follow it. */
    private static List<Lines> links(Outline outline, Mirrors mirrors, double[] points, Appearance appearance) {
        List<Lines> links = new ArrayList<>();
        for (Glyph glyph : outline.glyphs()) {
            if (glyph.kind() == Glyph.Kind.TIE && appearance.shows(Layer.GLYPHS)) {
                int[] followers = outline.parts()
                        .getOrDefault(glyph.owner(), Group.ofNodes())
                        .nodes();
                int[] ends = IntStream.iterate(0, i -> i < followers.length, i -> i + 1 + followers.length / MOST_LINKS)
                        .flatMap(i -> IntStream.of(glyph.node(), followers[i]))
                        .toArray();
                links.add(new Lines(
                        points,
                        mirrors.nodes(ends, outline.mesh().nodeCount()),
                        Ink.of(appearance.dark()).tie(),
                        3));
            }
        }
        return links;
    }

    private static int[] tracing(Mesh mesh, Group part) {
        int[] border = Edges.of(mesh, Arrays.stream(part.cells())).border();
        int[] lines = IntStream.concat(Arrays.stream(border), Arrays.stream(part.edges()))
                .toArray();
        return lines.length > 0 || part.cells().length > 0
                ? lines
                : Arrays.stream(part.nodes())
                        .flatMap(node -> IntStream.of(node, node))
                        .toArray();
    }

    private static double[] positions(Mesh mesh, @Nullable Frame frame, double scale) {
        double[] positions = new double[3 * mesh.nodeCount()];
        for (int node = 0; node < mesh.nodeCount(); node++) {
            Vec3 shift = frame == null
                    ? Vec3.ZERO
                    : Vec3.at(frame.displacement(), 3 * node).times(scale);
            mesh.node(node).plus(shift.isFinite() ? shift : Vec3.ZERO).store(positions, 3 * node);
        }
        return positions;
    }

    private static double naturalScale(Outline outline, Frame frame) {
        return outline.motion() == Motion.SMALL ? Magnification.ofSmall(frame) : 1;
    }

    /** A plate also lies in the xy plane, but it is held, loaded or displaced out of it. */
    private static boolean isSection(Outline outline, @Nullable Frame frame) {
        Box bounds = outline.mesh().bounds();
        return bounds.max().z() - bounds.min().z() <= FLAT * bounds.diagonal()
                && outline.glyphs().stream().allMatch(SceneryBuilder::actsInPlane)
                && (frame == null
                        || IntStream.range(0, frame.mesh().nodeCount())
                                .allMatch(node -> frame.displacement()[3 * node + 2] == 0));
    }

    private static boolean actsInPlane(Glyph glyph) {
        double z = Math.abs(glyph.direction().z());
        boolean turns = glyph.kind() == Glyph.Kind.MOMENT
                || glyph.kind() == Glyph.Kind.HELD_ROTATION
                || glyph.kind() == Glyph.Kind.ROTATIONAL_SPRING;
        return turns ? z > 1 - FLAT : z < FLAT;
    }
}
