# Made by a program from a fixed seed. No network was measured.
format: 1
name: Sample line (synthetic) / Linia przykładowa (dane syntetyczne)
synthetic: true
etcs-level: 2
line-speed: 160
from-km: 10+000
to-km: 18+000
project-level-dbm: -93
cab-broadcast-calls: true
handhelds: [gph, oph, ops]
