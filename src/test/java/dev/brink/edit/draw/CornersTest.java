package dev.brink.edit.draw;

import static dev.brink.edit.Sketches.draw;
import static dev.brink.edit.Sketches.lengthUnder;
import static dev.brink.edit.Sketches.mesh;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import dev.brink.edit.Items;
import dev.brink.edit.Sketches;
import dev.brink.io.ModelEdits;
import dev.brink.model.Body;
import dev.brink.model.Model;
import dev.brink.model.Place;
import dev.brink.model.shape.Expression;
import dev.brink.numeric.Vec3;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class CornersTest {
    private static final Model BANK = Sketches.parse("""
            parameters: {H: 6}
            soils: {clay: {type: tresca, c: 10}}
            regions:
              bank: {soil: clay, corners: [[0, 0], [20, 0], [20, H], [8, H]]}
              base: {soil: clay, corners: [[0, 0], [0, -4], [20, -4], [20, 0]]}
            bodies: {wall: {at: [base.edge1, bank.edge4], roughness: [0.2, 0.7]}}
            supports: {far: {type: fixed, at: [base.edge2, base.edge3, bank.edge2]}}
            """);

    @Test
    void aSplitEdgeKeepsItsBodyItsRoughnessAndItsSlope() {
        Model split = Corners.split(new Drawing(BANK), new Vec3(4, 3, 0));
        Body wall = (Body) Items.get(split, "bodies.wall");
        assertThat(wall.at()).containsExactly("base.edge1", "bank.edge4", "bank.edge5");
        assertThat(wall.roughness().stream().map(Expression::text)).containsExactly("0.2", "0.7", "0.7");
        assertThat(mesh(ModelEdits.setParameter(split, "H", "10")).area()).isCloseTo(240, within(1e-9));
    }

    @ParameterizedTest
    @CsvSource({"5, 0", "20, 2", "7, -4", "0, -1", "12, 6"})
    void removingACornerUndoesAddingIt(double x, double y) {
        Vec3 point = new Vec3(x, y, 0);
        Drawing split = new Drawing(Corners.split(new Drawing(BANK), point));
        assertThat(lengthUnder(split.model(), "supports.far")).isCloseTo(30, within(1e-9));
        assertThat(Corners.remove(split, at(split, point))).isEqualTo(BANK);
    }

    @Test
    void aCornerAtWhichASupportEndsIsKept() {
        Drawing drawing = new Drawing(BANK);
        assertThatThrownBy(() -> Corners.remove(drawing, at(drawing, new Vec3(20, 6, 0))))
                .hasMessageContaining("supports.far");
    }

    @Test
    void aSharedCornerMovesInBothRegionsAndAFormulaKeepsItsParameter() {
        Model wider = Moves.by(new Drawing(BANK), List.of(new Vec3(20, 0, 0)), Vec3.X);
        assertThat(mesh(wider).area()).isCloseTo(176 + 5, within(1e-9));
        Model higher = Moves.by(new Drawing(BANK), List.of(new Vec3(8, 6, 0)), Vec3.Y);
        assertThat(new Drawing(higher).handles("regions.bank").get(3).written(1).text())
                .isEqualTo("H + 1");
        assertThat(Moves.by(new Drawing(higher), List.of(new Vec3(8, 7, 0)), Vec3.Y.times(-1)))
                .isEqualTo(BANK);
    }

    @Test
    void aFootingTakesItsOwnStretchOfTheOutline() {
        assertThat(lengthUnder(draw(BANK, Tool.FOOTING, "9, 6", "@2.5, 0"), "bodies.footing"))
                .isCloseTo(2.5, within(1e-9));
        assertThatThrownBy(() -> draw(BANK, Tool.FOOTING, "9, 0", "11, 0")).hasMessageContaining("outline");
    }

    private static List<Figure> at(Drawing drawing, Vec3 point) {
        return drawing.figures(Place.POINT).stream()
                .filter(corner -> drawing.coincide(corner.middle(), point))
                .toList();
    }
}
