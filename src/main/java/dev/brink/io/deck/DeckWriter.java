package dev.brink.io.deck;

import dev.brink.analysis.Analyses;
import dev.brink.analysis.shell.Posed;
import dev.brink.io.TextFiles;
import dev.brink.mesh.Mesh;
import dev.brink.model.Analysis;
import dev.brink.model.InvalidModelException;
import dev.brink.model.Material;
import dev.brink.model.Member;
import dev.brink.model.Model;
import dev.brink.model.Patch;
import dev.brink.model.Scope;
import dev.brink.model.Section;
import dev.brink.model.Support;
import dev.brink.model.Validator;
import dev.brink.numeric.Cancellation;
import dev.brink.numeric.Execution;
import dev.brink.numeric.Vec3;
import dev.brink.structure.system.RigidTie;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** One analysis of a model of shells, with the stages before it, as a deck in the dialect of CalculiX. */
public final class DeckWriter {
    /** A slope of hardening becomes one more row of the table, so much plastic strain further on. */
    private static final double FAR_STRAIN = 10;

    private final Scope scope;
    private final Model model;
    private final Posed posed;
    private final DeckText deck = new DeckText();

    private DeckWriter(Scope scope, String analysis) {
        this.scope = scope;
        model = scope.model();
        posed = Posed.of(
                scope, analysis, new Execution(Runtime.getRuntime().availableProcessors(), new Cancellation()));
    }

    /** Gives warnings. An empty name stands for the model's first analysis. */
    public static List<String> write(Model model, String analysis, Path file) throws IOException {
        Scope scope = Validator.scopeOf(model);
        requireShells(model);
        String name = Analyses.chosen(model, analysis);
        Analysis chosen = model.analyses().get(name);
        if (!(chosen instanceof Analysis.Static
                || chosen instanceof Analysis.Buckling
                || chosen instanceof Analysis.Path)) {
            throw new InvalidModelException(
                    "analyses." + name,
                    "a deck can hold only a static, buckling or path analysis; choose one with --analysis");
        }
        DeckWriter writer = new DeckWriter(scope, name);
        writer.writeMesh();
        List<String> warnings = new StepWriter(scope, writer.posed, writer.deck).write();
        TextFiles.write(file, writer.deck.toString());
        return warnings;
    }

    private static void requireShells(Model model) {
        if (model.geometry().isEmpty()) {
            throw new InvalidModelException("", "only a model of shells can be written as a deck");
        }
        for (String section : List.of("geometry", "members", "supports")) {
            model.section(section).forEach((name, item) -> {
                if (item instanceof Member
                        || item instanceof Support.Springy
                        || (item instanceof Patch patch && model.isFabric(patch))) {
                    throw new InvalidModelException(
                            section + "." + name, "fabric, members and springs cannot be written as a deck");
                }
            });
        }
    }

    private void writeMesh() {
        Mesh mesh = posed.mesh();
        String title = model.title().replaceAll("[^ -~]", "?");
        deck.line("*HEADING");
        deck.line(
                "Brink: " + title.substring(0, Math.min(title.length(), 40)),
                "Units: " + scope.units().length() + " " + scope.units().force());
        deck.line("*NODE", "NSET=NALL");
        // After the mesh's own comes a node for each tie, whose displacements are that tie's rotations.
        List<Vec3> nodes = Stream.concat(
                        mesh.nodes().stream(), posed.ties().stream().map(tie -> mesh.node(tie.leader())))
                .toList();
        for (int node = 0; node < nodes.size(); node++) {
            deck.line(
                    node + 1,
                    nodes.get(node).x(),
                    nodes.get(node).y(),
                    nodes.get(node).z());
        }
        Map<String, String> materials = new HashMap<>();
        model.geometry().forEach((name, patch) -> {
            Section.Shell section =
                    (Section.Shell) Objects.requireNonNull(model.sections().get(patch.section()));
            String set = writeCells(name, mesh);
            deck.line(
                    "*SHELL SECTION",
                    "ELSET=" + set,
                    "MATERIAL=" + materials.computeIfAbsent(section.material(), deck::name));
            deck.line(scope.number(section.thickness()), scope.count(section.layers()));
        });
        model.materials().forEach((name, material) -> {
            if (materials.containsKey(name)) {
                writeMaterial(materials.get(name), material);
            }
        });
        for (int k = 0; k < posed.ties().size(); k++) {
            RigidTie tie = posed.ties().get(k);
            deck.line(
                    "*RIGID BODY",
                    "NSET=" + deck.nodeSet("tied", tie.followers()),
                    "REF NODE=" + (tie.leader() + 1),
                    "ROT NODE=" + (mesh.nodeCount() + k + 1));
        }
    }

    private String writeCells(String patch, Mesh mesh) {
        String set = deck.name(patch);
        int[] all = mesh.union(List.of(patch)).cells();
        for (int corners : List.of(3, 4)) {
            int[] cells = Arrays.stream(all)
                    .filter(cell -> mesh.cornerCount(cell) == corners)
                    .toArray();
            if (cells.length > 0) {
                deck.line("*ELEMENT", "TYPE=S" + corners, "ELSET=" + set);
            }
            for (int cell : cells) {
                deck.line(IntStream.concat(IntStream.of(cell), Arrays.stream(mesh.cell(cell)))
                        .mapToObj(index -> index + 1)
                        .toArray());
            }
        }
        return set;
    }

    /** A metal yields only in a path analysis. */
    private void writeMaterial(String name, Material material) {
        deck.line("*MATERIAL", "NAME=" + name);
        deck.line("*ELASTIC");
        deck.line(scope.number(material.youngsModulus()), scope.number(material.poissonsRatio()));
        if (!(material instanceof Material.Metal metal)
                || !(posed.steps().get(0).analysis() instanceof Analysis.Path)) {
            return;
        }
        double stress = scope.number(metal.yieldStress());
        double strain = 0;
        deck.line("*PLASTIC");
        deck.line(stress, strain);
        for (int k = 0; k < metal.stresses().size(); k++) {
            stress = scope.number(metal.stresses().get(k));
            strain = scope.number(metal.plasticStrains().get(k));
            deck.line(stress, strain);
        }
        if (scope.number(metal.hardening()) > 0) {
            deck.line(stress + FAR_STRAIN * scope.number(metal.hardening()), strain + FAR_STRAIN);
        }
    }
}
