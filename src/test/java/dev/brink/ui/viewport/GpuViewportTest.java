package dev.brink.ui.viewport;

import static org.assertj.core.api.Assertions.assertThat;

import dev.brink.mesh.Mesh;
import dev.brink.numeric.Vec3;
import dev.brink.render.Samples;
import java.util.stream.IntStream;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

@Tag("display")
class GpuViewportTest extends ViewportContract {
    @Override
    BackEnd newBackEnd() {
        return BackEnd.choose();
    }

    @Test
    void isChosenWhereThereIs3d() {
        assertThat(viewport.backEndName()).isEqualTo("3d");
    }

    @Test
    void staysTrueFarFromTheOriginAndDeepInZoom() throws Exception {
        Mesh mesh =
                Samples.grid(20, 20, (u, v) -> new Vec3(1e6 + Math.pow(2 * u - 1, 5), 1e6 + Math.pow(2 * v - 1, 5), 0));
        show(
                Samples.outline(mesh),
                Samples.frame(mesh, p -> Vec3.ZERO, Samples.field("x", mesh, p -> Math.signum(p.x() - 1e6))));
        KeyEvent closer = new KeyEvent(KeyEvent.KEY_PRESSED, "", "", KeyCode.PLUS, false, false, false, false);
        interact(() -> IntStream.range(0, 40)
                .forEach(i -> lookup("#viewport-area").query().fireEvent(closer)));
        Shown close = settled();
        assertThat(close.view().camera().pixel()).isLessThan(1e-6);
        assertMatchesRasteriser(close);
    }
}
