package dev.brink.io;

import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.nio.file.attribute.PosixFileAttributeView;
import java.util.UUID;

/** The one place where files are written: whole or not at all. */
public final class WholeFiles {
    /** Fills a draft, which does not exist yet. */
    @FunctionalInterface
    public interface Contents {
        void writeTo(Path draft) throws IOException;
    }

    private WholeFiles() {}

    public static void write(Path file, byte[] bytes) throws IOException {
        write(file, draft -> Files.write(draft, bytes));
    }

    /** Writes a draft beside the file, forces it to the disk, and only then lets it take the file's place. */
    public static void write(Path file, Contents contents) throws IOException {
        boolean replacing = Files.exists(file);
        Path target = replacing ? file.toRealPath() : file.toAbsolutePath();
        if (replacing && !Files.isRegularFile(target)) {
            throw new FileSystemException(file.toString(), null, "not an ordinary file");
        }
        if (replacing && !Files.isWritable(target)) {
            throw new AccessDeniedException(file.toString());
        }
        Path draft = target.resolveSibling(".brink-" + UUID.randomUUID() + ".tmp");
        try {
            contents.writeTo(draft);
            try (FileChannel channel = FileChannel.open(draft, StandardOpenOption.WRITE)) {
                channel.force(true);
            }
            if (replacing && Files.getFileAttributeView(target, PosixFileAttributeView.class) != null) {
                Files.setPosixFilePermissions(draft, Files.getPosixFilePermissions(target));
            }
            Files.move(draft, target, StandardCopyOption.ATOMIC_MOVE);
        } finally {
            Files.deleteIfExists(draft);
        }
    }
}
