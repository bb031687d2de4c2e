package org.ratesmith.model;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.time.ZoneId;
import org.junit.jupiter.api.Test;

class SpellingTest {
    @Test
    void aPartOfOneNameSuggestsThatName() {
        assertEquals("Did you mean \"America/New_York\"?", Spelling.hint("new york", ZoneId.getAvailableZoneIds()));
    }
}
