package horde.report;

import horde.analyze.Analysis;
import horde.wording.Phrases;
import java.util.ArrayList;
import java.util.List;
import java.util.function.UnaryOperator;

/** What stays constant, and what that leaves of one side when the other is gone. */
final class ConservationSection {
    private ConservationSection() {}

    static void write(Study study, Draft draft) {
        Analysis analysis = study.analysis();
        Prose prose = new Prose(UnaryOperator.identity());
        List<Text> items = new ArrayList<>();
        analysis.conserved().forEach(each -> items.add(prose.sentence(phrases -> phrases.conserved(each))));
        analysis.remainders().forEach(each -> items.add(prose.sentence(phrases -> phrases.remainder(each))));
        if (!items.isEmpty() && !analysis.dropped().isEmpty()) {
            draft.paragraph(Phrases.dropped(analysis.dropped()));
        }
        draft.items(items);
        if (!items.isEmpty() && !study.model.events().isEmpty()) {
            draft.notes(List.of("This is so between events, which may change these quantities."));
        }
    }
}
