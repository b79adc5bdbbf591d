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
    void aFullDiskIsReportedWithTheFilesName() {
        Path file = temp.resolve("runs.csv");
        IOException failure = assertThrows(
                IOException.class,
                () -> OutputFile.write(
                        file,
                        false,
                        draft -> Io.run(() -> {
                            throw new IOException("No space left on device");
                        })));
        assertEquals(file + ": cannot be written: No space left on device", failure.getMessage());
        assertEquals(Set.of(), Set.of(temp.toFile().list()));
    }

    @Test
    void theDraftOfAKilledCommandGoesWithTheNextFile() throws IOException {
        Path killed = Files.createDirectory(temp.resolve("killed"));
        // A copy of the hidden files is what a kill leaves: the same bytes, and no lock.
        OutputFile.write(temp.resolve("first"), false, draft -> {
            for (String hidden : temp.toFile().list((folder, name) -> name.startsWith("."))) {
                Files.write(killed.resolve(hidden), new byte[(int) Files.size(temp.resolve(hidden))]);
            }
        });
        assertEquals(2, killed.toFile().list().length);
        Files.writeString(killed.resolve(".mine.part"), "a user's");
        OutputFile.write(killed.resolve("second"), false, draft -> Files.writeString(draft, "two"));
        assertEquals(Set.of(".mine.part", "second"), Set.of(killed.toFile().list()));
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
