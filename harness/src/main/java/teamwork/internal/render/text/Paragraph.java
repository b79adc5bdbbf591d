package teamwork.internal.render.text;

import java.util.List;
import org.apache.commons.text.WordUtils;

/** Lays sentences out for a terminal. */
public final class Paragraph {
    private static final int WIDTH = 100;

    private Paragraph() {}

    /** Returns the sentences as lines that fit a terminal, with a line break at the end; empty if there are none. */
    public static String of(List<String> sentences) {
        return sentences.isEmpty() ? "" : WordUtils.wrap(String.join(" ", sentences), WIDTH, "\n", false) + "\n";
    }

    /** Returns an item of a list, whose further lines are indented. */
    public static String item(String text) {
        return "- " + WordUtils.wrap(text, WIDTH - 2, "\n  ", false) + "\n";
    }
}
