package horde.phase;

import horde.model.Model;
import horde.simulate.Grid;
import horde.simulate.Method;
import horde.simulate.Outcome;
import horde.simulate.Run;
import horde.simulate.RunOptions;
import horde.simulate.Simulator;
import horde.simulate.SolverOptions;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;

/**
 * The model's own run, events and all, in the plane of two states.
 *
 * @param stretches an event's jump leads from the end of each to the start of the next
 * @param calm the points that a window should hold: all but the last moments of a run that fails
 */
record OwnRun(List<List<Spot>> stretches, List<Spot> calm) {
    static final OwnRun NONE = new OwnRun(List.of(), List.of());

    static OwnRun of(Model model, List<String> axes, List<String> notes) {
        Model.Builder unmeasured = model.toBuilder();
        unmeasured.measures.clear();
        RunOptions options = RunOptions.DEFAULT
                .withGrid(new Grid.Curve())
                .withShow(axes)
                .withSolver(new SolverOptions(Method.AUTO, null, 1e-9, null));
        Run run = Simulator.run(unmeasured.build(), options);
        double[] time = run.time();
        double[] x = Objects.requireNonNull(run.series().get(axes.get(0)));
        double[] y = axes.size() == 1
                ? new double[x.length]
                : Objects.requireNonNull(run.series().get(axes.get(1)));
        double calmUntil = Double.POSITIVE_INFINITY;
        if (run.outcome() instanceof Outcome.Failed failed) {
            notes.add("The model's own run ends early: " + failed.message());
            calmUntil = time.length == 0 ? 0 : time[0] + 0.8 * (failed.time() - time[0]);
        }
        List<List<Spot>> stretches = new ArrayList<>();
        List<Spot> calm = new ArrayList<>();
        for (int i = 0; i < time.length; i++) {
            Spot spot = new Spot(x[i], y[i]);
            if (i == 0 || (time[i] == time[i - 1] && (x[i] != x[i - 1] || y[i] != y[i - 1]))) {
                stretches.add(new ArrayList<>());
            }
            stretches.get(stretches.size() - 1).add(spot);
            if (time[i] <= calmUntil) {
                calm.add(spot);
            }
        }
        return new OwnRun(stretches, calm);
    }

    List<Portrait.Curve> curves(Region region) {
        List<Portrait.Curve> curves = new ArrayList<>();
        Spot end = null;
        for (List<Spot> stretch : stretches) {
            List<Spot> line = stretch.stream().map(region.window::toUnit).toList();
            if (end != null) {
                curves.addAll(region.curves(Portrait.Role.JUMP, List.of(end, line.get(0))));
            }
            curves.addAll(region.curves(Portrait.Role.OWN_TRAJECTORY, line));
            end = Tracer.last(line);
        }
        return curves;
    }
}
