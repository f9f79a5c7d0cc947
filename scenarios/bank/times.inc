# The project applies these before every run. An option or a scenario can set another clock.
clock 2026-01-05 22:00
job * runs 20m
job DEPPOST runs 1h
job DEPFEES runs 45m
job DEPSTMT runs 2h
job GLPOST runs 1h10m
