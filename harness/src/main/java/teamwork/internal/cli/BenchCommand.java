package teamwork.internal.cli;

import java.io.IOException;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeSet;
import java.util.function.Consumer;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import teamwork.experiment.internal.ReferenceWork;
import teamwork.experiment.internal.ReferenceWork.Speed;
import teamwork.internal.text.BadInput;
import teamwork.internal.text.Format;
import teamwork.internal.text.Numbers;
import teamwork.internal.text.Table;
import teamwork.learning.Engine;

/** Measures how fast this machine trains. */
@Command(
        name = "bench",
        description = "Measure how fast this machine trains, on one thread and on more.",
        footer = {"%nExample:", "  teamwork bench --threads 1,2,4 --format csv"})
final class BenchCommand implements Subcommand {
    private static final int MOST_THREADS = 1024;

    @Option(
            names = "--threads",
            split = ",",
            paramLabel = "N",
            description =
                    "The numbers of threads to time. One thread is always timed, since the speed-up is over that. Default: 1, 2, 4 and so on, up to all cores.")
    private List<Integer> threads = new ArrayList<>();

    @Option(names = "--seconds", paramLabel = "N", description = "About how long to measure. Default: 20.")
    private int seconds = 20;

    @Mixin
    private FormatOption format;

    @Override
    public void run(Console console) throws IOException {
        if (seconds < 0) {
            throw BadInput.value("--seconds", "N", seconds, "0 or more");
        }
        List<Speed> speeds = ReferenceWork.time(threadCounts(), Flags.usable(Engine.VECTOR, console), seconds);
        if (format.get() == Format.TABLE) {
            printTable(speeds, console);
            return;
        }
        Consumer<Map<String, Object>> records = format.get().records(console.out);
        for (Speed speed : speeds) {
            Map<String, Object> row = new LinkedHashMap<>();
            row.put("threads", speed.threads());
            row.put("teams_per_second", speed.median());
            row.put("ns_per_team_episode", speed.nanosPerTeamEpisode());
            row.put("speedup", speed.median() / speeds.get(0).median());
            records.accept(row);
        }
    }

    private List<Integer> threadCounts() {
        TreeSet<Integer> counts = new TreeSet<>(threads);
        if (counts.isEmpty()) {
            int cores = new Threads().count();
            for (int count = 1; count < cores; count *= 2) {
                counts.add(count);
            }
            counts.add(cores);
        } else if (counts.first() < 1 || counts.last() > MOST_THREADS) {
            throw BadInput.value(
                    "--threads", "N", counts.first() < 1 ? counts.first() : counts.last(), "from 1 to " + MOST_THREADS);
        }
        counts.add(1);
        return List.copyOf(counts);
    }

    private static void printTable(List<Speed> speeds, Console console) throws IOException {
        Table machine = new Table("processor", Machine.processor());
        machine.add("vector width", Machine.vectorWidth());
        machine.add("JDK", Machine.jdk());
        console.println(machine.toString());
        Table table = new Table("threads", "teams a second", "slowest to fastest", "ns a team-episode", "speed-up");
        for (Speed speed : speeds) {
            List<Double> rounds = speed.teamsPerSecond();
            table.add(
                    Integer.toString(speed.threads()),
                    String.format(Locale.ROOT, "%,.0f", speed.median()),
                    String.format(Locale.ROOT, "%,.0f to %,.0f", rounds.get(0), rounds.get(rounds.size() - 1)),
                    String.format(Locale.ROOT, "%.2f", speed.nanosPerTeamEpisode()),
                    String.format(
                            Locale.ROOT, "%.2f", speed.median() / speeds.get(0).median()));
        }
        console.println(table.toString());
        console.println(
                "A team is a pair with 101 arms each, trained for 50,000 episodes. Each figure is the median of");
        console.println(Numbers.count(speeds.get(0).teamsPerSecond().size(), "round")
                + ", by the wall clock, once Java had compiled the training code.");
    }
}
