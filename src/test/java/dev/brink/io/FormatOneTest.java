package dev.brink.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import dev.brink.model.Analysis;
import dev.brink.model.Load;
import dev.brink.model.Material;
import dev.brink.model.Model;
import dev.brink.model.Scope;
import dev.brink.model.Section;
import dev.brink.model.Validator;
import dev.brink.numeric.Vec3;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Files that people have saved keep their meaning. */
class FormatOneTest {
    private final Model model = Samples.everyKey();

    @Test
    void theFrozenSampleIsValid() {
        assertThat(Validator.check(model)).isEmpty();
    }

    @Test
    void itsValuesAreWhatItSays() {
        Scope scope = new Scope(model);
        var steel = (Material.Elastic) model.materials().get("steel");
        assertThat(scope.number(steel.youngsModulus())).isCloseTo(210e6, withinPercentage(1e-10));
        assertThat(scope.number(((Section.Shell) model.sections().get("wall")).thickness()))
                .isCloseTo(0.012, within(1e-15));
        assertThat(scope.vector(model.points().get("hook"))).isEqualTo(new Vec3(1, 0.5, 0));
        assertThat(scope.vector(((Load.Point) model.loads().get("hoist")).force()))
                .isEqualTo(new Vec3(0, 0, -0.5));
        assertThat(scope.word(((Analysis.Path) model.analyses().get("stepped")).control()))
                .isEqualTo("load");
        assertThat(model.notes()).isEqualTo("First paragraph.\n\nSecond paragraph: \"quoted\", with a # and a φ.\n");
        assertThat(model.references().get("test").holdsIn(scope)).isTrue();
        assertThat(model.references().get("test").holdsIn(new Scope(ModelEdits.setParameter(model, "span", "5"))))
                .isFalse();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            geometry.tube       | origin=0, 0, 0; axis=z; zero=x; from=0; to=360; mesh.element=quad
            geometry.ring       | origin=0, 0, 0; axis=z; zero=x; from=0; to=360
            geometry.dome       | origin=0, 0, 0; axis=z; zero=x; from=0; to=360; from_latitude=0; to_latitude=90
            supports.clamp      | hold=ux, uy, uz, rx, ry, rz
            supports.settlement | ux=; uy=; rx=; ry=; rz=
            loads.no_hoist      | force=0, 0, 0; moment=0, 0, 0
            loads.no_rail       | force=0, 0, 0; moment=0, 0, 0
            loads.weight        | direction=; factor=1
            analyses.snap       | control=arc-length; steps=20; tolerance=1e-6; factor=; loads=
            analyses.stepped    | max_steps=1000; first_step=
            """)
    void keysThatAreLeftOutKeepTheirDefaults(String item, String defaults) {
        assertThat(Properties.of(model, item))
                .map(property -> property.name() + "=" + property.text())
                .contains(defaults.split("; "));
    }
}
