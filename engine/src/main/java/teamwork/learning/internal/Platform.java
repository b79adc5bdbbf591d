package teamwork.learning.internal;

import com.sun.management.HotSpotDiagnosticMXBean;
import java.lang.management.ManagementFactory;
import java.util.Optional;

/** What this JVM and processor can do. */
public final class Platform {
    /** Whether a fused multiply-add is one instruction. Elsewhere {@link Math#fma} goes through big decimals. */
    static final boolean HAS_FMA = !option("UseFMA").equals("false");

    /**
     * The first index used in each of the kernel's arrays. With the 16 bytes of an array's header the items before it fill a
     * cache line, so under {@code -XX:ObjectAlignmentInBytes=64} no vector straddles two.
     */
    static final int FIRST = 12;

    private Platform() {}

    /** Returns why the Vector API is missing or would be slower than plain code, if it is. */
    public static Optional<String> vectorObstacle() {
        if (ModuleLayer.boot().findModule("jdk.incubator.vector").isEmpty()) {
            return Optional.of("Java was started without --add-modules jdk.incubator.vector");
        }
        if (!option("UseCompiler").equals("true")
                || !option("TieredStopAtLevel").equals("4")
                || !option("EnableVectorSupport").matches("|true")) {
            return Optional.of("this JVM is not running the optimising compiler that vector code needs");
        }
        if (!HAS_FMA
                || option("UseAVX").matches("[01]")
                || option("MaxVectorSize").matches("|\\d")) {
            return Optional.of("this processor lacks the vector instructions needed (AVX2 and FMA, or NEON)");
        }
        return Optional.empty();
    }

    /** The value of a HotSpot option; empty where there is no such option. */
    private static String option(String name) {
        try {
            HotSpotDiagnosticMXBean options = ManagementFactory.getPlatformMXBean(HotSpotDiagnosticMXBean.class);
            return options == null ? "" : options.getVMOption(name).getValue();
        } catch (IllegalArgumentException | LinkageError absent) {
            return "";
        }
    }
}
