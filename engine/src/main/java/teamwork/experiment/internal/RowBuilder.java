package teamwork.experiment.internal;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.LongPredicate;
import teamwork.equilibrium.Solution;
import teamwork.experiment.Block;
import teamwork.experiment.Bounds;
import teamwork.experiment.Cells;
import teamwork.experiment.Column;
import teamwork.experiment.Measure;

/** All the columns of an experiment, in their order, and how a block of them is filled. */
final class RowBuilder {
    private final List<DeclaredColumns.Declared> declared = new ArrayList<>();

    /**
     * The columns of these measures, for a study within these bounds.
     *
     * @param trains whether to include the columns that need training
     */
    RowBuilder(List<Measure> measures, Bounds bounds, boolean trains) {
        for (Measure measure : measures) {
            declared.addAll(DeclaredColumns.of(measure, bounds));
        }
        if (!trains) {
            declared.removeIf(one -> BuiltInColumns.needsTraining(one.column()));
        }
        if (declared.isEmpty()) {
            throw new IllegalArgumentException(
                    trains
                            ? "the measures declare no column, but an experiment needs one or more"
                            : "every column of these measures needs training, so none is left without it");
        }
        refuseRepeatedNames();
    }

    private void refuseRepeatedNames() {
        Set<String> names = new HashSet<>();
        for (Column column : columns()) {
            if (!names.add(column.name())) {
                throw new IllegalArgumentException("the measures declare the column " + column.name() + " twice");
            }
        }
    }

    List<Column> columns() {
        return declared.stream().map(DeclaredColumns.Declared::column).toList();
    }

    /**
     * Fills a block game by game, since one game's equilibria can take tens of megabytes, and are let go once its rows are done.
     *
     * @param isExact tells the games whose stored rows need not be worked out again
     */
    Block fill(List<LazyTrial> trials, LongPredicate isExact) {
        List<Cells> columns = declared.stream()
                .map(one -> new Cells(one.column(), trials.size()))
                .toList();
        List<Lazy<Solution>> held = List.of();
        int first = 0;
        while (first < trials.size()) {
            long game = trials.get(first).game();
            int end = endOfGame(trials, first);
            held = exchange(held, trials.subList(first, end));
            boolean isGameExact = isExact.test(game);
            for (int i = 0; i < declared.size(); i++) {
                declared.get(i).fillGame(trials, first, end, isGameExact, columns.get(i));
            }
            first = end;
        }
        held.forEach(Lazy::release);

        List<Cells> finished = new ArrayList<>();
        // This block sees the list grow, so that a derived column can read the columns before it.
        Block earlier = Block.of(trials.size(), finished);
        for (int i = 0; i < declared.size(); i++) {
            finished.add(declared.get(i).finish(columns.get(i), earlier));
        }
        return Block.of(trials.size(), finished);
    }

    private static int endOfGame(List<LazyTrial> trials, int first) {
        int end = first + 1;
        while (end < trials.size()
                && trials.get(end).game() == trials.get(first).game()) {
            end++;
        }
        return end;
    }

    /** Returns the solutions that the next game's trials need, and releases those held so far that they do not. */
    private static List<Lazy<Solution>> exchange(List<Lazy<Solution>> held, List<LazyTrial> ofGame) {
        List<Lazy<Solution>> needed = new ArrayList<>();
        for (LazyTrial trial : ofGame) {
            if (!needed.contains(trial.sharedSolution())) {
                needed.add(trial.sharedSolution());
            }
        }
        for (Lazy<Solution> solution : held) {
            if (!needed.contains(solution)) {
                solution.release();
            }
        }
        return needed;
    }
}
