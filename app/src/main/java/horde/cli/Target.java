package horde.cli;

import horde.export.Export;
import horde.export.LatexEquations;
import horde.language.ModelWriter;
import horde.model.Model;
import horde.sbml.SbmlWriter;
import horde.script.ScriptWriter;
import horde.xpp.XppWriter;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;

/** The formats that a model can be converted to. A format's words are its extensions, then its other names. */
enum Target {
    HORDE(model -> Export.whole(ModelWriter.write(model)), "horde"),
    SBML(SbmlWriter::write, "xml", "sbml"),
    PYTHON(ScriptWriter::python, "py", "python"),
    R(ScriptWriter::r, "R"),
    MATLAB(ScriptWriter::matlab, "m", "matlab", "octave"),
    XPPAUT(XppWriter::write, "ode", "xppaut", "xpp"),
    LATEX(LatexEquations::write, "tex", "latex");

    @SuppressWarnings("ImmutableEnumChecker") // A stateless function.
    private final Function<Model, Export> writer;

    @SuppressWarnings("ImmutableEnumChecker") // From List.of.
    private final List<String> words;

    Target(Function<Model, Export> writer, String... words) {
        this.writer = writer;
        this.words = List.of(words);
    }

    Export write(Model model) {
        return writer.apply(model);
    }

    static Optional<Target> named(String word) {
        return Arrays.stream(values())
                .filter(target -> target.words.stream().anyMatch(word::equalsIgnoreCase))
                .findFirst();
    }

    static String extensions(String prefix) {
        return Arrays.stream(values())
                .map(target -> prefix + target.words.get(0))
                .collect(Collectors.joining(", "));
    }
}
