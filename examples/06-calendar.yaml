# Ten hours of work begin on Monday. Tuesday is a holiday, so they end on Wednesday at 10:00.
format: 1
horizon: 60h
model:
  holidays: [2026-01-06]
  calendars:
    days: {open: [{days: mon-fri, hours: "08:00-16:00"}]}
  machines:
    mill: {calendar: days}
  jobs:
    A: {steps: [{machines: {mill: {time: 10h}}}]}
