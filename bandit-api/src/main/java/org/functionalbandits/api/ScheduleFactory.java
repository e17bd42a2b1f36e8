package org.functionalbandits.api;

import java.util.function.BiFunction;

/** One named schedule. */
public interface ScheduleFactory extends Extension {
    /** Returns a factory from its parts. */
    static ScheduleFactory of(Declaration declaration, BiFunction<Arguments, Problem, Schedule> create) {
        return new ScheduleFactory() {
            @Override
            public Declaration declaration() {
                return declaration;
            }

            @Override
            public Schedule create(Arguments arguments, Problem problem) {
                return create.apply(arguments, problem);
            }
        };
    }

    /**
     * Creates the schedule for one run. A simulation calls this millions of times.
     *
     * @throws InputException if the budget is missing or too small; the message gives the smallest that would do
     */
    Schedule create(Arguments arguments, Problem problem);
}
