package org.ratesmith.model.devices;

import java.time.ZoneId;
import java.util.function.Consumer;
import org.ratesmith.model.InputException;
import org.ratesmith.model.Settings;
import org.ratesmith.model.plugin.Extension;
import org.ratesmith.model.plugin.Extensions;
import org.ratesmith.model.series.IntervalSeries;

/**
 * A kind of thing that customers adopt. Its settings join those of the adoption analysis, as {@code id.key}, and it is
 * adopted when one of them that has no default is given.
 *
 * @since 1.1
 */
public interface Device extends Extension {
    /** The order in which devices join a site, since each plans around those before it. */
    enum Stage {
        /** It does not heed prices. */
        FIXED,
        FLEXIBLE,
        STORAGE
    }

    /**
     * What a device is told.
     *
     * @param settings its own
     * @param hours the real hours of the study's year, on its clock, with values of zero
     * @param warnings takes what was assumed or left out
     */
    record Input(
            Settings settings, IntervalSeries hours, ZoneId zone, Extensions extensions, Consumer<String> warnings) {}

    /** When it joins a site. */
    Stage stage();

    /**
     * Reads whatever it needs, once. The result fits it to one site after another, from several threads.
     *
     * @throws InputException for settings or files that make no sense
     */
    Consumer<Site> prepare(Input input);
}
