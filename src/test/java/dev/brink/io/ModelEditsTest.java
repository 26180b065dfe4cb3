package dev.brink.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import dev.brink.model.InvalidModelException;
import dev.brink.model.Model;
import dev.brink.model.Problem;
import dev.brink.model.Scope;
import dev.brink.model.Validator;
import dev.brink.model.shape.Expression;
import dev.brink.model.shape.RecordShape;
import dev.brink.model.shape.Slot;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ModelEditsTest {
    private final Model model = Samples.everyKey();

    private static Property property(Model model, String path) {
        return Samples.properties(model).stream()
                .filter(property -> property.path().equals(path))
                .findFirst()
                .orElseThrow();
    }

    private static Slot section(String name) {
        return RecordShape.of(Model.class).slot(name).orElseThrow();
    }

    @Test
    void enteringWhatIsShownChangesNothing() {
        for (Property property : Samples.properties(model)) {
            assertThat(ModelEdits.set(model, property.path(), property.text()))
                    .as(property.path())
                    .isEqualTo(model);
        }
    }

    @Test
    void anyEntryGivesAModelThatSavesOrAMessage() {
        List<String> entries = List.of("", "x", "-1", "1, 2", "1, 2, 3", "a = 1", "1\n2", "[", "0, 0, 0", "1e999", ",");
        Random random = new Random(3);
        for (Property property : Samples.properties(model)) {
            Model edited;
            try {
                edited = ModelEdits.set(model, property.path(), entries.get(random.nextInt(entries.size())));
            } catch (InvalidModelException e) {
                assertThat(e.problems().get(0).message()).isNotBlank();
                continue;
            }
            Model saved = ModelFile.parse(ModelFile.format(edited)).model();
            assertThat(saved).isEqualTo(edited);
            assertThat(Validator.check(saved)).isEqualTo(Validator.check(edited));
        }
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            sections.wall.thickness      | '  20 mm '           | 20 mm
            points.hook                  | [1,2,max(1, 2)]      | 1, 2, max(1, 2)
            points.hook                  | min(1,2), 0, max(3,4) | min(1,2), 0, max(3,4)
            supports.mirror.normal       | 0, 0, -1             | -z
            supports.pins.at             | hook, deck           | hook, deck
            geometry.tube.mesh.divisions | 3, 4                 | 3, 4
            geometry.vault.to            | ''                   | 360
            parameters.span.max          | 9                    | 9
            references.always.when       | span=5, t = 1 mm     | span = 5, t = 1 mm
            """)
    void setsAValueFromItsText(String path, String typed, String shown) {
        assertThat(property(ModelEdits.set(model, path, typed), path).text()).isEqualTo(shown);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            points.hook              | 1,5, 2                   | decimals with a point
            references.test.values   | min(1, 2), 1,5, max(1, 2) | decimals with a point
            points.hook              | 1, 2                     | three values
            sections.wall.thickness  | ''                       | 'thickness' is missing
            supports.pins.hold       | ux, up                   | unknown word 'up'
            loads.gone.factor        | 1                        | there is no 'gone'
            parameters.gone.value    | 1                        | there is no 'gone'
            """)
    void refusesTextOfTheWrongForm(String path, String typed, String cause) {
        assertThatThrownBy(() -> ModelEdits.set(model, path, typed))
                .isInstanceOf(InvalidModelException.class)
                .hasMessageContaining(cause);
    }

    @Test
    void aParameterKeepsItsUnitAndRange() {
        Model thicker = ModelEdits.setParameter(model, "t", "20");
        assertThat(new Scope(thicker).number(new Expression("t"))).isCloseTo(0.02, within(1e-15));
        assertThat(thicker.parameters().get("t").max()).isEqualTo(new Expression("0.1 m"));
        assertThatThrownBy(() -> ModelEdits.setParameter(model, "spam", "1"))
                .hasMessageContaining("the nearest is 'span'");
    }

    @Test
    void everyKindCanBeAddedAndRemovedAndLacksOnlyItsPlace() {
        Model soil = ModelEdits.add(ModelEdits.blank(), section("soils"), "clay", "mohr-coulomb");
        Model drawn = ModelEdits.add(soil, section("regions"), "ground", "");
        Model extruded = ModelEdits.add(drawn, section("solids"), "bank", "extrusion");
        for (Slot section : Properties.sections()) {
            List<String> kinds =
                    ModelEdits.kinds(section).stream().map(RecordShape::kind).toList();
            for (String kind : kinds.isEmpty() ? List.of("") : kinds) {
                String item = section.name() + ".added";
                assertThat(List.of(
                                model,
                                Samples.everyGroundKey(),
                                Samples.storedMesh(),
                                ModelFile.open("square-footing").model(),
                                soil,
                                drawn,
                                extruded))
                        .as(item + " " + kind)
                        .anySatisfy(full -> {
                            Model more = ModelEdits.add(full, section, "added", kind);
                            assertThat(Validator.check(more))
                                    .map(Problem::path)
                                    .isSubsetOf(
                                            item + ".at",
                                            item + ".of",
                                            item + ".cells",
                                            item + ".soils",
                                            item + ".thicknesses",
                                            item + ".multiply",
                                            item + ".limit_states",
                                            item + ".cases");
                            assertThat(ModelEdits.remove(more, item)).isEqualTo(full);
                        });

                Model first = ModelEdits.add(ModelEdits.blank(), section, "added", kind);
                assertThat(Validator.check(first))
                        .allMatch(problem -> problem.path().startsWith(item));
                assertThat(ModelFile.parse(ModelFile.format(first)).model()).isEqualTo(first);
            }
        }
    }

    @Test
    void namesAreChecked() {
        assertThatThrownBy(() -> ModelEdits.add(model, section("points"), "hook", ""))
                .hasMessageContaining("is taken");
        assertThatThrownBy(() -> ModelEdits.add(model, section("points"), "a b", ""))
                .hasMessageContaining("only letters");
    }

    @Test
    void removingAnItemExposesItsUsers() {
        assertThat(Validator.check(ModelEdits.remove(model, "materials.steel")))
                .map(Problem::path)
                .containsExactly("sections.wall.material");
    }

    @Test
    void propertiesCarryUnitsAndOptions() {
        assertThat(property(model, "materials.steel.E").unit()).isEqualTo("kN/m²");
        assertThat(property(model, "sections.wall.material").options()).containsExactly("steel", "light");
        assertThat(property(model, "analyses.snap.control").options()).contains("arc-length", "method");
        assertThat(property(model, "supports.pins.at").style()).isEqualTo(Property.Style.SEVERAL);
        assertThat(property(model, "geometry.deck.corners").text()).hasLineCount(4);
    }
}
