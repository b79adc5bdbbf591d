package teamwork.internal.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import javax.xml.parsers.DocumentBuilderFactory;
import javax.xml.parsers.ParserConfigurationException;
import org.w3c.dom.Document;
import org.w3c.dom.Element;
import org.w3c.dom.NodeList;
import org.xml.sax.SAXException;
import teamwork.internal.text.Numbers;

/** Reads a figure's SVG as a person would: it takes the scale of each axis from the ticks and their labels. */
final class Drawing {
    private static final Pattern POINT = Pattern.compile("[ML](-?[\\d.]+) (-?[\\d.]+)");
    private static final Pattern ERROR_BAR = Pattern.compile("M(-?[\\d.]+) (-?[\\d.]+)h-3h6h-3V(-?[\\d.]+)");

    /** A place in pixels. */
    record Point(double x, double y) {}

    record Tick(String label, double pixel) {
        Tick {
            label = asInFiles(label);
        }
    }

    /** A figure writes a number with a true minus sign, and with commas between its thousands. */
    private static String asInFiles(String text) {
        return text.replace('−', '-').replaceAll(",(?=\\d{3})", "");
    }

    record Axis(List<Tick> ticks, boolean log) {
        /** Returns where a level or a number should lie. A number is placed by the two ticks around it. */
        double pixelOf(String value) {
            for (Tick tick : ticks) {
                if (tick.label.equals(value) && Numbers.parse(value).isEmpty()) {
                    return tick.pixel;
                }
            }
            int upper = 1;
            while (upper < ticks.size() - 1 && scaled(ticks.get(upper).label) < scaled(value)) {
                upper++;
            }
            Tick from = ticks.get(upper - 1);
            Tick to = ticks.get(upper);
            double share = (scaled(value) - scaled(from.label)) / (scaled(to.label) - scaled(from.label));
            return from.pixel + share * (to.pixel - from.pixel);
        }

        private double scaled(String number) {
            return log ? Math.log(Double.parseDouble(number)) : Double.parseDouble(number);
        }
    }

    final Axis x;
    final Axis y;
    private final List<Element> elements = new ArrayList<>();

    Drawing(Path file) throws IOException, ParserConfigurationException, SAXException {
        Document svg =
                DocumentBuilderFactory.newDefaultInstance().newDocumentBuilder().parse(file.toFile());
        NodeList all = svg.getDocumentElement().getChildNodes();
        for (int i = 0; i < all.getLength(); i++) {
            elements.add((Element) all.item(i));
        }
        // A tick of the x axis is an upright line followed by its label. One of the y axis is a label followed by a
        // level line.
        List<Tick> xTicks = new ArrayList<>();
        List<Tick> yTicks = new ArrayList<>();
        for (int i = 1; i < elements.size() - 1; i++) {
            Element line = elements.get(i);
            if (!line.getTagName().equals("line")) {
                continue;
            }
            if (number(line, "x1") == number(line, "x2")) {
                xTicks.add(new Tick(elements.get(i + 1).getTextContent(), number(line, "x1")));
            } else if (xTicks.isEmpty()) {
                yTicks.add(new Tick(elements.get(i - 1).getTextContent(), number(line, "y1")));
            }
        }
        x = new Axis(xTicks, svg.getDocumentElement().getTextContent().contains("log scale"));
        y = new Axis(yTicks, false);
    }

    private static double number(Element element, String attribute) {
        return Double.parseDouble(element.getAttribute(attribute));
    }

    private List<Element> data(String tag) {
        return elements.stream()
                .filter(element -> element.getTagName().equals(tag)
                        && element.getAttribute("class").equals("data"))
                .toList();
    }

    /** Returns every mark, corner of a line, top of a bar, and end of an error bar. */
    List<Point> points() {
        List<Point> points = new ArrayList<>();
        for (Element path : data("path")) {
            for (Matcher point = POINT.matcher(path.getAttribute("d")); point.find(); ) {
                points.add(new Point(Double.parseDouble(point.group(1)), Double.parseDouble(point.group(2))));
            }
            for (Matcher bar = ERROR_BAR.matcher(path.getAttribute("d")); bar.find(); ) {
                points.add(new Point(Double.parseDouble(bar.group(1)), Double.parseDouble(bar.group(3))));
            }
        }
        return points;
    }

    /** Returns the text on the tile of a heat map that covers a point. */
    String textOnTileAt(Point point) {
        for (Element tile : data("rect")) {
            double across = point.x - number(tile, "x");
            double down = point.y - number(tile, "y");
            if (across > 0 && across < number(tile, "width") && down > 0 && down < number(tile, "height")) {
                return asInFiles(elements.get(elements.indexOf(tile) + 1).getTextContent());
            }
        }
        throw new AssertionError("no tile covers " + point);
    }
}
