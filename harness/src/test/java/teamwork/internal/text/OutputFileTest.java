package teamwork.internal.text;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Two writers with one process id, as in two containers, are played by a write within a write. */
class OutputFileTest {
    @TempDir
    Path temp;

    @Test
    void twoWritersInOneFolderKeepTheirOwnContent() throws IOException {
        OutputFile.write(temp.resolve("first"), false, draft -> {
            Files.writeString(draft, "one");
            OutputFile.write(temp.resolve("second"), false, other -> Files.writeString(other, "two"));
        });
        assertEquals("one", Files.readString(temp.resolve("first")));
        assertEquals("two", Files.readString(temp.resolve("second")));
        assertEquals(Set.of("first", "second"), Set.of(temp.toFile().list()));
    }

    @Test
    void aFileThatAppearsMeanwhileIsNotReplacedUnasked() throws IOException {
        Path file = temp.resolve("runs.csv");
        assertThrows(
                BadInput.class,
                () -> OutputFile.write(file, false, draft -> {
                    Files.writeString(draft, "slower");
                    OutputFile.write(file, false, other -> Files.writeString(other, "quicker"));
                }));
        assertEquals("quicker", Files.readString(file));
        assertEquals(Set.of("runs.csv"), Set.of(temp.toFile().list()));
    }
}
