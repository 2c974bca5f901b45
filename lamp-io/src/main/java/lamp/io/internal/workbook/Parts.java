package lamp.io.internal.workbook;

import java.io.Closeable;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import lamp.io.internal.source.Limits;
import lamp.io.internal.source.Source;
import lamp.io.internal.source.ZipArchive;

/** The files inside a workbook, and the relationships by which one names another. */
final class Parts implements Closeable {
  private final ZipArchive archive;

  /** The names of the entries, in which letter case does not count. */
  private final Map<String, String> entries = new HashMap<>();

  /**
   * A link to a part.
   *
   * @param kind the last word of its type, such as worksheet
   */
  record Relationship(String id, String kind, String part) {}

  Parts(ZipArchive archive) {
    this.archive = archive;
    for (String name : archive.names()) {
      entries.put(name.toLowerCase(Locale.ROOT), name);
    }
  }

  /** Trusts the stated sizes to refuse at once, then unpacks to see that they are true. */
  void check(Source source) throws IOException {
    long size = 0;
    for (String name : entries.values()) {
      Limits.checkUnpacked(source, archive.size(name));
      size += Math.max(0, archive.size(name));
    }
    Limits.checkUnpacked(source, size);
    for (String name : entries.values()) {
      try (InputStream in = archive.read(name)) {
        in.transferTo(OutputStream.nullOutputStream());
      }
    }
  }

  boolean has(String part) {
    return entries.containsKey(part.toLowerCase(Locale.ROOT));
  }

  /** Whether the part has these bytes, the first of which is not among the others. */
  boolean holds(String part, byte[] sought) throws IOException {
    byte[] block = new byte[1 << 14];
    int matched = 0;
    try (InputStream in = read(part)) {
      for (int read = in.read(block); read >= 0; read = in.read(block)) {
        for (int at = 0; at < read; at++) {
          matched = block[at] == sought[matched] ? matched + 1 : block[at] == sought[0] ? 1 : 0;
          if (matched == sought.length) {
            return true;
          }
        }
      }
    }
    return false;
  }

  XmlPart open(String part) throws IOException {
    return new XmlPart(read(part));
  }

  private InputStream read(String part) throws IOException {
    String name = entries.get(part.toLowerCase(Locale.ROOT));
    if (name == null) {
      throw new IOException("There is no part " + part);
    }
    return archive.read(name);
  }

  /** The links from a part or, given no name, from the whole package. */
  List<Relationship> relationships(String part) throws IOException {
    String folder = part.substring(0, part.lastIndexOf('/') + 1);
    String list = folder + "_rels/" + part.substring(folder.length()) + ".rels";
    List<Relationship> links = new ArrayList<>();
    if (has(list)) {
      try (XmlPart xml = open(list)) {
        while (xml.next()) {
          String type = xml.attribute("Type");
          String kind = type.substring(type.lastIndexOf('/') + 1);
          links.add(
              new Relationship(
                  xml.attribute("Id"), kind, resolve(folder, xml.attribute("Target"))));
        }
      }
    }
    return links;
  }

  private static String resolve(String folder, String target) {
    Deque<String> steps = new ArrayDeque<>();
    for (String step : (target.startsWith("/") ? target : folder + target).split("/", -1)) {
      if (step.equals("..")) {
        steps.pollLast();
      } else if (!step.isEmpty() && !step.equals(".")) {
        steps.add(step);
      }
    }
    return String.join("/", steps);
  }

  /** The part that the first link of this kind leads to; else the usual one. */
  static String find(List<Relationship> links, String kind, String usual) {
    for (Relationship link : links) {
      if (link.kind().equals(kind)) {
        return link.part();
      }
    }
    return usual;
  }

  @Override
  public void close() throws IOException {
    archive.close();
  }
}
