package dev.brink.edit;

import dev.brink.analysis.Analyses;
import dev.brink.edit.draw.Drawing;
import dev.brink.edit.draw.Plane;
import dev.brink.edit.draw.Stroke;
import dev.brink.edit.draw.Tool;
import dev.brink.edit.offer.Offer;
import dev.brink.io.ModelEdits;
import dev.brink.io.ModelFile;
import dev.brink.mesh.Mesh;
import dev.brink.model.Attached;
import dev.brink.model.Model;
import dev.brink.numeric.Cancellation;
import dev.brink.numeric.Vec3;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/** Draws models as a user would type them. */
public final class Sketches {
    private Sketches() {}

    public static Model start(Discipline discipline) {
        return discipline.start(ModelEdits.blank());
    }

    public static Model parse(String yaml) {
        return ModelFile.parse("brink: 1\nunits: {length: m, force: kN}\n" + yaml)
                .model();
    }

    /** Each entry is typed in turn. "arc" makes the next segment an arc, and an empty entry ends the line. */
    public static Model draw(Model model, Tool tool, String... entries) {
        Stroke stroke = new Stroke(tool, tool == Tool.REVOLVE ? new Plane(1, 0) : Plane.XY);
        Drawing drawing = new Drawing(model);
        Optional<Edit> edit = Optional.empty();
        for (String entry : entries) {
            if (entry.equals("arc")) {
                stroke.setArc(true);
            } else {
                edit = entry.isEmpty() ? stroke.finish(drawing) : stroke.type(drawing, entry, Vec3.ZERO);
            }
        }
        return edit.orElseThrow().model();
    }

    public static Model take(List<Offer> offers, String label) {
        return offers.stream()
                .filter(offer -> offer.label().startsWith(label))
                .findFirst()
                .orElseThrow()
                .edit()
                .get()
                .model();
    }

    public static Mesh mesh(Model model) {
        return Analyses.preview(model, new Cancellation()).mesh();
    }

    /** The length of mesh that an item acts on. */
    public static double lengthUnder(Model model, String item) {
        Mesh mesh = mesh(model);
        int[] ends = mesh.union(((Attached) Items.get(model, item)).at()).edges();
        return IntStream.range(0, ends.length / 2)
                .mapToDouble(k -> mesh.node(ends[2 * k]).distanceTo(mesh.node(ends[2 * k + 1])))
                .sum();
    }
}
