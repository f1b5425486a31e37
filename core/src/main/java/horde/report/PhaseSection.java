package horde.report;

import horde.phase.Phase;
import horde.phase.PhaseFigure;
import horde.phase.PhaseOptions;
import horde.phase.Portrait;
import horde.wording.Phrases;

/** The phase plane, or the phase line of a single state. */
final class PhaseSection {
    private PhaseSection() {}

    static void write(Study study, Draft draft) {
        if (Study.hasValues(study.model)) {
            Portrait portrait = Phase.of(study.model, PhaseOptions.DEFAULT);
            String kind = portrait.kind() == Portrait.Kind.LINE ? "line" : "plane";
            draft.figure(
                    "phase",
                    "The phase " + kind + " of " + Phrases.list(portrait.axes()) + ", at the model's values.",
                    new PhaseFigure(portrait).figure());
        }
    }
}
