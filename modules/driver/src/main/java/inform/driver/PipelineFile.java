package inform.driver;

import inform.driver.xml.Document;
import inform.driver.xml.Element;
import inform.options.Options;
import inform.source.FileAccess;
import inform.source.Problem;
import inform.source.Suggestions;
import inform.spi.Pass;
import java.io.IOException;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Reads the file that {@code --pipeline} names, as {@code docs/schemas/pipeline-1.xsd} describes it. */
record PipelineFile(Plugins plugins, ServiceOptions serviceOptions, Options options) {
    private static final int FORMAT = 1;

    List<Pass> read(String path, FileAccess files) {
        byte[] bytes;
        try {
            bytes = files.read(path);
        } catch (IOException e) {
            String reason = files.isFile(path) ? e.getMessage() : "there is no such file";
            throw new PluginException(Problem.BAD_PIPELINE, "Pipeline " + path + ": " + reason);
        }
        Element root = new Document(path, bytes, "Pipeline " + path, Problem.BAD_PIPELINE)
                .read("pipeline", FORMAT)
                .allow(List.of("format"), List.of("pass", "defaults"));
        List<Pass> passes = new ArrayList<>();
        for (Element step : root.children()) {
            passes.addAll(step.name().equals("pass") ? List.of(pass(step)) : defaults(step));
        }
        return passes;
    }

    private Pass pass(Element step) {
        Pass pass = named(step.allow(List.of("name"), List.of("option")).required("name"), step);
        Map<String, String> values = new LinkedHashMap<>();
        for (Element option : step.children()) {
            String name = option.allow(List.of("name", "value"), List.of()).required("name");
            String value = option.required("value");
            String objection = values.put(name, value) != null
                    ? "option \"" + name + "\" is given twice"
                    : serviceOptions.objectionTo(pass, name, value);
            if (objection != null) {
                throw option.fault("pass \"" + pass.name() + "\": " + objection);
            }
        }
        try {
            return serviceOptions.configure(pass, Pass.class, values);
        } catch (PluginException refused) {
            throw step.fault(refused.diagnostic().message());
        }
    }

    /** The passes that would run without a pipeline file. */
    private List<Pass> defaults(Element step) {
        List<Pass> wanted = new ArrayList<>(plugins.passes());
        step.allow(List.of("except"), List.of()).words("except").forEach(name -> wanted.remove(named(name, step)));
        return Pipeline.wanted(wanted, serviceOptions, options);
    }

    private Pass named(String name, Element step) {
        List<String> names = plugins.passes().stream().map(Pass::name).toList();
        if (!names.contains(name)) {
            throw step.fault("there is no pass named \"" + name + '"', Suggestions.didYouMean(name, names));
        }
        return plugins.passes().get(names.indexOf(name));
    }
}
