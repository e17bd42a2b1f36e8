package org.functionalbandits.io.internal.text;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class MarkdownTextTest {
    @ParameterizedTest
    @CsvSource(delimiter = '¦', textBlock = """
            Encode/size=1k snake_case (fast) ¦ Encode/size=1k snake_case (fast)
            a|b *c* _d_ `e` ~f~ $g$ \\h       ¦ a\\|b \\*c\\* \\_d\\_ \\`e\\` \\~f\\~ \\$g\\$ \\\\h
            <img src=x> ![a](b) &lt;         ¦ &lt;img src=x&gt; !\\[a\\](b) &amp;lt;
            https://a.example www.b.example  ¦ https\\://a.example www\\.b.example
            @team fixes #12, GH-3 :tada:     ¦ @&#8203;team fixes #&#8203;12, GH-&#8203;3 :&#8203;tada:
            - item                           ¦ \\- item
            '# title'                        ¦ \\# title
            1. first                         ¦ 1\\. first
            -1.5 to 2                        ¦ -1.5 to 2
            """)
    void namesStayText(String name, String markdown) {
        assertThat(MarkdownText.escape(name)).isEqualTo(markdown);
    }

    @Test
    void aNameCannotLeaveItsCell() {
        AlignedTable table = new AlignedTable("lrl", "arm", "n", "");
        table.add("a\n|b\\", "1");

        assertThat(table.markdownLines())
                .containsExactly("| arm       |   n |", "| :-------- | --: |", "| a\\\\n\\|b\\\\ |   1 |");
    }
}
