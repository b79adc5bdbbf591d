package teamwork.internal.report;

import static org.apache.commons.text.StringEscapeUtils.escapeXml10;

import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.apache.commons.text.WordUtils;

/** An SVG drawing that serves both as a file and inside a page. All text put in it is escaped. */
final class Svg {
    static final int WIDTH = 410;
    static final int LINE = 16;

    /** The widest that a character of the 12-pixel text is likely to be, on average. */
    static final double CHARACTER = 7.2;

    private final StringBuilder body = new StringBuilder();

    /** Takes each attribute's name, then its value. */
    Svg add(String tag, Object... attributes) {
        open(tag, attributes).append("/>");
        return this;
    }

    private StringBuilder open(String tag, Object... attributes) {
        body.append('<').append(tag);
        for (int i = 0; i < attributes.length; i += 2) {
            body.append(' ')
                    .append(attributes[i])
                    .append("=\"")
                    .append(attributes[i + 1] instanceof Double number ? pixels(number) : attributes[i + 1])
                    .append('"');
        }
        return body;
    }

    static String pixels(double value) {
        return Double.toString(Math.rint(value * 10) / 10).replace(".0", "");
    }

    Svg text(String text, double x, double y, String anchor, Object... attributes) {
        open(
                        "text",
                        Stream.concat(Stream.of("x", x, "y", y, "text-anchor", anchor), Arrays.stream(attributes))
                                .toArray())
                .append('>')
                .append(escapeXml10(text))
                .append("</text>");
        return this;
    }

    Svg upright(String text, double x, double y, String anchor) {
        return text(text, x, y, anchor, "transform", "rotate(-90 " + pixels(x) + " " + pixels(y) + ")");
    }

    Svg line(double x1, double y1, double x2, double y2, String colour) {
        return add("line", "x1", x1, "y1", y1, "x2", x2, "y2", y2, "stroke", colour);
    }

    /** Centred text, on as many lines as it needs. Returns where the next line would go. */
    double paragraph(String text, double y, int characters, Object... attributes) {
        List<String> lines =
                WordUtils.wrap(text, characters, "\n", true).lines().toList();
        for (int i = 0; i < lines.size(); i++) {
            text(lines.get(i), WIDTH / 2.0, y + i * LINE, "middle", attributes);
        }
        return y + lines.size() * LINE;
    }

    String finish(double height, String description) {
        String size = WIDTH + " " + pixels(height);
        return "<svg xmlns=\"http://www.w3.org/2000/svg\" viewBox=\"0 0 " + size + "\" width=\"" + WIDTH
                + "\" height=\"" + pixels(height)
                + "\" role=\"img\" aria-label=\"" + escapeXml10(description)
                + "\" font-family=\"Helvetica, Arial, sans-serif\" font-size=\"12\" fill=\"#1a1a1a\">"
                + "<rect width=\"100%\" height=\"100%\" fill=\"#fff\"/>" + body + "</svg>";
    }
}
