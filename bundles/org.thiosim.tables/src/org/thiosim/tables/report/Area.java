package org.thiosim.tables.report;

/** A filled mark, which lies under the lines. */
abstract class Area implements Mark {
  private final String name;

  Area(String name) {
    this.name = name;
  }

  @Override
  public final String name() {
    return name;
  }

  @Override
  public final Layer layer() {
    return Layer.AREA;
  }
}
