# A synthetic bridge with a measured Korean survey. survey-2024.csv is the survey before it, and
# second-opinion.csv another inspector's sheet.
# The gaps in survey.csv are on purpose. Two cracks have no width, and two foundations were not seen.
# One exposed foundation has no state. They show the warnings and the question that such rows get.
name: 가상교
type: psc_girder
synthetic: true
built: 1998
spans_m: [30, 30, 30, 30]
width_m: 11
lanes: 2
design_load: DB-24
inspected: 2026. 4. 2.
sheet: survey.csv
vocabulary: vocabulary.yaml
areas_m2:
  girder: 520
  pier: {P1: 120, P2: 150, P3: 120}
statutory:
  river: true
  carbonation:
    - {part: superstructure, depth_mm: 12, cover_mm: 40}
    - {part: substructure, depth_mm: 18, cover_mm: 80}
  chloride:
    - {part: substructure, kg_m3: 0.25}
  freeboard: enough
