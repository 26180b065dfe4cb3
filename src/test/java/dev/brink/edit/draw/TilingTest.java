package dev.brink.edit.draw;

import static dev.brink.edit.Sketches.draw;
import static dev.brink.edit.Sketches.lengthUnder;
import static dev.brink.edit.Sketches.mesh;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import dev.brink.edit.Discipline;
import dev.brink.edit.Items;
import dev.brink.edit.Sketches;
import dev.brink.io.ModelEdits;
import dev.brink.io.ModelFile;
import dev.brink.model.Cutout;
import dev.brink.model.Model;
import dev.brink.model.Place;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class TilingTest {
    private static final Model BLOCK = Sketches.parse("""
            parameters: {H: 10}
            soils: {clay: {type: tresca, c: 10}}
            regions: {block: {soil: clay, corners: [[0, 0], [20, 0], [20, H], [0, H]]}}
            bodies: {wall: {at: [block.edge4], roughness: 0.5}}
            supports: {far: {type: fixed, at: [block.edge1, block.edge2]}}
            loads: {top: {type: surface, at: block.edge3, pressure: 1}}
            """);

    @Test
    void aLineAcrossARegionSplitsItAndItsOverhangIsDropped() {
        Model split = draw(BLOCK, Tool.POLYLINE, "-3, 4", "25, 4", "");
        assertThat(new Drawing(split).figures(Place.FACE).stream().map(Figure::size))
                .containsExactly(120.0, 80.0);
        assertThat(lengthUnder(split, "supports.far")).isCloseTo(30, within(1e-9));
        assertThat(lengthUnder(split, "bodies.wall")).isCloseTo(10, within(1e-9));
        assertThat(mesh(ModelEdits.setParameter(split, "H", "12")).area()).isCloseTo(240, within(1e-9));
    }

    @Test
    void aLineThatCrossesItselfGivesARegionForEachLoop() {
        Model bow = draw(Sketches.start(Discipline.GROUND), Tool.POLYLINE, "0, 0", "4, 4", "4, 0", "0, 4", "0, 0");
        assertThat(new Drawing(bow).figures(Place.FACE).stream().map(Figure::size))
                .containsExactly(4.0, 4.0);
    }

    @Test
    void aShapeWithinGroundIsALensAndWithinAPlateAHole() {
        Model lens = draw(BLOCK, Tool.RECTANGLE, "5, 2", "@4, 3");
        assertThat(lens.regions()).hasSize(2);
        assertThat(mesh(lens).area()).isCloseTo(200, within(1e-9));
        Model plate = draw(
                draw(Sketches.start(Discipline.STEEL), Tool.RECTANGLE, "0, 0", "1 m, 500"),
                Tool.RECTANGLE,
                "100, 100",
                "@200, 100");
        assertThat(mesh(plate).area()).isCloseTo(480_000, within(1e-3));
    }

    @Test
    void aHoleGoesWithItsPieceOfPlateAndCannotBeCutThrough() {
        Model plate = draw(
                draw(Sketches.start(Discipline.STEEL), Tool.RECTANGLE, "0, 0", "1000, 500"),
                Tool.CIRCLE,
                "850, 250",
                "50");
        assertThat(((Cutout) Items.get(draw(plate, Tool.POLYLINE, "700, 0", "700, 500", ""), "cutouts.hole")).patch())
                .isEqualTo("plate2");
        assertThatThrownBy(() -> draw(plate, Tool.POLYLINE, "850, 0", "850, 500", ""))
                .hasMessageContaining("through its hole");
    }

    @Test
    void anArcBecomesChordsOnItsCircle() {
        Model half = draw(Sketches.start(Discipline.GROUND), Tool.POLYLINE, "-5, 0", "5, 0", "arc", "-5, 0", "3, -4");
        assertThat(mesh(half).area()).isCloseTo(24 * 12.5 * Math.sin(Math.PI / 24), within(1e-6));
    }

    @Test
    void aLineThatDoesNothingIsRefused() {
        assertThatThrownBy(() -> draw(BLOCK, Tool.POLYLINE, "2, 2", "5, 5", ""))
                .hasMessageContaining("encloses nothing");
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 2, 3, 4, 5, 6, 7, 8})
    void anyCutsKeepTheAreaAndWhatIsAttached(int seed) {
        Random random = new Random(seed);
        Model model = BLOCK;
        for (int cut = 0; cut < 4; cut++) {
            model = cut % 2 == 0
                    ? draw(model, Tool.POLYLINE, "-1, " + (1 + random.nextInt(9)), "21, " + (1 + random.nextInt(9)), "")
                    : draw(
                            model,
                            Tool.POLYLINE,
                            (1 + random.nextInt(19)) + ", -1",
                            (1 + random.nextInt(19)) + ", 11",
                            "");
        }
        assertThat(mesh(model).area()).isCloseTo(200, within(1e-6));
        assertThat(lengthUnder(model, "supports.far")).isCloseTo(30, within(1e-6));
        assertThat(lengthUnder(model, "loads.top")).isCloseTo(20, within(1e-6));
        assertThat(ModelFile.parse(ModelFile.format(model)).model()).isEqualTo(model);
    }
}
