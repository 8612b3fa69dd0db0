// The traps that the README of generated/portable describes for Java.

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.regex.Pattern;

public class Traps {
  public static void main(String[] arguments) throws Exception {
    Pattern range = Pattern.compile(Files.readString(Path.of("range.regex")).strip());
    try {
      range.matcher("^1.2.3 || ".repeat(6000) + "1").matches();
    } catch (StackOverflowError error) {
      System.out.print("overflows, ");
    }
    System.out.print(range.matcher("1.2.3\u0085").find() ? "finds, " : "does not find, ");
    System.out.println(range.matcher("1.2.3\u0085").matches() ? "matches" : "but does not match");
  }
}
