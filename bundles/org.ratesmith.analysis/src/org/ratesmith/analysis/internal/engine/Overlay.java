package org.ratesmith.analysis.internal.engine;

import java.util.List;
import org.ratesmith.model.result.Outcome;
import org.ratesmith.model.result.YearShape;
import org.ratesmith.model.rule.Rule;
import org.ratesmith.model.rule.Sum;

/** Load and bills that lie on top of a study's customers, in quantities that are held while the prices move. */
public interface Overlay {
    /** What the limits take as today. */
    Outcome today();

    /** Each class's year, with the load on top. */
    List<YearShape> years();

    /** What it adds to a sum, the peak aside. */
    Sum addedTo(Sum sum);

    /** The same rule for its own customers. */
    List<Rule> rulesLike(Rule.EachCustomer rule);
}
