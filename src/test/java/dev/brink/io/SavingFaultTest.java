package dev.brink.io;

import static org.assertj.core.api.Assertions.assertThat;

import dev.brink.model.Model;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Semaphore;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

/** Saves from another process, which meets a real fault. */
class SavingFaultTest {
    private static final Model OLD = ModelEdits.blank();

    @TempDir
    Path folder;

    private Path file;

    /** Saves a megabyte, and with a second argument stands still half way. */
    static final class Saver {
        private Saver() {}

        public static void main(String[] args) {
            Stream<String> lines = IntStream.range(0, 100_000).mapToObj(line -> {
                if (args.length > 1 && line == 50_000) {
                    System.out.println("half way");
                    new Semaphore(0).acquireUninterruptibly();
                }
                return "# a line.\n";
            });
            try {
                TextFiles.write(Path.of(args[0]), lines);
            } catch (IOException e) {
                System.out.println("refused");
            }
        }
    }

    @BeforeEach
    void saveTheOldModel() throws IOException {
        file = folder.resolve("model.brink.yaml");
        ModelFile.write(OLD, file);
    }

    @Test
    void aKillInTheMiddleLeavesTheOldFileWhole() throws IOException, InterruptedException {
        Process saver = start(List.of(), file.toString(), "wait");
        try {
            assertThat(saver.inputReader(StandardCharsets.UTF_8).readLine()).isEqualTo("half way");
        } finally {
            saver.destroyForcibly().waitFor();
        }
        assertThat(file).hasContent(ModelFile.format(OLD));
    }

    /** A limit on the size of files fails the same system call as a full disk does. */
    @Test
    @DisabledOnOs(OS.WINDOWS)
    void runningOutOfRoomLeavesTheOldFileWholeAndNoOther() throws IOException, InterruptedException {
        Process saver = start(List.of("sh", "-c", "ulimit -f 200 && exec \"$@\"", "sh"), file.toString());
        assertThat(saver.inputReader(StandardCharsets.UTF_8).readLine()).isEqualTo("refused");
        saver.waitFor();
        assertThat(file).hasContent(ModelFile.format(OLD));
        assertThat(folder.toFile().list()).hasSize(1);
    }

    private static Process start(List<String> launcher, String... args) throws IOException {
        List<String> command = new ArrayList<>(launcher);
        command.add(Path.of(System.getProperty("java.home"), "bin", "java").toString());
        command.addAll(List.of("-cp", System.getProperty("java.class.path"), Saver.class.getName()));
        command.addAll(List.of(args));
        return new ProcessBuilder(command)
                .redirectError(ProcessBuilder.Redirect.DISCARD)
                .start();
    }
}
