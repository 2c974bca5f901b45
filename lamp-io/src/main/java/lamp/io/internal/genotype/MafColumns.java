package lamp.io.internal.genotype;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import lamp.io.internal.table.CellText;
import org.jspecify.annotations.Nullable;

/** Where a MAF has the columns that are read, from 0, and what their cells mean; -1 for none. */
record MafColumns(int gene, int sample, int effect, int filter, int chromosome, int start, int id) {
  static final String GENE = "Hugo_Symbol";
  static final String SAMPLE = "Tumor_Sample_Barcode";

  /** The effects that leave the protein as it is: the format's own terms, and then VEP's. */
  private static final Set<String> SILENT =
      Set.of(
          ("silent intron igr rna 3'utr 5'utr 3'flank 5'flank"
                  + " synonymous_variant stop_retained_variant start_retained_variant intron_variant"
                  + " 3_prime_utr_variant 5_prime_utr_variant upstream_gene_variant"
                  + " downstream_gene_variant intergenic_variant regulatory_region_variant"
                  + " tf_binding_site_variant non_coding_transcript_variant mature_mirna_variant"
                  + " non_coding_transcript_exon_variant nmd_transcript_variant")
              .split(" "));

  /** The columns of this header; null if it does not name the gene and the sample. */
  static @Nullable MafColumns of(List<String> names) {
    MafColumns columns =
        new MafColumns(
            find(names, GENE),
            find(names, SAMPLE),
            find(names, "Variant_Classification", "One_Consequence", "Consequence"),
            find(names, "FILTER"),
            find(names, "Chromosome"),
            find(names, "Start_Position"),
            find(names, "dbSNP_RS"));
    return columns.gene < 0 || columns.sample < 0 ? null : columns;
  }

  /** The place of the first of the wanted names that is there, in any letter case; else -1. */
  static int find(List<String> names, String... wanted) {
    for (String name : wanted) {
      for (int index = 0; index < names.size(); index++) {
        if (names.get(index).equalsIgnoreCase(name)) {
          return index;
        }
      }
    }
    return -1;
  }

  /** Whether each of the line's effects, of which VEP may give several, is silent. */
  boolean isSilent(MafLines line) {
    for (String term :
        CellText.key(line.cell(effect)).replace('&', ',').replace(';', ',').split(",", -1)) {
      if (!SILENT.contains(term.strip())) {
        return false;
      }
    }
    return true;
  }

  /** The filter that the line failed; empty if it passed, or none was applied. */
  String failure(MafLines line) {
    String verdict = line.cell(filter);
    boolean passed =
        verdict.equalsIgnoreCase("PASS") || verdict.equals(".") || CellText.isMissing(verdict);
    return passed ? "" : verdict;
  }

  /** The names by which a list may mean the line's mutation. */
  List<String> aliases(MafLines line) {
    List<String> names = new ArrayList<>(List.of(line.cell(gene)));
    if (chromosome >= 0 && start >= 0) {
      VariantNames.addPlace(names, line.cell(chromosome) + ":" + line.cell(start));
    }
    if (id >= 0) {
      names.addAll(List.of(line.cell(id).split("[,;]", -1)));
    }
    return names;
  }
}
