package org.functionalbandits.api;

import java.util.Collections;
import java.util.EnumSet;
import java.util.Set;
import java.util.function.Function;

/** One named way to estimate a functional. Estimators of different functionals may share an id. */
public interface EstimatorFactory extends Extension {
    /** Returns a factory from its parts. */
    static EstimatorFactory of(
            String functional, Declaration declaration, Set<SampleType> types, Function<Context, Estimator> create) {
        Set<SampleType> taken = Collections.unmodifiableSet(EnumSet.copyOf(types));
        return new EstimatorFactory() {
            @Override
            public Declaration declaration() {
                return declaration;
            }

            @Override
            public String functional() {
                return functional;
            }

            @Override
            public Set<SampleType> sampleTypes() {
                return taken;
            }

            @Override
            public Estimator create(Context context) {
                return create.apply(context);
            }
        };
    }

    /** Returns the id of the functional that it estimates. */
    String functional();

    /** Returns the types of sample that it takes. */
    Set<SampleType> sampleTypes();

    /**
     * Creates the estimator for one run, or for many with the same settings.
     *
     * @throws InputException if the settings cannot work
     */
    Estimator create(Context context);
}
