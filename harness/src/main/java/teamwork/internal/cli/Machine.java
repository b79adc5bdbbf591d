package teamwork.internal.cli;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import teamwork.learning.Engine;

/** Describes the machine that the command runs on. */
final class Machine {
    private static final Path LINUX_PROCESSORS = Path.of("/proc/cpuinfo");

    private Machine() {}

    static String jdk() {
        return Runtime.version() + " (" + System.getProperty("java.vendor") + ", " + System.getProperty("os.arch")
                + ")";
    }

    static String vectorWidth() {
        int lanes = Engine.VECTOR.lanes();
        return lanes > 1 ? lanes * Float.SIZE + " bits, which trains " + lanes + " players at once" : "none";
    }

    /** Java does not name the processor. Linux and Windows do, and elsewhere its architecture must serve. */
    static String processor() throws IOException {
        String name = System.getenv().getOrDefault("PROCESSOR_IDENTIFIER", System.getProperty("os.arch"));
        if (!Files.isReadable(LINUX_PROCESSORS)) {
            return name;
        }
        return Files.readAllLines(LINUX_PROCESSORS).stream()
                .filter(line -> line.startsWith("model name"))
                .map(line -> line.substring(line.indexOf(':') + 1).strip())
                .findFirst()
                .orElse(name);
    }
}
