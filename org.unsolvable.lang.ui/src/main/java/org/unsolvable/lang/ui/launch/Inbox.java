package org.unsolvable.lang.ui.launch;

import java.io.IOException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/**
 * A folder in the workspace where launchers leave requests for its IDE. Unlike a port, it is open only to those who may
 * write to the workspace, and it works alike on every system.
 */
public final class Inbox {
    private static final String ENDING = ".open";

    private final Path folder;

    /** To come to the front, and to open a file or folder if there is one. */
    public record Request(Optional<Path> target) {}

    public Inbox(Path workspace) {
        this.folder = workspace.resolve(".metadata").resolve("unsolvable-inbox");
    }

    /** Returns the request's file, which is gone once the IDE has taken it. */
    Path post(Request request) throws IOException {
        // Renamed when it is complete, so that the IDE never reads half a path.
        Path draft = Files.createTempFile(Files.createDirectories(folder), "", "");
        Files.writeString(draft, request.target().map(Path::toString).orElse(""));
        return Files.move(draft, draft.resolveSibling(draft.getFileName() + ENDING), StandardCopyOption.ATOMIC_MOVE);
    }

    public List<Request> takeAll() throws IOException {
        List<Request> requests = new ArrayList<>();
        if (Files.isDirectory(folder)) {
            try (DirectoryStream<Path> files = Files.newDirectoryStream(folder, "*" + ENDING)) {
                for (Path file : files) {
                    take(file).ifPresent(requests::add);
                }
            }
        }
        return requests;
    }

    /** Empty if its launcher has given up and taken it back. */
    private static Optional<Request> take(Path file) throws IOException {
        try {
            String target = Files.readString(file);
            Files.delete(file);
            return Optional.of(new Request(target.isEmpty() ? Optional.empty() : Optional.of(Path.of(target))));
        } catch (NoSuchFileException e) {
            return Optional.empty();
        }
    }
}
