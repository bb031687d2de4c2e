package org.ratesmith.model.plugin;

import java.util.List;
import org.ratesmith.model.Settings;

/**
 * What every contribution has in common. Implement one of the interfaces that extend this one, and annotate the class
 * with {@code @Component}. Implementations are stateless, and may be called from several threads.
 */
public interface Extension {
    /** Its {@code type} in a study file and its name on the command line. Unique among its kind. */
    String id();

    /** Its name on screen. */
    String label();

    /** A sentence or two of help. */
    String description();

    /** Its settings. Its form, JSON keys, validation and help all come from these. */
    default List<Parameter> parameters() {
        return List.of();
    }

    /**
     * Its settings as a form shows them once these are entered, for when one's unit depends on another.
     *
     * @since 1.1
     */
    default List<Parameter> parameters(Settings entered) {
        return parameters();
    }
}
