package teamwork.learning.internal.base;

import com.sun.management.HotSpotDiagnosticMXBean;
import java.lang.management.ManagementFactory;
import java.util.Optional;
import java.util.function.UnaryOperator;

/** What this JVM and processor can do. */
public final class Platform {
    /** Whether a fused multiply-add is one instruction. Elsewhere {@link Math#fma} goes through big decimals. */
    static final boolean HAS_FMA = hasFma(Platform::option);

    /** Why the vector twins cannot be used, if that is so. */
    public static final Optional<String> VECTOR_OBSTACLE = vectorObstacle();

    private static final int LEAST_VECTOR_BYTES = 16;

    /** The tier of HotSpot's optimising compiler, C2. */
    private static final String TOP_TIER = "4";

    private Platform() {}

    /** Returns why the Vector API is missing or would be slower than plain code, if it is. */
    private static Optional<String> vectorObstacle() {
        if (ModuleLayer.boot().findModule("jdk.incubator.vector").isEmpty()) {
            return Optional.of("Java was started without --add-modules jdk.incubator.vector");
        }
        return vectorObstacle(Platform::option);
    }

    /** Returns the obstacle on a JVM whose options are given in the manner of {@link #option}. */
    static Optional<String> vectorObstacle(UnaryOperator<String> options) {
        if (options.apply("UseCompiler").isEmpty()) {
            return Optional.of(
                    "vector code needs a HotSpot JVM, such as OpenJDK's, and this one does not show HotSpot's options");
        }
        // Graal compiles parts of the Vector API in some releases, and any part that it does not is boxed.
        if (options.apply("UseJVMCICompiler").equals("true")) {
            return Optional.of(
                    "this JVM compiles with Graal, but vector code needs HotSpot's own optimising compiler, C2");
        }
        if (!compilesVectors(options)) {
            return Optional.of("this JVM is not running the optimising compiler that vector code needs");
        }
        if (!hasVectorInstructions(options)) {
            return Optional.of("this processor lacks the vector instructions needed (AVX2 and FMA, or NEON)");
        }
        return Optional.empty();
    }

    /**
     * An "emulated client" has only the quick compiler, whatever its options say. {@code EnableVectorSupport} is hidden
     * unless experimental options are unlocked, and it is then on.
     */
    private static boolean compilesVectors(UnaryOperator<String> options) {
        return options.apply("UseCompiler").equals("true")
                && options.apply("TieredStopAtLevel").equals(TOP_TIER)
                && !options.apply("CompilationMode").equals("quick-only")
                && !System.getProperty("java.vm.info", "").contains("emulated-client")
                && !options.apply("EnableVectorSupport").equals("false");
    }

    /** Only an x86 processor has the option {@code UseAVX}. */
    private static boolean hasVectorInstructions(UnaryOperator<String> options) {
        String avx = options.apply("UseAVX");
        boolean olderThanAvx2 = avx.equals("0") || avx.equals("1");
        String vectorBytes = options.apply("MaxVectorSize");
        return hasFma(options)
                && !olderThanAvx2
                && !vectorBytes.isEmpty()
                && Long.parseLong(vectorBytes) >= LEAST_VECTOR_BYTES;
    }

    private static boolean hasFma(UnaryOperator<String> options) {
        return !options.apply("UseFMA").equals("false");
    }

    /** Returns the value of a HotSpot option, or the empty string where there is no such option. */
    private static String option(String name) {
        try {
            HotSpotDiagnosticMXBean options = ManagementFactory.getPlatformMXBean(HotSpotDiagnosticMXBean.class);
            return options == null ? "" : options.getVMOption(name).getValue();
        } catch (IllegalArgumentException | LinkageError absent) {
            return "";
        }
    }
}
