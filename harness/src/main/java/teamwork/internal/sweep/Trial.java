package teamwork.internal.sweep;

import teamwork.internal.study.Scenario;
import teamwork.learning.Run;

/** A run, with its place in the study. */
record Trial(long game, Scenario scenario, Run run, Solved solved) {}
