package teamwork.internal.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;

class BenchTest {
    @Test
    void theColumnsOfEachRowAgreeWithEachOther() {
        List<String> lines =
                Cli.ok("bench --threads 2 --seconds 0 --format csv").lines().toList();
        assertEquals("threads,teams_per_second,ns_per_team_episode,speedup", lines.get(0));
        assertEquals(3, lines.size());
        double[] one = Arrays.stream(lines.get(1).split(","))
                .mapToDouble(Double::parseDouble)
                .toArray();
        double[] two = Arrays.stream(lines.get(2).split(","))
                .mapToDouble(Double::parseDouble)
                .toArray();
        assertEquals(List.of(1.0, 1.0, 2.0), List.of(one[0], one[3], two[0]));
        assertEquals(two[1] / one[1], two[3], 1e-9);
        assertEquals(1e9, two[1] * two[2] * 50_000, 1);
    }

    @Test
    void noThreadsAreRefused() {
        Cli.refused("from 1 to 1024", "bench --threads 0,2");
    }
}
