package dev.brink.ui.state;

import dev.brink.io.ModelFile;
import dev.brink.io.TextFiles;
import dev.brink.model.Model;
import java.io.IOException;
import java.net.URI;
import java.nio.channels.FileChannel;
import java.nio.channels.OverlappingFileLockException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.time.Instant;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.UUID;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The folder of unsaved work. Each window has a model file there, and holds a lock beside it for as long as it lives,
 * so a file whose lock is free was left by a window that died. For the thread of files only.
 */
final class Recoveries {
    private static final String SOURCE = "# Unsaved work on ";

    private final Path folder;
    private final Path own;
    private @Nullable FileChannel lock;

    /**
     * Work that was left behind.
     *
     * @param source its own file, unless it had none or that has been written since
     */
    record Left(
            Path file, Instant time, Model model, @Nullable Path source) {}

    Recoveries(Path folder) {
        this.folder = folder;
        own = folder.resolve(UUID.randomUUID() + ModelFile.EXTENSION);
    }

    void write(Model model, Optional<Path> source) throws IOException {
        Files.createDirectories(folder);
        if (lock == null) {
            lock = FileChannel.open(lockOf(own), StandardOpenOption.CREATE, StandardOpenOption.WRITE);
            lock.lock();
        }
        String heading =
                source.map(file -> SOURCE + file.toUri().toASCIIString() + "\n").orElse("");
        TextFiles.write(own, heading + ModelFile.format(model));
    }

    /** Gives up the lock, as the end of the process would. */
    void release() throws IOException {
        if (lock != null) {
            lock.close();
            lock = null;
        }
    }

    void clear() throws IOException {
        Files.deleteIfExists(own);
        release();
        remove(own);
    }

    static void remove(Path file) throws IOException {
        Files.deleteIfExists(file);
        Files.deleteIfExists(lockOf(file));
    }

    List<Path> abandoned() throws IOException {
        if (!Files.isDirectory(folder)) {
            return List.of();
        }
        try (Stream<Path> files = Files.list(folder)) {
            return files.filter(file -> file.toString().endsWith(ModelFile.EXTENSION) && !file.equals(own))
                    .filter(file -> Files.isRegularFile(file) && isFree(lockOf(file)))
                    .sorted(Comparator.comparingLong(file -> -file.toFile().lastModified()))
                    .toList();
        }
    }

    static Left read(Path file) {
        String text = TextFiles.read(file);
        long written = file.toFile().lastModified();
        Path source = text.lines()
                .limit(1)
                .filter(line -> line.startsWith(SOURCE))
                .flatMap(line -> pathOf(line.substring(SOURCE.length())).stream())
                .filter(path -> path.toFile().lastModified() <= written)
                .findFirst()
                .orElse(null);
        return new Left(
                file, Instant.ofEpochMilli(written), ModelFile.parse(text).model(), source);
    }

    /** Renames it, so that it is never tried again but can still be mended by hand. */
    static Path setAside(Path file) throws IOException {
        Files.deleteIfExists(lockOf(file));
        return Files.move(file, Path.of(file + ".damaged"), StandardCopyOption.REPLACE_EXISTING);
    }

    private static Optional<Path> pathOf(String uri) {
        try {
            return uri.startsWith("file:") ? Optional.of(Path.of(URI.create(uri))) : Optional.empty();
        } catch (IllegalArgumentException e) {
            return Optional.empty();
        }
    }

    private static Path lockOf(Path file) {
        return Path.of(file + ".lock");
    }

    private static boolean isFree(Path lock) {
        try (FileChannel channel = FileChannel.open(lock, StandardOpenOption.WRITE)) {
            return channel.tryLock() != null;
        } catch (OverlappingFileLockException heldInThisProcess) {
            return false;
        } catch (IOException noLock) {
            return true;
        }
    }
}
