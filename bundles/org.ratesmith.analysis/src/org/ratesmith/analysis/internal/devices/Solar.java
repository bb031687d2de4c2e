package org.ratesmith.analysis.internal.devices;

import org.osgi.service.component.annotations.Component;
import org.ratesmith.model.Settings;
import org.ratesmith.model.Unit;
import org.ratesmith.model.Values;
import org.ratesmith.model.devices.Device;
import org.ratesmith.model.devices.Site;
import org.ratesmith.model.plugin.Parameter;
import org.ratesmith.model.series.Role;

/** Rooftop solar. */
@Component(service = Device.class)
public final class Solar extends ProfileDevice {
    private static final String KW = "kw";
    private static final String COVERS = "covers";
    private static final double MOST_COVERED = 10;

    public Solar() {
        super(
                "solar",
                "Solar",
                "Panels whose output follows a profile.",
                Role.GENERATION,
                Parameter.number(
                                KW,
                                "Size",
                                Unit.KW,
                                "Each adopter's output in the profile's best hour. Left out, the size follows the adopter's use.")
                        .atLeast(0),
                Parameter.number(
                                COVERS,
                                "Covers",
                                Unit.SHARE,
                                "With no size, the year's output as a share of the adopter's use.")
                        .between(0, MOST_COVERED)
                        .withDefault(0.8));
    }

    @Override
    double scale(Values profile, Settings settings, Site site) {
        return settings.has(KW)
                ? settings.number(KW) / profile.max()
                : settings.number(COVERS) * Math.max(0, site.useToday().sum()) / profile.sum();
    }
}
