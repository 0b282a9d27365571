package org.unsolvable.lang.ui.launch;

import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.time.Duration;
import java.util.Optional;

/**
 * {@code HandOver WORKSPACE [FILE|FOLDER]} asks the IDE that runs on a workspace to open something. It exits with 0 when
 * the IDE has taken the request, with 3 if none is running, and with 2 after saying what went wrong.
 */
public final class HandOver {
    private static final int TAKEN = 0;
    private static final int FAILED = 2;
    private static final int NOT_RUNNING = 3;

    /** Long enough for an IDE that is still starting on a slow machine. */
    private static final Duration PATIENCE = Duration.ofSeconds(60);

    private static final Duration POLL = Duration.ofMillis(50);

    private HandOver() {}

    public static void main(String[] args) throws InterruptedException {
        try {
            Optional<Path> target = args.length > 1 && !args[1].isEmpty()
                    ? Optional.of(Path.of(args[1]).toRealPath())
                    : Optional.empty();
            System.exit(send(Path.of(args[0]), new Inbox.Request(target)));
        } catch (IOException e) {
            System.err.println("unsolvable: the IDE could not be asked to open this: " + e);
            System.exit(FAILED);
        }
    }

    private static int send(Path workspace, Inbox.Request request) throws IOException, InterruptedException {
        // The launcher can tell that an IDE is starting before Eclipse has locked the workspace.
        if (!Boolean.getBoolean("unsolvable.starting") && !isLocked(workspace)) {
            return NOT_RUNNING;
        }
        Path posted = new Inbox(workspace).post(request);
        long deadline = System.nanoTime() + PATIENCE.toNanos();
        while (Files.exists(posted) && System.nanoTime() - deadline < 0) {
            Thread.sleep(POLL.toMillis());
        }
        if (Files.deleteIfExists(posted)) {
            System.err.println("unsolvable: the IDE that is open on " + workspace + " does not answer. Open the file"
                    + " there with File > Open File, or set UNSOLVABLE_WORKSPACE for a second one.");
            return FAILED;
        }
        return TAKEN;
    }

    /** Eclipse holds this lock for as long as it runs, and the system frees it after a crash. */
    private static boolean isLocked(Path workspace) throws IOException {
        Path lock = workspace.resolve(".metadata").resolve(".lock");
        if (!Files.exists(lock)) {
            return false;
        }
        try (FileChannel channel = FileChannel.open(lock, StandardOpenOption.WRITE)) {
            return channel.tryLock() == null;
        }
    }
}
