package example;

import teamwork.analysis.Fit;
import teamwork.analysis.Summary;
import teamwork.experiment.Axis;
import teamwork.experiment.Experiment;
import teamwork.experiment.Key;
import teamwork.experiment.Study;
import teamwork.game.Game;

public final class Example {
    public static void main(String[] args) {
        Study grid = Study.of(Game.of(0.5, 0.5))
                .over(Axis.teams(Key.EXPERTISE, new double[] {0.1, 0.3, 0.5, 0.7, 0.9}, 2))
                .over(Key.RHO, -100, -10, -3, 0.5, 1, 3, 10, 100)
                .over(Key.THRESHOLD, 3, 5, 7)
                .replicates(2);
        Summary byRho = Summary.by(Key.RHO).of("outcome", "gap");
        Fit fit = new Fit();
        Experiment.of(grid).run(byRho.andThen(fit));
        System.out.println(byRho);
        System.out.println("learned against predicted: R2 " + fit.rSquared());
    }
}
