package teamwork.internal.text;

import java.nio.file.Path;
import java.util.regex.Pattern;

/** Writes the user's paths into commands that they can paste. */
public final class Shell {
    private static final Pattern NEEDS_NO_QUOTES = Pattern.compile("[\\w./:,+@=-]+");
    private static final Pattern NEEDS_NO_QUOTES_IN_CMD = Pattern.compile("[\\w.\\\\:-]+");

    private Shell() {}

    /** Returns a path as one word of a command, which no command takes for a flag. The shell is POSIX's, or cmd on Windows. */
    public static String word(Path path) {
        return word((path.toString().startsWith("-") ? Path.of(".").resolve(path) : path).toString());
    }

    /** Returns text as one word of a command. */
    public static String word(String name) {
        if (Windows.IS_HOST) {
            // No name on Windows holds a double quote.
            return NEEDS_NO_QUOTES_IN_CMD.matcher(name).matches() ? name : "\"" + name + "\"";
        }
        return NEEDS_NO_QUOTES.matcher(name).matches() ? name : "'" + name.replace("'", "'\\''") + "'";
    }
}
