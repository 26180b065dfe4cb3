package dev.brink.edit.draw;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.brink.edit.Sketches;
import dev.brink.model.InvalidModelException;
import dev.brink.model.Scope;
import dev.brink.numeric.Vec3;
import dev.brink.render.Camera;
import dev.brink.render.Projection;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class PointingTest {
    /** Twenty pixels to the metre, with the origin at (200, 200). */
    private static final Projection VIEW =
            new Projection(new Camera(Vec3.ZERO, -Math.PI / 2, Math.PI / 2, 0.05), 400, 400);

    private static final Drawing BANK = new Drawing(Sketches.parse("""
            parameters: {H: 3.13}
            soils: {clay: {type: tresca, c: 10}}
            regions: {bank: {soil: clay, corners: [[0, 0], [8, 0], [8, H], [4, H]]}}
            holes: {bore: {type: circle, centre: [6, 1.5], radius: 1}}
            """));

    private final Entry entry = new Entry(new Scope(BANK.model()), Plane.XY);

    @ParameterizedTest
    @CsvSource({
        "203, 202, bank.corner1",
        "260, 203, bank.edge1",
        "270, 180, bank",
        "340, 170, bore",
        "320, 160, none",
        "100, 100, none"
    })
    void aPointComesBeforeAnEdgeAndAnEdgeBeforeAFace(double x, double y, String id) {
        assertThat(new Picking(VIEW, BANK.figures()).at(x, y).map(Figure::id).orElse("none"))
                .isEqualTo(id);
    }

    @Test
    void aBoxTakesTheEdgesThatAreWhollyInIt() {
        assertThat(new Picking(VIEW, BANK.figures())
                        .within(380, 220, 180, 195).stream().map(Figure::id))
                .containsExactly("bank.edge1");
    }

    @ParameterizedTest
    @CsvSource({"282, 139, 4, H", "149, 118, -2.5, 4", "101, 138, -5, H", "321, 135, 6, 3.13"})
    void theCursorSnapsToCornersTheirLevelsEdgesAndTheGrid(double x, double y, String first, String second) {
        Spot spot = new Snapping(VIEW, BANK, BANK.figures(), true)
                .on(Plane.XY, List.of(), x, y)
                .orElseThrow()
                .spot();
        assertThat(List.of(spot.written(0).text(), spot.written(1).text())).containsExactly(first, second);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "4, 2.5|4|2.5",
                "@1, -2|2|-1",
                "250 mm; 2*H|0.25|6.26",
                "2 < 90|1|3",
                "3|4|1",
                "1.5,2|1.5|2",
                "max(1,5), 0|5|0"
            })
    void pointsStepsAndLengthsAreTyped(String text, double x, double y) {
        Vec3 point = entry.point(text, Optional.of(Spot.of(new Vec3(1, 1, 0))), new Vec3(9, 1, 0))
                .at();
        assertThat(point.distanceTo(new Vec3(x, y, 0))).isLessThan(1e-12);
    }

    @ParameterizedTest
    @ValueSource(strings = {"1,5", "1,5, 2", "@1,5", "1, 2, 3", "2 kN, 0", "1, ", "what, 1", "1/0, 0", "@"})
    void whatIsDoubtfulOrWrongIsRefused(String text) {
        assertThatThrownBy(() -> entry.point(text, Optional.of(Spot.of(Vec3.ZERO)), Vec3.X))
                .isInstanceOf(InvalidModelException.class);
    }
}
