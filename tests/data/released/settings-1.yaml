# The letterhead for `septicheck letter --settings`. The department and its people are invented.
format: 1
department: Fernbrook County Public Health
division: Environmental Health, On-site Sewage Program
address: 100 Courthouse Square, Fernbrook, WA
phone: (360) 555-0142
email: onsite@fernbrook.example
title: Environmental Health Specialist
