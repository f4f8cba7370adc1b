package refal.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.objectweb.asm.ClassReader;
import org.objectweb.asm.ClassWriter;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.commons.ClassRemapper;
import org.objectweb.asm.commons.SimpleRemapper;
import refal.api.RefalInstance;
import refal.api.compiler.RefalCompiler;
import refal.cli.Workspace.Result;
import refal.compiler.source.Archives;
import refal.runtime.Expr;

/** A built jar finds what {@code run} finds, and both follow Java's rules for a class path. */
@DisabledOnOs(value = OS.WINDOWS, disabledReason = "a jar that a run has loaded cannot be deleted")
final class ClassPathTest {
  private static final String MANIFEST = "META-INF/MANIFEST.MF";

  /** Answers a question about its class path: the questions are the program's arguments. */
  private static final String PROBE =
      """
      package probe;
      import java.util.*;
      public class Probe {
        @refal.runtime.RefalFunction("Ask e = e")
        public static String ask(String name) throws Exception {
          if (name.equals("version")) return Probe.class.getPackage().getImplementationVersion();
          if (name.equals("random")) return "" + java.util.random.RandomGenerator.getDefault().isDeprecated();
          if (name.startsWith("class ")) {
            try { return "methods: " + Class.forName(name.substring(6)).getDeclaredMethods().length; }
            catch (ClassNotFoundException e) { return "none"; }
          }
          java.net.URL url = Probe.class.getResource("/" + name);
          if (url == null || name.endsWith("folder")) return url == null ? "none" : "found";
          java.net.URLConnection connection = url.openConnection();
          connection.setUseCaches(false);
          try (var in = connection.getInputStream()) { return new String(in.readAllBytes()); }
        }
      }
      """;

  private static byte[] probe;
  private Workspace here;

  @BeforeAll
  static void compileTheProbe(@TempDir Path folder) throws IOException {
    Workspace scratch = new Workspace(folder);
    String source = scratch.write("Probe.java", PROBE).toString();
    scratch.javac(source, System.getProperty("java.class.path"));
    probe = Files.readAllBytes(folder.resolve("classes/probe/Probe.class"));
  }

  @BeforeEach
  void enter(@TempDir Path folder) throws IOException {
    here = new Workspace(folder);
    jar("probe.jar", "probe/Probe.class", probe, MANIFEST, "Implementation-Version: 4.2\n");
  }

  @Test
  void wildcardsManifestsAndEmptyEntries() throws Exception {
    here.write("private.txt", "not for the jar");
    jar("lib/a.jar", "a", "A", MANIFEST, "Class-Path: gone.jar deep/b%20b.jar deep/files/\n");
    jar("lib/deep/b b.jar", "b", "B", MANIFEST, "Class-Path: ../a.jar\n");
    here.write("lib/deep/files/c", "C");
    jar("lib/deep/unnamed.jar", "d", "D");
    jar("lib/z.JAR", "z", "Z");
    assertEquals("", both(":probe.jar::lib/*:", "A B C none Z none", "a b c d z private.txt"));
  }

  @Test
  void foldersNestedJarsSourcesAndPackageVersionsOfADependency() throws Exception {
    jar("a.jar", "a/folder/", "", "a/in.jar", "J", "a/.rules", "R", "a/x.ref", "X");
    here.write("files/empty/folder/in.jar", "K");
    String questions =
        "a/folder a/in.jar a/.rules a/x.ref empty/folder empty/folder/in.jar version";
    assertEquals("", both("probe.jar:a.jar:files", "found J R X found K 4.2", questions));
  }

  @Test
  void theFirstJarWinsAtEveryVersionOfJava() throws Exception {
    String multi = "Multi-Release: true\n";
    String eleven = "META-INF/versions/11/";
    jar("plain.jar", "a", "first", eleven + "d", "inert");
    jar("multi.jar", MANIFEST, multi, eleven + "a", "late", "b", "old", eleven + "b", "new");
    jar("future.jar", MANIFEST, multi, "META-INF/versions/999/c", "future");
    jar("last.jar", "c", "present");
    String classPath = "probe.jar:plain.jar:multi.jar:future.jar:last.jar";
    String said = both(classPath, "first new present none", "a b c d");
    assertTrue(said.contains(eleven + "d of plain.jar") && said.contains("a of multi.jar"), said);
  }

  @Test
  void licencesAndServicesAreJoinedAndOtherClashesAreNamed() throws Exception {
    String service = "META-INF/services/a.B";
    jar("a.jar", "META-INF/LICENSE.txt", "one", service, "x", "app.conf", "1", "same", "S");
    jar("b.jar", "META-INF/LICENSE.txt", "two", service, "y", "app.conf", "2", "same", "S");
    jar("c.jar", "META-INF/LICENSE.txt", "one", "app.conf", "3");
    assertEquals(
        "refal: warning: the jar leaves out app.conf of b.jar, c.jar: the jar has that of a.jar,"
            + " which comes first\n",
        both("probe.jar:a.jar:b.jar:c.jar", "1 S", "app.conf same"));
    Map<String, byte[]> files = Archives.read(here.folder().resolve("app.jar").toFile(), n -> true);
    assertEquals("one\ntwo", new String(files.get("META-INF/LICENSE.txt"), UTF_8));
    assertEquals("x\ny", new String(files.get(service), UTF_8));
  }

  @Test
  @EnabledOnOs(OS.LINUX)
  void aRunOfTestsLeavesNoJarOpen() throws Exception {
    here.write("AskTest.ref", "$EXTERN Ask; TestVersion { , <Ask 'version'> : '4.2' = }");
    Result result = here.refal("test", "--classpath", "probe.jar", "AskTest.ref");
    assertEquals(0, result.status(), result::toString);
    File jar = here.folder().resolve("probe.jar").toFile().getCanonicalFile();
    for (File descriptor : new File("/proc/self/fd").listFiles()) {
      assertNotEquals(jar, descriptor.getCanonicalFile());
    }
  }

  @Test
  void theCompilersLibrariesAreOutOfSightAndTheJdkIsWhole() throws Exception {
    jarOfAnEmptyClass("own.jar", "picocli/CommandLine");
    String questions =
        "class_picocli.CommandLine class_org.objectweb.asm.Type picocli/AutoComplete.class random";
    assertEquals("", both("probe.jar:own.jar", "methods: 0 none none false", questions));
  }

  @Test
  void inAHostTheProgramsAsmWinsAndTheHostsOtherClassesAreShared() throws IOException {
    jarOfAnEmptyClass("asm.jar", "org/objectweb/asm/Type");
    RefalCompiler compiler =
        new RefalCompiler().source("a.ref", "$EXTERN Ask; $ENTRY F { e.X = <Ask e.X> }");
    compiler
        .classPath(here.folder().resolve("probe.jar"))
        .classPath(here.folder().resolve("asm.jar"));
    try (RefalInstance instance = compiler.compile().newInstance()) {
      Expr asm = instance.call("F", Expr.chars("class org.objectweb.asm.Type")).orElseThrow();
      assertEquals(Expr.chars("methods: 0"), asm);
      Expr hosts = instance.call("F", Expr.chars("class refal.cli.Workspace")).orElseThrow();
      assertNotEquals(Expr.chars("none"), hosts);
    }
  }

  @Test
  void aWorkingFolderGivesNeitherItsSecretsNorEarlierBuilds() throws Exception {
    here.write(".git/config", "secret");
    here.write("data", "D");
    jar("earlier.jar", "e", "E");
    String said = both("probe.jar:.", "D", "data");
    assertTrue(said.contains("leaves out .git/, earlier.jar of .:"), said);
    assertFalse(both("probe.jar:.", "D", "data").contains("app.jar"));
    File app = here.folder().resolve("app.jar").toFile();
    assertEquals(
        Set.of("data"), Archives.read(app, n -> !n.matches("(refal|probe|META-INF)/.*")).keySet());
  }

  @Test
  void aClassOfALaterJavaIsRead() throws IOException {
    byte[] later = probe.clone();
    later[7] = 120;
    jar("later.jar", "probe/Probe.class", later);
    here.write("a.rf", "$use Probe; Main = <Ask>;");
    here.quietly("check", "-cp", "later.jar", "a.rf");
  }

  @Test
  void twoClassesCannotAnswerOneUse() throws IOException {
    ClassWriter twin = new ClassWriter(0);
    new ClassReader(probe)
        .accept(
            new ClassRemapper(twin, new SimpleRemapper(Opcodes.ASM9, "probe/Probe", "twin/Probe")),
            0);
    jar("twin.jar", "twin/Probe.class", twin.toByteArray());
    here.write("a.rf", "$use Probe; Main = <Ask>;");
    Result result = here.refal("check", "-cp", "probe.jar", "-cp", "twin.jar", "a.rf");
    assertEquals(1, result.status());
    assertTrue(result.err().contains("both probe.Probe and twin.Probe"), result.err());
    here.write("a.ref", "$EXTERN Ask; $ENTRY Go { = <Ask> }");
    result = here.refal("check", "-cp", "probe.jar", "-cp", "twin.jar", "a.ref");
    assertTrue(result.err().contains("both probe.Probe and twin.Probe"), result.err());
    here.write("b.rf", "Main = ;");
    here.quietly("check", "-cp", "probe.jar", "-cp", "twin.jar", "b.rf");
  }

  @ParameterizedTest
  @ValueSource(strings = {"Java0", "_Java", "Probe", "probe.Probe"})
  void aModuleMayHaveAnyName(String name) throws IOException {
    here.write(name + ".ref", "$EXTERN Ask; $ENTRY Go { = <Prout <Ask 'version'>> }");
    assertEquals(Result.ok("4.2\n"), here.refal("run", "-cp", "probe.jar", name + ".ref"));
  }

  /** Expects the answers from the command and from the jar, and gives what the build said. */
  private String both(String entries, String answers, String questions) throws Exception {
    String calls =
        Arrays.stream(questions.split(" ", -1))
            .map(question -> "<Ask '" + question.replace('_', ' ') + "'>")
            .collect(Collectors.joining(" ' ' "));
    here.write("app.ref", "$EXTERN Ask; $ENTRY Go { = <Prout " + calls + "> }");
    String classPath = entries.replace(":", File.pathSeparator);
    assertEquals(Result.ok(answers + "\n"), here.refal("run", "-cp", classPath, "app.ref"));
    Result built = here.refal("build", "-Werror", "-cp", classPath, "app.ref");
    assertEquals(0, built.status(), built.err());
    assertEquals(Result.ok(answers + "\n"), here.java("-jar", "app.jar"));
    return built.err();
  }

  private void jarOfAnEmptyClass(String jar, String name) throws IOException {
    ClassWriter empty = new ClassWriter(0);
    empty.visit(Opcodes.V17, Opcodes.ACC_PUBLIC, name, null, "java/lang/Object", null);
    jar(jar, name + ".class", empty.toByteArray());
  }

  /** Takes a name and a content for each entry. */
  private void jar(String name, Object... entries) throws IOException {
    try (ZipOutputStream zip = new ZipOutputStream(Files.newOutputStream(here.write(name, "")))) {
      for (int i = 0; i < entries.length; i += 2) {
        zip.putNextEntry(new ZipEntry((String) entries[i]));
        Object content = entries[i + 1];
        zip.write(content instanceof byte[] bytes ? bytes : content.toString().getBytes(UTF_8));
      }
    }
  }
}
