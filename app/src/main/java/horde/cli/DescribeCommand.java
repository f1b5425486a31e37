package horde.cli;

import horde.json.DescriptionJson;
import horde.model.Model;
import picocli.CommandLine.Mixin;

/** Tells the workbench what a model holds. Only the server offers it. */
final class DescribeCommand implements Command {
    @Mixin
    ModelOptions model = new ModelOptions();

    @Override
    public int run(Streams streams) {
        Model loaded = model.loadOne(streams, "describe");
        Destination.standardOutput(streams).write(bytes -> DescriptionJson.write(loaded, bytes));
        return DONE;
    }
}
