package lamp.io.internal.workbook;

import com.fasterxml.aalto.UncheckedStreamException;
import com.fasterxml.aalto.stax.InputFactoryImpl;
import java.io.Closeable;
import java.io.IOException;
import java.io.InputStream;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import lamp.io.internal.source.Limits;

/**
 * A cursor over one XML file of a workbook. It goes by local names, since strict and transitional
 * workbooks differ in their namespaces. Aalto resolves no external entities.
 */
final class XmlPart implements Closeable {
  private static final XMLInputFactory FACTORY = new InputFactoryImpl();

  private final InputStream in;
  private final XMLStreamReader xml;

  XmlPart(InputStream in) throws IOException {
    this.in = in;
    try {
      xml = FACTORY.createXMLStreamReader(in);
    } catch (XMLStreamException e) {
      in.close();
      throw new IOException(e);
    }
  }

  /** Moves to the start of the next element, unless the file ends first. */
  boolean next() throws IOException {
    return nextIn("");
  }

  /** Moves to the start of the next element, unless one of this name ends first. */
  boolean nextIn(String parent) throws IOException {
    try {
      while (xml.hasNext()) {
        int event = xml.next();
        if (event == XMLStreamConstants.START_ELEMENT) {
          return true;
        } else if (event == XMLStreamConstants.END_ELEMENT && is(parent)) {
          return false;
        }
      }
      return false;
    } catch (XMLStreamException | UncheckedStreamException e) {
      throw new IOException(e);
    }
  }

  boolean is(String name) {
    return xml.getLocalName().equals(name);
  }

  /** The value of an attribute; empty if there is none. */
  String attribute(String name) {
    for (int index = 0; index < xml.getAttributeCount(); index++) {
      if (xml.getAttributeLocalName(index).equals(name)) {
        return xml.getAttributeValue(index);
      }
    }
    return "";
  }

  boolean isSet(String attribute) {
    String value = attribute(attribute);
    return value.equals("1") || value.equals("true");
  }

  /** The text of an element that holds no other. */
  String text() throws IOException {
    try {
      return xml.getElementText();
    } catch (XMLStreamException | UncheckedStreamException e) {
      throw new IOException(e);
    }
  }

  /** The text of a string, which may come in runs, without the phonetic guide to it. */
  String richText() throws IOException {
    String element = xml.getLocalName();
    StringBuilder text = new StringBuilder();
    while (nextIn(element)) {
      if (is("t")) {
        text.append(CellValues.unescaped(text()));
      } else if (is("rPh")) {
        skip();
      }
      if (text.length() > Limits.LINE) {
        throw new IOException("A string is too long");
      }
    }
    return text.toString();
  }

  private void skip() throws IOException {
    String element = xml.getLocalName();
    boolean inside = true;
    while (inside) {
      inside = nextIn(element);
    }
  }

  @Override
  public void close() throws IOException {
    in.close();
  }
}
