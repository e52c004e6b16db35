package org.thiosim.flowsheet;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.ServiceLoader;
import java.util.TreeMap;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Supplier;
import org.thiosim.files.FileKind;
import org.thiosim.files.FileProblems;
import org.thiosim.files.InputException;
import org.thiosim.files.Spelling;
import org.thiosim.files.Yaml;
import org.thiosim.flowsheet.equipment.EquipmentType;
import org.thiosim.kinetics.Kinetics;
import org.thiosim.kinetics.KineticsLibrary;

/** The types of equipment and the kinetics that plants can name. Threads can share it. */
public final class Catalog {
  private final Map<String, EquipmentType> types = new TreeMap<>();
  private final Map<String, KineticsLibrary> libraries = new TreeMap<>();
  private final Map<String, Kinetics> loaded = new ConcurrentHashMap<>();
  private final List<String> problems = new ArrayList<>();

  /**
   * Where two offer the same name the first counts. One that cannot say what it offers is left out.
   * {@link #problems} tells of both.
   */
  public Catalog(
      Collection<? extends EquipmentType> equipment,
      Collection<? extends KineticsLibrary> kinetics) {
    equipment.forEach(type -> register(types, type, () -> List.of(type.declaration().name())));
    kinetics.forEach(library -> register(libraries, library, library::names));
  }

  /** All that a plain class path offers. Within OSGi, use the {@link Provider} service. */
  public static Catalog onClassPath() {
    return new Catalog(services(EquipmentType.class), services(KineticsLibrary.class));
  }

  /** The OSGi service that gives what the installed bundles offer at this moment. */
  public interface Provider {
    Catalog catalog();
  }

  /** By name. */
  public List<EquipmentType> types() {
    return List.copyOf(types.values());
  }

  public List<String> typeNames() {
    return List.copyOf(types.keySet());
  }

  public Optional<EquipmentType> findType(String name) {
    return Optional.ofNullable(types.get(name));
  }

  public List<String> kineticsNames() {
    return List.copyOf(libraries.keySet());
  }

  /** The file of a kinetics of this catalog, as a start for one's own. */
  public String kineticsText(String name) {
    return library(name).text(name);
  }

  /**
   * A kinetics of this catalog, or the one in a file.
   *
   * @param reference a name, or a path that ends in {@code .yaml} or {@code .yml}
   * @param folder what a relative path starts from
   */
  public Kinetics kinetics(String reference, Path folder) {
    if (isFile(reference)) {
      return Kinetics.read(FileProblems.resolve(folder, reference), this::kineticsText);
    }
    return loaded.computeIfAbsent(
        reference,
        name ->
            Kinetics.of(name, Yaml.parse(name + ".yaml", kineticsText(name)), this::kineticsText));
  }

  /** Whether a reference to a kinetics is a path and not a name. */
  public static boolean isFile(String reference) {
    return FileKind.isYaml(reference);
  }

  public List<String> problems() {
    return List.copyOf(problems);
  }

  private KineticsLibrary library(String name) {
    KineticsLibrary library = libraries.get(name);
    if (library == null) {
      throw new InputException(
          "unknown kinetics '" + name + "'" + Spelling.hint(name, libraries.keySet()));
    }
    return library;
  }

  private <T> void register(Map<String, T> known, T provider, Supplier<List<String>> names) {
    try {
      names.get().forEach(name -> register(known, name, provider));
    } catch (RuntimeException | LinkageError fault) {
      String reason = fault.toString().replaceAll("\\s+", " ");
      problems.add(provider.getClass().getName() + " is left out, since it fails with " + reason);
    }
  }

  private <T> void register(Map<String, T> known, String name, T provider) {
    T first = known.putIfAbsent(name, provider);
    if (first != null) {
      problems.add(
          "'%s' of %s is left out, since %s has that name"
              .formatted(name, provider.getClass().getName(), first.getClass().getName()));
    }
  }

  private static <T> List<T> services(Class<T> service) {
    return ServiceLoader.load(service).stream().map(ServiceLoader.Provider::get).toList();
  }
}
