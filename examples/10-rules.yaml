# The rush order goes first, and then the earlier due date.
format: 1
horizon: 8h
rule: earliest-due
model:
  machines: {mill: {}}
  jobs:
    A: {due: 8h, steps: [{machines: {mill: {time: 1h}}}]}
    B: {due: 5h, steps: [{machines: {mill: {time: 3h}}}]}
    rush: {priority: 1, steps: [{machines: {mill: {time: 2h}}}]}
