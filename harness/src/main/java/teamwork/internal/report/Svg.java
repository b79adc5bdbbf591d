package teamwork.internal.report;

import java.awt.Dimension;
import java.io.IOException;
import java.io.StringWriter;
import javax.xml.parsers.DocumentBuilderFactory;
import javax.xml.parsers.ParserConfigurationException;
import org.apache.batik.svggen.SVGGeneratorContext;
import org.apache.batik.svggen.SVGGraphics2D;
import org.apache.batik.svggen.SVGIDGenerator;
import org.knowm.xchart.internal.chartpart.Chart;
import org.w3c.dom.Element;

/** Draws a figure as SVG that serves both as a file and inside a page. */
final class Svg {
    private Svg() {}

    static String of(Figure figure) throws IOException {
        SVGGeneratorContext context;
        try {
            context = SVGGeneratorContext.createDefault(DocumentBuilderFactory.newDefaultInstance()
                    .newDocumentBuilder()
                    .newDocument());
        } catch (ParserConfigurationException e) {
            throw new IllegalStateException(e);
        }
        context.setComment(null);
        context.setPrecision(2);
        // Figures on one page share its ids.
        context.setIDGenerator(new SVGIDGenerator() {
            @Override
            public String generateID(String prefix) {
                return super.generateID(figure.id() + "-" + prefix);
            }
        });
        try {
            return draw(figure, new SVGGraphics2D(context, false));
        } catch (LinkageError | InternalError e) {
            throw new IOException(
                    "figures need Java's font support; install fontconfig and a font, such as fonts-dejavu-core", e);
        }
    }

    private static String draw(Figure figure, SVGGraphics2D canvas) throws IOException {
        Chart<?, ?> chart = Charts.of(figure);
        canvas.setSVGCanvasSize(new Dimension(chart.getWidth(), chart.getHeight()));
        chart.paint(canvas, chart.getWidth(), chart.getHeight());
        Element root = canvas.getRoot();
        root.setAttribute("viewBox", "0 0 " + chart.getWidth() + " " + chart.getHeight());
        root.setAttribute("role", "img");
        root.setAttribute(
                "aria-label",
                figure.labels().title() + ": " + figure.labels().y() + " by "
                        + figure.labels().x());
        StringWriter text = new StringWriter();
        canvas.stream(root, text, false, false);
        return text.toString().substring(text.toString().indexOf("<svg")).replaceAll("\\s+", " ");
    }
}
