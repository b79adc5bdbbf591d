package teamwork.internal.report;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.StringJoiner;
import teamwork.analysis.Replicates;
import teamwork.internal.input.Definition;
import teamwork.internal.results.Manifest;
import teamwork.internal.results.Results;
import teamwork.internal.results.Shard;
import teamwork.internal.text.BadInput;
import teamwork.internal.text.Numbers;
import teamwork.internal.text.Table;

/** The page of one results folder. It reads the rows a few times over, and never holds them. */
public final class Report {
    private static final int LONGEST_VALUE = 400;
    private static final int FEWEST_MAPPED = 4;

    private Report() {}

    public static Path write(Results results) throws IOException {
        if (results.manifest().rows() == 0) {
            throw new BadInput(results.folder(), "holds no runs yet");
        }
        Page page = new Page();
        Overview summary = new Overview(results);
        describe(results, summary, page);

        FitFigures fit = new FitFigures(summary.diagnosis.fit().highestOutcome());
        Choices choices = new Choices();
        results.forEachRow(row -> {
            fit.add(row);
            choices.add(row);
        });
        page.heading("Learned against predicted outcome").text(Overview.LEGEND).table(summary.fits());
        summary.caveats().forEach(page::text);
        summary.warnings().forEach(warning -> page.text(warning + "."));
        if (summary.diagnosis.games() <= Overview.FEW_GAMES) {
            summary.eachGame().forEach((title, table) -> page.subheading(title).table(table));
        }
        if (fit.fit().runs() > 0) {
            page.figures(List.of(fit.scatter("fit", "Learned against predicted"), fit.density())
                    .subList(0, summary.diagnosis.games() > 1 ? 2 : 1));
        }

        List<Factor> factors = Factor.of(results);
        List<Section> sections = new ArrayList<>();
        if (factors.size() > 1 && summary.diagnosis.games() >= FEWEST_MAPPED) {
            sections.add(new OutcomeMaps(factors, summary.diagnosis.games()));
        }
        sections.add(new EffortCurves(factors, results.row(0).width("effort")));
        sections.add(new Furthest(results.plan()));
        Replicates.forEach(results, game -> sections.forEach(section -> section.add(game)));
        for (Section section : sections) {
            section.write(page);
        }
        choices.write(page);
        Dumps.write(results, page);
        return page.write(results.folder(), "Teamwork results");
    }

    private static void describe(Results results, Overview summary, Page page) {
        Manifest manifest = results.manifest();
        Shard shard = results.plan().shard();
        page.text(
                Numbers.count(manifest.rows(), "run") + " of " + Numbers.count(summary.diagnosis.games(), "game") + "."
                        + (shard.count() > 1 ? " This is shard " + shard + " alone." : "")
                        + (manifest.finished()
                                ? ""
                                : " The folder is unfinished: it is to hold "
                                        + Numbers.count(results.plan().rows(), "run") + "."));
        Table varied = new Table("varied", "values");
        StringJoiner fixed = new StringJoiner("; ", "Fixed: ", ".");
        results.plan().study().flat(false).forEach((name, axis) -> varied.add(name, shown(axis)));
        results.plan().study().flat(true).forEach((key, value) -> fixed.add(key + " " + shown(value)));
        page.text(fixed.toString());
        if (varied.lines().size() > 1) {
            page.table(varied);
        }
    }

    private static String shown(Object value) {
        String text = Definition.shown(value);
        return text.length() > LONGEST_VALUE ? text.substring(0, LONGEST_VALUE) + "..." : text;
    }
}
