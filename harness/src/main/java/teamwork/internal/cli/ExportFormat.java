package teamwork.internal.cli;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import teamwork.internal.text.BadInput;
import teamwork.internal.text.OutputFile;

/** The formats of an export. A file's name must not promise another format than it holds. */
enum ExportFormat {
    CSV,
    PARQUET,
    NPY;

    private static final String GZIP = ".gz";

    /** These endings name no format but plain text. */
    private static final Set<String> PLAIN = Set.of("", "txt");

    /** Returns whether a file's name says that it is compressed. */
    static boolean isGzip(Path file) {
        return nameOf(file).endsWith(GZIP);
    }

    /** Returns the format that {@code --format} asks for, or else the one that the file's ending names. */
    static ExportFormat of(@Nullable ExportFormat asked, Path file) {
        String ending = endingOf(file);
        Optional<ExportFormat> named = Arrays.stream(values())
                .filter(format -> format.toString().equals(ending))
                .findFirst();
        if (asked != null) {
            if (named.isPresent() && named.get() != asked) {
                throw new BadInput(
                        file, "ends in ." + ending + ", but --format is " + asked + "; change one of the two");
            }
            return asked;
        }
        if (named.isEmpty() && !PLAIN.contains(ending) && !OutputFile.isPipeOrDevice(file)) {
            throw new BadInput(
                    file,
                    "export writes no ." + ending + " files; end the name in .csv, .csv.gz, .parquet or .npy,"
                            + " or add --format csv to write CSV under this name");
        }
        return named.orElse(CSV);
    }

    private static String endingOf(Path file) {
        String name = nameOf(file);
        String unpacked = isGzip(file) ? name.substring(0, name.length() - GZIP.length()) : name;
        int dot = unpacked.lastIndexOf('.');
        return dot > 0 ? unpacked.substring(dot + 1) : "";
    }

    private static String nameOf(Path file) {
        return String.valueOf(file.getFileName()).toLowerCase(Locale.ROOT);
    }

    @Override
    public String toString() {
        return name().toLowerCase(Locale.ROOT);
    }
}
