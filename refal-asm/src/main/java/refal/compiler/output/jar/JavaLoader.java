package refal.compiler.output.jar;

import java.io.File;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.util.Collections;
import java.util.Enumeration;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Finds a program's Java functions, and all that they use. */
public abstract class JavaLoader extends URLClassLoader {
  private JavaLoader(List<File> classPath) {
    // The parent offers the JDK's services, some of which belong to the application's loader.
    super(urls(classPath), JavaLoader.class.getClassLoader());
  }

  /** Sees what the program's jar would: the JDK, the runtime and the class path. */
  public static ClassLoader alone(List<File> classPath) {
    return classPath.isEmpty() ? JavaLoader.class.getClassLoader() : new Alone(classPath);
  }

  /** Shares the host's classes, and finds the rest on the class path. */
  public static ClassLoader inHost(List<File> classPath, List<Class<?>> hostClasses) {
    return classPath.isEmpty() && hostClasses.isEmpty()
        ? JavaLoader.class.getClassLoader()
        : new InHost(classPath, hostClasses);
  }

  /** Closes the jars of a loader that this class gave. Windows locks a jar while it is open. */
  public static void release(ClassLoader loader) {
    try {
      if (loader instanceof JavaLoader own) {
        own.close();
      }
    } catch (IOException e) {
      // They were only read.
    }
  }

  /** Loads a class without asking the parent. */
  final Class<?> own(String name) throws ClassNotFoundException {
    synchronized (getClassLoadingLock(name)) {
      Class<?> loaded = findLoadedClass(name);
      return loaded != null ? loaded : super.findClass(name);
    }
  }

  private static URL[] urls(List<File> classPath) {
    URL[] urls = new URL[classPath.size()];
    try {
      for (int i = 0; i < urls.length; i++) {
        // A manifest's Class-Path starts from where the jar really is.
        urls[i] = classPath.get(i).getCanonicalFile().toURI().toURL();
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return urls;
  }

  private static final class Alone extends JavaLoader {
    private static final ClassLoader JDK = getPlatformClassLoader();

    Alone(List<File> classPath) {
      super(classPath);
    }

    @Override
    protected Class<?> loadClass(String name, boolean resolve) throws ClassNotFoundException {
      if (name.startsWith("refal.runtime.") || name.startsWith("refal.api.")) {
        return super.loadClass(name, resolve);
      }
      try {
        return JDK.loadClass(name);
      } catch (ClassNotFoundException e) {
        return own(name);
      }
    }

    @Override
    public @Nullable URL getResource(String name) {
      URL url = JDK.getResource(name);
      return url != null ? url : findResource(name);
    }

    @Override
    public Enumeration<URL> getResources(String name) throws IOException {
      List<URL> urls = Collections.list(JDK.getResources(name));
      urls.addAll(Collections.list(findResources(name)));
      return Collections.enumeration(urls);
    }
  }

  private static final class InHost extends JavaLoader {
    /** The host has this library for the compiler's sake, not for the program's. */
    private static final String COMPILERS_LIBRARY = "org.objectweb.asm.";

    private final List<Class<?>> hostClasses;

    InHost(List<File> classPath, List<Class<?>> hostClasses) {
      super(classPath);
      this.hostClasses = List.copyOf(hostClasses);
    }

    @Override
    protected Class<?> loadClass(String name, boolean resolve) throws ClassNotFoundException {
      boolean isOwn =
          name.startsWith(COMPILERS_LIBRARY)
              && findResource(name.replace('.', '/') + ".class") != null;
      return isOwn ? own(name) : super.loadClass(name, resolve);
    }

    @Override
    protected Class<?> findClass(String name) throws ClassNotFoundException {
      for (Class<?> host : hostClasses) {
        try {
          return Class.forName(name, false, host.getClassLoader());
        } catch (ClassNotFoundException e) {
          // The next loader may have it.
        }
      }
      return super.findClass(name);
    }
  }
}
