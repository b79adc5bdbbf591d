package teamwork.internal.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import teamwork.internal.input.roster.Roster;
import teamwork.internal.input.roster.RosterOptions;
import teamwork.internal.input.table.FileOptions;
import teamwork.internal.input.table.Sheet;
import teamwork.internal.input.table.TextFile;
import teamwork.internal.text.BadInput;

/** The class list, and the flags that say how to read it. */
final class RosterFlags {
    private enum Missing {
        MEDIAN
    }

    @Parameters(
            paramLabel = "ROSTER",
            description =
                    "Names and scores, or a gradebook from Canvas, Moodle, Blackboard, Brightspace, Gradescope, Google Classroom or Sakai; .csv or .xlsx, or - for standard input.")
    private Path file;

    @Option(
            names = "--name",
            paramLabel = "COLUMN",
            description = "The column of names. Repeat it for first and last names.")
    private List<String> names = new ArrayList<>();

    @Option(
            names = "--id",
            paramLabel = "COLUMN",
            description = "The column of IDs that tell students apart. It is copied into groups.csv.")
    private @Nullable String id;

    @Option(names = "--score", paramLabel = "COLUMN", description = "The column of scores, if several hold numbers.")
    private @Nullable String score;

    @Option(
            names = "--max-score",
            paramLabel = "X",
            description = "The highest possible score, which stands for expertise 1. Default: the maximum that the file"
                    + " states, or else 100 if the best score is above 80, or 1 if it is at most 1.")
    private @Nullable Double maxScore;

    @Option(
            names = "--cap",
            description =
                    "Count a score above the maximum, such as extra credit, as the maximum, and a negative one as 0.")
    private boolean cap;

    @Option(
            names = "--missing",
            paramLabel = "median",
            description = "Give a student who has no score the median of the others' scores.")
    private @Nullable Missing missing;

    @Option(
            names = "--exclude",
            paramLabel = "NAME",
            description =
                    "Leave out a student, by name or ID; Ash#3 is the Ash on line 3. Repeat it, or use commas, for more.")
    private List<String> excluded = new ArrayList<>();

    @Option(
            names = "--within",
            paramLabel = "COLUMN",
            description = "Form teams only among students who share this column's value, such as a section.")
    private @Nullable String within;

    Roster read(FileOptions options) {
        if (maxScore != null && !(maxScore > 0 && maxScore < Double.POSITIVE_INFINITY)) {
            throw BadInput.value("--max-score", "max-score", maxScore, "a number above 0");
        }
        return new Roster(
                TextFile.nameOf(file),
                TextFile.bytes(file, Sheet.MOST_BYTES),
                options,
                new RosterOptions(names, id, score, within, excluded, maxScore, missing != null, cap));
    }
}
