package org.ratesmith.analysis.internal.devices;

import org.osgi.service.component.annotations.Component;
import org.ratesmith.model.Settings;
import org.ratesmith.model.Unit;
import org.ratesmith.model.Values;
import org.ratesmith.model.devices.Device;
import org.ratesmith.model.devices.Site;
import org.ratesmith.model.plugin.Parameter;
import org.ratesmith.model.series.Role;

/** A heat pump, or any other load with a profile. */
@Component(service = Device.class)
public final class AddedLoad extends ProfileDevice {
    private static final String KWH = "kwh";

    public AddedLoad() {
        super(
                "load",
                "Added load",
                "Any load that follows a profile and heeds no price, such as a heat pump.",
                Role.USE,
                Parameter.number(
                                KWH,
                                "Yearly use",
                                Unit.KWH,
                                "What each adopter adds in a year. Left out, the profile's own total.")
                        .atLeast(0));
    }

    @Override
    double scale(Values profile, Settings settings, Site site) {
        return settings.has(KWH) ? settings.number(KWH) / profile.sum() : 1;
    }
}
