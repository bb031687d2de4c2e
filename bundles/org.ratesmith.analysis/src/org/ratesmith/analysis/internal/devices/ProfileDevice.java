package org.ratesmith.analysis.internal.devices;

import java.util.List;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.ratesmith.model.InputException;
import org.ratesmith.model.Settings;
import org.ratesmith.model.Values;
import org.ratesmith.model.devices.Device;
import org.ratesmith.model.devices.Site;
import org.ratesmith.model.plugin.Parameter;
import org.ratesmith.model.series.Role;

/** A device that follows a year's profile, scaled to each adopter, and heeds no price. */
abstract class ProfileDevice implements Device {
    private final String id;
    private final String label;
    private final String description;
    private final Role role;
    private final List<Parameter> sizes;

    /** Takes the settings that say how large it is. */
    ProfileDevice(String id, String label, String description, Role role, Parameter... sizes) {
        this.id = id;
        this.label = label;
        this.description = description;
        this.role = role;
        this.sizes = List.of(sizes);
    }

    @Override
    public final String id() {
        return id;
    }

    @Override
    public final String label() {
        return label;
    }

    @Override
    public final String description() {
        return description;
    }

    @Override
    public final Stage stage() {
        return Stage.FIXED;
    }

    @Override
    public final List<Parameter> parameters() {
        return Stream.concat(YearProfile.parameters(what()).stream(), sizes.stream())
                .toList();
    }

    private String what() {
        return role == Role.GENERATION ? "output" : "use";
    }

    /** What the profile is multiplied by for one adopter. */
    abstract double scale(Values profile, Settings settings, Site site);

    @Override
    public final Consumer<Site> prepare(Input input) {
        boolean generates = role == Role.GENERATION;
        Values read = YearProfile.read(input, role);
        // Some files give output a minus sign.
        Values profile = generates && read.sum() < 0 ? read.map(kwh -> -kwh) : read;
        if (profile.sum() <= 0) {
            throw new InputException("The profile has no " + what() + ". Choose another series.");
        }
        return site -> {
            double scale = scale(profile, input.settings(), site);
            Values scaled = profile.map(kwh -> kwh * scale);
            if (generates) {
                site.generate(scaled);
            } else {
                site.add(scaled);
            }
        };
    }
}
