package org.unsolvable.lang.output.generator;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.charset.StandardCharsets;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.nio.file.attribute.PosixFileAttributeView;
import java.nio.file.attribute.PosixFilePermission;
import java.util.Collections;
import java.util.Locale;
import java.util.Set;
import java.util.UUID;
import java.util.function.BooleanSupplier;

/** Replaces a file so that a reader, or a crash, sees either all of the old or all of the new. */
public final class AtomicFile {
    private AtomicFile() {}

    /** Writes beside the file, then moves the result into place if {@code stillWanted} agrees at that moment. */
    static boolean replace(Path file, String content, BooleanSupplier stillWanted) throws IOException {
        Path temporary = file.resolveSibling(".unsolvable-" + UUID.randomUUID() + ".tmp");
        try {
            try (FileChannel channel =
                    FileChannel.open(temporary, StandardOpenOption.CREATE_NEW, StandardOpenOption.WRITE)) {
                ByteBuffer bytes = StandardCharsets.UTF_8.encode(content);
                while (bytes.hasRemaining()) {
                    channel.write(bytes);
                }
                channel.force(false);
            }
            if (!stillWanted.getAsBoolean()) {
                return false;
            }
            Files.move(temporary, file, StandardCopyOption.ATOMIC_MOVE);
            return true;
        } finally {
            Files.deleteIfExists(temporary);
        }
    }

    /** Respects a missing write permission even for a user, such as root, whom it would not stop. */
    static boolean isReadOnly(Path path) throws IOException {
        PosixFileAttributeView posix = Files.getFileAttributeView(path, PosixFileAttributeView.class);
        return !Files.isWritable(path)
                || posix != null
                        && Collections.disjoint(
                                posix.readAttributes().permissions(),
                                Set.of(
                                        PosixFilePermission.OWNER_WRITE,
                                        PosixFilePermission.GROUP_WRITE,
                                        PosixFilePermission.OTHERS_WRITE));
    }

    /** Why an operation on a file failed, without the path or a class name. */
    public static String reason(IOException failure) {
        if (failure instanceof NoSuchFileException) {
            return "no such file or folder";
        } else if (failure instanceof AccessDeniedException) {
            return "permission denied";
        }
        String reason = failure instanceof FileSystemException system ? system.getReason() : failure.getMessage();
        return reason == null ? "the file system refused" : reason.toLowerCase(Locale.ROOT);
    }
}
