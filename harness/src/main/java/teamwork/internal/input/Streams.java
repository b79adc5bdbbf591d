package teamwork.internal.input;

import teamwork.experiment.StandardColumns;
import teamwork.internal.text.BadInput;
import teamwork.learning.Run;

/** What users are told of the stream, which numbers a release's random draws. It is a column of results, and no parameter. */
public final class Streams {
    /** The name of the column. */
    public static final String NAME = StandardColumns.STREAM.name();

    private Streams() {}

    /** Returns the refusal of a study or a flag that sets the stream. */
    public static BadInput refusal(String place) {
        return new BadInput(
                place,
                "the stream cannot be chosen, so leave it out; this release draws as stream " + Run.streamVersion()
                        + ", and release 1.2.0 gives the draws of streams 1 and 2");
    }

    /** Says that some rows have other draws than new ones get, as the end of a sentence. */
    public static String contrast(long otherStream) {
        return "stream " + otherStream + ", and this release draws other random numbers (stream " + Run.streamVersion()
                + ")";
    }
}
