package teamwork.internal;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The flags that the launcher gives Java. A script stands in for Java, and another for a machine of 64 cores. */
@EnabledOnOs(OS.LINUX)
class LauncherTest {
    /** It prints its arguments. It lists no classes, and writes a class cache that holds the class path. */
    private static final String JAVA = """
            for word; do case $word in -XX:SharedArchiveFile=*) cache=${word#*=} ;; esac; done
            case " $* " in *" -XX:DumpLoadedClassList="*) list=$*; list=${list#*ClassList=}; : >"${list%% *}" ;; esac
            case " $* " in *" -Xshare:dump "*) echo "$word" >"$cache" ;; esac
            printf '%s\\n' "$@"
            """;

    @TempDir
    Path temp;

    @BeforeEach
    void install() throws IOException {
        temp = temp.toRealPath();
        for (String folder : List.of("bin", "lib")) {
            try (Stream<Path> files = Files.list(Path.of("src", "dist", folder))) {
                for (Path file : files.toList()) {
                    script("home/" + folder + "/" + file.getFileName(), Files.readString(file));
                }
            }
        }
        script("home/lib/teamwork.jar", "");
        script("jdk/release", "JAVA_VERSION=\"17\"\n");
        script("jdk/bin/java", "#!/bin/sh\n" + JAVA);
        script("jdk/bin/nproc", "#!/bin/sh\necho 64\n");
    }

    private void script(String name, String text) throws IOException {
        Path file = temp.resolve(name);
        Files.createDirectories(file.getParent());
        Files.setPosixFilePermissions(Files.writeString(file, text), PosixFilePermissions.fromString("rwxr-xr-x"));
    }

    /** Starts the launcher by a relative path, and returns the arguments that Java gets. */
    private List<String> launch(String home, Map<String, String> variables, String... words)
            throws IOException, InterruptedException {
        ProcessBuilder builder = new ProcessBuilder("bash", home + "/bin/teamwork").directory(temp.toFile());
        builder.command().addAll(List.of(words));
        builder.environment().clear();
        builder.environment().put("PATH", temp.resolve("jdk/bin") + ":" + System.getenv("PATH"));
        builder.environment().putAll(variables);
        Process process = builder.redirectErrorStream(true).start();
        String printed = new String(process.getInputStream().readAllBytes(), UTF_8);
        assertEquals(0, process.waitFor(), printed);
        return printed.lines().toList();
    }

    private static String matching(String pattern, List<String> arguments) {
        return String.join(
                " ", arguments.stream().filter(word -> word.matches(pattern)).toList());
    }

    @Test
    void theClassCacheIsMadeForTheJarsWhereverTheyAre() throws IOException, InterruptedException {
        checkCacheOf("home");
        Files.move(temp.resolve("home"), temp.resolve("moved"));
        checkCacheOf("moved");
    }

    private void checkCacheOf(String home) throws IOException, InterruptedException {
        Path lib = temp.resolve(home).resolve("lib");
        assertEquals(
                "-XX:SharedArchiveFile=" + lib.resolve("classes-17.jsa") + " " + lib.resolve("teamwork.jar"),
                matching(".*\\.(jsa|jar)", launch(home, Map.of())));
        assertEquals(
                List.of(lib.resolve("teamwork.jar").toString()), Files.readAllLines(lib.resolve("classes-17.jsa")));
    }

    @ParameterizedTest
    @CsvSource({
        "'', 1, '', -XX:ActiveProcessorCount=1 -Xmx500m",
        "'', 8, '', -XX:ActiveProcessorCount=8 -Xmx4000m",
        "'', 8, 1, -XX:ActiveProcessorCount=8 -Xmx4000m",
        "'', 8, 8, -XX:ActiveProcessorCount=1 -Xmx500m",
        "2, 8, 4, -XX:ActiveProcessorCount=2 -Xmx1000m"
    })
    void aSlurmJobGetsItsCpusAndHalfTheirMemory(String perTask, String onNode, String tasks, String flags)
            throws IOException, InterruptedException {
        Map<String, String> job = Map.of(
                "SLURM_CPUS_PER_TASK", perTask,
                "SLURM_CPUS_ON_NODE", onNode,
                "SLURM_STEP_NUM_TASKS", tasks,
                "SLURM_MEM_PER_CPU", "1000");
        assertEquals(flags, matching("-XX:ActiveProcessorCount.*|-Xmx.*", launch("home", job)));
    }

    @ParameterizedTest
    @CsvSource({
        "-XX:+UseContainerSupport -XX:MaxGCPauseMillis=100, -XX:+UseSerialGC",
        "-Xmx1g -XX:+UseG1GC, -XX:+UseG1GC"
    })
    void oneCollectorIsChosen(String options, String collector) throws IOException, InterruptedException {
        assertEquals(collector, matching("-XX:\\+Use.*GC", launch("home", Map.of("JAVA_OPTS", options))));
    }

    @Test
    void aSweepCollectsOnAllCores() throws IOException, InterruptedException {
        assertEquals("-XX:+UseParallelGC", matching("-XX:\\+Use.*GC", launch("home", Map.of(), "run")));
    }
}
