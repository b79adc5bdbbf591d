package teamwork.internal.render.svg;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import org.junit.jupiter.api.Test;
import teamwork.internal.render.svg.Figure.Labels;
import teamwork.internal.render.svg.Figure.Plot;
import teamwork.internal.render.svg.Figure.Series;
import teamwork.internal.render.svg.Figure.Style;

/** The outcome is not continuous across rho = 0, so no line may suggest that it is. */
class RhoAxisTest {
    private static Plot plot(double... x) {
        return new Plot("id", new Labels("title", "x", "y"), List.of(Series.curve("y", Style.LINE, 0, x, any -> 1)));
    }

    /** Returns the path's commands: M starts a line, and L goes on with it. */
    private static String strokes(Plot plot) {
        String path = Charts.svg(plot).split("class=\"data\" d=\"", -1)[1].split("\"", -1)[0];
        return path.replaceAll("[^ML]", "");
    }

    @Test
    void aLineBreaksAtZeroOnlyOnAnAxisOfRho() {
        assertEquals("MLLLL", strokes(plot(-10, -3, 0.5, 1, 10).withRhoAxis(false)));
        assertEquals("MLMLL", strokes(plot(-10, -3, 0.5, 1, 10).withRhoAxis(true)));
    }

    @Test
    void aBinAroundZeroJoinsNeitherSide() {
        assertEquals("MLMML", strokes(plot(-2, -1, 0, 1, 2).withRhoAxis(true)));
    }

    @Test
    void theNumbersKeepEveryPointAndGainNone() {
        assertEquals(plot(-1, 1).records(), plot(-1, 1).withRhoAxis(true).records());
    }
}
