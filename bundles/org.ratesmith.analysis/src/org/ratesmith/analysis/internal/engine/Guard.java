package org.ratesmith.analysis.internal.engine;

import java.util.Objects;
import java.util.concurrent.CancellationException;
import java.util.function.Supplier;
import org.ratesmith.model.CustomerClass;
import org.ratesmith.model.InputException;
import org.ratesmith.model.Settings;
import org.ratesmith.model.Study;
import org.ratesmith.model.plugin.Extension;
import org.ratesmith.model.plugin.Extensions;
import org.ratesmith.model.plugin.Mentions;
import org.ratesmith.model.plugin.Parameters;

/** Calls into one extension, so that whatever goes wrong in it fails only this run, under the extension's name. */
public record Guard(Extensions extensions, Extension extension, String kind) {
    /** Leads any input fault with the class that it lies in. */
    public static <T> T inClass(CustomerClass customerClass, Supplier<T> work) {
        try {
            return work.get();
        } catch (InputException fault) {
            throw fault.within(nameOf(customerClass));
        }
    }

    static String nameOf(CustomerClass customerClass) {
        return "Class \"" + customerClass.name() + "\"";
    }

    public Settings resolve(Settings settings, Study study) {
        return call(() -> Parameters.resolve(extension.parameters(), settings, study));
    }

    public <T> T call(Supplier<T> work) {
        try {
            return Objects.requireNonNull(work.get(), "it returned null");
        } catch (CancellationException cancelled) {
            throw cancelled;
        } catch (InputException fault) {
            throw fault.within(name());
        } catch (RuntimeException | LinkageError | AssertionError | StackOverflowError failure) {
            throw new InputException(name() + " failed: " + failure + "." + remedy(), failure);
        }
    }

    InputException misbehaved(String how) {
        return new InputException(name() + " " + how + "." + remedy());
    }

    private String name() {
        return "The " + kind + " " + Mentions.of(extension)
                + extensions
                        .pluginOf(extension)
                        .map(plugin -> " of the plugin " + plugin)
                        .orElse("");
    }

    private String remedy() {
        return extensions.pluginOf(extension).isPresent()
                ? " Update or remove the plugin, or leave it out of this scenario."
                : "";
    }
}
