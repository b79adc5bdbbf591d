package teamwork.internal.bench;

import java.io.IOException;
import java.net.MalformedURLException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.DoubleSupplier;
import java.util.stream.Stream;
import teamwork.experiment.internal.ReferenceWork;

/**
 * Loads two builds of the engine into this JVM, each through a class loader of its own, and lets them take short turns at the same
 * work. A turn is clocked by its thread's processor time. The machine's speed drifts slowly, so it cancels in the ratio of two
 * neighbouring turns.
 */
final class Duel implements AutoCloseable {
    private final URLClassLoader otherBuild;
    private final URLClassLoader ownBuild;

    Duel(Path otherCheckout, Path ownCheckout) throws IOException {
        otherBuild = loader(otherCheckout);
        ownBuild = loader(ownCheckout);
    }

    /**
     * Returns so many pairs of turns. Half as many come before them and are dropped, to let the JIT finish.
     *
     * @param works a class with a static method {@code turnsAt(String)}
     * @param name the argument of that method
     */
    Pairs at(Class<?> works, String name, int turns) {
        DoubleSupplier other = turnsAt(works, name, otherBuild);
        DoubleSupplier own = turnsAt(works, name, ownBuild);
        Pairs warmUp = new Pairs();
        for (int turn = 0; turn < turns / 2; turn++) {
            warmUp.add(other, own);
        }
        Pairs pairs = new Pairs();
        for (int turn = 0; turn < turns; turn++) {
            pairs.add(other, own);
        }
        return pairs;
    }

    @Override
    public void close() throws IOException {
        otherBuild.close();
        ownBuild.close();
    }

    /** The loader has this build's {@link Work}, and the checkout's engine with its libraries. */
    static URLClassLoader loader(Path checkout) throws IOException {
        List<URL> jars = new ArrayList<>();
        jars.add(Work.class.getProtectionDomain().getCodeSource().getLocation());
        try (Stream<Path> files = Files.list(checkout.resolve("harness/target/lib"))) {
            for (Path file :
                    files.filter(file -> file.toString().endsWith(".jar")).toList()) {
                jars.add(url(file));
            }
        }
        // An earlier build lacks the definition of the reference work, which is then found here. It uses only the
        // public API.
        jars.add(ReferenceWork.class.getProtectionDomain().getCodeSource().getLocation());
        return new URLClassLoader(jars.toArray(URL[]::new), ClassLoader.getPlatformClassLoader());
    }

    private static URL url(Path file) throws MalformedURLException {
        return file.toUri().toURL();
    }

    /** Each loader has classes of its own, so only reflection and the JDK's interfaces reach across. */
    private static DoubleSupplier turnsAt(Class<?> works, String name, ClassLoader build) {
        try {
            return (DoubleSupplier) build.loadClass(works.getName())
                    .getMethod("turnsAt", String.class)
                    .invoke(null, name);
        } catch (ReflectiveOperationException e) {
            throw new IllegalStateException("a build lacks a method that the work needs", e);
        }
    }
}
