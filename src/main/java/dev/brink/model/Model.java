package dev.brink.model;

import dev.brink.mesh.StoredMesh;
import dev.brink.model.shape.Key;
import dev.brink.model.shape.Pair;
import dev.brink.model.shape.RecordShape;
import dev.brink.model.shape.Triple;
import dev.brink.model.shape.Word;
import dev.brink.model.units.Dimension;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A whole model. Its maps keep the author's order, and nothing in it is ever changed. */
public record Model(
        @Key(doc = "What the model is called.", otherwise = "''")
        String title,

        @Key(doc = "For the reader: what it shows, and what to try.", otherwise = "''", role = Key.Role.PROSE)
        String notes,

        @Key(doc = "The units of every bare number. Angles are in degrees.") @Nullable
        Units units,

        @Key(doc = "Named values that any number in the model may use.", otherwise = "{}")
        Map<String, Parameter> parameters,

        @Key(
                doc = "Rows of two random parameters and Pearson's coefficient between them.",
                otherwise = "[]",
                role = Key.Role.SELF_CHECKED)
        List<Triple> correlations,

        @Key(doc = "What the parts are made of.", otherwise = "{}")
        Map<String, Material> materials,

        @Key(doc = "A material with a thickness.", otherwise = "{}")
        Map<String, Section> sections,

        @Key(doc = "Patches of surface. They are joined wherever they meet.", otherwise = "{}")
        Map<String, Patch> geometry,

        @Key(doc = "Holes and notches in the polygons of a shell.", otherwise = "{}")
        Map<String, Cutout> cutouts,

        @Key(doc = "Edges along which the patches are not joined.", refers = "places") @Nullable
        List<String> slits,

        @Key(
                doc = "Consistent turns patches over to agree with the first patch that they are joined to.",
                words = {"as-given", "consistent"},
                otherwise = "as-given")
        Word normals,

        @Key(
                doc = "What the ground's section stands for: long ground, or ground that is round about the y axis.",
                words = {"plane-strain", "axisymmetric"},
                otherwise = "plane-strain")
        String idealisation,

        @Key(doc = "What the ground is made of.", otherwise = "{}")
        Map<String, Soil> soils,

        @Key(doc = "Polygons of ground in section, with y up. They are joined wherever they meet.", otherwise = "{}")
        Map<String, Region> regions,

        @Key(doc = "Shapes that are cut out of the ground.", otherwise = "{}")
        Map<String, Hole> holes,

        @Key(doc = "Named lines on the ground's outline or inside it.", otherwise = "{}")
        Map<String, Line> lines,

        @Key(doc = "Ground in three dimensions, with z up. A model has one at most.", otherwise = "{}")
        Map<String, Solid> solids,

        @Key(doc = "Named parts of a solid's boundary, for footings and loads.", otherwise = "{}")
        Map<String, Pad> pads,

        @Key(doc = "Rigid footings, walls and blocks, against the ground or in it.", otherwise = "{}")
        Map<String, Body> bodies,

        @Key(doc = "Joints, seams and faces of walls, with strengths of their own.", otherwise = "{}")
        Map<String, Interface> interfaces,

        @Key(
                doc = "Named points on the geometry. Each gets a node.",
                otherwise = "{}",
                dimension = Dimension.LENGTH,
                sample = "[0, 0, 0]")
        Map<String, Triple> points,

        @Key(doc = "Rigid bodies that tie parts of the structure together.", otherwise = "{}")
        Map<String, Tie> ties,

        @Key(
                doc = "Named points off the geometry, for members to end at.",
                otherwise = "{}",
                dimension = Dimension.LENGTH,
                sample = "[0, 0, 0]")
        Map<String, Triple> anchors,

        @Key(doc = "Cables and struts.", otherwise = "{}") Map<String, Member> members,

        @Key(doc = "What holds the structure or the ground.", otherwise = "{}")
        Map<String, Support> supports,

        @Key(doc = "The loads at a load factor of 1.", otherwise = "{}")
        Map<String, Load> loads,

        @Key(doc = "Values to plot and report.", otherwise = "{}")
        Map<String, Monitor> monitors,

        @Key(doc = "Departures from the perfect geometry, for path analyses to use.", otherwise = "{}")
        Map<String, Imperfection> imperfections,

        @Key(doc = "What to compute. The first is the default.", otherwise = "{}")
        Map<String, Analysis> analyses,

        @Key(doc = "Published or measured curves to draw on the plot.", otherwise = "{}")
        Map<String, Reference> references,

        @Key(doc = "A mesh that another program made. Its groups are places, such as mesh.top.") @Nullable
        StoredMesh mesh) {
    /** What the name of each place on the stored mesh starts with. */
    public static final String MESH = "mesh.";

    /** The version of the file format, which a file states as {@code brink: 1}. */
    public static final int FORMAT = 1;

    /** What one item of a section is called. */
    public static String singular(String section) {
        return section.replaceFirst("ies$", "y").replaceFirst("s$", "");
    }

    /** The parameters that have a distribution. */
    public Map<String, Parameter> randomParameters() {
        Map<String, Parameter> random = new LinkedHashMap<>(parameters);
        random.values().removeIf(parameter -> !parameter.isRandom());
        return random;
    }

    public boolean isRound() {
        return idealisation.equals("axisymmetric");
    }

    /** What a key measures here. Round ground has no length out of the plane, so its forces are whole. */
    public Dimension dimensionOf(Key key) {
        return switch (key.dimension()) {
            case FORCE_PER_LENGTH -> isRound() ? Dimension.FORCE : key.dimension();
            case MOMENT_PER_LENGTH -> isRound() ? Dimension.MOMENT : key.dimension();
            default -> key.dimension();
        };
    }

    public boolean isGround() {
        return !regions.isEmpty() || !solids.isEmpty();
    }

    /** Whether it is of ground in three dimensions. */
    public boolean isSolid() {
        return !solids.isEmpty() || (isGround() && mesh != null && mesh.tetrahedronCount() > 0);
    }

    /** Whether there is anything to mesh. */
    public boolean hasGeometry() {
        return isGround() || !geometry.isEmpty() || mesh != null;
    }

    /** Whether it has a stored mesh, of which nothing is made yet. */
    public boolean isBareMesh() {
        return mesh != null && !isGround() && geometry.isEmpty() && members.isEmpty();
    }

    /** The part of a stored mesh that a place such as {@code mesh.top} names. */
    public static StoredMesh.Part part(StoredMesh mesh, String place) {
        return Objects.requireNonNull(mesh.parts().get(place.substring(MESH.length())), place);
    }

    /** Whether a section has items, or could have: ground has no use for patches, nor a structure for soils. */
    public boolean uses(String key) {
        return !section(key).isEmpty() || Disciplines.suits(this, key);
    }

    /** Whether an item such as {@code loads.snow} is of a kind that suits the rest: of ground, or of a structure. */
    public boolean accepts(String item) {
        return Disciplines.strays(this).stream()
                .noneMatch(problem -> problem.path().equals(item));
    }

    /** The items of the section with this key, such as {@code materials}. */
    public Map<?, ?> section(String key) {
        return (Map<?, ?>) Objects.requireNonNull(
                RecordShape.of(Model.class).slot(key).orElseThrow().valueIn(this));
    }

    /** The names of the points that are not on the geometry. */
    public List<String> ownNodes() {
        return Stream.concat(ties.keySet().stream(), anchors.keySet().stream()).toList();
    }

    /** The corners of each body that has a shape. */
    public Map<String, List<Pair>> blocks() {
        Map<String, List<Pair>> blocks = new LinkedHashMap<>();
        bodies.forEach((name, body) -> blocks.put(name, body.corners()));
        blocks.values().removeIf(List::isEmpty);
        return blocks;
    }

    public boolean isFabric(Patch patch) {
        return sections.get(patch.section()) instanceof Section.Fabric;
    }

    /** The name of every point, edge and face that something can be attached to. */
    public Map<String, Place> places() {
        Map<String, Place> places = new LinkedHashMap<>();
        points.keySet().forEach(name -> places.put(name, Place.POINT));
        ownNodes().forEach(name -> places.put(name, Place.POINT));
        geometry.forEach((name, patch) -> {
            places.put(name, Place.FACE);
            patch.parts().forEach((part, place) -> places.put(name + "." + part, place));
        });
        cutouts.keySet().forEach(name -> places.put(name, Place.EDGE));
        regions.forEach(
                (name, region) -> addPolygon(name, Place.FACE, region.corners().size(), places));
        holes.forEach((name, hole) -> addPolygon(
                name,
                Place.EDGE,
                hole instanceof Hole.Polygon polygon ? polygon.corners().size() : 0,
                places));
        lines.keySet().forEach(name -> places.put(name, Place.EDGE));
        solids.forEach((name, solid) -> solid.faces().forEach(face -> places.put(name + "." + face, Place.FACE)));
        pads.keySet().forEach(name -> places.put(name, Place.FACE));
        blocks().forEach((name, corners) -> addPolygon(name, Place.EDGE, corners.size(), places));
        if (mesh != null) {
            mesh.parts().forEach((name, part) -> places.put(MESH + name, Place.of(part.kind())));
        }
        return places;
    }

    private static void addPolygon(String name, Place whole, int edges, Map<String, Place> places) {
        places.put(name, whole);
        places.put(name + ".boundary", Place.EDGE);
        for (int k = 1; k <= edges; k++) {
            places.put(name + ".edge" + k, Place.EDGE);
        }
    }
}
