package org.functionalbandits.internal.commands;

import org.functionalbandits.api.PullException;
import org.functionalbandits.api.Sample;
import org.functionalbandits.api.SampleType;

/** Keeps the last line of output that is not blank. Thread-safe. */
final class LastLine implements PipeReader.Sink {
    private OutputLine finished = new OutputLine();
    private OutputLine current = new OutputLine();

    @Override
    public synchronized void accept(byte[] bytes, int count) {
        for (int i = 0; i < count; i++) {
            if (!OutputLine.isBreak(bytes[i])) {
                current.add(bytes[i]);
            } else if (!current.isBlank()) {
                OutputLine spare = finished;
                finished = current;
                current = spare;
                current.clear();
            }
        }
    }

    synchronized Sample parse(SampleType type) throws PullException {
        OutputLine last = current.isBlank() ? finished : current;
        if (last.isBlank()) {
            throw new PullException(
                    "the command printed nothing; print the value on standard output, or use time: to time it");
        }
        return last.parse(type);
    }
}
