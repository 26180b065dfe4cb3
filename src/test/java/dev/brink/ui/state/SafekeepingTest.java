package dev.brink.ui.state;

import static org.assertj.core.api.Assertions.assertThat;

import dev.brink.analysis.Analyses;
import dev.brink.io.Examples;
import dev.brink.io.ModelEdits;
import dev.brink.io.ModelFile;
import dev.brink.model.Model;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.nio.file.attribute.FileTime;
import java.time.Instant;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Autosave, recovery, and changes on disk. Every task runs at once, on the test's thread. */
class SafekeepingTest {
    private static final Model ROOF = Examples.open("hinged-roof").model();
    private static final Model THIN = ModelEdits.setParameter(ROOF, "t", "6");
    private static final Model THICK = ModelEdits.setParameter(ROOF, "t", "20.25");

    @TempDir
    Path home;

    private Path file;
    private Path copies;
    private Sitting first;

    /** One window, from its start. */
    private final class Sitting {
        final Threads threads = new Threads(Runnable::run, Runnable::run, task -> {});
        final Workbench bench = new Workbench(threads, Analyses::run);
        final ScriptedPrompts prompts = new ScriptedPrompts();
        final Filing filing = new Filing(bench, new Settings(home.resolve("settings"), task -> {}), prompts, threads);
        final Autosave autosave = new Autosave(bench, filing, copies, threads);
        final DiskWatch disk = new DiskWatch(bench, threads);

        Sitting() {
            autosave.offerRecovery();
        }

        List<String> notices() {
            return bench.notices().all().stream().map(Notices.Notice::text).toList();
        }

        void answer(String label) {
            bench.notices().all().stream()
                    .flatMap(notice -> notice.answers().stream())
                    .filter(answer -> answer.label().equals(label))
                    .findFirst()
                    .orElseThrow()
                    .action()
                    .run();
        }

        void die() {
            autosave.update();
            autosave.close();
        }
    }

    @BeforeEach
    void editTheRoof() throws IOException {
        file = home.resolve("dach ü.brink.yaml");
        copies = home.resolve("recovery");
        ModelFile.write(ROOF, file);
        first = new Sitting();
        first.filing.open(file);
        first.bench.document().edit(THIN);
    }

    @Test
    void workOutlivesItsWindowAndThatWhichRecoversIt() {
        first.die();
        for (int death = 0; death < 2; death++) {
            Sitting next = new Sitting();
            assertThat(next.notices()).singleElement().asString().contains("dach ü");
            next.answer("Recover");
            assertThat(next.bench.model()).isEqualTo(THIN);
            assertThat(next.bench.document().file()).contains(file);
            assertThat(next.bench.hasUnsavedWork()).isTrue();
            next.die();
        }
        assertThat(ModelFile.read(file).model()).isEqualTo(ROOF);
        new Sitting().answer("Discard");
        assertThat(copies).isEmptyDirectory();
    }

    @Test
    void theWorkOfALivingWindowIsNotOfferedAndSavedWorkLeavesNoCopy() {
        first.autosave.update();
        assertThat(new Sitting().notices()).isEmpty();
        first.filing.save();
        first.die();
        assertThat(copies).isEmptyDirectory();
    }

    @Test
    void recoveredWorkDoesNotClaimAFileThatWasWrittenSince() throws IOException {
        first.die();
        Files.setLastModifiedTime(file, FileTime.from(Instant.now().plusSeconds(60)));
        Sitting next = new Sitting();
        next.answer("Recover");
        assertThat(next.bench.document().file()).isEmpty();
        assertThat(next.bench.hasUnsavedWork()).isTrue();
    }

    @Test
    void damagedCopiesAreSetAsideAndTheSoundOneIsStillOffered() throws IOException {
        first.die();
        byte[] noise = new byte[500];
        new Random(1).nextBytes(noise);
        Files.write(copies.resolve("noise.brink.yaml"), noise);
        Files.write(copies.resolve("zeros.brink.yaml"), new byte[4096]);
        Files.writeString(copies.resolve("empty.brink.yaml"), "");
        Files.writeString(copies.resolve("cut.brink.yaml"), "# Unsaved work on file:%\nbrink: 1\nparameters: {t: {va");
        Files.createDirectory(copies.resolve("folder.brink.yaml"));

        Sitting next = new Sitting();
        assertThat(next.notices())
                .hasSize(5)
                .filteredOn(text -> text.contains("damaged"))
                .hasSize(4);
        next.answer("Recover");
        assertThat(next.bench.model()).isEqualTo(THIN);
        assertThat(new Sitting().notices()).isEmpty();
    }

    @Test
    void aCopyThatCannotBeWrittenIsReportedAndTriedAgain() throws IOException {
        Files.writeString(copies, "in the way");
        first.autosave.update();
        assertThat(first.notices()).singleElement().asString().contains("save often");
        Files.delete(copies);
        first.die();
        assertThat(first.notices()).isEmpty();
        assertThat(new Sitting().notices()).hasSize(1);
    }

    @Test
    void aChangeOnDiskIsLoadedAsAStepOfUndo() throws IOException {
        Files.writeString(file, "# Only a comment.\n", StandardOpenOption.APPEND);
        first.disk.look();
        assertThat(first.notices()).isEmpty();

        ModelFile.write(THICK, file);
        first.disk.look();
        first.answer("Load that version");
        assertThat(first.bench.model()).isEqualTo(THICK);
        assertThat(first.bench.hasUnsavedWork()).isFalse();
        assertThat(first.notices()).isEmpty();
        first.bench.undo();
        assertThat(first.bench.model()).isEqualTo(THIN);
    }

    @Test
    void savingOverAChangeOnDiskNeedsConsentOnce() throws IOException {
        ModelFile.write(THICK, file);
        first.filing.save();
        assertThat(ModelFile.read(file).model()).isEqualTo(THICK);

        first.disk.look();
        first.answer("Keep mine");
        first.filing.save();
        first.disk.look();
        assertThat(ModelFile.read(file).model()).isEqualTo(THIN);
        assertThat(first.prompts.questions).hasValue(1);
        assertThat(first.notices()).isEmpty();
    }

    @Test
    void aModelWhoseFileHasGoneIsUnsaved() throws IOException {
        first.bench.undo();
        Files.delete(file);
        first.disk.look();
        assertThat(first.notices()).singleElement().asString().contains("no such file");
        assertThat(first.bench.hasUnsavedWork()).isTrue();
    }
}
