# How often does the fixed plan fill a day's orders when workshops and generators fail, and what does it cost?
format: 1
extend: paper-mills-fixed.yaml
