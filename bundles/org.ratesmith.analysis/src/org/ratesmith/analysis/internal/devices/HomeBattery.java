package org.ratesmith.analysis.internal.devices;

import java.util.List;
import java.util.function.Consumer;
import org.osgi.service.component.annotations.Component;
import org.ratesmith.billing.devices.BatteryBill;
import org.ratesmith.model.devices.Battery;
import org.ratesmith.model.devices.Device;
import org.ratesmith.model.devices.Site;
import org.ratesmith.model.plugin.Parameter;

/** A battery behind the meter. */
@Component
public final class HomeBattery implements Device {

    @Override
    public String id() {
        return "battery";
    }

    @Override
    public String label() {
        return "Battery";
    }

    @Override
    public String description() {
        return "A battery that is run for its owner's lowest bill.";
    }

    @Override
    public Stage stage() {
        return Stage.STORAGE;
    }

    @Override
    public List<Parameter> parameters() {
        return BatteryBill.PARAMETERS;
    }

    @Override
    public Consumer<Site> prepare(Input input) {
        Battery battery = BatteryBill.battery(input.settings());
        return site -> site.store(battery);
    }
}
