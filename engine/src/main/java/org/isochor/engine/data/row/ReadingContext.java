package org.isochor.engine.data.row;

import org.isochor.api.data.ReadOptions;
import org.isochor.engine.data.cell.DecimalMark;
import org.isochor.engine.data.io.SkipLog;
import org.isochor.engine.data.substance.WantedSubstance;

/** What all the blocks of a table share. */
record ReadingContext(
    ReadOptions options, WantedSubstance wanted, DecimalMark mark, SkipLog skipped) {}
