# yaml-language-server: $schema=schema/model.schema.json
# A small works, with assumed numbers. Powers are kW, energies kWh, and prices per kWh.
format: 1
name: My park
currency: EUR
site: {latitude: 48.1, longitude: 11.6, timezone: Europe/Berlin}

# A bus is a place where one kind of energy must balance.
buses:
  power: {carrier: electricity}

markets:
  grid:
    bus: power
    # Each price holds until the next mark. For your own file: {file: prices.csv, column: price}
    buy_price: {daily: {"06:00": 0.32, "22:00": 0.18}}
    sell_price: 0.06
    max_buy_kw: 250
    co2_kg_per_kwh: 0.38
    # Failures are random, and act only in studies.
    failures: {mtbf: 2000h, mttr: 2h}

renewables:
  roof: {bus: power, pv: {dc_kw: 150, tilt: 25, azimuth: 180, losses: 0.14}}

storages:
  battery:
    bus: power
    capacity_kwh: 200
    initial_kwh: 100
    max_charge_kw: 100
    max_discharge_kw: 100
    charge_efficiency: 0.95
    discharge_efficiency: 0.95

# What the site uses whatever is produced.
loads:
  offices: {bus: power, kw: {daily: {"07:00": 40, "18:00": 15}}}

machines:
  lathe: {standby_kw: {power: 3}, failures: {mtbf: 40h, mttr: 2h}}
  oven: {standby_kw: {power: 5}, failures: {mtbf: 80h, mttr: 3h}}

# Each step names the machines that can do it. For a table of jobs: jobs: {file: jobs.csv}
jobs:
  shafts:
    due: 14h
    steps:
      - machines: {lathe: {time: 3h, kw: {power: 60}}}
        transfer: 30min
      - machines: {oven: {time: 2h, kw: {power: 150}}}
  gears:
    due: 18h
    steps:
      - machines: {lathe: {time: 4h, kw: {power: 70}}}
        transfer: 30min
      - machines: {oven: {time: 3h, kw: {power: 150}}}
