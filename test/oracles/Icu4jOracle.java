import com.ibm.icu.lang.UCharacter;
import com.ibm.icu.text.UTF16;
import java.io.BufferedReader;
import java.io.InputStreamReader;

/**
 * Prints ICU4J's version of Unicode. Then, for each line of two strings in hexadecimal, prints the
 * sign that UTF16.StringComparator gives in each of its six modes, or E where it throws.
 */
public class Icu4jOracle {
  private static String decode(String hex) {
    StringBuilder text = new StringBuilder();
    for (int i = 0; i < hex.length(); i += 4) {
      text.append((char) Integer.parseInt(hex.substring(i, i + 4), 16));
    }
    return text.toString();
  }

  public static void main(String[] arguments) throws Exception {
    StringBuilder out = new StringBuilder(UCharacter.getUnicodeVersion() + "\n");
    BufferedReader in = new BufferedReader(new InputStreamReader(System.in));
    for (String line = in.readLine(); line != null; line = in.readLine()) {
      String[] pair = line.split(",", -1);
      for (int mode = 0; mode < 6; mode++) {
        UTF16.StringComparator comparator =
            new UTF16.StringComparator(mode % 2 == 1, mode >= 2, mode >= 4 ? 1 : 0);
        try {
          out.append(Integer.signum(comparator.compare(decode(pair[0]), decode(pair[1]))));
        } catch (IndexOutOfBoundsException error) {
          out.append('E');
        }
        out.append(mode == 5 ? '\n' : ' ');
      }
    }
    System.out.print(out);
  }
}
