package teamwork.internal.cli;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;
import teamwork.internal.results.PageFiles;
import teamwork.internal.text.BadInput;
import teamwork.internal.text.Format;
import teamwork.internal.text.OutputFile;

/** The folder for a command's page, if one is wanted. */
final class PageOption {
    /** Writes a page into a folder, and returns its path. */
    interface Writing {
        Path into(Path folder) throws IOException;
    }

    @Option(
            names = "--out",
            paramLabel = "DIR",
            description = "Also write a page with figures, report.html, into this folder.")
    private @Nullable Path folder;

    @Option(names = "--overwrite", description = "Replace what an earlier command wrote in that folder.")
    private boolean overwrite;

    boolean overwrite() {
        return overwrite;
    }

    boolean isWanted() {
        return folder != null;
    }

    /** Refuses a folder in which the page or one of these files would replace another. Called first, it saves wasted work. */
    void check(String... otherFiles) {
        if (folder == null) {
            return;
        }
        OutputFile.checkFolder(folder);
        checkMayWrite(folder.resolve(PageFiles.PAGE));
        for (String name : otherFiles) {
            checkMayWrite(folder.resolve(name));
        }
    }

    private void checkMayWrite(Path file) {
        if (!overwrite && Files.exists(file)) {
            throw new BadInput(file, "exists already; add --overwrite to replace it");
        }
    }

    /** Writes the page if one is wanted, and returns its path. */
    Optional<Path> write(Writing writing) throws IOException {
        return folder == null ? Optional.empty() : Optional.of(writing.into(folder));
    }

    /** Writes the page if one is wanted. Only output for people says so, since CSV and JSON hold nothing but data. */
    void write(Writing writing, Format format, Console console) throws IOException {
        if (folder != null) {
            Path page = writing.into(folder);
            if (format == Format.TABLE) {
                console.println("\nWrote " + page);
            }
        }
    }
}
