package teamwork.internal.render.svg;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import teamwork.internal.render.svg.Figure.Labels;
import teamwork.internal.render.svg.Figure.Plot;
import teamwork.internal.render.svg.Figure.Series;
import teamwork.internal.render.svg.Figure.Style;

class LegendTest {
    private static final Pattern ENTRY = Pattern.compile("text-anchor=\"start\">([^<]*)<");

    private static Series line(String name) {
        return Series.curve(name, Style.LINE, 0, new double[] {1, 2}, x -> x);
    }

    private static List<String> entries(Series... series) {
        String svg = Charts.svg(new Plot("id", new Labels("title", "x", "y"), List.of(series)));
        return ENTRY.matcher(svg).results().map(entry -> entry.group(1)).toList();
    }

    @Test
    void theSeriesOfOneVariantShareAnEntry() {
        Series red = line("red");
        Series blue = line("blue");
        assertEquals(
                List.of("red", "blue", "predicted"),
                entries(red, red.asVariant("predicted"), blue, blue.asVariant("predicted")));
    }

    @Test
    void aNameWithACommaIsNoVariant() {
        assertEquals(List.of("red", "red, large"), entries(line("red"), line("red, large")));
    }
}
