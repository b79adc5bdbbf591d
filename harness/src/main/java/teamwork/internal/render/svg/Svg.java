package teamwork.internal.render.svg;

import static org.apache.commons.text.StringEscapeUtils.escapeXml10;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;

/** An SVG drawing. Lengths are in its own pixels, and y runs downwards. */
final class Svg {
    /** At a journal's column width of 85 mm, which is 241 points, the usual text is then 7.7 points and the smallest 7. */
    static final int WIDTH = 376;

    static final int TEXT_SIZE = 12;
    static final int SMALLEST_TEXT_SIZE = 11;
    static final int LINE_HEIGHT = 15;

    /** Text is centred on a point if its baseline lies this far below. */
    static final int TEXT_CENTRING = 4;

    /** Text keeps this far from the edges of the drawing. */
    static final int MARGIN = 6;

    static final String INK = "#1a1a1a";

    /** A file opens at this multiple of its size, which suits a screen. */
    private static final double FILE_SCALE = 1.6;

    /** One element of the drawing. Its text is escaped. Its attributes are not, so they never hold a user's words. */
    static final class Element {
        private final String tag;
        private final String text;
        private final StringBuilder attributes = new StringBuilder();
        private final List<Element> children = new ArrayList<>();

        private Element(String tag, String text) {
            this.tag = tag;
            this.text = text;
        }

        Element with(String attribute, String value) {
            attributes.append(" " + attribute + "=\"" + value + "\"");
            return this;
        }

        Element with(String attribute, double value) {
            return with(attribute, pixels(value));
        }

        /** Sets the text that shows while the reader points at this element. */
        Element tip(String words) {
            children.add(new Element("title", words));
            return this;
        }

        /** Adds an element inside this one, and returns it. */
        Element add(String childTag) {
            Element child = new Element(childTag, "");
            children.add(child);
            return child;
        }

        @Override
        public String toString() {
            String content = (text.isEmpty() ? "" : escapeXml10(text)) + joined(children);
            return "<" + tag + attributes + (content.isEmpty() ? "/>" : ">" + content + "</" + tag + ">");
        }
    }

    private final List<Element> elements = new ArrayList<>();

    /** Returns a length to a tenth of a pixel. */
    static String pixels(double value) {
        return Double.toString(Math.rint(value * 10) / 10).replace(".0", "");
    }

    /** Returns a point as a path writes it. */
    static String point(double x, double y) {
        return pixels(x) + " " + pixels(y);
    }

    private static String joined(List<Element> elements) {
        return elements.stream().map(Element::toString).collect(Collectors.joining());
    }

    private Element add(String tag, String text) {
        Element element = new Element(tag, text);
        elements.add(element);
        return element;
    }

    /** Adds a path. Its class is {@code data} for what a figure shows, and {@code key} for a sample in the legend. */
    Element path(String className, String commands) {
        return add("path", "").with("class", className).with("d", commands);
    }

    Element rect(double x, double y, double width, double height) {
        return add("rect", "").with("x", x).with("y", y).with("width", width).with("height", height);
    }

    Element group(String className) {
        return add("g", "").with("class", className);
    }

    /** Adds a picture that is stretched over a rectangle. Its pixels keep their sharp edges. */
    void image(String address, double x, double y, double width, double height) {
        add("image", "")
                .with("class", "data")
                .with("x", x)
                .with("y", y)
                .with("width", width)
                .with("height", height)
                .with("preserveAspectRatio", "none")
                .with("image-rendering", "optimizeSpeed")
                .with("style", "image-rendering: pixelated")
                .with("href", address);
    }

    /** Adds a group for shapes that are not seen, and are there to be pointed at. */
    Element tips() {
        return group("tips").with("fill", "none").with("pointer-events", "all");
    }

    void line(double x1, double y1, double x2, double y2, String colour) {
        add("line", "")
                .with("x1", x1)
                .with("y1", y1)
                .with("x2", x2)
                .with("y2", y2)
                .with("stroke", colour);
    }

    /** Adds text whose {@code start}, {@code middle} or {@code end} is at x. */
    Element text(String text, double x, double y, String anchor) {
        return add("text", text).with("x", x).with("y", y).with("text-anchor", anchor);
    }

    /** Adds text that reads upwards. */
    void uprightText(String text, double x, double y, String anchor) {
        text(text, x, y, anchor).with("transform", "rotate(-90 " + point(x, y) + ")");
    }

    /** Adds lines of text, one under another, of which the first starts at the height {@code top}. */
    List<Element> lines(List<String> lines, double x, double top, String anchor) {
        List<Element> added = new ArrayList<>();
        for (String line : lines) {
            added.add(text(line, x, top + TEXT_SIZE + added.size() * LINE_HEIGHT, anchor));
        }
        return added;
    }

    /** Returns the drawing as a file that stands alone. The description is for screen readers. */
    String asFile(double height, String description) {
        return "<svg xmlns=\"http://www.w3.org/2000/svg\" viewBox=\"0 0 " + point(WIDTH, height) + "\""
                + " width=\"" + pixels(FILE_SCALE * WIDTH) + "\" height=\"" + pixels(FILE_SCALE * height) + "\""
                + describedAs(description)
                + " font-family=\"Helvetica, Arial, sans-serif\" font-size=\"" + TEXT_SIZE + "\" fill=\"" + INK + "\">"
                + "<rect width=\"100%\" height=\"100%\" fill=\"#fff\"/>" + joined(elements) + "</svg>\n";
    }

    /** Returns the drawing as a part of a page, whose style sheet gives the class its size and font. */
    String inPage(String className, double width, double height, String description) {
        return "<svg class=\"" + className + "\" viewBox=\"0 0 " + point(width, height) + "\""
                + describedAs(description) + ">" + joined(elements) + "</svg>";
    }

    private static String describedAs(String description) {
        return description.isEmpty()
                ? " aria-hidden=\"true\""
                : " role=\"img\" aria-label=\"" + escapeXml10(description) + "\"";
    }
}
