package dev.brink.ui.state;

import static org.assertj.core.api.Assertions.assertThat;

import dev.brink.io.Examples;
import dev.brink.io.ModelEdits;
import dev.brink.io.ModelFile;
import dev.brink.io.Properties;
import dev.brink.io.Property;
import dev.brink.model.InvalidModelException;
import dev.brink.model.Model;
import dev.brink.model.shape.RecordShape;
import dev.brink.model.shape.Slot;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Seeded sequences of every kind of edit, sound or not, on a model of each kind. */
class AnyEditsTest {
    private static final List<String> TEXTS = List.of(
            "0",
            "2.5",
            "-1e-3",
            "2*pi",
            "3 mm",
            "1, 2, 3",
            "1,5",
            "",
            "x",
            "null",
            "yes",
            "a: #b",
            "'φ'",
            "two\nlines ");

    @TempDir
    Path folder;

    @ParameterizedTest
    @ValueSource(strings = {"hinged-roof", "channel-column", "hypar", "tunnel", "slope-reliability"})
    void undoRetracesEveryStepAndEachSavedModelOpensTheSame(String example) throws IOException {
        Random random = new Random(example.hashCode());
        Document document = new Document();
        document.open(Examples.open(example).model(), null);
        Deque<Model> trail = new ArrayDeque<>(List.of(document.model()));
        Path file = folder.resolve("model.brink.yaml");
        for (int step = 0; step < 80; step++) {
            int kind = random.nextInt(8);
            if (kind == 0 && trail.size() > 1) {
                document.undo();
                trail.pop();
            } else if (kind == 1) {
                IntStream.range(0, 3).forEach(moment -> document.drag(edited(document.model(), random)));
                (random.nextBoolean() ? (Runnable) document::endDrag : (Runnable) document::cancelDrag).run();
            } else {
                document.edit(edited(document.model(), random));
            }
            if (!document.model().equals(trail.peek())) {
                trail.push(document.model());
                ModelFile.write(document.model(), file);
                Model reopened = ModelFile.read(file).model();
                assertThat(reopened).isEqualTo(document.model());
                assertThat(file).hasContent(ModelFile.format(reopened));
            }
        }
        assertThat(trail).hasSizeGreaterThan(15);
        for (Model expected : trail) {
            assertThat(document.model()).isEqualTo(expected);
            document.undo();
        }
        assertThat(document.isModified()).isFalse();
        IntStream.range(1, trail.size()).forEach(step -> document.redo());
        assertThat(document.model()).isEqualTo(trail.peek());
    }

    private static Model edited(Model model, Random random) {
        List<String> items = Properties.sections().stream()
                .flatMap(section ->
                        model.section(section.name()).keySet().stream().map(name -> section.name() + "." + name))
                .toList();
        try {
            int kind = random.nextInt(8);
            if (kind == 0) {
                return ModelEdits.remove(model, any(items, random));
            }
            if (kind == 1) {
                Slot section = any(Properties.sections(), random);
                List<RecordShape> kinds = ModelEdits.kinds(section);
                return ModelEdits.add(
                        model,
                        section,
                        "new" + random.nextInt(9),
                        kinds.isEmpty() ? "" : any(kinds, random).kind());
            }
            Property property = any(Properties.of(model, kind == 2 ? "" : any(items, random)), random);
            boolean offered = !property.options().isEmpty() && random.nextBoolean();
            return ModelEdits.set(model, property.path(), any(offered ? property.options() : TEXTS, random));
        } catch (InvalidModelException refused) {
            return model;
        }
    }

    private static <T> T any(List<T> things, Random random) {
        return things.get(random.nextInt(things.size()));
    }
}
