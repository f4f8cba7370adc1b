package refal.compiler;

/**
 * What decides the code that a checked program becomes.
 *
 * @param hosted whether a Java host calls the exports, and may interrupt them
 * @param mainClass a binary name, whose package takes all the classes
 */
public record CodeOptions(
    boolean optimise, boolean parallel, boolean bytes, boolean hosted, String mainClass) {}
