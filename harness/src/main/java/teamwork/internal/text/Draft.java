package teamwork.internal.text;

import static java.nio.file.StandardOpenOption.CREATE_NEW;
import static java.nio.file.StandardOpenOption.WRITE;

import java.io.Closeable;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Set;
import java.util.UUID;
import java.util.concurrent.ConcurrentHashMap;

/**
 * A hidden file in which an output is written before it takes its place. A locked file stands beside it. The system drops the lock
 * when a process is killed, so the next draft in that folder can tell what is abandoned, and removes it. The draft itself cannot
 * carry the lock, since closing a file anywhere in a process unlocks it.
 */
final class Draft implements Closeable {
    private static final String LOCK = ".lock";
    private static final String LOCKS = ".????????-????-????-????-????????????" + LOCK;

    /** The names of this process's lock files, which it must not open a second time. */
    private static final Set<String> OWN = ConcurrentHashMap.newKeySet();

    /** Processes of two containers or machines may share a folder and a process id, so the name is random. */
    private final String name = "." + UUID.randomUUID() + LOCK;

    private final Path lockFile;
    private final FileChannel lock;

    Draft(Path folder) throws IOException {
        removeAbandoned(folder);
        lockFile = folder.resolve(name);
        lock = FileChannel.open(lockFile, CREATE_NEW, WRITE);
        OWN.add(name);
    }

    /** Returns the draft, which is empty. A lock file gets its one byte only once it is locked, so an empty one proves nothing. */
    Path create() throws IOException {
        if (takes(lock)) {
            lock.write(ByteBuffer.allocate(1));
        }
        return Files.createFile(draftOf(lockFile));
    }

    private static boolean takes(FileChannel lock) {
        try {
            return lock.tryLock() != null;
        } catch (IOException noLocksOnThisDisk) {
            return false;
        }
    }

    private static Path draftOf(Path lockFile) {
        return lockFile.resolveSibling(lockFile.getFileName().toString().replace(LOCK, ".part"));
    }

    private static synchronized void removeAbandoned(Path folder) {
        try (DirectoryStream<Path> lockFiles = Files.newDirectoryStream(folder, LOCKS)) {
            lockFiles.forEach(Draft::removeIfAbandoned);
        } catch (IOException unreadable) {
            // A folder may let us write without letting us list it.
        }
    }

    private static void removeIfAbandoned(Path lockFile) {
        if (lockFile.toFile().length() != 1
                || OWN.contains(lockFile.getFileName().toString())) {
            return;
        }
        try (FileChannel lock = FileChannel.open(lockFile, WRITE)) {
            if (takes(lock)) {
                remove(lockFile);
            }
        } catch (IOException notOurs) {
            // The draft belongs to another user, or another process has just removed it.
        }
    }

    private static void remove(Path lockFile) throws IOException {
        Files.deleteIfExists(draftOf(lockFile));
        Files.deleteIfExists(lockFile);
    }

    @Override
    public void close() throws IOException {
        try {
            lock.close();
            remove(lockFile);
        } finally {
            OWN.remove(name);
        }
    }
}
