package horde.cli;

import horde.diagnostic.InputException;
import horde.expr.Printer;
import horde.flow.FlowDiagram;
import horde.flow.FlowRecovery;
import horde.flow.Transfer;
import horde.model.Model;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.List;
import picocli.CommandLine;
import picocli.CommandLine.Mixin;

@CommandLine.Command(footer = {"  horde diagram szr", "  horde diagram seir -o flows.svg"})
final class DiagramCommand implements Command {
    @Mixin
    ModelOptions model = new ModelOptions();

    @Mixin
    OutputOptions output = new OutputOptions();

    @Override
    public int run(Streams streams) {
        if (model.comparesScenarios()) {
            throw new InputException("bad-option", "a diagram shows one scenario", "give --scenario one name");
        }
        Output out = output.open(List.of(Format.TEXT, Format.SVG, Format.PNG), model.inputs(), streams);
        Model loaded = model.load(streams).values().iterator().next();
        if (out.format().isFigure()) {
            byte[] image = out.format() == Format.PNG
                    ? FlowDiagram.png(loaded)
                    : FlowDiagram.svg(loaded).getBytes(StandardCharsets.UTF_8);
            out.bytes(bytes -> bytes.write(image));
        } else {
            List<Transfer> transfers = FlowRecovery.of(loaded);
            out.text(page -> write(transfers, page));
        }
        return DONE;
    }

    private static void write(List<Transfer> transfers, Page page) throws IOException {
        page.heading("Flows");
        if (transfers.isEmpty()) {
            page.paragraph("None: every rate is zero.");
            return;
        }
        page.drawing(transfers.stream()
                .map(transfer -> page.clean("  " + transfer.route().replace("→", "->") + " : "
                        + Printer.pretty(transfer.flow().rate())
                        + (transfer.basis() == Transfer.Basis.UNMATCHED ? "   # unmatched" : "")))
                .toList());
    }
}
