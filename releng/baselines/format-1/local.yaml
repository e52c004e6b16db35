format: 1
plant: tank.yaml
sensitivity:
  method: local
  factors: [own.k, tank.volume]
  responses: [tank.HS]
