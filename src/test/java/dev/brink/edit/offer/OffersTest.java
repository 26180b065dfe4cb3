package dev.brink.edit.offer;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.brink.edit.Discipline;
import dev.brink.edit.MeshSizes;
import dev.brink.edit.Sketches;
import dev.brink.edit.draw.Drawing;
import dev.brink.edit.draw.Figure;
import dev.brink.edit.draw.Tool;
import dev.brink.io.ModelFile;
import dev.brink.model.Model;
import dev.brink.model.Place;
import dev.brink.model.Validator;
import dev.brink.result.Frame;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class OffersTest {
    /** Whatever a menu offers must leave a model that validates and can be saved. */
    @ParameterizedTest
    @ValueSource(strings = {"tunnel", "plate-with-hole", "hypar"})
    void everyOfferGivesASoundModelOrARefusal(String example) {
        Drawing drawing = new Drawing(ModelFile.open(example).model());
        List<Offer> offers = new ArrayList<>(Studies.of(drawing));
        offers.addAll(LimitStates.of(drawing.model()));
        for (Place kind : List.of(Place.POINT, Place.EDGE, Place.FACE)) {
            List<Figure> first = drawing.figures(kind).subList(0, 1);
            Stream.of(
                            Attachments.of(drawing, first),
                            Assignments.of(drawing.model(), first),
                            Reshaping.of(drawing, first))
                    .forEach(offers::addAll);
        }
        assertThat(offers).hasSizeGreaterThan(15);
        for (Offer offer : offers.stream()
                .filter(offer ->
                        !Set.of("Remove this corner", "Make it a rigid block").contains(offer.label()))
                .toList()) {
            Model model = offer.edit().get().model();
            assertThat(Validator.check(model)).as(offer.label()).isEmpty();
            assertThat(ModelFile.parse(ModelFile.format(model)).model())
                    .as(offer.label())
                    .isEqualTo(model);
        }
    }

    @Test
    void groundIsOfferedSupportsOnItsOutlineAlone() {
        Drawing tunnel = new Drawing(ModelFile.open("tunnel").model());
        assertThat(Attachments.of(tunnel, tunnel.ofPlace("upper.edge4")).stream()
                        .map(Offer::label))
                .contains("Fixed", "Surface pressure")
                .doesNotContain("Pinned", "Cable");
        assertThat(Attachments.of(tunnel, tunnel.ofPlace("upper.edge2")).stream()
                        .map(Offer::group))
                .doesNotContain("Support", "Load");
    }

    @Test
    void theQualityOfAGridOfSquaresIsPerfect() {
        Model plate = MeshSizes.set(
                Sketches.draw(Sketches.start(Discipline.STEEL), Tool.RECTANGLE, "0, 0", "400, 200"), "50");
        Frame quality = MeshSizes.quality(Sketches.mesh(plate), "mm");
        assertThat(quality.field("smallest_angle").orElseThrow().values())
                .hasSize(32)
                .containsOnly(new double[] {90}, within(1e-9));
        assertThat(Sketches.mesh(MeshSizes.scale(plate, quality.mesh(), 0.5)).cellCount())
                .isEqualTo(128);
    }
}
