package org.thiosim.cluster;

import org.thiosim.studies.Cluster;
import org.thiosim.studies.StudyListener;

/** Offers Spark to the command line. */
public final class SparkProvider implements Cluster.Provider {
  @Override
  public Cluster at(String address, StudyListener listener) {
    return new SparkCluster(new Master(address), listener);
  }
}
