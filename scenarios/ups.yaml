# A week of a diffusion furnace that loses its wafers in a power cut. Is a UPS worth it? Every value is assumed.
format: 1
start: 2026-01-12T00:00
horizon: 168h
rule: fifo
model:
  name: Diffusion furnace
  currency: EUR
  buses: {power: {}}
  markets:
    grid:
      bus: power
      buy_price: 0.15
      failures: {mtbf: 2190h, mttr: 20min, repair_time: {distribution: lognormal, cv: 1.5}, end_known: false}
  storages:
    # With no power to discharge, this stands for a plant without a UPS.
    ups: {bus: power, capacity_kwh: 110, initial_kwh: 110, reserve_kwh: 110, max_charge_kw: 50, max_discharge_kw: 0}
  machines:
    furnace: {kw: {power: 200}, standby_kw: {power: 20}, after_power_cut: {work: scrap, restart: 4h}}
  products:
    wafers: {value_per_unit: 80, late_cost_per_h: 20, steps: [{machines: {furnace: {time: 8h}}}]}
  jobs:
    lot: {product: wafers, quantity: 150, due: 11h, repeat: {every: 10h, count: 16}}
