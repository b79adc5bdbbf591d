package teamwork.internal.results;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.IntSummaryStatistics;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Consumer;
import teamwork.experiment.Block;
import teamwork.experiment.Column;
import teamwork.internal.input.Definition;
import teamwork.internal.text.BadInput;
import teamwork.internal.text.Io;

/** Joins the shards of one study into the folder that a single run would have written. */
public final class Merge {
    private static final int MOST_FAULTS_NAMED = 20;

    /** What the shards of one job have in common. */
    private record Origin(Definition study, Extras extras, int shards) {
        static Origin of(Plan plan) {
            return new Origin(plan.study(), plan.extras(), plan.shard().count());
        }
    }

    private final Path out;
    private final List<Results> shards;

    private Merge(Path out, List<Results> shards) {
        this.out = out;
        this.shards = shards;
    }

    /** Checks that these folders are all the shards of one study, finished and undamaged. It writes nothing. */
    public static Merge of(List<Path> folders, Path out) throws IOException {
        List<Results> given = new ArrayList<>();
        for (Path folder : folders) {
            given.add(Results.unverified(folder));
        }
        List<Results> shards = inOrder(given);
        for (Results shard : shards) {
            if (Files.exists(out) && Files.isSameFile(out, shard.folder())) {
                throw new BadInput(out, "is one of the shards; give --out another folder");
            }
            shard.verify();
        }
        return new Merge(out, shards);
    }

    public Results run(Folder.Existing existing, Consumer<String> warn) throws IOException {
        Plan whole = wholePlan(warn);
        try (ResultsWriter writer = ResultsWriter.open(out, whole, existing, warn)) {
            Consumer<Block> append = Io.unchecked(block -> {
                writer.append(block);
                writer.commitIfDue();
            });
            for (Results shard : shards) {
                long alreadyMerged = writer.rows() - shard.plan().firstRun() * whole.phases();
                shard.readFrom(alreadyMerged, whole.columns(), append);
            }
            return writer.finish();
        }
    }

    /** Shards of different releases may differ in their columns. The whole has those that every shard stores or can make up for. */
    private Plan wholePlan(Consumer<String> warn) {
        Plan widest = Collections.max(
                shards.stream().map(Results::plan).toList(),
                Comparator.comparingInt(plan -> plan.columns().size()));
        List<Column> columns = widest.columns();
        for (Results shard : shards) {
            List<Column> lacking = OlderColumns.neverRecorded(shard, columns);
            OlderColumns.describeLack(shard, lacking).ifPresent(warn);
            columns =
                    columns.stream().filter(column -> !lacking.contains(column)).toList();
        }
        IntSummaryStatistics streams =
                shards.stream().mapToInt(shard -> shard.plan().streamVersion()).summaryStatistics();
        if (widest.isTrained() && streams.getMin() != streams.getMax()) {
            warn.accept(
                    "the shards hold runs of streams " + streams.getMin() + " and " + streams.getMax()
                            + ", which draw different random numbers; all stay as they are, and the column stream tells them apart");
        }
        return widest.whole().with(streams.getMax(), columns);
    }

    /** Sorts the shards, or refuses them with every fault that it finds. */
    private static List<Results> inOrder(List<Results> given) {
        Plan usual = planOfMost(given);
        Map<Integer, Results> byIndex = new TreeMap<>();
        List<String> faults = new ArrayList<>();
        for (Results results : given) {
            Optional<String> foreign = howForeign(results.plan(), usual);
            if (foreign.isPresent()) {
                faults.add(results.folder() + " does not belong with the others: its " + foreign.get());
                continue;
            }
            Shard shard = results.plan().shard();
            Results earlier = byIndex.putIfAbsent(shard.index(), results);
            if (earlier != null) {
                faults.add("shard " + shard + " is repeated, in " + earlier.folder() + " and " + results.folder());
            } else if (!results.manifest().finished()) {
                faults.add("shard " + shard + " in " + results.folder() + " is unfinished; " + results.howToFinish());
            }
        }
        int count = usual.shard().count();
        for (int index = 0; index < count; index++) {
            if (!byIndex.containsKey(index)) {
                faults.add("shard " + new Shard(index, count) + " is missing");
            }
        }
        if (!faults.isEmpty()) {
            throw refusal(faults);
        }
        return List.copyOf(byIndex.values());
    }

    /** Returns the plan that most shards share, so that a refusal names the odd one out. */
    private static Plan planOfMost(List<Results> given) {
        Map<Origin, List<Plan>> byOrigin = new LinkedHashMap<>();
        for (Results shard : given) {
            byOrigin.computeIfAbsent(Origin.of(shard.plan()), unused -> new ArrayList<>())
                    .add(shard.plan());
        }
        return Collections.max(byOrigin.values(), Comparator.comparingInt(List::size))
                .get(0);
    }

    private static Optional<String> howForeign(Plan plan, Plan usual) {
        Optional<String> difference = plan.whole().difference(usual.whole());
        int count = usual.shard().count();
        if (difference.isEmpty() && plan.shard().count() != count) {
            return Optional.of("number of shards is " + plan.shard().count() + ", not " + count);
        }
        return difference;
    }

    private static BadInput refusal(List<String> faults) {
        List<String> lines = new ArrayList<>(faults.subList(0, Math.min(faults.size(), MOST_FAULTS_NAMED)));
        if (faults.size() > MOST_FAULTS_NAMED) {
            lines.add("and " + (faults.size() - MOST_FAULTS_NAMED) + " more");
        }
        return new BadInput("cannot merge:\n  " + String.join("\n  ", lines));
    }
}
