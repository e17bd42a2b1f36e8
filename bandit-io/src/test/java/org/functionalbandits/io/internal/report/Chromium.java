package org.functionalbandits.io.internal.report;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.File;
import java.io.IOException;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.WebSocket;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.CompletionStage;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.TimeUnit;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** A headless Chromium with one tab, driven through its DevTools protocol. */
final class Chromium implements AutoCloseable {
    private static final long PATIENCE_SECONDS = 60;

    private final ObjectMapper json = new ObjectMapper();
    private final BlockingQueue<String> inbox = new LinkedBlockingQueue<>();
    private final List<JsonNode> events = new ArrayList<>();
    private final Process process;
    private WebSocket socket;
    private String tab;
    private int calls;

    /** Returns the browser on the PATH, if there is one. */
    static Optional<Path> find() {
        return Pattern.compile(File.pathSeparator)
                .splitAsStream(System.getenv().getOrDefault("PATH", ""))
                .flatMap(folder -> Stream.of("chromium", "chromium-browser", "google-chrome")
                        .map(name -> Path.of(folder, name)))
                .filter(Files::isExecutable)
                .findFirst();
    }

    Chromium(Path program, Path profile) throws IOException {
        List<String> command = new ArrayList<>(List.of(
                program.toString(),
                "--headless",
                "--disable-gpu",
                "--disable-quic",
                "--no-first-run",
                "--disable-background-networking",
                "--disable-component-update",
                "--disable-sync",
                "--remote-debugging-port=0",
                "--user-data-dir=" + profile));
        // Chromium refuses to start its sandbox as root.
        if ("root".equals(System.getProperty("user.name"))) {
            command.add("--no-sandbox");
        }
        Path log = profile.resolve("output.log");
        ProcessBuilder builder =
                new ProcessBuilder(command).redirectErrorStream(true).redirectOutput(log.toFile());
        builder.environment().put("TMPDIR", profile.toString());
        process = builder.start();
        try {
            connect(log);
        } catch (Exception | AssertionError failure) {
            kill();
            throw new IOException("Chromium did not start: " + Files.readString(log), failure);
        }
    }

    private void connect(Path log) throws Exception {
        Optional<String> address = Optional.empty();
        for (int tenths = 0; address.isEmpty() && process.isAlive() && tenths < 10 * PATIENCE_SECONDS; tenths++) {
            Thread.sleep(100);
            address = Pattern.compile("(ws://\\S+)\\s")
                    .matcher(Files.readString(log))
                    .results()
                    .map(match -> match.group(1))
                    .findFirst();
        }
        socket = HttpClient.newHttpClient()
                .newWebSocketBuilder()
                .buildAsync(URI.create(address.orElseThrow()), new WebSocket.Listener() {
                    private final StringBuilder message = new StringBuilder();

                    @Override
                    public CompletionStage<?> onText(WebSocket from, CharSequence part, boolean last) {
                        message.append(part);
                        if (last) {
                            inbox.add(message.toString());
                            message.setLength(0);
                        }
                        return WebSocket.Listener.super.onText(from, part, last);
                    }
                })
                .get(PATIENCE_SECONDS, TimeUnit.SECONDS);
        String target = call("Target.createTarget", Map.of("url", "about:blank"))
                .get("targetId")
                .asText();
        tab = call("Target.attachToTarget", Map.of("targetId", target, "flatten", true))
                .get("sessionId")
                .asText();
        for (String domain : List.of("Page", "Network", "Log", "Runtime")) {
            call(domain + ".enable", Map.of());
        }
    }

    /** Opens a page at a width, with its folds open, and returns what is wrong with it. */
    List<String> faults(Path page, int width) throws Exception {
        call(
                "Emulation.setDeviceMetricsOverride",
                Map.of("width", width, "height", 800, "deviceScaleFactor", 1, "mobile", false));
        events.clear();
        String address = page.toUri().toString();
        call("Page.navigate", Map.of("url", address));
        while (events.stream().noneMatch(event -> event.path("method").asText().equals("Page.loadEventFired"))) {
            events.add(receive());
        }
        evaluate("document.querySelectorAll('details').forEach(fold => fold.open = true)");
        List<String> faults = new ArrayList<>();
        if (evaluate("document.documentElement.scrollWidth > document.documentElement.clientWidth")
                .equals("true")) {
            faults.add("scrolls sideways");
        }
        for (JsonNode event : events) {
            String method = event.path("method").asText();
            String url = event.at("/params/request/url").asText();
            if (List.of("Log.entryAdded", "Runtime.consoleAPICalled", "Runtime.exceptionThrown")
                    .contains(method)) {
                faults.add("console: " + event.get("params"));
            } else if (method.equals("Network.requestWillBeSent") && !url.equals(address) && !url.startsWith("data:")) {
                faults.add("request: " + url);
            }
        }
        return faults;
    }

    void prefer(String colorScheme) throws Exception {
        call(
                "Emulation.setEmulatedMedia",
                Map.of("features", List.of(Map.of("name", "prefers-color-scheme", "value", colorScheme))));
    }

    String evaluate(String script) throws Exception {
        JsonNode answer = call("Runtime.evaluate", Map.of("expression", script));
        assertThat(answer.has("exceptionDetails")).as("%s", answer).isFalse();
        return answer.at("/result/value").asText();
    }

    private JsonNode call(String method, Map<String, Object> parameters) throws Exception {
        ObjectNode request = json.valueToTree(Map.of("id", ++calls, "method", method, "params", parameters));
        if (tab != null) {
            request.put("sessionId", tab);
        }
        socket.sendText(request.toString(), true).join();
        JsonNode message = receive();
        while (message.path("id").asInt() != calls) {
            events.add(message);
            message = receive();
        }
        assertThat(message.has("error")).as("%s", message).isFalse();
        return message.get("result");
    }

    private JsonNode receive() throws Exception {
        return json.readTree(
                Objects.requireNonNull(inbox.poll(PATIENCE_SECONDS, TimeUnit.SECONDS), "Chromium is silent"));
    }

    @Override
    public void close() {
        socket.abort();
        kill();
    }

    /** Its children go too, or they would still write to the profile while that is being deleted. */
    private void kill() {
        List<ProcessHandle> children = process.descendants().toList();
        process.destroyForcibly();
        children.forEach(ProcessHandle::destroyForcibly);
        process.onExit().join();
    }
}
