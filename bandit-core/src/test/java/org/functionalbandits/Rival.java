package org.functionalbandits;

import java.util.List;
import org.functionalbandits.api.BanditPlugin;
import org.functionalbandits.api.Declaration;
import org.functionalbandits.api.Functional;

/** Claims an id that {@link Stranger} claims too. */
public final class Rival implements BanditPlugin {
    @Override
    public List<Functional> functionals() {
        return List.of(Functional.of(Declaration.of("claimed", "a test"), context -> samples -> 2));
    }
}
