# yaml-language-server: $schema=schema/scenario.schema.json
# One day of the model. Try run, check, describe, schedule and study on this file.
format: 1
model: model.yaml
start: 2026-06-15T00:00
horizon: 24h

# For a downloaded file: {file: weather.epw}
weather: {days: [sunny]}

# When each step starts. 'parksim schedule' finds a cheaper plan.
plan: plan.csv

# Remove the # below to see whether the plan survives.
# faults: [{target: lathe, at: 8h, for: 3h}]
