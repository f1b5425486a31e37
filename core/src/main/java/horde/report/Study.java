package horde.report;

import horde.algebra.Budget;
import horde.analyze.Analysis;
import horde.analyze.Analyzer;
import horde.language.Settings;
import horde.model.Model;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import org.jspecify.annotations.Nullable;

/** What the sections share: the request, the model at the values asked for, and its analysis. */
final class Study {
    final Request request;
    final Model model;
    private final FutureTask<Analysis> analysis;

    Study(Request request) {
        this.request = request;
        model = under(request.scenario());
        analysis = new FutureTask<>(() -> Analyzer.analyze(model, request.budget()));
    }

    Model under(@Nullable String scenario) {
        return Settings.apply(request.model(), scenario, request.settings());
    }

    /** Worked out by the first section to ask, while the others wait. */
    Analysis analysis() {
        analysis.run();
        try {
            return analysis.get();
        } catch (InterruptedException late) {
            Thread.currentThread().interrupt();
            throw new Budget.Exhausted();
        } catch (ExecutionException failure) {
            throw failure.getCause() instanceof RuntimeException cause ? cause : new IllegalStateException(failure);
        }
    }

    /** Whether it has a span and all its values, as a model meant only for the algebra need not. */
    static boolean canRun(Model model) {
        return model.span() != null
                && hasValues(model)
                && model.states().stream().allMatch(state -> state.start() != null);
    }

    static boolean hasValues(Model model) {
        return model.parameters().stream().allMatch(parameter -> parameter.value() != null);
    }
}
