package lamp.io.internal;

import java.util.List;
import java.util.Map;
import lamp.api.Dataset;
import lamp.io.internal.format.DataFile;
import lamp.io.internal.source.ReadContext;
import lamp.stats.CovariateStrata;
import org.jspecify.annotations.Nullable;

/**
 * All that a reading found.
 *
 * @param data the data file
 * @param datasets one for each class if each is to be positive in turn, and else just one
 * @param rowsLeftOut how many rows lack a label, a time, a treatment or a covariate
 * @param classes the size of each class, largest first
 * @param strata those of the first data set, if there are covariates
 * @param misfits why each wanted item that the data cannot judge does not fit, by its name
 * @param context the options, the notices and the files
 */
public record LoadedStudy(
    DataFile data,
    List<Dataset> datasets,
    int rowsLeftOut,
    Map<String, Integer> classes,
    @Nullable CovariateStrata strata,
    Map<String, String> misfits,
    ReadContext context) {}
