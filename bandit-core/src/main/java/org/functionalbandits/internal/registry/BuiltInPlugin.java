package org.functionalbandits.internal.registry;

import java.util.List;
import java.util.stream.Stream;
import org.functionalbandits.api.ArmSource;
import org.functionalbandits.api.BanditPlugin;
import org.functionalbandits.internal.commands.CommandSources;
import org.functionalbandits.internal.sampling.DistributionSource;

/** Provides the kinds of arm that come with the core, distributions and commands, through the SPI that anyone's use. */
final class BuiltInPlugin implements BanditPlugin {
    private final List<ArmSource> sources = Stream.<ArmSource>concat(
                    Stream.of(DistributionSource.values()), CommandSources.all().stream())
            .toList();

    @Override
    public List<ArmSource> armSources() {
        return sources;
    }
}
