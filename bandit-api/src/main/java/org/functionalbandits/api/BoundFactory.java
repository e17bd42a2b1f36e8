package org.functionalbandits.api;

import java.util.Collections;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.BiFunction;

/** One named Q-bound for the estimators of one functional. Bounds of different functionals may share an id. */
public interface BoundFactory extends Extension {
    /** Returns a factory from its parts. */
    static BoundFactory of(
            String functional,
            Set<String> estimators,
            Declaration declaration,
            BiFunction<Arguments, Context, QBound> create) {
        Set<String> covered = Collections.unmodifiableSet(new TreeSet<>(estimators));
        return new BoundFactory() {
            @Override
            public Declaration declaration() {
                return declaration;
            }

            @Override
            public String functional() {
                return functional;
            }

            @Override
            public Set<String> estimators() {
                return covered;
            }

            @Override
            public QBound create(Arguments arguments, Context context) {
                return create.apply(arguments, context);
            }
        };
    }

    /** Returns the id of the functional that it is for. */
    String functional();

    /** Returns the ids of that functional's estimators for which it holds. */
    Set<String> estimators();

    /**
     * Creates the bound from its constants and the run's settings.
     *
     * @throws InputException if it needs something more, such as setting {@code range}; the message names the setting
     */
    QBound create(Arguments arguments, Context context);
}
