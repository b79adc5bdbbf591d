package teamwork.internal.render.svg;

import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.stream.IntStream;
import teamwork.analysis.internal.maps.Layer;
import teamwork.game.Regime;
import teamwork.internal.render.text.Display;
import teamwork.internal.render.text.Numerals;
import teamwork.internal.text.Numbers;

/** How the cells of a map are coloured and described. A cell's <em>shade</em> is its place in the {@link #palette}. */
sealed interface MapColours {
    /** The shade of a cell that has nothing to show. */
    int BLANK = -1;

    static MapColours of(MapFigure figure) {
        if (figure.map().layer() instanceof Layer.Regimes regimes) {
            return new OfRegimes(regimes);
        }
        return new OfMeans(
                (Layer.Means) figure.map().layer(),
                figure.display(),
                figure.labels().shown(figure.column()));
    }

    /** Returns up to {@link Png#MOST_COLOURS} colours, each written as #rrggbb. */
    List<String> palette();

    int shade(int cell);

    /** Returns a cell's value in words. The cell holds this many runs. */
    String describe(int cell, int runs);

    /** Returns the legend of the colours, followed by some more entries. */
    Legend legend(List<Entries.Entry> more);

    /** A colour for each regime. The more players work, the darker it is, so the order holds in grey and for the colour-blind. */
    record OfRegimes(Layer.Regimes regimes) implements MapColours {
        private static final List<Regime> ALL = List.of(Regime.values());

        private static String colourOf(Regime regime) {
            return switch (regime) {
                case COLLAPSE -> "#ebe6dc";
                case ONE_WORKS -> "#f4ae4e";
                case SOME_WORK -> "#4f9d8b";
                case ALL_WORK -> "#2f5c9b";
            };
        }

        @Override
        public List<String> palette() {
            return ALL.stream().map(OfRegimes::colourOf).toList();
        }

        @Override
        public int shade(int cell) {
            return regimes.commonest(cell).map(ALL::indexOf).orElse(BLANK);
        }

        @Override
        public String describe(int cell, int runs) {
            return regimes.commonest(cell)
                    .map(regime -> regime.words()
                            + (runs > 1 ? " in " + regimes.count(cell, regime) + " of " + runs + " runs" : ""))
                    .orElse("no equilibrium was found");
        }

        @Override
        public Legend legend(List<Entries.Entry> more) {
            List<Entries.Entry> colours = new ArrayList<>();
            for (Regime regime : ALL) {
                if (regimes.cellsIn(regime) > 0) {
                    colours.add(new Entries.Entry(regime.words(), new Entries.Swatch(colourOf(regime))));
                }
            }
            return Legend.both(new Entries(colours), new Entries(more));
        }
    }

    /** Shades of one colour, in even steps from the least mean to the greatest. */
    final class OfMeans implements MapColours {
        private static final int LAST_SHADE = Png.MOST_COLOURS - 1;

        private final Layer.Means means;
        private final Display display;
        private final double least;
        private final double span;
        private final ColourBar bar;

        OfMeans(Layer.Means means, Display display, String name) {
            this.means = means;
            this.display = display;
            DoubleSummaryStatistics range = means.range();
            least = range.getCount() == 0 ? 0 : range.getMin();
            span = range.getCount() == 0 ? 0 : range.getMax() - least;
            bar = new ColourBar(name, display.scale() * least, display.scale() * (least + span), Double.NaN);
        }

        @Override
        public List<String> palette() {
            return IntStream.rangeClosed(0, LAST_SHADE)
                    .mapToObj(shade -> bar.colour(display.scale() * (least + span * shade / LAST_SHADE)))
                    .toList();
        }

        @Override
        public int shade(int cell) {
            double mean = means.mean(cell);
            if (!Double.isFinite(mean)) {
                return BLANK;
            }
            return span == 0 ? 0 : (int) Math.round((mean - least) / span * LAST_SHADE);
        }

        @Override
        public String describe(int cell, int runs) {
            if (means.count(cell) == 0) {
                return "no value";
            }
            String value = display.label() + " " + Numerals.brief(display.scale() * means.mean(cell));
            return runs > 1 ? value + ", over " + Numbers.count(means.count(cell), "run") : value;
        }

        @Override
        public Legend legend(List<Entries.Entry> more) {
            return Legend.both(bar, new Entries(more));
        }
    }
}
