# A cut of a quarter of an hour scraps the melt, worth 4,000, and the furnace needs an hour to restart.
format: 1
horizon: 8h
rule: fifo
faults: [{target: grid, at: 1h, for: 15min}]
model:
  buses: {power: {}}
  markets: {grid: {bus: power, buy_price: 0.2}}
  machines:
    furnace: {kw: {power: 300}, after_power_cut: {longer_than: 1min, work: scrap, restart: 1h}}
  products:
    melt: {value_per_unit: 2, steps: [{machines: {furnace: {time: 3h}}}]}
  jobs:
    A: {product: melt, quantity: 2000}
    B: {product: melt, quantity: 2000, due: 5h, late_cost: 100, late_cost_per_h: 80}
