package teamwork.analysis.internal.search;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import teamwork.experiment.Key;
import teamwork.experiment.Scenario;
import teamwork.experiment.Setting;
import teamwork.experiment.Study;
import teamwork.experiment.internal.DefaultEpisodes;
import teamwork.experiment.internal.RunIdentity;
import teamwork.experiment.internal.axes.ScenarioBuilder;
import teamwork.game.Game;
import teamwork.parallel.internal.Jobs;

/** The teams that a task is designed for: those games of a study that still differ once the design has set its parameters. */
public final class Teams {
    /**
     * A team.
     *
     * @param scenario the first in the study that has this team, which gives its learner and seed
     * @param gameSettings the settings of the scenario's game, read once because the search changes them thousands of times
     */
    private record Team(Scenario scenario, List<Setting> gameSettings) {
        static Team of(Scenario scenario) {
            return new Team(
                    scenario,
                    Key.ofGame().stream()
                            .map(key -> ScenarioBuilder.settingOf(scenario, key))
                            .toList());
        }
    }

    private final List<Team> teams;

    /**
     * Finds the teams of a study. It tries both ends of the ranges, so that a conflict shows now and not in mid-search.
     *
     * @throws IllegalArgumentException if either end makes some game invalid
     */
    public Teams(Study study, ParameterSpace space) {
        Map<List<Long>, Team> distinct = new LinkedHashMap<>();
        for (long game = 0; game < study.games(); game++) {
            Scenario scenario = study.scenario(game);
            Game highest = scenario.with(space.allAt(1)).game();
            Game lowest = scenario.with(space.allAt(0)).game();
            distinct.putIfAbsent(List.of(identity(lowest), identity(highest)), Team.of(scenario));
        }
        teams = List.copyOf(distinct.values());
    }

    /** Returns the number of teams. */
    public int count() {
        return teams.size();
    }

    /** Returns each team's game under some settings. */
    public List<Game> games(List<Setting> settings) {
        Jobs.checkCancelled();
        List<Game> games = new ArrayList<>();
        for (Team team : teams) {
            games.add(new ScenarioBuilder()
                    .set(team.gameSettings)
                    .set(team.scenario.rulesBeside(settings))
                    .set(settings)
                    .game());
        }
        return games;
    }

    /** Returns the scenarios to train under some settings, without any whose game is a copy of an earlier one. */
    public List<Scenario> scenarios(List<Setting> settings) {
        Map<Long, Scenario> distinct = new LinkedHashMap<>();
        for (Team team : teams) {
            Scenario scenario = withItsLength(team.scenario, team.scenario.with(settings));
            distinct.putIfAbsent(identity(scenario.game()), scenario);
        }
        return List.copyOf(distinct.values());
    }

    /** A team that had the default length for its size gets that of its new size. */
    private static Scenario withItsLength(Scenario before, Scenario after) {
        boolean hadDefault = !before.learner().isAuto()
                && before.learner().episodes()
                        == DefaultEpisodes.of(before.game().size());
        return hadDefault
                ? after.with(List.of(new Setting(
                        Key.EPISODES.all(), DefaultEpisodes.of(after.game().size()))))
                : after;
    }

    /** Games of one identity differ only in keys that have no effect, so their runs would be copies. */
    private static long identity(Game game) {
        Scenario scenario = Study.of(game).scenario(0);
        return RunIdentity.ofScenario(key -> key.of(scenario));
    }
}
