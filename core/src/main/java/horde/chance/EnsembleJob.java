package horde.chance;

import horde.batch.Cluster;
import horde.batch.Stretch;
import horde.model.Model;
import horde.simulate.RunOptions;
import java.util.List;
import java.util.function.Function;

/** An ensemble for a cluster. Each piece is a stretch of its runs. */
record EnsembleJob(Model model, RunOptions options, Replication replication)
        implements Cluster.Job<Stretch, List<Summary.Result>> {
    @Override
    public Function<Stretch, List<Summary.Result>> prepare() {
        return new Chance(model, List.of(), options, replication.jumps())
                .pieces(replication.runs(), replication.seed());
    }
}
