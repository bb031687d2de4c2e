package org.ratesmith.model.plugin;

import org.ratesmith.model.Unit;

/**
 * Names settings and extensions in messages as the user knows them: by key in a study file and on the command line, and by
 * label in the workbench. A process is one or the other. Safe to call from several threads.
 *
 * @since 1.1
 */
public final class Mentions {
    /** The system property by which a front end with forms asks for labels. */
    public static final String BY_LABEL = "ratesmith.mentionLabels";

    private Mentions() {}

    /** A setting's name, in quotes. */
    public static String of(Parameter parameter) {
        return quoted(parameter.key(), parameter.label());
    }

    /** An extension's name, in quotes. */
    public static String of(Extension extension) {
        return quoted(extension.id(), extension.label());
    }

    /** A setting's value as it is typed, which for a share is a fraction in a file and a percentage in a form. */
    static String of(Parameter parameter, double value) {
        return parameter.unit() == Unit.SHARE && Boolean.getBoolean(BY_LABEL)
                ? Parameters.plain(100 * value) + "%"
                : Parameters.plain(value);
    }

    private static String quoted(String key, String label) {
        return "\"" + (Boolean.getBoolean(BY_LABEL) ? label : key) + "\"";
    }
}
