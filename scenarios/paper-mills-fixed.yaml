# The mill paper's scenario 1: the workshops keep a fixed plan. The paper does not print it, so this one is assumed:
# it comes from "schedule --minimise makespan", which ignores prices.
format: 1
extend: paper-mills-day.yaml
plan: paper-mills-fixed-plan.csv
