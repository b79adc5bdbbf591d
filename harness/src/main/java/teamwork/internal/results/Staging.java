package teamwork.internal.results;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import teamwork.experiment.Column;
import teamwork.internal.text.Disk;
import teamwork.internal.text.OutputFile;

/**
 * The folder, within a results folder, in which an extension builds the larger results. From the moment those are finished they
 * count as the results, and their files then replace the old ones. So a kill at any point loses nothing. While the files
 * change places the results folder has no manifest, so other programs find the old results, the new ones, or none.
 */
final class Staging {
    private Staging() {}

    static Path within(Path folder) {
        return folder.resolve(".extend");
    }

    static boolean isFinishedIn(Path folder) throws IOException {
        Path staging = within(folder);
        return Files.exists(staging.resolve(Manifest.FILE))
                && Manifest.read(staging).finished();
    }

    /** Returns where a folder's manifest and columns are to be read: in the staging folder if that is finished. */
    static Path whereToRead(Path folder) throws IOException {
        return isFinishedIn(folder) ? within(folder) : folder;
    }

    /** Puts finished results in place of the old ones. The staging folder stays whole to the end, so this can be repeated. */
    static void installIfFinished(Folder folder) throws IOException {
        if (!isFinishedIn(folder.path())) {
            return;
        }
        Path staging = within(folder.path());
        Plan larger = Manifest.read(staging).plan();
        folder.withdraw(old -> larger.column(old.name()).isPresent());
        for (Column column : larger.columns()) {
            Path link = linkTo(Npy.file(column, staging));
            Path target = Npy.file(column, folder.path());
            OutputFile.keepPermissions(target, link);
            Disk.replace(target, link);
        }
        Path link = linkTo(staging.resolve(Manifest.FILE));
        folder.keepManifestPermissions(link);
        Disk.replace(folder.path().resolve(Manifest.FILE), link);
        folder.forgetWithdrawn();
        discard(folder.path());
    }

    /** Returns a hard link to a staged file, or else a copy. Moving that into place leaves the staged file where it is. */
    private static Path linkTo(Path staged) throws IOException {
        Path link = staged.resolveSibling("link");
        Files.deleteIfExists(link);
        try {
            Files.createLink(link, staged);
        } catch (IOException | UnsupportedOperationException noLinks) {
            Files.copy(staged, link);
            Disk.sync(link);
        }
        return link;
    }

    /** Removes the staging folder. Its manifest goes first, so that what a kill leaves is never taken for results. */
    static void discard(Path folder) throws IOException {
        Path staging = within(folder);
        if (!Files.exists(staging)) {
            return;
        }
        Disk.remove(staging.resolve(Manifest.FILE));
        try (Stream<Path> files = Files.list(staging)) {
            for (Path file : files.toList()) {
                Disk.remove(file);
            }
        }
        Disk.remove(staging);
    }
}
