package teamwork.internal.input;

import teamwork.experiment.Key;

/** What pages and messages call each parameter. A list of games may head its columns with these words too. */
public final class ParameterLabels {
    private ParameterLabels() {}

    /** Returns what a parameter is called, such as "pass mark". */
    public static String of(Key key) {
        return switch (key) {
            case PLAYERS -> "team size";
            case THRESHOLD -> "pass mark";
            case TURN -> "length of the turn";
            case EVALUATION -> "grade";
            case MAX_GRADE -> "best grade";
            case RATE_K -> "learning rate's k";
            case INITIAL_Q -> "initial Q";
            case MAX_EPISODES -> "most episodes";
            default -> key.toString().replace('_', ' ');
        };
    }
}
