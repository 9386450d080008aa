import java.io.BufferedReader;
import java.io.BufferedWriter;
import java.io.InputStreamReader;
import java.io.OutputStreamWriter;
import java.io.PrintWriter;
import java.lang.reflect.Field;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.stream.Collectors;

/**
 * Calls the methods of Character and String by reflection. Each line of input is a request, with
 * spaces between its words and text in hexadecimal, and gets one line of JSON. jdk.ts describes them.
 */
public class JdkOracle {
  private static final Map<String, Method> METHODS = new TreeMap<>();
  private static final List<Object> CONSTANTS = new ArrayList<>();
  private static final List<Object> NESTED = new ArrayList<>();

  private record Thrown(String name) {}

  /** The types of the arguments, the receiver's first. */
  private static List<Class<?>> typesOf(Method method) {
    List<Class<?>> types = new ArrayList<>(List.of(method.getParameterTypes()));
    if (!Modifier.isStatic(method.getModifiers())) types.add(0, method.getDeclaringClass());
    return types;
  }

  private static void register(Class<?> owner, String prefix) throws Exception {
    for (Method method : owner.getMethods()) {
      if (Modifier.isStatic(method.getModifiers()) == (owner == String.class)) continue;
      if (method.getDeclaringClass() != owner) continue;
      String types =
          typesOf(method).stream().map(Class::getSimpleName).collect(Collectors.joining(","));
      METHODS.put(prefix + method.getName() + "(" + types + ")", method);
    }
    if (owner == String.class) return;
    for (Field field : owner.getFields()) {
      CONSTANTS.add(List.of(prefix + field.getName(), field.get(null)));
    }
  }

  private static Object parse(Class<?> type, String word) {
    if (type == int.class) return Integer.parseInt(word);
    if (type == char.class) return (char) Integer.parseInt(word);
    if (type == boolean.class) return Boolean.parseBoolean(word);
    char[] units = new char[word.length() / 4];
    for (int i = 0; i < units.length; i++) {
      units[i] = (char) Integer.parseInt(word, 4 * i, 4 * i + 4, 16);
    }
    return type == char[].class ? units : new String(units);
  }

  private static String json(Object value) {
    if (value instanceof Character unit) return Integer.toString(unit);
    if (value == null || value instanceof Number || value instanceof Boolean) return "" + value;
    if (value instanceof Thrown thrown) return "{\"throws\":" + json(thrown.name()) + "}";
    if (value instanceof char[] units) return json(new String(units).chars().boxed().toList());
    if (value instanceof Object[] items) return json(Arrays.asList(items));
    if (value instanceof List<?> items) {
      return items.stream().map(JdkOracle::json).collect(Collectors.joining(",", "[", "]"));
    }
    StringBuilder text = new StringBuilder("\"");
    for (char unit : value.toString().toCharArray()) {
      if (unit >= ' ' && unit <= '~' && unit != '"' && unit != '\\') text.append(unit);
      else text.append("\\u").append(Integer.toHexString(0x10000 | unit), 1, 5);
    }
    return text.append('"').toString();
  }

  private static Object invoke(Method method, Object[] arguments) throws Exception {
    try {
      return Modifier.isStatic(method.getModifiers())
          ? method.invoke(null, arguments)
          : method.invoke(arguments[0], Arrays.copyOfRange(arguments, 1, arguments.length));
    } catch (InvocationTargetException wrapper) {
      Throwable error = wrapper.getCause();
      // These two are what the package turns into RangeError. Any other fails the run.
      if (error instanceof IndexOutOfBoundsException || error instanceof IllegalArgumentException) {
        return new Thrown("RangeError");
      }
      throw wrapper;
    }
  }

  private static List<Object> call(Method method, Object[] arguments) throws Exception {
    List<Object> outcome = new ArrayList<>();
    outcome.add(invoke(method, arguments));
    for (Object argument : arguments) if (argument instanceof char[]) outcome.add(argument);
    return outcome;
  }

  private static List<Object> sweep(Method method, Object[] arguments) throws Exception {
    boolean takesChar = arguments[0] instanceof Character;
    List<Object> runs = new ArrayList<>();
    for (int c = 0; c <= (takesChar ? 0xffff : 0x10ffff); c++) {
      if (takesChar) arguments[0] = (char) c;
      else arguments[0] = c;
      Object answer = invoke(method, arguments);
      if (answer instanceof Character unit) answer = (int) unit;
      if (Objects.equals(answer, c)) answer = "=";
      if (c > 0 && Objects.equals(answer, runs.get(runs.size() - 1))) continue;
      runs.add(c);
      runs.add(answer);
    }
    return runs;
  }

  private static Object answer(String[] words) throws Exception {
    if (words[0].equals("describe")) {
      return List.of(Runtime.version().feature(), METHODS.keySet().toArray(), CONSTANTS, NESTED);
    }
    Method method = Objects.requireNonNull(METHODS.get(words[1]), words[1]);
    List<Class<?>> types = typesOf(method);
    Object[] arguments = new Object[types.size()];
    for (int i = 0; i < arguments.length; i++) arguments[i] = parse(types.get(i), words[i + 2]);
    return words[0].equals("sweep") ? sweep(method, arguments) : call(method, arguments);
  }

  public static void main(String[] unused) throws Exception {
    register(String.class, "String.");
    register(Character.class, "");
    for (Class<?> nested : Character.class.getClasses()) {
      NESTED.add(nested.getSimpleName());
      register(nested, nested.getSimpleName() + ".");
    }
    BufferedReader in = new BufferedReader(new InputStreamReader(System.in));
    PrintWriter out = new PrintWriter(new BufferedWriter(new OutputStreamWriter(System.out)));
    for (String line = in.readLine(); line != null; line = in.readLine()) {
      out.println(json(answer(line.split(" ", -1))));
      if (!in.ready()) out.flush();
    }
    out.flush();
  }
}
