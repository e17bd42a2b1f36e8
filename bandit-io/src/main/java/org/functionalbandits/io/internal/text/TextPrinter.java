package org.functionalbandits.io.internal.text;

import java.io.PrintWriter;

/** Prints sentences and tables, for a terminal or as Markdown. Whatever it is given stays text. */
public final class TextPrinter {
    private final PrintWriter out;
    private final boolean markdown;

    /** Whether an empty line is due before the next part. */
    private boolean gap;

    /** Creates a printer of plain text or of Markdown. */
    public TextPrinter(PrintWriter out, boolean markdown) {
        this.out = out;
        this.markdown = markdown;
    }

    /** Returns whether it prints Markdown, which has no fixed width to draw in. */
    public boolean isMarkdown() {
        return markdown;
    }

    /** Prints the answer. */
    public void headline(String text) {
        print(markdown ? "**" + MarkdownText.escape(text) + "**" : SafeText.line(text));
    }

    /** Prints a line, which in Markdown is a paragraph. */
    public void line(String text) {
        print(markdown ? MarkdownText.escape(text) : SafeText.line(text));
    }

    /** Prints a table between empty lines. */
    public void table(AlignedTable table) {
        table(table, "");
    }

    /** Prints a table and, unless that is empty, a line on what it leaves out. */
    public void table(AlignedTable table, String leftOut) {
        out.println();
        (markdown ? table.markdownLines() : table.lines()).forEach(out::println);
        gap = markdown;
        if (!leftOut.isEmpty()) {
            line("  … " + leftOut);
        }
        gap();
    }

    /** Leaves an empty line before whatever follows. */
    public void gap() {
        gap = true;
    }

    private void print(String line) {
        if (gap) {
            out.println();
        }
        out.println(line);
        gap = markdown;
    }
}
