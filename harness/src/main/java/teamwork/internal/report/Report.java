package teamwork.internal.report;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.StringJoiner;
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
        Summary summary = new Summary(results);
        describe(results, summary, page);

        FitFigures fit = new FitFigures(summary.all.highestOutcome());
        Choices choices = new Choices();
        results.forEachRow(row -> {
            fit.add(row);
            choices.add(row);
        });
        page.heading("Learned against predicted outcome").text(Summary.LEGEND).table(summary.fits());
        summary.caveat().ifPresent(page::text);
        if (summary.games() <= Summary.FEW_GAMES) {
            summary.eachGame().forEach((title, table) -> page.subheading(title).table(table));
        }
        if (fit.fit().regression().getN() > 0) {
            page.figures(List.of(fit.scatter("fit", "Learned against predicted"), fit.density())
                    .subList(0, summary.games() > 1 ? 2 : 1));
        }

        List<Factor> factors = Factor.of(results);
        List<Section> sections = new ArrayList<>();
        if (factors.size() > 1 && summary.games() >= FEWEST_MAPPED) {
            sections.add(new OutcomeMaps(factors, summary.games()));
        }
        sections.add(new EffortCurves(factors, results.row(0).width("effort")));
        sections.add(new Furthest(results.plan()));
        results.forEachGame(game -> sections.forEach(section -> section.add(game)));
        for (Section section : sections) {
            section.write(page);
        }
        choices.write(page);
        Dumps.write(results, page);
        return page.write(results.folder(), "Teamwork results");
    }

    private static void describe(Results results, Summary summary, Page page) {
        Manifest manifest = results.manifest();
        Shard shard = results.plan().shard();
        page.text(Numbers.count(manifest.rows(), "run") + " of " + Numbers.count(summary.games(), "game") + "."
                + (shard.count() > 1 ? " This is shard " + shard + " alone." : "")
                + (manifest.finished()
                        ? ""
                        : " The folder is unfinished: it is to hold "
                                + Numbers.count(results.plan().rows(), "run") + "."));
        Table varied = new Table("varied", "values");
        StringJoiner fixed = new StringJoiner("; ", "Fixed: ", ".");
        results.plan().study().forEach((key, value) -> {
            if (value instanceof Map<?, ?> table) {
                table.forEach((name, axis) -> varied.add(key + "." + name, shown(axis)));
            } else {
                fixed.add(key + " " + shown(value));
            }
        });
        page.text(fixed.toString());
        if (varied.lines().size() > 1) {
            page.table(varied);
        }
    }

    private static String shown(Object value) {
        String text = value.toString()
                .replaceAll("\\.0(?!\\d)", "")
                .replace(", except=[]", "")
                .replace(", log=false", "");
        return text.length() > LONGEST_VALUE ? text.substring(0, LONGEST_VALUE) + "..." : text;
    }
}
