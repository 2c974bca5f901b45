package lamp.stats.verify;

import java.util.List;
import java.util.OptionalDouble;
import java.util.function.LongSupplier;
import lamp.api.Dataset;
import lamp.api.ItemsetMiner;
import lamp.api.Monitor;
import lamp.stats.Lamp;

/**
 * What all checks share. The first miner gives the answers that are expected of the others.
 *
 * @param ratio stands in for the data's outcome, if present
 * @param clock tells the time in nanoseconds
 */
record Plan(
    Lamp lamp,
    Dataset dataset,
    OptionalDouble ratio,
    List<ItemsetMiner> miners,
    int threads,
    Monitor monitor,
    LongSupplier clock) {}
