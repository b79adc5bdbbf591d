package teamwork.analysis.internal.maps;

import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import teamwork.analysis.Quantity;
import teamwork.analysis.internal.digest.BlockReader;
import teamwork.analysis.internal.digest.Levels;
import teamwork.analysis.internal.digest.RowFactor;
import teamwork.game.Regime;

/** What one column comes to in each cell of a map. */
public sealed interface Layer {
    /** Returns what each row of a block gives the layer. Any thread may call this. */
    double[] valuesIn(BlockReader rows);

    /** Takes in the value of one run of a cell. */
    void add(int cell, double value);

    /** The mean of a number over each cell's runs. Runs in which the number is NaN are left out. */
    final class Means implements Layer {
        private final Quantity quantity;
        private final double[] means;
        private final int[] counts;

        Means(Quantity quantity, int cells) {
            this.quantity = quantity;
            means = new double[cells];
            counts = new int[cells];
        }

        @Override
        public double[] valuesIn(BlockReader rows) {
            return rows.values(quantity);
        }

        /** A running mean stays exact where all the runs have one value, which a sum divided by the count does not. */
        @Override
        public void add(int cell, double value) {
            if (!Double.isNaN(value)) {
                counts[cell]++;
                means[cell] += value == means[cell] ? 0 : (value - means[cell]) / counts[cell];
            }
        }

        /** Returns a cell's mean; NaN if none of its runs has a value. */
        public double mean(int cell) {
            return counts[cell] == 0 ? Double.NaN : means[cell];
        }

        /** Returns the number of a cell's runs that have a value. */
        public int count(int cell) {
            return counts[cell];
        }

        /** Returns the least and the greatest of the finite means. */
        public DoubleSummaryStatistics range() {
            return IntStream.range(0, means.length)
                    .mapToDouble(this::mean)
                    .filter(Double::isFinite)
                    .summaryStatistics();
        }
    }

    /** The regime that most of each cell's runs are in. */
    final class Regimes implements Layer {
        private static final List<Regime> REGIMES = List.of(Regime.values());

        private final RowFactor factor;

        /** The runs in each regime, by the regime's place in {@link #REGIMES} and then by cell. */
        private final int[][] counts;

        Regimes(String column, int cells) {
            factor = RowFactor.named(column).orElseThrow();
            counts = new int[REGIMES.size()][cells];
        }

        /** A regime's value is its place among the regimes. It is NaN if the solver found no equilibrium. */
        @Override
        public double[] valuesIn(BlockReader rows) {
            Levels levels = rows.levels(factor);
            double[] places = new double[rows.size()];
            for (int game = 0; game < rows.games(); game++) {
                for (int row = rows.start(game); row < rows.end(game); row++) {
                    places[row] = levels.level(game, row).number();
                }
            }
            return places;
        }

        @Override
        public void add(int cell, double place) {
            if (!Double.isNaN(place)) {
                counts[(int) place][cell]++;
            }
        }

        /** Returns a cell's commonest regime. A tie goes to the regime of fewer workers, whatever was predicted. */
        public Optional<Regime> commonest(int cell) {
            int best = 0;
            for (int regime = 1; regime < counts.length; regime++) {
                if (counts[regime][cell] > counts[best][cell]) {
                    best = regime;
                }
            }
            return counts[best][cell] == 0 ? Optional.empty() : Optional.of(REGIMES.get(best));
        }

        /** Returns the number of a cell's runs that are in a regime. */
        public int count(int cell, Regime regime) {
            return counts[REGIMES.indexOf(regime)][cell];
        }

        /** Returns the number of cells in which this regime is the commonest. */
        public long cellsIn(Regime regime) {
            return allCells()
                    .filter(cell -> commonest(cell).equals(Optional.of(regime)))
                    .count();
        }

        /** Returns the number of cells in which two regimes tie for the commonest. */
        public long ties() {
            return allCells().filter(this::isTied).count();
        }

        private boolean isTied(int cell) {
            int most = commonest(cell).map(regime -> count(cell, regime)).orElse(-1);
            int leaders = 0;
            for (int[] ofRegime : counts) {
                leaders += ofRegime[cell] == most ? 1 : 0;
            }
            return leaders > 1;
        }

        private IntStream allCells() {
            return IntStream.range(0, counts[0].length);
        }
    }
}
