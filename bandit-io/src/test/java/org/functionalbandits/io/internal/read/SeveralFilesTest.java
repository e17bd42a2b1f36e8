package org.functionalbandits.io.internal.read;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.functionalbandits.io.internal.read.TestFiles.NUMBERS;
import static org.functionalbandits.io.internal.read.TestFiles.SYMBOLS;
import static org.functionalbandits.io.internal.read.TestFiles.arms;
import static org.functionalbandits.io.internal.read.TestFiles.read;
import static org.functionalbandits.io.internal.read.TestFiles.refusal;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.SequenceInputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.zip.GZIPOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class SeveralFilesTest {
    @TempDir
    Path folder;

    private Path file(String name, String text) throws IOException {
        return Files.writeString(folder.resolve(name), text);
    }

    static byte[] gzip(byte[] content) throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (GZIPOutputStream packed = new GZIPOutputStream(bytes)) {
            packed.write(content);
        }
        return bytes.toByteArray();
    }

    @Test
    void aNameThatRecursGetsItsFilesAndABareColumnHasOnlyThat() throws IOException {
        List<Path> files =
                List.of(file("x.csv", "a,b\n1,2\n"), file("y.csv", "b,c\n3,4\n"), file("z.txt", "5\n6.5\n7.5\n"));
        file("README.md", "Results\n");
        assertThat(arms(SeveralFiles.read(files, new ReadSettings())))
                .isEqualTo("a=1 x.csv:b=2 y.csv:b=3 c=4 z.txt=5,6.5,7.5");
        assertThat(arms(read(folder, NUMBERS, "--exclude", "c,column*"))).isEqualTo("a=1 x.csv:b=2 y.csv:b=3");
        assertThat(arms(read(folder, NUMBERS, "--columns", "a,c"))).isEqualTo("a=1 c=4");
        assertThat(refusal(() -> read(folder, NUMBERS, "--exclude", "d"))).contains("Unknown column or arm 'd'");
    }

    @Test
    void filesShareTheirUnitTheirInstancesAndTheirSymbols() throws IOException {
        file("x.csv", "task,wait_ms\np,1\nq,2\n");
        file("y.csv", "task,wait_s\nq,3\np,4\n");
        FileContents data = read(folder, NUMBERS, "--instance-column", "task");
        assertThat(arms(data)).isEqualTo("wait_ms=1,2 wait_s=3000,4000");
        assertThat(data.arms().get(1).data().instances().orElseThrow()).containsExactly(1, 0);
        assertThat(arms(read(folder, SYMBOLS, "--columns", "task"))).isEqualTo("x.csv:task=0,1 y.csv:task=1,0");
        file("z.csv", "task,score\nq,3\np,4\n");
        assertThat(refusal(() -> read(folder, NUMBERS, "--instance-column", "task")))
                .contains("in 'ms'", "z.csv", "no unit");
    }

    @Test
    void aGzipIsReadWholeOrRefused() throws IOException {
        byte[] first = gzip("a,b\n1,2\n".getBytes(UTF_8));
        byte[] second = gzip("3,4\n".getBytes(UTF_8));
        InputStream joined = new SequenceInputStream(new ByteArrayInputStream(first), new ByteArrayInputStream(second));
        assertThat(arms(read(joined, NUMBERS))).isEqualTo("a=1,3 b=2,4");
        for (int length = 2; length < first.length; length++) {
            byte[] cut = Arrays.copyOf(first, length);
            assertThat(refusal(() -> read(cut, NUMBERS))).contains("cut short");
        }
        byte[] twice = gzip(first);
        assertThat(refusal(() -> read(twice, NUMBERS))).contains("compressed twice");
        byte[] endless = gzip("x".repeat(17 << 20).getBytes(UTF_8));
        assertThat(refusal(() -> read(endless, NUMBERS))).contains("limit of 16 MB");
    }
}
