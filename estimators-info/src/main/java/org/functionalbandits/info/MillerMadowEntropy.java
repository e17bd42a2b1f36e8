package org.functionalbandits.info;

import org.functionalbandits.api.Context;
import org.functionalbandits.api.Declaration;

/** The plug-in entropy plus (m − 1) / 2n nats for m symbols seen, which removes its first-order bias. */
final class MillerMadowEntropy extends PlugInEntropy {
    static final Declaration DECLARATION = Declaration.of("miller-madow", "plug-in, corrected for its bias");

    MillerMadowEntropy(Context context) {
        super(context, 1);
    }

    @Override
    double correction(double firstOrderBias) {
        return firstOrderBias;
    }
}
