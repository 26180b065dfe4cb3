package dev.brink.ui.state;

import static org.assertj.core.api.Assertions.assertThat;

import dev.brink.analysis.JobPool;
import dev.brink.io.saved.ResultFile;
import dev.brink.io.saved.Solved;
import dev.brink.io.saved.Specimens;
import dev.brink.numeric.Execution;
import dev.brink.result.Frame;
import dev.brink.result.Result;
import dev.brink.result.RunListener;
import dev.brink.result.Status;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class SpoolTest {
    private final Solved solved = Specimens.ofEverything();
    private final Frame frame = solved.result().frames().get(1);

    @TempDir
    Path folder;

    private Frame keptBy(Spool spool, Runnable meanwhile) {
        List<Frame> kept = new ArrayList<>();
        JobPool.Solver solver = (model, analysis, execution, listener) -> {
            listener.started(solved.result().outline());
            kept.add(listener.keep(frame));
            meanwhile.run();
            return solved.result();
        };
        spool.around(solver).run(solved.model(), "", Execution.serial(), RunListener.SILENT);
        return kept.get(0);
    }

    @Test
    void aQuickRunStaysInMemory() {
        assertThat(keptBy(
                        new Spool(folder, Duration.ofDays(1)),
                        () -> assertThat(folder).isEmptyDirectory()))
                .isSameAs(frame);
    }

    @Test
    void aLongRunIsOnDiskWhileItLastsAndLeavesNoFile() {
        try (Spool spool = new Spool(folder, Duration.ZERO)) {
            Frame kept = keptBy(spool, () -> {
                Result sofar = ResultFile.open(folder.toFile().listFiles()[0].toPath())
                        .solved()
                        .result();
                assertThat(sofar.status()).isEqualTo(Status.INCOMPLETE);
                assertThat(sofar.frames()).hasSize(1);
                assertThat(spool.abandoned()).isEmpty();
            });
            assertThat(kept).isNotSameAs(frame);
            assertThat(kept.displacement()).isEqualTo(frame.displacement());
        }
        assertThat(folder).isEmptyDirectory();
    }

    @Test
    void theRunOfAProcessThatHasGoneIsFound() throws IOException {
        Path left = Files.createFile(folder.resolve("unfinished-2000000000-1.brink-result"));
        assertThat(new Spool(folder, Duration.ZERO).abandoned()).contains(left);
    }
}
