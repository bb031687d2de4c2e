package org.ratesmith.analysis.internal.adoption;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.ratesmith.analysis.internal.engine.Guard;
import org.ratesmith.model.InputException;
import org.ratesmith.model.Settings;
import org.ratesmith.model.devices.Device;
import org.ratesmith.model.devices.Site;
import org.ratesmith.model.plugin.Extensions;
import org.ratesmith.model.plugin.Parameter;

/** Every installed device's settings in one list, and the devices that some of them ask for. */
final class DeviceSettings {
    private DeviceSettings() {}

    static List<Device> installed(Extensions extensions) {
        return extensions.all(Device.class).stream()
                .sorted(Comparator.comparing(Device::stage).thenComparing(Device::id, Comparator.reverseOrder()))
                .toList();
    }

    /** None is required, since a device may be left out. */
    static Stream<Parameter> parameters(Device device) {
        return device.parameters().stream()
                .map(each -> new Parameter(
                        each.kind(),
                        key(device, each),
                        device.label() + ": " + each.label(),
                        each.help(),
                        each.unit(),
                        false,
                        each.defaultValue(),
                        each.min(),
                        each.max(),
                        each.choices(),
                        each.looser()));
    }

    private static String key(Device device, Parameter parameter) {
        return device.id() + "." + parameter.key();
    }

    static List<Device> chosen(Extensions extensions, Settings settings) {
        List<Device> chosen = installed(extensions).stream()
                .filter(device -> device.parameters().stream()
                        .anyMatch(each -> each.defaultValue().isEmpty() && settings.has(key(device, each))))
                .toList();
        if (chosen.isEmpty()) {
            throw new InputException(
                    "Give the adopters a device: a solar profile, a battery's capacity, a car's daily need or sessions, or the profile of another load.");
        }
        return chosen;
    }

    /** Fits the devices to a site, one after another. */
    static Consumer<Site> prepare(
            List<Device> devices, Extensions extensions, Settings all, StudyYear year, Consumer<String> warnings) {
        Consumer<Site> fitAll = site -> {};
        for (Device device : devices) {
            Settings own = Settings.NONE;
            for (Parameter parameter : device.parameters()) {
                Optional<Object> value = all.get(key(device, parameter));
                own = value.isPresent() ? own.with(parameter.key(), value.get()) : own;
            }
            Guard guard = new Guard(extensions, device, "device");
            Device.Input input = new Device.Input(
                    guard.resolve(own, year.study()), year.hours(), year.year().zone(), extensions, warnings);
            Consumer<Site> fit = guard.call(() -> device.prepare(input));
            fitAll = fitAll.andThen(site -> guard.call(() -> {
                fit.accept(site);
                return site;
            }));
        }
        return fitAll;
    }
}
