import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.net.URLEncoder;
import java.util.Properties;

/** Reads strings that end in NUL, and writes each as a URL or a file of properties has it. */
class Writers {
  public static void main(String[] arguments) throws IOException {
    for (String text : new String(System.in.readAllBytes(), UTF_8).split("\0")) {
      if (arguments[0].equals("url")) {
        System.out.print(URLEncoder.encode(text, UTF_8));
      } else {
        Properties properties = new Properties();
        properties.setProperty("password", text);
        properties.store(System.out, null);
      }
      System.out.print('\0');
    }
    System.out.flush();
  }
}
