package teamwork.internal.input;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.ByteBuffer;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.DoubleStream;
import org.apache.commons.lang3.ArrayUtils;
import teamwork.experiment.Key;
import teamwork.experiment.Scenario;
import teamwork.experiment.Setting;
import teamwork.experiment.Turnover;
import teamwork.experiment.Variable;
import teamwork.experiment.internal.ParameterColumns;
import teamwork.experiment.internal.axes.ScenarioBuilder;
import teamwork.internal.input.roster.Roster;
import teamwork.internal.input.table.Cell;
import teamwork.internal.input.table.DecimalMark;
import teamwork.internal.input.table.FileOptions;
import teamwork.internal.input.table.Line;
import teamwork.internal.input.table.Mentions;
import teamwork.internal.input.table.Sheet;
import teamwork.internal.text.BadInput;
import teamwork.internal.text.Csv;
import teamwork.internal.text.Numbers;
import teamwork.learning.Run;

/** A list of games in a CSV file or a workbook, one a row. An empty cell, or R's NA, leaves its parameter unset. */
final class GameList {
    static final int MOST_GAMES = 1_000_000;
    private static final int LAST_REPLICATE = 1_000_000_000;
    private static final int LONGEST_NAME = 200;

    /** What R and pandas call a first column of row names. */
    private static final Pattern ROW_NAMES = Pattern.compile("|x|_1|row_names|unnamed:_0");

    private static final Pattern STATISTIC = Pattern.compile("(?i)(grand )?(totals?|sum|average|mean):?");

    /** A statistic is saved as it is shown, so it may be off by this share. */
    private static final double SHOWN_ERROR = 0.02;

    private final Sheet sheet;
    private final List<String> headers;
    private final ListHeadings headings;
    private final List<Variable> variables = new ArrayList<>();
    private final List<Integer> columns = new ArrayList<>();
    private final ListedGames games;
    private final List<String> ignored = new ArrayList<>();

    /** This is the place of a column {@code replicates} that gives way to {@code replicate}, or -1. */
    private int unusedReplicates = -1;

    /** So many of the variables have their columns before the column {@code stream}; -1 if there is none. */
    private int variablesBeforeStream = -1;

    private int rows;

    /** The columns that {@code rowLabels} names need no warning if they are ignored. */
    GameList(String source, byte[] bytes, FileOptions options, Predicate<Variable> wanted, List<String> rowLabels) {
        sheet = new Sheet(
                source,
                bytes,
                options,
                "expertise_1,expertise_2,rho",
                name -> name.equals("name") || ListHeadings.variable(name).isPresent());
        headers = sheet.headings();
        headings = new ListHeadings(headers);
        if (!headings.nameAParameter() && Roster.isOne(source, bytes, options)) {
            throw new BadInput(
                    source,
                    "looks like a class list, not a study; to split it into teams, use teamwork teams FILE --size 4");
        }
        readHeader(wanted);
        if (variables.isEmpty() && !ignored.isEmpty() && !headings.nameAParameter()) {
            throw new BadInput(
                    sheet.place(sheet.header().number()),
                    "no column is a parameter; a list of games needs a header such as expertise_1,expertise_2,rho");
        }
        ignored.removeAll(rowLabels.stream().map(Sheet::tidy).toList());
        DecimalMark mark = sheet.decimalMark();
        sheet.forEachRow(row -> survey(row, mark));
        games = new ListedGames(rows, variables.size());
        sheet.forEachRow(row -> read(row, mark));
        if (games.isEmpty()) {
            throw new BadInput(source, "has a header but no games");
        }
        checkLastRow();
    }

    /** A spreadsheet's row of totals or averages would be a game of its own wherever its values are in range. */
    private void checkLastRow() {
        List<ListedGame> others = games.subList(0, games.size() - 1);
        ListedGame last = games.get(others.size());
        if (others.size() < 2
                || variables.isEmpty()
                || !STATISTIC.matcher(last.name()).matches()) {
            return;
        }
        double sum = others.stream().mapToDouble(game -> game.values()[0]).sum();
        if (DoubleStream.of(sum, sum / others.size())
                .anyMatch(statistic -> Math.abs(last.values()[0] - statistic) <= SHOWN_ERROR * Math.abs(statistic))) {
            throw new BadInput(
                    sheet.place(last.line()),
                    BadInput.quote(last.name())
                            + " sums up the rows above it; delete it, or rename it if it is a game");
        }
    }

    private void readHeader(Predicate<Variable> wanted) {
        Set<String> seen = new HashSet<>();
        for (int column = 0; column < headers.size(); column++) {
            String header = headers.get(column);
            if (header.isEmpty() || (column == 0 && ROW_NAMES.matcher(header).matches())) {
                continue;
            }
            String place = sheet.place(sheet.header().number(), column);
            boolean own = header.equals("name") || header.equals("replicate") || header.equals(Streams.NAME);
            if (header.equals(Streams.NAME)) {
                variablesBeforeStream = variables.size();
            }
            if (!own) {
                Values.refuseMistakenName(ListHeadings.asName(header), place);
            }
            Variable variable = ListHeadings.variable(header).orElse(null);
            if (variable != null ? variable.hasPhase() : header.equals(Phases.NAME) && headings.areOwnOutput()) {
                throw new BadInput(
                        place,
                        "the column " + header
                                + " belongs to runs with phases, but each row of a list is a game of its own; drop the column, and give any phases with --then");
            }
            if (!own && variable == null) {
                ignore(header, place);
                continue;
            }
            if (!seen.add(variable == null ? header : variable.toString())) {
                throw new BadInput(place, "the column " + header + " comes twice");
            }
            if (variable == null || !wanted.test(variable)) {
                continue;
            }
            // A row that names its replicate is that one run.
            if (variable.key() == Key.REPLICATES && headers.contains("replicate")) {
                unusedReplicates = column;
            } else {
                variables.add(variable);
                columns.add(column);
            }
        }
    }

    private void ignore(String header, String place) {
        headings.refuseIfMeantAsParameter(header, place);
        if (!headings.areOwnOutput() || !ListHeadings.isResult(header)) {
            ignored.add(header);
        }
    }

    /** A first pass, which keeps no row, so that a list over the limit is refused before it fills the memory. */
    private void survey(Line row, DecimalMark mark) {
        if (++rows > MOST_GAMES) {
            throw new BadInput(
                    sheet.place(row.number()), "a list may hold " + Numbers.count(MOST_GAMES, "game") + " at most");
        }
        for (int i = 0; i < columns.size(); i++) {
            String cell = row.text(columns.get(i));
            if (!FormulaText.isOneInCell(variables.get(i), cell)) {
                mark.observe(cell);
            }
        }
    }

    private void checkWidth(Line row) {
        for (Cell cell : row.cells()) {
            boolean headed = cell.column() < headers.size()
                    && !headers.get(cell.column()).isEmpty();
            if (!headed && cell.column() > 0 && !cell(row, cell.column()).isEmpty()) {
                throw new BadInput(
                        sheet.place(row.number(), cell.column()),
                        BadInput.quote(cell.text()) + " has no header above it");
            }
        }
        // A row may stop short of a smaller team's columns, but any other gap is likelier a cut or a slip.
        for (int i = 0; i < variables.size(); i++) {
            if (variables.get(i).player() == 0 && sheet.endsBefore(row, columns.get(i))) {
                throw new BadInput(
                        sheet.place(row.number(), row.width()),
                        "the row ends after " + Numbers.count(row.width(), "cell") + ", but the header has "
                                + (columns.get(columns.size() - 1) + 1));
            }
        }
    }

    private void read(Line row, DecimalMark mark) {
        long line = row.number();
        checkWidth(row);
        double[] values = new double[variables.size()];
        Arrays.fill(values, Double.NaN);
        long seed = 0;
        List<Setting> formulas = new ArrayList<>();
        for (int i = 0; i < values.length; i++) {
            String cell = cell(row, columns.get(i));
            if (cell.isEmpty()) {
                continue;
            }
            Variable variable = variables.get(i);
            String place = sheet.place(line, columns.get(i));
            if (variable.takesList() && cell.startsWith("[")) {
                throw BadInput.value(
                        place,
                        variable.toString(),
                        cell,
                        "one number; give each player a column, named " + variable + "_1, " + variable
                                + "_2 and so on");
            }
            boolean stored = row.cell(columns.get(i)).isStoredNumber();
            String plain = stored ? cell : mark.plain(cell, variable.toString(), isLarge(variable.key()), place);
            Setting setting = variable.key() == Key.SEED || FormulaText.isOneInCell(variable, plain)
                    ? Values.setting(variable, plain, place)
                    : new Setting(variable, Values.value(variable, plain, place));
            double[] read = setting.values();
            values[i] = read[0];
            if (setting.rule().isPresent()) {
                formulas.add(setting);
                values[i] = Double.POSITIVE_INFINITY;
            }
            if (variable.key() == Key.SEED) {
                seed = ParameterColumns.whole(read);
            }
        }
        long replicates = unusedReplicates < 0
                ? 1
                : Numbers.whole(cell(row, unusedReplicates), 0, Long.MAX_VALUE).orElse(1);
        games.add(new ListedGame(
                line, name(row), values, List.copyOf(formulas), seed, replicate(row), replicates, stream(row)));
    }

    /** Whether the key's values run into thousands. */
    private static boolean isLarge(Key key) {
        return key.kind() == Key.Kind.WHOLE || key == Key.RATE_K;
    }

    private int replicate(Line row) {
        int column = headers.indexOf("replicate");
        String cell = column < 0 ? "" : cell(row, column);
        return (int) Numbers.whole(cell.isEmpty() ? "0" : cell, 0, LAST_REPLICATE)
                .orElseThrow(() -> BadInput.value(
                        sheet.place(row.number(), column),
                        "replicate",
                        cell,
                        "a whole number from 0 to " + LAST_REPLICATE));
    }

    /** What the user should know of how the file was read. */
    List<String> warnings() {
        List<String> warnings = new ArrayList<>();
        sheet.choiceOfSheet().ifPresent(warnings::add);
        if (sheet.guessesCodePage() && headers.contains("name")) {
            warnings.add("read as " + sheet.kind());
        }
        sheet.units().ifPresent(row -> warnings.add("line " + row.number() + " is left out, as a row of units"));
        if (!ignored.isEmpty()) {
            String what = ignored.size() == 1 ? "a column that is no parameter: " : "columns that are no parameters: ";
            warnings.add("ignoring " + what + Mentions.quoted(ignored));
        }
        return warnings;
    }

    UnusedColumns unusedColumns() {
        return new UnusedColumns(variables, games);
    }

    /** Says so if rows came from other draws than they will get now. */
    Optional<String> otherDraws() {
        return games.stream()
                .filter(listed -> !Double.isNaN(listed.stream()) && listed.stream() != Run.streamVersion())
                .findFirst()
                .map(listed -> "line " + listed.line() + " came from " + Streams.contrast((long) listed.stream())
                        + ", so such rows will not repeat their results");
    }

    private double stream(Line row) {
        int column = headers.indexOf(Streams.NAME);
        String cell = column < 0 ? "" : cell(row, column);
        return Numbers.parse(cell.replace(',', '.')).orElse(Double.NaN);
    }

    private String name(Line row) {
        int column = headers.indexOf("name");
        String name = column < 0 ? "" : sheet.cell(row, column).text();
        if (name.length() > LONGEST_NAME) {
            throw BadInput.value(
                    sheet.place(row.number(), column),
                    "name",
                    name,
                    "at most " + LONGEST_NAME + " characters" + Sheet.askOfQuote(name));
        }
        // Export and solve guard a name against spreadsheets with a leading quote.
        return headings.areOwnOutput()
                        && name.startsWith("'")
                        && Csv.cell(name.substring(1)).equals(name)
                ? name.substring(1)
                : name;
    }

    private String cell(Line row, int column) {
        String cell = sheet.cell(row, column).text();
        return cell.equals("NA") ? "" : cell;
    }

    int size() {
        return games.size();
    }

    List<Variable> variables() {
        return variables;
    }

    /** Returns the formulas that fill a whole column. Such a column tells no games apart, and the study holds it as it does a flag. */
    List<Setting> sharedFormulas() {
        return games.get(0).formulas().stream()
                .filter(formula -> games.distinctFormulas().stream().allMatch(ofRow -> ofRow.contains(formula)))
                .toList();
    }

    boolean hasFormulas() {
        return games.distinctFormulas().size() > 1
                || !games.distinctFormulas().get(0).isEmpty();
    }

    String place(int game) {
        return sheet.place(games.get(game).line());
    }

    /** Returns a row's game. Its cells override the usual settings, and the fixed ones override its cells. */
    Scenario scenario(int game, List<Setting> usual, List<Setting> fixed, List<Turnover> turnovers) {
        ListedGame listed = games.get(game);
        List<Setting> settings = new ArrayList<>(usual);
        for (int i = 0; i < variables.size(); i++) {
            if (Double.isFinite(listed.values()[i])) {
                settings.add(
                        variables.get(i).key() == Key.SEED
                                ? Setting.seed(listed.seed())
                                : new Setting(variables.get(i), listed.values()[i]));
            }
        }
        settings.addAll(listed.formulas());
        settings.addAll(fixed);
        Scenario scenario = new ScenarioBuilder(turnovers).set(settings).scenario(listed.name(), false);
        return scenario.withReplicates(listed.replicate(), scenario.replicates());
    }

    /** A digest stands for the rows. It covers their values, so the same list saved another way is the same study. */
    Map<String, Object> written() {
        MessageDigest digest;
        try {
            digest = MessageDigest.getInstance("SHA-256");
        } catch (NoSuchAlgorithmException e) {
            throw new IllegalStateException(e);
        }
        for (ListedGame listed : games) {
            double[] cells = variablesBeforeStream < 0
                    ? listed.values()
                    : ArrayUtils.insert(variablesBeforeStream, listed.values(), listed.stream());
            ByteBuffer values = ByteBuffer.allocate(Double.BYTES * cells.length);
            values.asDoubleBuffer().put(cells);
            digest.update(values);
            // The replicate and the seed are added only where the values do not hold them, so stored digests stay
            // valid.
            String more = listed.replicate() == 0 && listed.seed() == (long) (double) listed.seed()
                    ? ""
                    : listed.replicate() + " " + listed.seed() + '\0';
            digest.update((listed.name() + '\0' + more).getBytes(UTF_8));
            listed.formulas().forEach(formula -> digest.update((Values.written(formula) + "\0").getBytes(UTF_8)));
        }
        List<String> names =
                new ArrayList<>(variables.stream().map(Variable::toString).toList());
        if (variablesBeforeStream >= 0) {
            names.add(variablesBeforeStream, Streams.NAME);
        }
        sharedFormulas().forEach(formula -> names.remove(formula.variable().toString()));
        Map<String, Object> written = new TreeMap<>(Map.of(
                "count", size(), "columns", names, "sha256", HexFormat.of().formatHex(digest.digest())));
        if (hasFormulas()) {
            written.put(Definition.HAS_FORMULAS, true);
        }
        return written;
    }
}
