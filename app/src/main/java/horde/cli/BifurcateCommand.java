package horde.cli;

import horde.bifurcate.Bifurcations;
import horde.bifurcate.Diagram;
import horde.bifurcate.DiagramFigure;
import horde.bifurcate.Dial;
import horde.bifurcate.MapFigure;
import horde.bifurcate.RegimeMap;
import horde.diagnostic.InputException;
import horde.json.BifurcationJson;
import horde.model.Model;
import horde.strata.StratumName;
import horde.sweep.Variation;
import java.util.ArrayList;
import java.util.List;
import picocli.CommandLine;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@CommandLine.Command(
        footer = {
            "  horde bifurcate logistic --vary b=0:1",
            "  horde bifurcate logistic --vary c=0.1:0.6 --show Z -o branches.svg",
            "  horde bifurcate logistic --vary b=0:1 --vary c=0:1 -o regimes.png"
        })
final class BifurcateCommand implements Command {
    private static final List<Format> FORMATS = List.of(Format.TEXT, Format.JSON, Format.SVG, Format.PNG);

    @Mixin
    ModelOptions model = new ModelOptions();

    @Option(
            names = "--vary",
            paramLabel = "NAME=LOW:HIGH",
            description = "A parameter or start value. Once for branches, twice for a regime map.")
    List<String> varied = new ArrayList<>();

    @Option(
            names = "--show",
            paramLabel = "STATE",
            split = StratumName.LIST_SEPARATOR,
            splitSynopsisLabel = ",",
            description = "The states whose branches are drawn.")
    List<String> shown = new ArrayList<>();

    @Mixin
    OutputOptions output = new OutputOptions();

    @Override
    public int run(Streams streams) {
        if (model.comparesScenarios()) {
            throw new InputException("bad-option", "bifurcate takes one scenario", "give --scenario one name");
        }
        if (varied.isEmpty() || varied.size() > 2) {
            throw new InputException(
                    "bad-option",
                    "bifurcate needs one or two --vary",
                    "write --vary NAME=LOW:HIGH, twice for a regime map");
        }
        if (varied.size() == 2 && !shown.isEmpty()) {
            throw new InputException("bad-option", "a regime map shows all states at once", "leave out --show");
        }
        Output out = output.open(FORMATS, model.inputs(), streams);
        Model loaded = model.load(streams).values().iterator().next();
        List<Variation> variations = Variation.parseAll(loaded, varied);
        List<String> warnings = variations.size() == 1
                ? diagram(loaded, variations.get(0), out)
                : map(loaded, variations.get(0), variations.get(1), out);
        warnings.forEach(streams::warning);
        return DONE;
    }

    private List<String> diagram(Model loaded, Variation variation, Output out) {
        Diagram diagram = Bifurcations.diagram(loaded, Dial.of(variation));
        DiagramFigure figure = new DiagramFigure(diagram, shown);
        switch (out.format()) {
            case JSON -> out.bytes(bytes -> BifurcationJson.write(diagram, bytes));
            case SVG, PNG -> out.figure(figure.figure());
            default -> out.text(page -> BifurcationText.write(diagram, figure, page));
        }
        return diagram.warnings();
    }

    private static List<String> map(Model loaded, Variation x, Variation y, Output out) {
        int cells = Bifurcations.DEFAULT_CELLS;
        RegimeMap map = Bifurcations.map(loaded, Dial.of(x), x.count(cells), Dial.of(y), y.count(cells));
        switch (out.format()) {
            case JSON -> out.bytes(bytes -> BifurcationJson.write(map, bytes));
            case SVG, PNG -> out.figure(new MapFigure(map).figure());
            default -> out.text(page -> BifurcationText.write(map, page));
        }
        return map.warnings();
    }
}
