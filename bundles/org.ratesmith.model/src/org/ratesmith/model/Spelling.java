package org.ratesmith.model;

import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Helps with a name that is not among the known ones. */
public final class Spelling {
    private static final int MOST_LISTED = 12;
    private static final int LONGEST_COMPARED = 200;

    private Spelling() {}

    /** A sentence that suggests the nearest known name, or lists them when none is near. */
    public static String hint(String unknown, Collection<String> known) {
        List<String> holding = known.stream()
                .filter(name -> unknown.length() > 3
                        && comparable(name)
                                .replace('_', ' ')
                                .contains(comparable(unknown).replace('_', ' ')))
                .toList();
        if (holding.size() == 1) {
            return "Did you mean \"" + holding.get(0) + "\"?";
        }
        Optional<String> nearest = known.stream().min(Comparator.comparingInt(name -> distance(unknown, name)));
        if (nearest.isEmpty()) {
            return "There are none to choose from.";
        }
        if (distance(unknown, nearest.get()) <= Math.max(2, unknown.length() / 2)) {
            return "Did you mean \"" + nearest.get() + "\"?";
        }
        return "Choose from: " + known.stream().limit(MOST_LISTED).collect(Collectors.joining(", "))
                + (known.size() > MOST_LISTED ? " and more." : ".");
    }

    private static int distance(String first, String second) {
        String from = comparable(first);
        String to = comparable(second);
        int[] edits = IntStream.rangeClosed(0, to.length()).toArray();
        for (int i = 0; i < from.length(); i++) {
            int diagonal = edits[0]++;
            for (int j = 0; j < to.length(); j++) {
                int replaced = diagonal + (from.charAt(i) == to.charAt(j) ? 0 : 1);
                diagonal = edits[j + 1];
                edits[j + 1] = Math.min(replaced, Math.min(edits[j], diagonal) + 1);
            }
        }
        return edits[to.length()];
    }

    private static String comparable(String name) {
        return name.substring(0, Math.min(name.length(), LONGEST_COMPARED)).toLowerCase(Locale.ROOT);
    }
}
