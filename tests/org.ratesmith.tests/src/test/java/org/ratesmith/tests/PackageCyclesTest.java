package org.ratesmith.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** No package may depend on itself by way of others. */
class PackageCyclesTest {
    private static final Pattern PACKAGE = Pattern.compile("(?m)^package ([\\w.]+);");
    private static final Pattern IMPORT =
            Pattern.compile("(?m)^import (?:static )?(org\\.ratesmith[a-z0-9.]*)\\.[A-Z]");
    /**
     * The first release's API has three cycles of its own: a study holds periods and rates that report an InputException, an
     * outcome values the sums of rules that see it, and Theme shares a package with the panels whose parts use it. Moving those
     * types would break plugins, so each counts as one package.
     */
    private static final Map<String, String> RELEASED_CYCLES = Map.of(
            "org.ratesmith.model.rule",
            "org.ratesmith.model.result",
            "org.ratesmith.model.time",
            "org.ratesmith.model",
            "org.ratesmith.model.internal.time",
            "org.ratesmith.model",
            "org.ratesmith.model.billing",
            "org.ratesmith.model",
            "org.ratesmith.visualization.grid",
            "org.ratesmith.visualization",
            "org.ratesmith.visualization.internal.chart",
            "org.ratesmith.visualization",
            "org.ratesmith.visualization.internal.report",
            "org.ratesmith.visualization");

    private static String node(String name) {
        return RELEASED_CYCLES.getOrDefault(name, name);
    }

    private static Set<String> inCycles(Map<String, Set<String>> uses) {
        Set<String> found = new TreeSet<>();
        for (String start : uses.keySet()) {
            Set<String> reached = new HashSet<>();
            Deque<String> next = new ArrayDeque<>(uses.get(start));
            while (!next.isEmpty()) {
                String name = next.pop();
                if (reached.add(name)) {
                    next.addAll(uses.getOrDefault(name, Set.of()));
                }
            }
            if (reached.contains(start)) {
                found.add(start + " uses "
                        + uses.get(start).stream()
                                .filter(name -> name.split("\\.")[2].equals(start.split("\\.")[2]))
                                .sorted()
                                .toList());
            }
        }
        return found;
    }

    @Test
    void thereIsNoCycle() throws IOException {
        Map<String, Set<String>> uses = new TreeMap<>();
        try (Stream<Path> files = Files.walk(Folders.checkout("bundles"))) {
            for (Path file :
                    files.filter(path -> path.toString().endsWith(".java")).toList()) {
                String source = Files.readString(file);
                String own = node(PACKAGE.matcher(source)
                        .results()
                        .findFirst()
                        .orElseThrow()
                        .group(1));
                IMPORT.matcher(source)
                        .results()
                        .map(match -> node(match.group(1)))
                        .filter(name -> !name.equals(own))
                        .forEach(uses.computeIfAbsent(own, unused -> new HashSet<>())::add);
            }
        }
        assertTrue(uses.size() > 50);
        assertEquals("", String.join("\n", inCycles(uses)).replace("org.ratesmith.", ""));
    }

    @Test
    void aCycleIsFound() {
        assertEquals(
                2,
                inCycles(Map.of("o.r.a", Set.of("o.r.b"), "o.r.b", Set.of("o.r.a", "o.r.c"), "o.r.d", Set.of("o.r.a")))
                        .size());
    }
}
