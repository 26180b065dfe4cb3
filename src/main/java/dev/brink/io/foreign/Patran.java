package dev.brink.io.foreign;

import dev.brink.io.ModelDraft;
import dev.brink.io.Numerals;
import dev.brink.io.Tokens;
import dev.brink.mesh.StoredMesh;
import dev.brink.model.InvalidModelException;
import dev.brink.model.Model;
import dev.brink.numeric.Vec3;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;

/**
 * The PATRAN 2.5 neutral file: packets of fixed-width cards, each after a header that says how many follow.
 *
 * <p>For limit analysis, Li2014 (appendix, 2.6) marks each kind of boundary by a pressure that is a whole number.
 */
public final class Patran implements Format {
    private static final List<String> BOUNDARIES = List.of("free", "loaded", "symmetric", "fixed");
    private static final Map<Integer, Figure> FIGURES =
            Map.of(2, Figure.LINE, 3, Figure.TRIANGLE, 4, Figure.QUADRILATERAL, 5, Figure.TETRAHEDRON);
    private static final Map<Integer, String> NOT_TAKEN = Map.of(
            3, "materials",
            4, "element properties",
            7, "nodal forces",
            8, "nodal displacements",
            10, "nodal temperatures",
            11, "element temperatures");

    @Override
    public String name() {
        return "Patran neutral file";
    }

    @Override
    public List<String> extensions() {
        return List.of(".neu", ".out", ".pat", ".ntl");
    }

    @Override
    public void read(Source source, Intake intake) {
        new Reading(intake).read(new Tokens(source.text(intake), "", 1));
    }

    /** One line, whose fields may touch. */
    private record Card(String text, int line) {
        String field(int start, int width) {
            return text.substring(Math.min(start, text.length()), Math.min(start + width, text.length()))
                    .strip();
        }

        int integer(int start, int width) {
            return field(start, width).isEmpty() ? 0 : Numerals.integer(field(start, width), this::fault);
        }

        double real(int index) {
            return Numerals.real(field(16 * index, 16), this::fault);
        }

        InvalidModelException fault(String message) {
            return new InvalidModelException("", message, line);
        }
    }

    private record Packet(Card header, List<Card> cards) {
        int id() {
            return header.integer(2, 8);
        }

        int variant() {
            return header.integer(10, 8);
        }

        Card card(int index) {
            if (index >= cards.size()) {
                throw header.fault("this packet has too few cards");
            }
            return cards.get(index);
        }

        /** One of the whole numbers that stand ten to a card, after the first card. */
        int listed(int index) {
            return card(1 + index / 10).integer(8 * (index % 10), 8);
        }
    }

    private record GroupKey(String name, StoredMesh.Kind kind) {}

    private static final class Reading {
        private final Intake intake;
        private final MeshBuilder mesh;
        private final Numbering nodes = new Numbering("node");
        private final Numbering elements = new Numbering("element");
        private final Map<GroupKey, MeshBuilder.Members> groups = new HashMap<>();
        private final Map<String, String> boundaries = new HashMap<>();

        Reading(Intake intake) {
            this.intake = intake;
            mesh = new MeshBuilder(intake);
        }

        void read(Tokens file) {
            for (Packet packet = next(file); packet.header.integer(0, 2) != 99; packet = next(file)) {
                take(packet.header.integer(0, 2), packet);
            }
            StoredMesh built = mesh.finish();
            if (boundaries.containsKey("loaded") && Use.GROUND.suits(built)) {
                poseCollapse(built);
            }
        }

        private static Packet next(Tokens file) {
            if (file.remaining() == 0) {
                throw file.fault("it ends too soon, without the closing packet 99");
            }
            int line = file.line();
            Card header = new Card(file.restOfLine(), line);
            int count = header.integer(0, 2) == 99 ? 0 : header.integer(18, 8);
            List<Card> cards = new ArrayList<>();
            while (cards.size() < count) {
                if (file.remaining() == 0) {
                    throw header.fault(
                            "this packet counts " + count + " cards, but the file ends after " + cards.size());
                }
                cards.add(new Card(file.restOfLine(), line + 1 + cards.size()));
            }
            return new Packet(header, cards);
        }

        private void take(int type, Packet packet) {
            switch (type) {
                case 1 -> addNode(packet);
                case 2 -> addElement(packet);
                case 6 -> addBoundary(packet);
                case 7, 8 ->
                    group((type == 7 ? "forces" : "held") + packet.variant(), StoredMesh.Kind.NODES)
                            .add(nodes.index(packet.id(), packet.header::fault));
                case 21 -> addComponent(packet);
                case 14 -> throw packet.header.fault("multi-point constraints (packet 14) are not supported");
                case 0, 3, 4, 10, 11, 25, 26 -> {}
                default -> intake.ignore("packet " + type);
            }
            if (NOT_TAKEN.containsKey(type)) {
                intake.warn("The file's " + NOT_TAKEN.get(type) + " (packet " + type + ") were not taken over.");
            }
        }

        private void addNode(Packet packet) {
            Card card = packet.card(0);
            int index = mesh.addNode(new Vec3(card.real(0), card.real(1), card.real(2)), card::fault);
            nodes.define(packet.id(), index, card::fault);
        }

        private void addElement(Packet packet) {
            Card header = packet.header;
            Figure figure = FIGURES.get(packet.variant());
            if (figure == null) {
                String shape =
                        Map.of(7, "a wedge", 8, "a hexahedron").getOrDefault(packet.variant(), "of an unknown shape");
                throw header.fault("element " + packet.id() + " is " + shape
                        + ", which is not supported; use triangles, quadrilaterals or tetrahedra");
            }
            int count = packet.card(0).integer(0, 8);
            if (count < figure.corners() || count > 64) {
                throw packet.card(0).fault("an element of this shape cannot have " + count + " nodes");
            }
            int[] corners = IntStream.range(0, count)
                    .map(k -> nodes.index(packet.listed(k), header::fault))
                    .toArray();
            int index = mesh.addElement(figure, corners, header::fault);
            elements.define(packet.id(), index, header::fault);
            group(
                            (figure == Figure.LINE ? "bars" : "property")
                                    + Math.abs(packet.card(0).integer(16, 8)),
                            figure.kind())
                    .add(index);
        }

        /** The first card flags the element's loaded nodes in columns 10 to 17, and then numbers the edge. */
        private void addBoundary(Packet packet) {
            Card flags = packet.card(0);
            MeshBuilder.Element element = mesh.element(elements.index(packet.id(), packet.header::fault));
            int count = element.figure().corners();
            int[] corners = IntStream.range(0, count)
                    .filter(k -> flags.integer(9 + k, 1) == 1)
                    .toArray();
            boolean solid = element.figure() == Figure.TETRAHEDRON;
            int edge = flags.integer(17, 2);
            if (corners.length == 0 && !solid && flags.integer(0, 1) == 0 && edge >= 1 && edge <= count) {
                corners = new int[] {edge - 1, edge % count};
            }
            double value = Math.abs(packet.card(1).real(0));
            if (corners.length != (solid ? 3 : 2)
                    || count == 2
                    || value != Math.rint(value)
                    || value < 1
                    || value > 999) {
                intake.warn(
                        "The file's distributed loads (packet 6) that are not boundary numbers were not taken over.");
                return;
            }
            int[] side = Arrays.stream(corners).map(k -> element.nodes()[k]).toArray();
            if (!solid && element.figure().isQuadratic(element.nodes().length)) {
                int first = (corners[0] + 1) % count == corners[1] ? corners[0] : corners[1];
                side = new int[] {side[0], side[1], element.nodes()[count + first]};
            }
            Figure figure = solid ? Figure.TRIANGLE : Figure.LINE;
            String name = value <= BOUNDARIES.size() ? BOUNDARIES.get((int) value - 1) : "boundary" + (int) value;
            MeshBuilder.Members group = group(name, figure.kind());
            group.add(mesh.addElement(figure, side, flags::fault));
            boundaries.put(name, group.place());
            intake.warn("Pressures that are whole numbers were read as kinds of boundary: "
                    + "1 is free, 2 loaded, 3 symmetric and 4 fixed.");
        }

        /** Pairs of a type and a number. Type 5 is a node, and 6 to 12 are elements, with hundreds for their order. */
        private void addComponent(Packet packet) {
            String name = packet.card(0).text().strip();
            for (int k = 0; k + 1 < packet.variant(); k += 2) {
                int type = packet.listed(k) % 100;
                if (type == 5) {
                    group(name, StoredMesh.Kind.NODES).add(nodes.index(packet.listed(k + 1), packet.header::fault));
                } else if (type >= 6 && type <= 12) {
                    int element = elements.index(packet.listed(k + 1), packet.header::fault);
                    group(name, mesh.element(element).figure().kind()).add(element);
                }
            }
        }

        private MeshBuilder.Members group(String name, StoredMesh.Kind kind) {
            return groups.computeIfAbsent(new GroupKey(name, kind), key -> mesh.group(name, kind));
        }

        /** The file has no soil, so the answer is the bearing factor Nc until the user gives it one. */
        private void poseCollapse(StoredMesh built) {
            ModelDraft model = intake.model();
            model.add("parameters", "c", 0).with("value", 1).with("description", "Cohesion");
            model.add("parameters", "phi", 0).with("value", 0).with("description", "Angle of friction");
            intake.warn(
                    "The file gives no soil. Brink takes it to be weightless, with the parameters c = 1 and phi = 0.");
            Names names = new Names("mesh");
            for (String piece : Use.pieces(built)) {
                String name = names.unique(piece);
                model.add("soils", name, 0)
                        .with("type", "mohr-coulomb")
                        .with("c", "c")
                        .with("phi", "phi");
                model.add("regions", name, 0).with("soil", name).with("cells", Model.MESH + piece);
            }
            boundaries.keySet().stream().sorted().forEach(name -> {
                String place = Objects.requireNonNull(boundaries.get(name));
                switch (name) {
                    case "loaded" ->
                        model.add("loads", name, 0)
                                .with("type", "surface")
                                .with("at", place)
                                .with("pressure", 1);
                    // A smooth wall asks the same of the ground as a line of symmetry, and needs no one normal.
                    case "symmetric" ->
                        model.add("supports", name, 0)
                                .with("type", "rigid")
                                .with("at", place)
                                .with("roughness", 0);
                    case "fixed" ->
                        model.add("supports", name, 0).with("type", "fixed").with("at", place);
                    case "free" -> {}
                    default -> intake.warn("Nothing acts on " + place + ", whose number has no fixed meaning.");
                }
            });
            model.add("analyses", "collapse", 0)
                    .with("type", "collapse")
                    .with("multiply", "loaded")
                    .with("label", "Pressure on the loaded boundary")
                    .with("measures", "pressure");
        }
    }
}
