package com.example.guard;

import java.util.List;
import org.osgi.service.component.annotations.Component;
import org.thiosim.kinetics.KineticsLibrary;

/** Each name stands for the file {@code NAME.yaml} beside this class. */
@Component(service = KineticsLibrary.class)
public final class ExampleKinetics implements KineticsLibrary {
  @Override
  public List<String> names() {
    return List.of("first-order");
  }
}
