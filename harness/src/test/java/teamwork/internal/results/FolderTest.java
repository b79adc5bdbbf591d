package teamwork.internal.results;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Path;
import java.util.OptionalLong;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

class FolderTest {
    /** On Linux, /proc is a file system that reports no size. */
    @Test
    @EnabledOnOs(OS.LINUX)
    void aFileSystemThatReportsNoSizeIsNotTakenForFull(@TempDir Path temp) {
        assertEquals(OptionalLong.empty(), Folder.freeBytes(Path.of("/proc/results")));
        assertTrue(Folder.freeBytes(temp.resolve("results")).orElseThrow() > 0);
    }
}
