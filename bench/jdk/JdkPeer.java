import java.io.BufferedReader;
import java.io.InputStreamReader;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;

/**
 * Times the JDK. Reads lines of a method's name and pairs of strings, all separated by tabs. For
 * each line it prints its own version, the nanoseconds of one call, and every answer.
 */
public class JdkPeer {
  private static final long WARM_UP_NANOSECONDS = 400_000_000;

  // As in race.ts: the best of the rounds' medians.
  private static final int ROUNDS = 3;
  private static final long ROUND_NANOSECONDS = 12_000_000;

  private static volatile int sink;

  private static int answer(boolean region, String a, String b) {
    if (region) return a.regionMatches(true, 1, b, 1, a.length() - 2) ? 1 : 0;
    return a.compareToIgnoreCase(b);
  }

  private static long timePass(boolean region, String[] texts) {
    long start = System.nanoTime();
    int sum = 0;
    for (int i = 0; i < texts.length; i += 2) sum += answer(region, texts[i], texts[i + 1]);
    sink = sum;
    return System.nanoTime() - start;
  }

  private static long medianPass(boolean region, String[] texts, long duration) {
    long[] times = new long[1 << 20];
    int count = 0;
    for (long spent = 0; spent < duration && count < times.length; spent += times[count++]) {
      times[count] = timePass(region, texts);
    }
    Arrays.sort(times, 0, count);
    return times[count / 2];
  }

  public static void main(String[] unused) throws Exception {
    var in = new BufferedReader(new InputStreamReader(System.in, StandardCharsets.UTF_8));
    for (String line = in.readLine(); line != null; line = in.readLine()) {
      String[] fields = line.split("\t", -1);
      boolean region = fields[0].equals("regionMatches");
      String[] texts = Arrays.copyOfRange(fields, 1, fields.length);

      medianPass(region, texts, WARM_UP_NANOSECONDS);
      long best = Long.MAX_VALUE;
      for (int round = 0; round < ROUNDS; round++) {
        best = Math.min(best, medianPass(region, texts, ROUND_NANOSECONDS));
      }
      StringBuilder reply = new StringBuilder().append(Runtime.version().feature());
      reply.append(' ').append(best / (texts.length / 2.0));
      for (int i = 0; i < texts.length; i += 2) {
        reply.append(' ').append(answer(region, texts[i], texts[i + 1]));
      }
      System.out.println(reply);
    }
  }
}
