package refal.compiler.output.app;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/** The JVM's own cache for a quick start. A training run is recorded, and the record is dumped. */
public enum StartCache {
  /** Loaded and linked classes, with the profiles of their methods. */
  AOT("classes.aot", "-XX:AOTCache=", "-XX:AOTConfiguration=", "-XX:AOTMode=create"),

  /** Parsed and verified classes. */
  CLASS_DATA("classes.jsa", "-XX:SharedArchiveFile=", "-XX:SharedClassListFile=", "-Xshare:dump");

  private static final int FIRST_JAVA_WITH_PROFILES = 25;

  /**
   * What the training run optimised, every later run would optimise as it starts. With profiles
   * alone, a method gets quick code at once, and is optimised only if a run proves long.
   */
  private static final String ONLY_PROFILES = "-XX:TieredStopAtLevel=3";

  private final String fileName;
  private final String option;
  private final String recordOption;
  private final String dumpOption;

  StartCache(String fileName, String option, String recordOption, String dumpOption) {
    this.fileName = fileName;
    this.option = option;
    this.recordOption = recordOption;
    this.dumpOption = dumpOption;
  }

  /** The best that the running Java can make. */
  public static StartCache best() {
    return Runtime.version().feature() >= FIRST_JAVA_WITH_PROFILES ? AOT : CLASS_DATA;
  }

  public String fileName() {
    return fileName;
  }

  /** What goes before the path of the cache on Java's command line. */
  String option() {
    return option;
  }

  /** Runs a program, which is given as Java's arguments, and records what it used. */
  public void record(Jvm jvm, List<String> program, Training training, Path record)
      throws IOException {
    List<String> arguments = new ArrayList<>(jvm.options());
    if (this == AOT) {
      arguments.addAll(List.of(ONLY_PROFILES, "-XX:AOTMode=record", recordOption + record));
    } else {
      arguments.add("-XX:DumpLoadedClassList=" + record);
    }
    arguments.addAll(program);
    arguments.addAll(training.arguments());
    jvm.run("the training run", arguments, training.folder(), training.input());
  }

  /** Makes the cache in a folder. */
  public void dump(Jvm jvm, String classPath, Path record, Path folder) throws IOException {
    Path cache = folder.resolve(fileName);
    List<String> arguments = new ArrayList<>();
    // An archive takes in the JDK's own start-up objects only under G1, and serves any collector.
    arguments.addAll(
        this == AOT || jvm.userNamesCollector() ? jvm.options() : List.of("-XX:+UseG1GC"));
    arguments.addAll(List.of(dumpOption, recordOption + record, option + cache, "-cp", classPath));
    jvm.run("making Java's cache", arguments);
    if (!Files.isRegularFile(cache)) {
      throw new IOException("this Java made no cache from the training run");
    }
  }
}
