# The mill paper's scenario 3: carbon is priced, but nothing passes between the mills.
format: 1
extend: paper-mills-day.yaml
model:
  transfers: null
