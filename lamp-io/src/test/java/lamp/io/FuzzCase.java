package lamp.io;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static lamp.io.InputCase.READER;
import static lamp.io.InputCase.UNLABELLED;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import lamp.io.DataReader.OutcomeKind;

/**
 * A way to read, and sound input from which the fuzzer starts.
 *
 * @param name what the fuzz script calls it
 * @param files the names of its files, of which the first is given to the reader
 * @param seed their contents, a character for each byte, with {@link #BREAK} between them
 */
record FuzzCase(String name, List<String> files, Consumer<Path> read, String seed) {
  private static final String BREAK = "\f";
  private static final DataReader ANY = READER.outcome(OutcomeKind.OPTIONAL);
  private static final String TABLE =
      "id,x,y,class\na,1,2.5,1\nb,0,\"1,5\",0\nc,1,7%,0\nd,NA,9,1\n";
  private static final String LONG = "id,item,n,class\na,x,1,1\na,y,2,1\nb,x,0,0\nc,y,1,0\n";
  private static final String PEOPLE = "f a 0 0 1 2\nf b 0 0 2 1\n";
  private static final List<String> WORKBOOK =
      List.of(
          "xl/s.xml",
          "xl/sharedStrings.xml",
          "xl/styles.xml",
          "xl/workbook.xml",
          "xl/_rels/workbook.xml.rels");

  private static FuzzCase of(String name, String files, DataReader reader, String... seeds) {
    return new FuzzCase(name, List.of(files.split(" ")), reader::read, String.join(BREAK, seeds));
  }

  static List<FuzzCase> all() throws IOException {
    List<FuzzCase> cases = new ArrayList<>(genotypes());
    cases.addAll(tables());
    cases.addAll(sideFiles());
    cases.addAll(savedPatterns());
    byte[] frame =
        new FrameBytes(3)
            .rowNames(List.of("p", "q", "r"))
            .ints("a", "ordered", List.of("x", "y"), 0, -1, 1)
            .doubles("class", "number", 1, 0, 1)
            .bytes();
    cases.add(of("frame", "a", ANY.cuts(), new String(frame, ISO_8859_1)));
    for (Packer packer : Packer.values()) {
      String packed = new String(packer.pack("1 2\n", "3\n"), ISO_8859_1);
      cases.add(of("archive", "a" + packer.ending, ANY, packed));
    }
    cases.add(
        new FuzzCase(
            "xlsx",
            WORKBOOK,
            ANY::read,
            String.join(
                BREAK,
                "<w><col hidden='1'/><row r='1'><c r='A1' t='s'><v>0</v></c><c t='inlineStr'><is><t>b_x000D_</t></is></c></row>"
                    + "<row><c s='0'><f>1</f><v>4.5e1</v></c><c t='d'><v>2024-03-01T10:00Z</v></c></row></w>",
                "<s><si><t>a</t><rPh/></si></s>",
                "<s><numFmts><f numFmtId='5' formatCode='[h]\"x\"\\d d'/></numFmts><cellXfs><xf numFmtId='5'/></cellXfs></s>",
                "<w><calcPr fullCalcOnLoad='1'/><sheet name='a' id='r'/><sheet state='hidden'/></w>",
                "<r Id='r' Target='s.xml'/>")));
    return cases;
  }

  private static List<FuzzCase> genotypes() {
    String vcf =
        "##fileformat=VCFv4.2\n#CHROM POS ID REF ALT QUAL FILTER INFO FORMAT a b c\n"
            + "1 5 x A G . . . GT:DP 0|1:3 0/0 ./.\nY 6 . A G,T . q . GT 1/2 2 /0/.\n";
    String raw =
        "FID IID PAT MAT SEX PHENOTYPE x_G(/A) x_HET y_T\nf a 0 0 1 2 1 1 .9\nf b 0 0 2 1 2 0 NA\n";
    return List.of(
        of("vcf", "a.vcf", ANY, vcf.replace(' ', '\t')),
        of("raw", "a.raw", ANY.format("raw"), raw.replace(' ', '\t')),
        of(
            "maf",
            "a.maf",
            ANY,
            "#v\nHugo_Symbol\tTumor_Sample_Barcode\tVariant_Classification\nA\ts\tSilent\n"),
        of(
            "ped",
            "a.ped a.map",
            ANY,
            "f a 0 0 1 2 A G C C\nf b a 0 2 1 AA 00\n",
            "24 x 0 1\n1 . 2\n"),
        of(
            "bed",
            "a.bed a.bim a.fam",
            ANY.covariates("sex"),
            "l\033\1\16\10",
            "X x 0 1 A G\n29 x 0 2 C T\n",
            PEOPLE));
  }

  private static List<FuzzCase> tables() {
    String arff =
        "@relation r\n@attribute a numeric\n@attribute 'b' {NA,'?',x}\n@attribute c {0,1}\n@data\n"
            + "1,x,1\n{0 2,1 '?'},{1}\n?,NA,0 % z\n";
    String roary =
        "\"Gene\",\"Non-unique Gene name\",\"Annotation\",\"a\",\"b\"\n\"g\",\"\",\"p\",\"a_1\",\"\"\n";
    String qualtrics =
        "Q1,class\nWhy?,Ill?\n\"{\"\"ImportId\"\":\"\"Q1\"\"}\",\"{\"\"ImportId\"\":\"\"Q2\"\"}\"\n1,1\n0,0\n";
    return List.of(
        of("arff", "a.arff", ANY, arff),
        of("libsvm", "a.svm", ANY, "+1 qid:2 1:1 3:1e-2 # x\n-1 2:0\n"),
        of("fimi", "a.dat", ANY, "1 2 3\n\n4 007\n"),
        of("baskets", "a.basket", ANY, "['a b', \"c\"]\n['c']\n"),
        of("baskets", "a.basket", ANY.id("1"), "sep=;\n1;a;b\n2;\"c\"\n"),
        of("table", "a.csv", ANY, TABLE),
        of("table", "nameless", ANY, "title\n\nx y class\n\"a b\" 1 1\nc 2 0\nc 2 0\n"),
        of("table", "a.csv", ANY.noHeader().negations().bins(2), "a;1,5\nb;1.234\nb;2\n"),
        of("table", "a.csv", ANY, qualtrics),
        of(
            "table",
            "a.txt",
            ANY,
            "#A\tB\n#A\tB\n#STRING\tNUMBER\n#1\t1\nPATIENT_ID\tAGE\np\t1\nq\t[Not Available]\n"),
        of("long", "a.csv", ANY.id("1").item("2"), LONG),
        of("long", "a.csv", ANY.id("1").item("2").value("3"), LONG),
        of("shapes", "a.csv", ANY.split("2"), "id,x,class\na,\"['p', 'q']\",1\nb,{p;r},0\n"),
        of("shapes", "a.csv", ANY.pool("2-3"), TABLE),
        of("shapes", "a.csv", ANY.presence(), "x,y,class\n2,Checked,1\n0,Unchecked,0\n"),
        of("shapes", "a.csv", ANY.transpose(), "gene,a,b,c\ng,1,0,1\nclass,1,0,0\n"),
        of("shapes", "a.csv", ANY.headerRows(2), "p,,class\nx,y,\n1,0,1\n0,1,0\n"),
        of("pangenome", "a.Rtab", ANY, "Gene\ta\tb\ng\t1\t0\nh\t1\t1\n"),
        of("pangenome", "a.csv", ANY, roary));
  }

  private static List<FuzzCase> sideFiles() {
    List<String> files = List.of("a.csv", "side");
    String data = "id,x\na,1\nb,0\nc,1\nd,1\n" + BREAK;
    DataReader numeric = READER.outcome(OutcomeKind.NUMERIC).matchedOnly();
    List<String> genotypes = List.of("a.ped", "a.map", "side");
    String variant = "f a 0 0 1 2 A G\nf b 0 0 2 1 A A\n" + BREAK + "1 x 0 5\n" + BREAK;
    return List.of(
        new FuzzCase(
            "side", files, path -> READER.labels(side(path)).read(path), data + "1\n0\n0\n1\n"),
        new FuzzCase(
            "side",
            files,
            path -> numeric.labels(side(path)).read(path),
            data + "#IID y\nb 1.5\na 2\nd 0\n"),
        new FuzzCase(
            "side",
            files,
            path -> UNLABELLED.covariateFile(side(path)).read(path),
            data + "FID IID s t\nf a 1 .5\nf b 2 .1\nf c NONE .7\nf d 2 .3\n"),
        new FuzzCase(
            "side",
            files,
            path -> READER.labels(side(path)).time("t").treatment("arm").read(path),
            data + "t,arm,dead,who\n1.5,0,1,b_b\n0,1,0,a_a\n7,1,1,d_d\n2,0,0,c_c\n"),
        new FuzzCase("side", genotypes, FuzzCase::genes, variant + "chr1\t4\t5\tA\n1\t0\t9\n"),
        new FuzzCase("side", genotypes, FuzzCase::genes, variant + "A 1 5 x,y\nB 1 9 y\n"),
        new FuzzCase("side", genotypes, FuzzCase::genes, variant + "A\nx\nEND\n"),
        new FuzzCase("side", List.of("sets"), READER::readGroups, "g\tna\ta\tb\nh\tna\tc\n"));
  }

  private static void genes(Path data) {
    READER.readGroups(side(data), UNLABELLED.read(data));
  }

  private static List<FuzzCase> savedPatterns() {
    List<String> files = List.of("saved", "a.csv");
    String data = BREAK + "x,y,g,class\n1,2.5,a,1\n0,3,b,0\n1,,c,0\n";
    String pattern =
        "{'items':['p','q'],'direction':'less','conditions':["
            + "{'item':'p','column':'y','operator':'>=','value':3,'allele':'A','chromosome':'1','position':5},"
            + "{'item':'q','column':'g','operator':'<','value':'b','levels':['a','b']}]}";
    String study =
        "'outcome':'class','positiveClass':'1','test':'fisher','alternative':'two-sided',";
    List<FuzzCase> cases = new ArrayList<>();
    for (String json :
        List.of(
            "{" + study + "'covariates':['x'],'leads':[" + pattern + "],'patterns':[]}",
            "{'classes':[{" + study + "'patterns':[{'items':['x'],'effect':{'estimate':2}}]}]}",
            "{" + study + "'clusters':[{'best':{'firstItem':'x','lastItem':'g=a','length':2}}]}")) {
      cases.add(new FuzzCase("result", files, FuzzCase::apply, json.replace('\'', '"') + data));
    }
    String typed = "# why\n1<=y<3 & not x\n\"g\" != 'a''s' && y missing\ng has a\ny>2024-01-01\n";
    cases.add(new FuzzCase("typed", files, FuzzCase::apply, typed + data));
    return cases;
  }

  private static void apply(Path patterns) {
    SavedPatterns saved = SavedPatterns.read(patterns);
    saved.hypotheses(saved.inspect(READER, patterns.resolveSibling("a.csv")));
  }

  private static Path side(Path data) {
    return data.resolveSibling("side");
  }

  /** Writes the files and reads them. A workbook's files are zipped, so that damage gets inside. */
  void run(Path folder, String input) throws IOException {
    String[] contents = input.split(BREAK, files.size());
    List<String> entries = new ArrayList<>(List.of("[Content_Types].xml", ""));
    for (int index = 0; index < files.size(); index++) {
      String content = index < contents.length ? contents[index] : "";
      if (files.equals(WORKBOOK)) {
        entries.addAll(List.of(files.get(index), content));
      } else {
        write(folder.resolve(files.get(index)), content.getBytes(ISO_8859_1));
      }
    }
    read.accept(
        files.equals(WORKBOOK)
            ? write(folder.resolve("a.xlsx"), Packer.zip(entries.toArray(new String[0])))
            : folder.resolve(files.get(0)));
  }

  private static Path write(Path file, byte[] bytes) throws IOException {
    Files.deleteIfExists(file);
    return Files.write(file, bytes);
  }
}
