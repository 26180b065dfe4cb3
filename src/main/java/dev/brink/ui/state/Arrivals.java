package dev.brink.ui.state;

import dev.brink.io.foreign.Use;
import dev.brink.mesh.StoredMesh;
import dev.brink.model.Model;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Tells what was changed in a file of another program, and offers what can be made of a bare mesh. */
final class Arrivals {
    private static final String REMARKS = "import";
    private static final String USES = "bare mesh";
    private static final int MOST_REMARKS = 3;

    private final Workbench bench;
    private final Threads threads;
    private @Nullable StoredMesh offered;

    Arrivals(Workbench bench, Threads threads) {
        this.bench = bench;
        this.threads = threads;
        bench.document().opened().watch(() -> bench.notices().withdraw(REMARKS));
        bench.document().changed().watch(this::offerUses);
    }

    /** For the model that has just been opened. */
    void announce(Path file, List<String> warnings) {
        bench.log().add("Imported " + file, String.join("\n", warnings));
        if (!warnings.isEmpty()) {
            String first = warnings.stream().limit(MOST_REMARKS).collect(Collectors.joining(" "));
            String more = warnings.size() > MOST_REMARKS ? " There is more in the model's notes." : "";
            bench.notices().post(REMARKS, "Imported " + file.getFileName() + ". " + first + more);
        }
    }

    /** The offer is made once for a mesh, and again when undo leaves it bare. */
    @SuppressWarnings("ReferenceEquality") // Edits share the mesh, and comparing two takes as long as they are large.
    private void offerUses() {
        StoredMesh mesh = bench.model().isBareMesh() ? bench.model().mesh() : null;
        if (mesh == offered) {
            return;
        }
        offered = mesh;
        Notices.Answer[] answers = Stream.of(Use.values())
                .filter(use -> mesh != null && use.suits(mesh))
                .map(use -> new Notices.Answer(use.label(), () -> make(use)))
                .toArray(Notices.Answer[]::new);
        if (answers.length == 0) {
            bench.notices().withdraw(USES);
        } else {
            bench.notices().post(USES, "This is a bare mesh. What should be made of it?", answers);
        }
    }

    private void make(Use use) {
        Model bare = bench.model();
        threads.files().execute(() -> {
            try {
                Model made = use.of(bare);
                threads.window().execute(() -> {
                    if (bench.model().equals(bare)) {
                        bench.document().edit(made);
                        bench.notices().post(REMARKS, use.advice());
                    }
                });
            } catch (RuntimeException | OutOfMemoryError e) {
                threads.window().execute(() -> bench.notices().post(REMARKS, Failures.describe(e)));
            }
        });
    }
}
