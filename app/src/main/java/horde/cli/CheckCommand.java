package horde.cli;

import horde.claim.Checker;
import horde.claim.Finding;
import horde.expr.Printer;
import horde.json.ClaimJson;
import horde.model.Model;
import java.io.IOException;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import picocli.CommandLine;
import picocli.CommandLine.Mixin;

@CommandLine.Command(
        footer = {
            "  horde check quarantine",
            "  horde check mine.horde --set beta=0.02",
            "  horde check mine.horde -o verdicts.json"
        })
final class CheckCommand implements Command {
    @Mixin
    ModelOptions model = new ModelOptions();

    @Mixin
    BudgetOption budget = new BudgetOption();

    @Mixin
    OutputOptions output = new OutputOptions();

    @Override
    public int run(Streams streams) {
        Duration time = budget.time();
        Output out = output.open(List.of(Format.TEXT, Format.JSON), model.inputs(), streams);
        Model loaded = model.loadOne(streams, "check");
        List<String> warnings = new ArrayList<>();
        List<Finding> findings = Checker.check(loaded, time, warnings);
        if (findings.isEmpty()) {
            warnings.add("the model has no claims; write one as: claim \"text\": condition");
        }
        if (out.format() == Format.JSON) {
            out.bytes(bytes -> ClaimJson.write(findings, warnings, bytes));
        } else {
            out.text(page -> write(page, findings));
        }
        warnings.forEach(streams::warning);
        return findings.stream().anyMatch(Finding::isSurprise) ? FAILED : DONE;
    }

    private static void write(Page page, List<Finding> findings) throws IOException {
        for (Finding finding : findings) {
            page.heading(finding.summary() + ": " + finding.claim().text());
            page.paragraph("  " + Printer.pretty(finding.claim().condition()));
            if (!finding.counterexample().isEmpty()) {
                page.paragraph("  counterexample: " + finding.replay());
            }
            if (!finding.evidence().isEmpty()) {
                page.paragraph("  " + String.join("; ", finding.evidence()));
            }
            page.blank();
        }
        page.paragraph(Finding.tally(findings));
    }
}
