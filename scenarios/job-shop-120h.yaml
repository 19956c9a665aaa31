# A week of the job shop, in which each free machine takes the order that is due first.
format: 1
model: ../models/job-shop
start: 2026-06-08T00:00
horizon: 120h
rule: earliest-due
weather: {days: [sunny, cloudy, rainy, sunny, cloudy]}
