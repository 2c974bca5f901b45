package lamp.io.internal.genotype;

import java.util.Arrays;
import java.util.List;
import lamp.api.InputException;
import lamp.io.internal.source.Words;

/**
 * The GT fields of one line of a VCF. Each ALT allele is set against all the others, as by bcftools
 * norm -m-: 1/2 is heterozygous for both, and 2/2 holds no copy of the first.
 */
final class VcfCalls {
  private static final int NO_CALL = -1;

  private final ByteLines lines;
  private final List<String> names;
  private final Calls calls;

  /** At a site with several ALT alleles, who has a call and whose call is haploid. */
  private final long[] called;

  private final long[] haploid;

  /** Who has a call such as ./1. */
  final long[] halfCalled;

  /** The calls with a later ALT allele, each as three numbers: the person and both alleles. */
  private int[] later = new int[48];

  private int laterSize;
  private long halfMissing;

  VcfCalls(ByteLines lines, List<String> names) {
    this.lines = lines;
    this.names = names;
    calls = new Calls(names.size());
    called = Calls.nobody(names.size());
    haploid = Calls.nobody(names.size());
    halfCalled = Calls.nobody(names.size());
  }

  /** How many calls such as ./1 have been taken as missing. */
  long halfMissing() {
    return halfMissing;
  }

  /** Reads every sample's field, starting at the tab before the first. */
  void read(int alternates) {
    calls.clear();
    Arrays.fill(halfCalled, 0);
    laterSize = 0;
    int people = names.size();
    for (int person = 0; person < people; person++) {
      person = alternates == 0 ? person : readCommon(person, people);
      if (person < people) {
        readAny(person, alternates);
      }
    }
    if (lines.takeTab() && !lines.atEnd()) {
      throw lines.error(
          "The line has more genotypes than the header's "
              + Words.count(people, "sample")
              + ". Check how the file was joined or edited.");
    }
    for (int word = 0; alternates > 1 && word < called.length; word++) {
      called[word] = calls.first[word] | calls.second[word];
      haploid[word] = calls.haploid[word];
    }
  }

  /**
   * Reads fields for as long as they are diploid with alleles 0 and 1, and returns the person at
   * whom it stopped. No branch depends on the genotype, since that cannot be predicted.
   */
  private int readCommon(int from, int people) {
    byte[] bytes = lines.bytes;
    long[] first = calls.first;
    long[] second = calls.second;
    int at = lines.at;
    int person = from;
    for (; person < people && bytes[at] == '\t'; person++) {
      int one = bytes[at + 1] - '0';
      int other = bytes[at + 3] - '0';
      int end = at + 4;
      if (((one | other) & ~1) != 0 || (bytes[at + 2] != '/' && bytes[at + 2] != '|')) {
        break;
      } else if (bytes[end] == ':') {
        while (bytes[end] != '\t' && bytes[end] != '\n') {
          end++;
        }
      } else if (bytes[end] != '\t') {
        break;
      }
      int bit = Calls.bit(person);
      first[person >> 6] |= (long) (one | other) << bit;
      second[person >> 6] |= (long) ((one & other) ^ 1) << bit;
      at = end;
    }
    lines.at = at;
    return person;
  }

  private void readAny(int person, int alternates) {
    if (!lines.takeTab()) {
      throw lines.error(
          "The line has "
              + Words.count(person, "genotype")
              + " for "
              + Words.count(names.size(), "sample")
              + ". Check that the file was written in full.");
    }
    int start = lines.at;
    // Since version 4.4, the first allele may have a mark of phase before it.
    takePhase();
    int one = allele(person, start, alternates);
    boolean diploid = takePhase();
    int other = diploid ? allele(person, start, alternates) : one;
    if (takePhase()) {
      throw refusal(person, start, "has more than two alleles. Only haploid and diploid are read.");
    } else if (lines.bytes[lines.at] != ':' && lines.bytes[lines.at] != '\t' && !lines.atEnd()) {
      throw notAGenotype(person, start);
    }
    lines.skipField();
    if (one == NO_CALL || other == NO_CALL) {
      if (one != other) {
        halfMissing++;
        Calls.add(halfCalled, person);
      }
      return;
    }
    if (!diploid) {
      Calls.add(calls.haploid, person);
    }
    store(person, one, other);
  }

  private void store(int person, int one, int other) {
    if (one == 1 || other == 1) {
      Calls.add(calls.first, person);
    }
    if (one != 1 || other != 1) {
      Calls.add(calls.second, person);
    }
    if (one > 1 || other > 1) {
      later = laterSize < later.length ? later : Arrays.copyOf(later, 2 * laterSize);
      later[laterSize++] = person;
      later[laterSize++] = one;
      later[laterSize++] = other;
    }
  }

  private boolean takePhase() {
    boolean found = lines.bytes[lines.at] == '/' || lines.bytes[lines.at] == '|';
    lines.at += found ? 1 : 0;
    return found;
  }

  private int allele(int person, int start, int alternates) {
    byte[] bytes = lines.bytes;
    if (bytes[lines.at] == '.') {
      lines.at++;
      return NO_CALL;
    }
    int from = lines.at;
    int allele = 0;
    for (; bytes[lines.at] >= '0' && bytes[lines.at] <= '9'; lines.at++) {
      allele = 10 * allele + bytes[lines.at] - '0';
      if (allele > alternates) {
        throw refusal(
            person,
            start,
            "names an allele beyond the " + alternates + " of the ALT field. Correct the line.");
      }
    }
    if (lines.at == from) {
      throw notAGenotype(person, start);
    }
    return allele;
  }

  private InputException notAGenotype(int person, int start) {
    return refusal(person, start, "is not a genotype. Write one such as 0/1, 1|1, 0 or ./.");
  }

  private InputException refusal(int person, int start, String fault) {
    lines.at = start;
    return lines.error(
        Words.quote(lines.field()) + " of sample " + Words.quote(names.get(person)) + " " + fault);
  }

  /** Whether someone has the reference allele alone. Ask before {@link #of}. */
  boolean hasReference() {
    int withoutFirst =
        Calls.shared(calls.second, calls.second) - Calls.shared(calls.first, calls.second);
    for (int index = 0; index < laterSize; index += 3) {
      withoutFirst -= later[index + 1] != 1 && later[index + 2] != 1 ? 1 : 0;
    }
    return withoutFirst > 0;
  }

  /** The calls for an ALT allele, counted from 1. Ask for them in order, at most once each. */
  Calls of(int allele) {
    if (allele > 1) {
      Arrays.fill(calls.first, 0);
      System.arraycopy(called, 0, calls.second, 0, called.length);
      System.arraycopy(haploid, 0, calls.haploid, 0, haploid.length);
      for (int index = 0; index < laterSize; index += 3) {
        if (later[index + 1] == allele || later[index + 2] == allele) {
          Calls.add(calls.first, later[index]);
          if (later[index + 1] == later[index + 2]) {
            Calls.remove(calls.second, later[index]);
          }
        }
      }
    }
    return calls;
  }
}
