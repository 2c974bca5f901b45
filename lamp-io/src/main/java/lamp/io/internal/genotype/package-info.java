/**
 * The formats of genotypes and mutations: PLINK's, VCF and MAF. Each reader of genotypes hands the
 * {@link lamp.io.internal.genotype.Calls} of one variant at a time to {@link
 * lamp.io.internal.genotype.Genotypes}, which packs its carriers and missing calls. Depends on the
 * packages {@code format}, {@code table} and {@code source}.
 */
@NullMarked
package lamp.io.internal.genotype;

import org.jspecify.annotations.NullMarked;
