package refal.benchmarks.processes;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** A table of workloads, whose programs stand beside it. */
record Suite(Path folder, List<Map<String, String>> rows) {
  static final Path ROOT = Path.of(System.getProperty("refal.root", "."));

  static Suite read(@Nullable Path file, String standard) throws IOException {
    Path table =
        (file == null ? ROOT.resolve("benchmarks/workloads/" + standard) : file).toAbsolutePath();
    List<String> lines = Files.readAllLines(table);
    String[] columns = lines.get(0).split("\t", -1);
    List<Map<String, String>> rows = new ArrayList<>();
    for (String line : lines.subList(1, lines.size())) {
      String[] values = line.split("\t", -1);
      if (values.length != columns.length) {
        throw new IOException(table + ": expected " + columns.length + " columns in: " + line);
      }
      Map<String, String> row = new HashMap<>();
      for (int i = 0; i < columns.length; i++) {
        row.put(columns[i], values[i]);
      }
      rows.add(row);
    }
    return new Suite(Objects.requireNonNull(table.getParent()), rows);
  }

  static String cell(Map<String, String> row, String column) {
    return Objects.requireNonNull(row.get(column), "the suite has no column " + column);
  }

  /** Builds a workload as a user would, and gives its jar, which lasts until this JVM ends. */
  Path build(String name, List<String> flags) throws IOException, InterruptedException {
    Path jar = Files.createTempFile(name, ".jar");
    jar.toFile().deleteOnExit();
    Path source =
        folder.resolve(name + (Files.exists(folder.resolve(name + ".rf")) ? ".rf" : ".ref"));
    List<String> command = new ArrayList<>(List.of(ROOT.resolve("bin/refal").toString(), "build"));
    command.addAll(flags);
    command.addAll(List.of(source.toString(), "-o", jar.toString()));
    if (new ProcessBuilder(command).inheritIO().start().waitFor() != 0) {
      throw new IOException("cannot build " + source);
    }
    return jar;
  }
}
