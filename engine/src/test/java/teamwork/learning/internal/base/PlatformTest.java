package teamwork.learning.internal.base;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class PlatformTest {
    /** The options of OpenJDK on ARM, which has none named {@code UseAVX}. */
    private static final Map<String, String> ON_ARM =
            Map.of("UseCompiler", "true", "TieredStopAtLevel", "4", "UseFMA", "true", "MaxVectorSize", "16");

    private static Optional<String> obstacle(Map<String, String> options) {
        return Platform.vectorObstacle(name -> options.getOrDefault(name, ""));
    }

    @Test
    void openJdkOnArmHasNoObstacle() {
        assertEquals(Optional.empty(), obstacle(ON_ARM));
    }

    @Test
    void aJvmWithoutHotSpotsOptionsIsToldSo() {
        assertTrue(obstacle(Map.of()).orElseThrow().contains("needs a HotSpot JVM"));
    }

    @ParameterizedTest
    @CsvSource({
        "UseJVMCICompiler, true, Graal",
        "UseFMA, false, vector instructions",
        "UseAVX, 1, vector instructions",
        "MaxVectorSize, 8, vector instructions"
    })
    void otherCompilersAndProcessorsAreNamed(String option, String value, String reason) {
        Map<String, String> options = new HashMap<>(ON_ARM);
        options.put(option, value);
        assertTrue(obstacle(options).orElseThrow().contains(reason));
    }

    @ParameterizedTest
    @CsvSource({
        "-XX:-TieredCompilation, no obstacle",
        "-Xint, optimising compiler",
        "-XX:TieredStopAtLevel=1, optimising compiler",
        "-XX:CompilationMode=quick-only, optimising compiler",
        "-XX:+NeverActAsServerClassMachine, optimising compiler",
        "-XX:+UnlockExperimentalVMOptions -XX:-EnableVectorSupport, optimising compiler"
    })
    void aRealJvmIsJudgedByItsFlags(String flags, String reason) throws IOException {
        List<String> command = new ArrayList<>();
        command.add(Path.of(System.getProperty("java.home"), "bin", "java").toString());
        command.addAll(List.of(flags.split(" ", -1)));
        command.addAll(List.of("--add-modules=jdk.incubator.vector", "-cp", System.getProperty("java.class.path")));
        command.add(PrintsObstacle.class.getName());
        Process process = new ProcessBuilder(command).redirectErrorStream(true).start();
        String output = new String(process.getInputStream().readAllBytes(), UTF_8);
        assertTrue(output.contains(reason), output);
    }

    static final class PrintsObstacle {
        private PrintsObstacle() {}

        public static void main(String[] args) {
            System.out.println(Platform.VECTOR_OBSTACLE.orElse("no obstacle"));
        }
    }
}
