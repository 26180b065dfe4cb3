package dev.brink.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import dev.brink.analysis.Analyses;
import dev.brink.mesh.Mesh;
import dev.brink.model.Model;
import dev.brink.model.Problem;
import dev.brink.model.Validator;
import dev.brink.model.shape.RecordShape;
import dev.brink.numeric.Cancellation;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class GroundFormatTest {
    private final Model model = Samples.everyGroundKey();

    @Test
    void theFrozenSampleIsValidAndSurvivesSavingAndEditing() {
        assertThat(Validator.check(model)).isEmpty();
        assertThat(ModelFile.parse(ModelFile.format(model)).model()).isEqualTo(model);
        for (Property property : Samples.properties(model)) {
            assertThat(ModelEdits.set(model, property.path(), property.text()))
                    .as(property.path())
                    .isEqualTo(model);
        }
    }

    @Test
    void itMeshesWithAGroupForEveryPlace() {
        Mesh mesh = Analyses.preview(model, new Cancellation()).mesh();

        assertThat(mesh.groups().keySet()).isEqualTo(model.places().keySet());
        // Less the pit, and a regular dodecagon, whose area is three times its radius squared.
        assertThat(mesh.area()).isCloseTo(200 - 12 - 0.75, within(1e-9));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            soils.soft       | c_gain=0; datum=; tensile_strength=
            bodies.pad       | roughness=1; moves=; angle=0; pivot=
            loads.prop       | through=; moment=0
            analyses.bearing | sense=maximise; gap=0.01; max_elements=50000; max_cycles=40; measures=factor
            """)
    void keysThatAreLeftOutKeepTheirDefaults(String item, String defaults) {
        assertThat(Properties.of(model, item))
                .map(property -> property.name() + "=" + property.text())
                .contains(defaults.split("; "));
    }

    @Test
    void theManualsModelIsSound() {
        Model manual = ModelFile.parse(TextFiles.read(Path.of("docs/ground.md")).split("```(yaml)?", -1)[1])
                .model();

        assertThat(Analyses.preview(manual, new Cancellation()).mesh().area()).isCloseTo(320, within(1e-9));
    }

    @Test
    void aPointOfGroundHasTwoValues() {
        assertThatThrownBy(() -> ModelEdits.set(model, "loads.prop.force", "1, 0, 0"))
                .hasMessageContaining("needs two values [x, y], but has 3");
    }

    @Test
    void groundAndStructuresDoNotMix() {
        Model shells = Samples.everyKey();
        assertThat(List.of(shells.uses("soils"), model.uses("sections"))).containsOnly(false);
        assertThat(List.of(model.uses("loads"), ModelEdits.blank().uses("soils")))
                .containsOnly(true);

        assertThat(faults(add(shells, "regions", ""))).anyMatch(text -> text.contains("but not both"));
        assertThat(faults(add(shells, "lines", "")))
                .anyMatch(text -> text.startsWith("lines.added: this is for ground"));
        assertThat(faults(add(model, "analyses", "static")))
                .containsExactly(
                        "analyses.added: this is for structures, but the model is of ground; use collapse or safety");
    }

    private static Model add(Model model, String section, String kind) {
        return ModelEdits.add(model, RecordShape.of(Model.class).slot(section).orElseThrow(), "added", kind);
    }

    private static List<String> faults(Model model) {
        return Validator.check(model).stream().map(Problem::text).toList();
    }
}
