package org.functionalbandits.io.internal.read;

import java.io.IOException;
import java.io.StringReader;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.functionalbandits.api.InputException;
import org.functionalbandits.io.internal.read.text.FileMessages;
import org.functionalbandits.io.internal.read.text.PeekableInput;
import org.functionalbandits.io.internal.read.text.TextDecoder;
import org.yaml.snakeyaml.LoaderOptions;
import org.yaml.snakeyaml.composer.Composer;
import org.yaml.snakeyaml.error.MarkedYAMLException;
import org.yaml.snakeyaml.error.YAMLException;
import org.yaml.snakeyaml.nodes.MappingNode;
import org.yaml.snakeyaml.nodes.Node;
import org.yaml.snakeyaml.nodes.NodeTuple;
import org.yaml.snakeyaml.nodes.ScalarNode;
import org.yaml.snakeyaml.nodes.SequenceNode;
import org.yaml.snakeyaml.nodes.Tag;
import org.yaml.snakeyaml.parser.ParserImpl;
import org.yaml.snakeyaml.reader.StreamReader;
import org.yaml.snakeyaml.resolver.Resolver;

/** Turns YAML into an experiment. It works on nodes, so no value is converted and no alias is expanded. */
public final class ExperimentParser {
    /** The same limit as on a row of delimited text, and room for 100,000 arms. */
    private static final int MOST_BYTES = 16 << 20;

    private final String name;

    private ExperimentParser(String name) {
        this.name = name;
    }

    public static ExperimentContents read(Path file) {
        ExperimentParser yaml = new ExperimentParser(file.toString());
        return yaml.experiment(yaml.compose(yaml.text(file)));
    }

    private String text(Path file) {
        FileMessages messages = new FileMessages(name);
        try (PeekableInput bytes = PeekableInput.open(file)) {
            bytes.refuseOtherFormats(messages);
            TextDecoder decoder = new TextDecoder(bytes, null, messages);
            String text = new String(decoder.readNBytes(MOST_BYTES), StandardCharsets.UTF_8);
            if (decoder.read() >= 0) {
                throw messages.error("it is longer than the limit of 16 MB. Put data in a CSV file instead.");
            }
            List<String> lines = text.lines().toList();
            for (int i = 0; i < lines.size(); i++) {
                if (decoder.garbles(lines.get(i)) && !lines.get(i).strip().startsWith("#")) {
                    throw messages.error(i + 1, "it is neither UTF-8 nor windows-1252. Save the file as UTF-8.");
                }
            }
            return lines.stream().map(ExperimentParser::tidy).collect(Collectors.joining("\n", "", "\n"));
        } catch (IOException e) {
            throw messages.error("it cannot be read (" + e.getMessage() + "). Check its path and its disk.", e);
        }
    }

    /** Undoes what copying from a web page adds: code fences, and no-break spaces before and after a key. */
    private static String tidy(String line) {
        if (line.startsWith("```") || line.isBlank()) {
            return "";
        }
        int keyEnd = Math.min(line.length(), line.indexOf(':') + 2);
        // YAML refuses some of the characters that a comment in an unknown code page turns into.
        return line.startsWith("#")
                ? line.replaceAll("[\\p{Cc}\\ufffd]", " ")
                : line.substring(0, keyEnd).replace('\u00a0', ' ') + line.substring(keyEnd);
    }

    private MappingNode compose(String text) {
        LoaderOptions limits = new LoaderOptions();
        limits.setCodePointLimit(MOST_BYTES);
        Node root;
        try {
            ParserImpl parser = new ParserImpl(new StreamReader(new StringReader(text)), limits);
            root = new Composer(parser, new Resolver(), limits).getSingleNode();
        } catch (MarkedYAMLException e) {
            String problem = e.getProblem().contains("TAB")
                    ? "it has a tab. Indent with spaces."
                    : e.getProblem()
                            + ". Check the indentation, and quote a value that holds ': ' or starts with a symbol.";
            throw new InputException(
                    name + ", line " + (e.getProblemMark().getLine() + 1) + " is not valid YAML: " + problem, e);
        } catch (YAMLException e) {
            throw new InputException(name + " cannot be read as YAML: " + e.getMessage() + ". Write it plainly.", e);
        }
        if (root instanceof MappingNode map) {
            return map;
        }
        throw new InputException(
                name + (root == null ? " is empty" : " is not a map of keys to values")
                        + ". An experiment has lines such as 'budget: 1000', and 'arms:' with an indented 'NAME: ARM' for each.");
    }

    private ExperimentContents experiment(MappingNode root) {
        Map<String, List<String>> flags = new LinkedHashMap<>();
        Map<String, String> arms = new LinkedHashMap<>();
        Map<String, Integer> lines = new LinkedHashMap<>();
        Set<String> lists = new HashSet<>();
        entries(root).forEach((key, entry) -> {
            lines.put(key, line(entry.getKeyNode()));
            if (isNull(entry.getValueNode())) {
                return;
            }
            if (key.equals("arms") && entry.getValueNode() instanceof MappingNode map) {
                entries(map).forEach((arm, spec) -> arms.put(arm, scalar(spec.getValueNode(), arm)));
            } else if ((key.equals("grid") || key.equals("spend")) && entry.getValueNode() instanceof MappingNode map) {
                flags.put(key, grid(map));
            } else {
                flags.put(key, values(entry.getValueNode(), key));
                if (entry.getValueNode() instanceof SequenceNode) {
                    lists.add(key);
                }
            }
        });
        return new ExperimentContents(
                Collections.unmodifiableMap(flags),
                Collections.unmodifiableMap(arms),
                Map.copyOf(lines),
                Set.copyOf(lists));
    }

    private Map<String, NodeTuple> entries(MappingNode map) {
        Map<String, NodeTuple> entries = new LinkedHashMap<>();
        for (NodeTuple entry : map.getValue()) {
            if (!(entry.getKeyNode() instanceof ScalarNode key)
                    || key.getValue().isBlank()) {
                throw error(entry.getKeyNode(), "a key must be a name. Quote one that starts with '{' or '['.");
            }
            NodeTuple earlier = entries.putIfAbsent(key.getValue(), entry);
            if (earlier != null) {
                throw error(
                        key,
                        "'" + key.getValue() + "' is already on line " + line(earlier.getKeyNode())
                                + ". Remove or rename one.");
            }
        }
        return entries;
    }

    private List<String> grid(MappingNode map) {
        List<String> axes = new ArrayList<>();
        entries(map).forEach((axis, entry) -> {
            // A lone scalar is the flag's own spelling, as in "level: 1,6,9".
            String values = entry.getValueNode() instanceof ScalarNode flagValue
                    ? scalar(flagValue, axis)
                    : values(entry.getValueNode(), axis).stream()
                            .map(value -> value.replace("\\", "\\\\").replace(",", "\\,"))
                            .collect(Collectors.joining(","));
            axes.add(axis + "=" + values);
        });
        return List.copyOf(axes);
    }

    private List<String> values(Node node, String key) {
        if (!(node instanceof SequenceNode list)) {
            return List.of(scalar(node, key));
        }
        if (list.getValue().isEmpty()) {
            throw error(node, "'" + key + "' is an empty list. Give it a value, or remove it.");
        }
        return list.getValue().stream().map(item -> scalar(item, key)).toList();
    }

    private String scalar(Node node, String key) {
        if (!(node instanceof ScalarNode scalar)) {
            throw error(
                    node,
                    "'" + key + "' holds a list or map where text is needed. Write it as on the command line,"
                            + " such as normal:mean=0,sd=1, with no space after the colon, or quote it.");
        }
        if (isNull(scalar) || (scalar.isPlain() && scalar.getValue().isEmpty())) {
            throw error(
                    node,
                    "'" + key + "' has no value. Give it one, or remove it."
                            + (isNull(scalar) ? " If " + scalar.getValue() + " is meant as text, quote it." : ""));
        }
        return scalar.getValue();
    }

    /** YAML's words for no value are {@code null} and {@code ~}, unquoted. Nothing at all is more likely a slip. */
    private static boolean isNull(Node node) {
        return node instanceof ScalarNode scalar
                && scalar.getTag().equals(Tag.NULL)
                && !scalar.getValue().isEmpty();
    }

    private InputException error(Node node, String message) {
        return new InputException(name + ", line " + line(node) + ": " + message);
    }

    private static int line(Node node) {
        return node.getStartMark().getLine() + 1;
    }
}
