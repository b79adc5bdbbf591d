package teamwork.internal.report;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.StringJoiner;
import org.apache.commons.lang3.StringUtils;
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

    private Report() {}

    public static Path write(Results results, Trends.Request request) throws IOException {
        if (results.manifest().rows() == 0) {
            throw new BadInput(results.folder(), "holds no runs yet");
        }
        Page page = new Page();
        Overview overview = new Overview(results);
        long games = overview.diagnosis.games();
        Manifest manifest = results.manifest();
        Shard shard = results.plan().shard();
        page.text(Numbers.count(manifest.rows(), "run") + " of " + Numbers.count(games, "game") + "."
                + (shard.count() > 1 ? " This is shard " + shard + " alone." : "")
                + (manifest.finished()
                        ? ""
                        : " The folder is unfinished: it is to hold "
                                + Numbers.count(results.plan().rows(), "run") + "."));
        overview.warnings().forEach(warning -> page.text(warning + "."));
        new Trends(results, overview.varied, request).write(results, page);
        if (games <= Overview.FEW_GAMES) {
            page.heading("Each game");
            overview.eachGame().forEach((title, table) -> page.subheading(title).table(table));
        }
        OutcomeMaps.write(results, overview.varied, games, page);

        FitFigures fit = new FitFigures(overview.diagnosis.fit().highestOutcome());
        Selection selection = new Selection();
        results.forEachRow(row -> {
            fit.add(row);
            selection.add(row);
        });
        page.heading("Learned against predicted outcome").text(Overview.LEGEND).table(overview.fits());
        overview.caveats(true).forEach(page::text);
        if (fit.fit().runs() > 0) {
            page.figures(List.of(fit.scatter("fit", "Learned against predicted"), fit.density("density"))
                    .subList(0, games > 1 ? 2 : 1));
        }
        Furthest.write(results, page);
        selection.write(page);
        Dumps.write(results, page);
        describe(results.plan().study(), page);
        return page.write(results.folder(), "Teamwork results");
    }

    private static void describe(Definition study, Page page) {
        Table varied = new Table("varied", "values");
        StringJoiner fixed = new StringJoiner("; ", "Fixed: ", ".");
        study.flat(false)
                .forEach((name, axis) ->
                        varied.add(name, StringUtils.abbreviate(Definition.shown(axis), LONGEST_VALUE)));
        study.flat(true)
                .forEach((key, value) ->
                        fixed.add(key + " " + StringUtils.abbreviate(Definition.shown(value), LONGEST_VALUE)));
        page.heading("The study").text(fixed.toString());
        if (varied.lines().size() > 1) {
            page.table(varied);
        }
    }
}
