package teamwork.internal.paper;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.function.DoubleConsumer;
import teamwork.internal.input.Studies;
import teamwork.internal.results.Extras;
import teamwork.internal.results.Folder;
import teamwork.internal.results.PageFiles;
import teamwork.internal.results.ResultsWriter;
import teamwork.internal.results.RowWatcher;
import teamwork.internal.results.Shard;
import teamwork.internal.results.StudyJob;
import teamwork.internal.text.BadInput;
import teamwork.internal.text.OutputFile;
import teamwork.learning.Engine;
import teamwork.parallel.Scheduler;

/** Runs the paper's studies. Each is saved beside its results, so that a reader can change it and run it again. */
public final class PaperStudies {
    private static final Extras WITH_LOGIT = new Extras(true, true, false, 0, false);

    private final Path folder;
    private final boolean overwrite;
    private final Map<PaperStudy, StudyJob> jobs = new EnumMap<>(PaperStudy.class);

    public PaperStudies(Path folder, boolean overwrite) throws IOException {
        this.folder = folder;
        this.overwrite = overwrite;
        OutputFile.checkFolder(folder);
        if (!overwrite && holdsReproduction(folder)) {
            throw new BadInput(folder, "holds results already; give another --out, or add --overwrite to replace them");
        }
        for (PaperStudy study : PaperStudy.values()) {
            Studies.Read read = new Studies(study.folderName(), List.of()).ofToml(resource(study.fileName()));
            jobs.put(study, StudyJob.of(read, Shard.WHOLE, study == PaperStudy.GRID ? WITH_LOGIT : Extras.NONE));
        }
    }

    private static boolean holdsReproduction(Path folder) {
        for (PaperStudy study : PaperStudy.values()) {
            if (Files.exists(folder.resolve(study.folderName())) || Files.exists(folder.resolve(study.fileName()))) {
                return true;
            }
        }
        return Files.exists(folder.resolve(PageFiles.PAGE));
    }

    static String resource(String name) throws IOException {
        try (InputStream in = Objects.requireNonNull(PaperStudies.class.getResourceAsStream(name), name)) {
            return new String(in.readAllBytes(), UTF_8);
        }
    }

    public long totalRuns() {
        return jobs.values().stream().mapToLong(job -> job.plan().rows()).sum();
    }

    /** Runs every study, and tells {@code progress} how many of the {@link #totalRuns} are done. */
    public PaperResults run(Engine engine, Scheduler scheduler, Consumer<String> warn, DoubleConsumer progress)
            throws IOException {
        PaperResults results = new PaperResults();
        Folder.Existing existing = overwrite ? Folder.Existing.OVERWRITE : Folder.Existing.REFUSE;
        for (Map.Entry<PaperStudy, StudyJob> entry : jobs.entrySet()) {
            PaperStudy study = entry.getKey();
            StudyJob job = entry.getValue();
            String text = resource(study.fileName());
            OutputFile.write(folder.resolve(study.fileName()), overwrite, draft -> Files.writeString(draft, text));

            double runsBefore = (double) results.totalRuns();
            try (ResultsWriter writer =
                    ResultsWriter.open(folder.resolve(study.folderName()), job.plan(), existing, warn)) {
                results.put(
                        study,
                        job.run(
                                writer,
                                engine,
                                scheduler,
                                RowWatcher.NONE,
                                done -> progress.accept(runsBefore + done)));
            }
        }
        return results;
    }
}
