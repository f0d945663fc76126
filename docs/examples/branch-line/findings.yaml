format: 1

findings:
  - id: B1
    kind: open
    cards:
      branch/3: [start]
    clauses: [3.16.2.4.2]
    card-says: { pl: Jedna balisa grupy nie odpowiada., en: One balise of the group is silent. }
    against: { pl: "Karta nie mówi, która.", en: The card does not say which. }
    we-run: { pl: Każdą z czterech po kolei., en: Each of the four in turn. }
