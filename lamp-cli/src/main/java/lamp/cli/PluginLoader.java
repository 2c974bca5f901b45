package lamp.cli;

import java.io.File;
import java.io.IOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.util.ArrayList;
import java.util.Enumeration;
import java.util.List;

/**
 * The class path's own loader, except that it does not search the bundled libraries for plugins.
 * Their classes come from the class-data archive, and opening them would slow a short run.
 */
final class PluginLoader extends ClassLoader {
  private final URLClassLoader candidates;

  private PluginLoader(URL[] candidates) {
    super(ClassLoader.getSystemClassLoader());
    this.candidates = new URLClassLoader(candidates, null);
  }

  /** Takes effect only under bin/lamp, which tells where on the class path the libraries are. */
  static void install() throws IOException {
    Integer first = Integer.getInteger("lamp.libraries.from");
    if (first != null) {
      String path = System.getProperty("java.class.path");
      List<URL> urls = new ArrayList<>();
      for (String entry : path.split(File.pathSeparator, -1)) {
        urls.add(new File(entry).getAbsoluteFile().toURI().toURL());
      }
      urls.subList(first, Integer.getInteger("lamp.libraries.to")).clear();
      Thread.currentThread().setContextClassLoader(new PluginLoader(urls.toArray(new URL[0])));
    }
  }

  @Override
  public Enumeration<URL> getResources(String name) throws IOException {
    boolean plugins = name.startsWith("META-INF/services/lamp.api.");
    return plugins ? candidates.findResources(name) : super.getResources(name);
  }
}
