package lamp.io.internal;

import java.util.List;
import java.util.Map;
import lamp.api.Dataset;
import lamp.io.internal.format.DataFile;
import lamp.io.internal.source.ReadContext;
import org.jspecify.annotations.Nullable;

/**
 * All that a reading found.
 *
 * @param data the data file
 * @param datasets one for each class if each is to be positive in turn, and else just one
 * @param rowsLeftOut how many rows lack a label or a covariate
 * @param classes the size of each class, largest first
 * @param strata those of the first data set, if there are covariates
 * @param context the options, the notices and the files
 */
public record Study(
    DataFile data,
    List<Dataset> datasets,
    int rowsLeftOut,
    Map<String, Integer> classes,
    @Nullable Stratification strata,
    ReadContext context) {}
