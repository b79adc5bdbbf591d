package teamwork.internal.report;

import java.awt.Dimension;
import java.awt.LinearGradientPaint;
import java.awt.Paint;
import java.io.IOException;
import java.io.StringWriter;
import java.util.HexFormat;
import javax.xml.parsers.DocumentBuilderFactory;
import javax.xml.parsers.ParserConfigurationException;
import org.apache.batik.svggen.DefaultExtensionHandler;
import org.apache.batik.svggen.SVGGeneratorContext;
import org.apache.batik.svggen.SVGGraphics2D;
import org.apache.batik.svggen.SVGIDGenerator;
import org.apache.batik.svggen.SVGPaintDescriptor;
import org.apache.batik.util.SVGConstants;
import org.jspecify.annotations.Nullable;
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
        context.setExtensionHandler(new Gradients());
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

    /** Batik does not know the gradient of a colour bar, and would leave it blank. */
    private static final class Gradients extends DefaultExtensionHandler {
        @Override
        public @Nullable SVGPaintDescriptor handlePaint(Paint paint, SVGGeneratorContext context) {
            if (!(paint instanceof LinearGradientPaint bar)) {
                return null;
            }
            String id = context.getIDGenerator().generateID("gradient");
            Element gradient = element(
                    context,
                    "linearGradient",
                    "id",
                    id,
                    "gradientUnits",
                    "userSpaceOnUse",
                    "x1",
                    bar.getStartPoint().getX(),
                    "y1",
                    bar.getStartPoint().getY(),
                    "x2",
                    bar.getEndPoint().getX(),
                    "y2",
                    bar.getEndPoint().getY());
            for (int i = 0; i < bar.getColors().length; i++) {
                String colour = "#" + HexFormat.of().toHexDigits(bar.getColors()[i].getRGB(), 6);
                gradient.appendChild(element(context, "stop", "offset", bar.getFractions()[i], "stop-color", colour));
            }
            return new SVGPaintDescriptor("url(#" + id + ")", "1", gradient);
        }

        private static Element element(SVGGeneratorContext context, String tag, Object... namesAndValues) {
            Element element = context.getDOMFactory().createElementNS(SVGConstants.SVG_NAMESPACE_URI, tag);
            for (int i = 0; i < namesAndValues.length; i += 2) {
                element.setAttribute(namesAndValues[i].toString(), namesAndValues[i + 1].toString());
            }
            return element;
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
