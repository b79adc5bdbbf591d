package teamwork.internal.cli;

import java.io.IOException;

/** A command, once its options are set. */
interface Subcommand {
    void run(Console console) throws IOException;
}
