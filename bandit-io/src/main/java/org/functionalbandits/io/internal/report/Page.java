package org.functionalbandits.io.internal.report;

import static org.functionalbandits.io.internal.report.Element.tag;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.ArrayList;
import java.util.Base64;
import java.util.List;
import java.util.Objects;
import org.functionalbandits.io.internal.OutputSettings;
import org.functionalbandits.io.internal.text.SafeText;
import org.functionalbandits.result.Objective;

/** What every report has: the answer, the warnings, then its own sections, and how to repeat it. */
final class Page {
    /** In characters. Only very long names reach these limits, and they would push the page out of shape. */
    static final int LONGEST_ANSWER = 600;

    private static final int LONGEST_TITLE = 120;
    /** An answer of more characters than this is set in smaller type. */
    private static final int SHORT_ANSWER = 90;

    private final String answer;
    private final OutputSettings settings;
    private final Element header;
    private final Element facts = tag("dl", "facts");
    private final List<Element> sections = new ArrayList<>();

    Page(String kind, String answer, List<String> ownWarnings, OutputSettings settings) {
        this.answer = answer;
        this.settings = settings;
        header = tag("header")
                .add(tag("p", "kind").text(kind))
                .add(tag("h1", answer.length() > SHORT_ANSWER ? "long" : "")
                        .text(SafeText.cut(answer, LONGEST_ANSWER)));
        List<String> warnings = settings.warningsWith(ownWarnings);
        if (!warnings.isEmpty()) {
            Element list = tag("ul");
            for (String warning : warnings) {
                list.add(tag("li")
                        .addAll(warning.lines()
                                .map(line -> tag("div").text(line))
                                .toList()));
            }
            sections.add(
                    tag("section", "warnings").add(tag("h2").text("Warnings")).add(list));
        }
    }

    static Element note(String text) {
        return tag("p", "note").text(text);
    }

    void verdict(Element verdict) {
        header.add(verdict);
    }

    void fact(String name, String value) {
        facts.add(tag("div").add(tag("dt").text(name)).add(tag("dd").text(value)));
    }

    /** Adds a section, unless it has nothing in it. */
    void section(String title, List<Element> parts) {
        if (!parts.isEmpty()) {
            sections.add(tag("section").add(tag("h2").text(title)).addAll(parts));
        }
    }

    /** Ends the page with how its answer came about, and returns it. */
    String finish(String provenance, Objective objective, long seed) {
        List<Element> method = new ArrayList<>();
        settings.read().ifPresent(line -> method.add(tag("p").text(line)));
        method.add(tag("p").text(provenance + " Estimator: " + objective.estimator() + "."));
        settings.command().ifPresent(command -> {
            Element code = tag("code");
            command.words(seed).forEach(word -> code.add(tag("span").text(word)).text(" "));
            method.add(tag("pre").add(code));
            method.add(note("Run it in the same folder"
                    + (command.arguments().contains("-") ? ", with the same data on standard input" : "")
                    + ". Add --report FILE.html for this page."));
        });
        section("How to repeat it", method);
        return finish();
    }

    /** Returns the page. */
    String finish() {
        String version = Page.class.getPackage().getImplementationVersion();
        Element body = tag("body")
                .add(tag("main").add(header.add(facts)).addAll(sections))
                .add(tag("footer").text("Made by Functional Bandits" + (version == null ? "." : " " + version + ".")));
        String style = style();
        // The empty icon keeps a browser from asking for /favicon.ico when the page is served.
        return """
                <!DOCTYPE html>
                <html lang="en">
                <head>
                <meta charset="utf-8">
                <meta http-equiv="Content-Security-Policy" content="default-src 'none'; style-src 'sha256-%s'; \
                img-src data:; base-uri 'none'; form-action 'none'">
                <meta name="viewport" content="width=device-width, initial-scale=1">
                <link rel="icon" href="data:,">
                %s
                <style>%s</style>
                </head>
                %s
                </html>
                """.formatted(hash(style), tag("title").text(SafeText.cut(answer, LONGEST_TITLE)), style, body);
    }

    private static String style() {
        try (InputStream stream = Objects.requireNonNull(Page.class.getResourceAsStream("report.css"))) {
            // A browser hashes the style after it has turned line ends into \n.
            return new String(stream.readAllBytes(), StandardCharsets.UTF_8).replace("\r", "");
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
    }

    private static String hash(String style) {
        try {
            return Base64.getEncoder()
                    .encodeToString(
                            MessageDigest.getInstance("SHA-256").digest(style.getBytes(StandardCharsets.UTF_8)));
        } catch (NoSuchAlgorithmException impossible) {
            throw new IllegalStateException("Every Java has SHA-256", impossible);
        }
    }
}
