package org.functionalbandits.internal.commands;

import com.google.common.util.concurrent.Uninterruptibles;
import java.time.Duration;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Queue;
import java.util.Set;

/**
 * Some commands and every process that descends from them. Ending them ignores interrupts, because an interrupt is
 * often the reason for it.
 *
 * @param roots the commands' shells
 * @param variable text that only their environments have
 * @param pipes the pipes that only they have on {@link ProcessSearch#MARKED_DESCRIPTOR}
 */
record ProcessTree(List<ProcessHandle> roots, String variable, Set<String> pipes) {
    private static final Duration TIME_TO_CLEAN_UP = Duration.ofMillis(500);
    private static final Duration TIME_TO_DIE = Duration.ofSeconds(2);
    private static final Duration PAUSE = Duration.ofMillis(5);

    /** Asks them all to end, which lets a client such as docker pass that on, and then kills what is left. */
    void end() {
        Set<ProcessHandle> members = members(roots);
        if (members.isEmpty()) {
            return;
        }
        members.forEach(ProcessHandle::destroy);
        long start = System.nanoTime();
        while (members.stream().anyMatch(ProcessTree::isRunning)
                && System.nanoTime() - start < TIME_TO_CLEAN_UP.toNanos()) {
            Uninterruptibles.sleepUninterruptibly(PAUSE);
        }
        kill(members);
    }

    /** Kills them all, with no chance to print anything more. */
    void kill() {
        kill(roots);
    }

    private void kill(Collection<ProcessHandle> known) {
        long start = System.nanoTime();
        // One may start another while it is being killed, so search until none is found.
        for (Set<ProcessHandle> members = members(known); ; members = members(members)) {
            boolean anyRunning = members.stream().anyMatch(ProcessTree::isRunning);
            members.forEach(ProcessHandle::destroyForcibly);
            if (!anyRunning || System.nanoTime() - start > TIME_TO_DIE.toNanos()) {
                return;
            }
            Uninterruptibles.sleepUninterruptibly(PAUSE);
        }
    }

    /** Lists parents before their children, so that a shell does not go on to its next command when a child dies. */
    private Set<ProcessHandle> members(Collection<ProcessHandle> known) {
        Map<ProcessHandle, List<ProcessHandle>> children = new HashMap<>();
        ProcessHandle.allProcesses()
                .forEach(process -> process.parent()
                        .ifPresent(parent -> children.computeIfAbsent(parent, key -> new ArrayList<>())
                                .add(process)));
        Queue<ProcessHandle> waiting = new ArrayDeque<>(known);
        waiting.addAll(ProcessSearch.marked(variable, pipes));
        Set<ProcessHandle> members = new LinkedHashSet<>();
        for (ProcessHandle next = waiting.poll(); next != null; next = waiting.poll()) {
            // A handle knows its start time, so it is not alive once its id has passed to another process.
            if (next.isAlive() && members.add(next)) {
                waiting.addAll(children.getOrDefault(next, List.of()));
            }
        }
        return members;
    }

    /** A zombie counts as alive until its parent collects it, but it has no command. */
    private static boolean isRunning(ProcessHandle process) {
        return process.isAlive() && process.info().command().isPresent();
    }
}
