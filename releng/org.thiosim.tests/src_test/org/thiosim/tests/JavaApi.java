package org.thiosim.tests;

import static java.util.stream.Collectors.joining;

import java.lang.reflect.AnnotatedElement;
import java.lang.reflect.Executable;
import java.lang.reflect.Field;
import java.lang.reflect.Member;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.lang.reflect.Type;
import java.util.Collection;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.thiosim.files.Internal;
import org.thiosim.testing.Baseline;

/** Describes types so that a line goes exactly where a change could break code that uses them. */
final class JavaApi {
  private static final Pattern OWN_TYPE = Pattern.compile("org\\.thiosim\\.[\\w.$]+\\w");
  private static final int SHOWN_MODIFIERS =
      Modifier.PROTECTED | Modifier.STATIC | Modifier.ABSTRACT;

  /** Only Thiosim implements these, so they may get further methods. */
  private static final Set<String> PROVIDED = Set.of("Actuator", "Entry", "Equipment", "Provider");

  private final Set<String> promised;
  private final Baseline baseline = new Baseline();

  private JavaApi(Collection<Class<?>> types) {
    promised = types.stream().map(Class::getName).collect(Collectors.toSet());
  }

  /** Takes all types of the promised packages. */
  static Baseline of(Collection<Class<?>> types) {
    var visible = types.stream().filter(JavaApi::isVisible).toList();
    JavaApi api = new JavaApi(visible);
    visible.forEach(api::describe);
    return api.baseline;
  }

  private void describe(Class<?> type) {
    add(type, kind(type) + variables(type.getTypeParameters()));
    Stream.concat(
            Stream.ofNullable(type.getGenericSuperclass()), Stream.of(type.getGenericInterfaces()))
        .map(Type::getTypeName)
        .filter(name -> !name.matches("java\\.lang\\.(Object|Record|Enum<.*)"))
        .forEach(name -> add(type, "is a " + name));
    Stream.<Member[]>of(
            type.getDeclaredFields(), type.getDeclaredConstructors(), type.getDeclaredMethods())
        .flatMap(Stream::of)
        .filter(JavaApi::isVisible)
        .forEach(member -> add(type, signature(member)));
    if (type.isInterface() && !type.isSealed() && !PROVIDED.contains(type.getSimpleName())) {
      add(type, "to implement: " + abstractMethods(type));
    }
  }

  /** What names a type that is not promised is not promised either. */
  private void add(Class<?> type, String line) {
    if (OWN_TYPE.matcher(line).results().allMatch(name -> promised.contains(name.group()))) {
      baseline.add(type.getName(), line.replaceAll("\\b(java\\.(lang|util)|org\\.thiosim)\\.", ""));
    }
  }

  private static String kind(Class<?> type) {
    boolean closed = type.isSealed() || Modifier.isFinal(type.getModifiers());
    if (type.isEnum() || type.isRecord()) {
      return type.isEnum() ? "enum" : "record";
    }
    return (closed ? "closed " : "") + (type.isInterface() ? "interface" : "class");
  }

  private static String signature(Member member) {
    String modifiers = Modifier.toString(member.getModifiers() & SHOWN_MODIFIERS);
    String ending = modifiers.isEmpty() ? "" : " [" + modifiers + "]";
    if (member instanceof Field field) {
      return field.getName() + ": " + field.getGenericType().getTypeName() + ending;
    }
    Executable code = (Executable) member;
    String parameters = names(code.getGenericParameterTypes());
    String call =
        variables(code.getTypeParameters())
            + "("
            + (code.isVarArgs() ? parameters.replaceFirst("\\[]$", "...") : parameters)
            + ")";
    String thrown = names(code.getGenericExceptionTypes());
    return (code instanceof Method method
            ? method.getName() + call + ": " + method.getGenericReturnType().getTypeName()
            : "new" + call)
        + (thrown.isEmpty() ? "" : " throws " + thrown)
        + ending;
  }

  private static String abstractMethods(Class<?> type) {
    return Stream.of(type.getMethods())
        .filter(method -> Modifier.isAbstract(method.getModifiers()))
        .map(Method::getName)
        .sorted()
        .collect(joining(", ", "{", "}"));
  }

  private static String variables(Type[] variables) {
    return variables.length == 0 ? "" : "<" + names(variables) + ">";
  }

  private static String names(Type[] types) {
    return Stream.of(types).map(Type::getTypeName).collect(joining(", "));
  }

  private static boolean isVisible(Class<?> type) {
    return isVisible(type.getModifiers())
        && !type.isAnnotationPresent(Internal.class)
        && (type.getEnclosingClass() == null || isVisible(type.getEnclosingClass()));
  }

  private static boolean isVisible(Member member) {
    return isVisible(member.getModifiers())
        && !member.isSynthetic()
        && !member.getName().matches("equals|hashCode|toString")
        && !((AnnotatedElement) member).isAnnotationPresent(Internal.class);
  }

  private static boolean isVisible(int modifiers) {
    return Modifier.isPublic(modifiers) || Modifier.isProtected(modifiers);
  }
}
