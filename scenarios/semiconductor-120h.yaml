# Five winter days of mixed weather. Silicon is cut by 385 kW at 11:00 on the first day,
# which takes 308 kW off the fab a day later and 277 kW off packaging the day after.
format: 1
model:
  extend: ../models/semiconductor-zones
  buffers:
    chips: {target: 3400}
start: 2026-01-12T00:00
horizon: 120h
weather: {days: [sunny, cloudy, rainy, sunny, cloudy]}
forecast: persistence
plan: semiconductor-plan.csv
