package teamwork.internal.render.svg;

import java.util.ArrayList;
import java.util.List;
import org.apache.commons.lang3.StringUtils;

/**
 * How much room text takes in a drawing. The reader's machine picks the font, so the widths are those of DejaVu Sans, the widest
 * that is likely to be picked.
 */
final class Lettering {
    /** The widths of characters at the drawing's usual size of text. */
    private static final double NARROW = 4.3;

    private static final double USUAL = 7.3;
    private static final double DIGIT = 7.7;
    private static final double CAPITAL = 8.8;
    private static final double WIDE = 12;

    /** The scripts of East Asia, whose characters are square, begin here. */
    private static final int FIRST_SQUARE_CHARACTER = 0x2e80;

    private Lettering() {}

    static double width(String text) {
        return text.codePoints().mapToDouble(Lettering::width).sum();
    }

    private static double width(int character) {
        if ("ijltfrI.,:;'()| \u00a0".indexOf(character) >= 0) {
            return NARROW;
        }
        if ("mwMW%@…".indexOf(character) >= 0 || character >= FIRST_SQUARE_CHARACTER) {
            return WIDE;
        }
        if (Character.isDigit(character)) {
            return DIGIT;
        }
        return Character.isLowerCase(character) ? USUAL : CAPITAL;
    }

    static double widest(List<String> texts) {
        return texts.stream().mapToDouble(Lettering::width).max().orElse(0);
    }

    static List<String> words(String text) {
        return List.of(StringUtils.split(text));
    }

    /** Breaks text into lines of at most this width. A word that is wider than a line is cut short. */
    static List<String> wrap(String text, double width) {
        List<String> lines = new ArrayList<>();
        for (String word : words(text)) {
            int last = lines.size() - 1;
            if (last >= 0 && width(lines.get(last) + " " + word) <= width) {
                lines.set(last, lines.get(last) + " " + word);
            } else {
                lines.add(shortened(word, width));
            }
        }
        return lines;
    }

    /** Returns text of at most this width. Long names tend to differ at their ends, so it is the middle that is left out. */
    static String shortened(String text, double width) {
        if (width(text) <= width) {
            return text;
        }
        int[] characters = text.codePoints().toArray();
        for (int kept = Math.min(characters.length - 1, (int) (width / NARROW)); kept > 0; kept--) {
            int atEnd = kept / 3;
            String shorter = new String(characters, 0, kept - atEnd) + "…"
                    + new String(characters, characters.length - atEnd, atEnd);
            if (width(shorter) <= width) {
                return shorter;
            }
        }
        return "…";
    }
}
