# Eerbeek and the granular UASB, cold and warm
measure 512m PlantBenchmark "$root/examples/eerbeek.yaml"
measure 1g PlantBenchmark "$root/examples/uasb.yaml" \
  run.start=initial reactor.granules.start_radius=0.03 air.flow=1
