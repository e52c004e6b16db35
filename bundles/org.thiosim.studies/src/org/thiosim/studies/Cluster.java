package org.thiosim.studies;

import org.thiosim.files.Internal;

/** Workers on other machines. Closing gives the machines back. */
@Internal
public interface Cluster extends Workers, AutoCloseable {
  @Override
  void close();

  /** Whatever reaches clusters. The cluster runner lists one in {@code META-INF/services}. */
  interface Provider {
    /**
     * The cluster at an address, which is not called before the first task.
     *
     * @throws org.thiosim.files.InputException if the address is not one of a cluster
     */
    Cluster at(String address, StudyListener listener);
  }
}
