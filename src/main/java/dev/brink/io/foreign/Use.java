package dev.brink.io.foreign;

import dev.brink.io.ModelDraft;
import dev.brink.mesh.StoredMesh;
import dev.brink.model.Model;
import dev.brink.numeric.Box;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Objects;

/** What a bare mesh can be made into. The materials are samples, for the user to replace. */
public enum Use {
    SHELL(
            "A shell",
            "Set the material and the thickness, which are samples. Then add supports, loads and an analysis."),
    FABRIC(
            "Fabric",
            "Set the fabric's stiffness and prestress, which are samples. Then add supports or cables, and a form analysis."),
    GROUND(
            "Ground",
            "Give each soil its strength, which is 0 for now. Then add supports, loads and a collapse analysis.");

    private final String label;
    private final String advice;

    Use(String label, String advice) {
        this.label = label;
        this.advice = advice;
    }

    public String label() {
        return label;
    }

    /** What is left for the user to do. */
    public String advice() {
        return advice;
    }

    public boolean suits(StoredMesh mesh) {
        if (mesh.tetrahedronCount() > 0) {
            return this == GROUND;
        }
        Box box = mesh.surface().bounds();
        return mesh.surface().cellCount() > 0
                && (this != GROUND || box.max().z() - box.min().z() <= 1e-9 * box.diagonal());
    }

    /** The model of a mesh that this suits, with a patch or a region for each of the mesh's {@link #pieces}. */
    public Model of(Model bare) {
        ModelDraft draft = new ModelDraft(bare);
        draft.set("notes", (advice + "\n\n" + bare.notes()).strip());
        if (this == SHELL) {
            draft.add("materials", "steel", 0)
                    .with("type", "elastic")
                    .with("E", "210 GPa")
                    .with("nu", 0.3);
            draft.add("sections", "wall", 0)
                    .with("type", "shell")
                    .with("material", "steel")
                    .with("thickness", "10 mm");
        } else if (this == FABRIC) {
            draft.add("sections", "cloth", 0)
                    .with("type", "fabric")
                    .with("warp_stiffness", "1000 kN/m")
                    .with("fill_stiffness", "800 kN/m")
                    .with("nu", 0.3)
                    .with("shear_stiffness", "40 kN/m")
                    .with("warp_prestress", "2 kN/m")
                    .with("fill_prestress", "2 kN/m");
        }
        Names names = new Names("mesh");
        for (String piece : pieces(Objects.requireNonNull(bare.mesh()))) {
            String name = names.unique(piece);
            if (this == GROUND) {
                addUnknownSoil(draft, name);
                draft.add("regions", name, 0).with("soil", name).with("cells", Model.MESH + piece);
            } else {
                draft.add("geometry", name, 0)
                        .with("type", "imported")
                        .with("cells", Model.MESH + piece)
                        .with("section", this == SHELL ? "wall" : "cloth");
            }
        }
        return draft.finish().model();
    }

    /** A soil of no strength, which cannot pass for a real one. */
    public static void addUnknownSoil(ModelDraft draft, String name) {
        draft.add("soils", name, 0).with("type", "mohr-coulomb").with("c", 0).with("phi", 0);
    }

    /** The finest of the mesh's groups that have each element once between them, or else the one that has them all. */
    static List<String> pieces(StoredMesh mesh) {
        boolean solid = mesh.tetrahedronCount() > 0;
        int count = solid ? mesh.tetrahedronCount() : mesh.surface().cellCount();
        List<String> whole = new ArrayList<>();
        List<String> pieces = new ArrayList<>();
        BitSet taken = new BitSet();
        mesh.parts().forEach((name, part) -> {
            if (part.kind() != (solid ? StoredMesh.Kind.TETRAHEDRA : StoredMesh.Kind.CELLS)) {
                return;
            }
            if (part.size() == count) {
                whole.add(name);
            } else if (Arrays.stream(part.members()).noneMatch(taken::get)) {
                pieces.add(name);
                Arrays.stream(part.members()).forEach(taken::set);
            }
        });
        return taken.cardinality() == count || whole.isEmpty() ? pieces : whole.subList(0, 1);
    }
}
