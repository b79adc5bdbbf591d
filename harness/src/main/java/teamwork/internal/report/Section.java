package teamwork.internal.report;

import java.io.IOException;
import teamwork.analysis.Replicates;

/** A part of the report, which sees each game once and keeps only a bounded digest. */
interface Section {
    void add(Replicates game);

    /** Adds nothing if the study gives it nothing to show. */
    void write(Page page) throws IOException;
}
