package org.ratesmith.billing.internal;

import java.util.List;

/** The lines that only move kWh or credit into a bank, or out of it. */
public final class BankLines {
    static final String KWH_IN = "Surplus banked";
    static final String KWH_OUT = "Drawn from the bank";
    static final String CREDIT_IN = "Credit banked";
    static final String CREDIT_OUT = "Banked credit used";
    static final String CREDIT_PAID = "Banked credit paid at the true-up";

    private BankLines() {}

    /** Whether a line moves money. Together such lines come to the credit that was earned and never used or paid. */
    public static boolean movesCredit(String label) {
        return List.of(CREDIT_IN, CREDIT_OUT, CREDIT_PAID).contains(label);
    }

    public static boolean isTransfer(String label) {
        return List.of(KWH_IN, KWH_OUT, CREDIT_IN, CREDIT_OUT, CREDIT_PAID).contains(label);
    }
}
