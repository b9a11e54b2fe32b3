# Myeonggok Bridge again, with what the paper does not print fitted to what it does: Lee, Cho and
# Cha (2005), "Life-Cycle Cost-Effective Optimum Design of Steel Bridges Considering Environmental
# Stressors". "FITTED" marks a value that was fitted, to designs A4 and B4 of Table 11 and to Table 7
# alone. "Assumed" values are those of lcc.yaml. docs/validation.md gives the results.
#
# The evidence for the fitted values:
# - Upkeep is a straight line in the web height, and would be zero at -1.39 m. So two webs and one
#   flange of 2.78 m are painted.
# - Twice the tonnes of Table 7's retrofit cost as much as A4. So the first paint is in the steel's price.
# - B4 must just pass. Its tightest check is the buckling of the bottom flange between its ribs.
# - B4's strength cost means an index of about 2.4. So the paper has no target index.
# - The fatigue costs of A4 and B4 equal 11 and 24 discounted repairs. That fits one detail for each
#   group, if every truck is a cycle of the HS-20 truck in all lanes.
#
# This file is for comparing with the paper. To design a bridge, start from lcc.yaml.
format_version: 1
name: {en: "Myeonggok Bridge, fitted to the paper", ko: 명곡교(논문에 맞춘 모델)}
opened: 2007         # Tables 2 and 3
life_years: 75       # assumed
discount_rate: 0.04  # Table 6

structure:
  spans_m: [40, 50, 40]  # Table 1
  girders: 2             # Table 1
  steel: SM490           # Table 1
  box:
    web_spacing_mm: 2540   # FITTED: upkeep against web height gives a flange 2.78 m wide
    overhang_mm: 120       # assumed
    rib_height_mm: 160     # FITTED, with the counts below, so that B4 is just feasible
    rib_thickness_mm: 16   # FITTED, a tenth of the height
  web_height_mm: 2000        # Table 11, the conventional design
  web_stiffeners: 2          # assumed: Table 11's webs of 2,500 × 10 mm need two
  stiffener_spacing_m: 1.25  # assumed
  fatigue_category: C        # Table 8
  secondary_steel: 0         # FITTED: A4 and B4 differ by their main plates alone,
  secondary_t_per_m: 0.403   # FITTED: so the rest of the steel is the same in both
  painted: outside           # FITTED: upkeep is a line through two webs and one flange
  deck:
    width_m: 12.145       # Table 1
    strength_mpa: 27      # Table 1
    modular_ratio: 8      # Table 1
    thickness_mm: 250     # assumed
    haunch_mm: 50         # assumed
    reinforcement: 0.015  # assumed
    asphalt_mm: 80        # assumed
    barriers_kn_m: 16     # assumed
  symmetric: true
  groups:  # plates: Table 11, the conventional design. Stretches and ribs: FITTED, so that B4 is
  # just feasible in groups 3, 4 and 5, and lighter than A4 by what their costs say
    - {name: "1", stretches_m: [[0, 6]], top_mm: 10, web_mm: 12, bottom_mm: 12, top_ribs: 7, bottom_ribs: 3}
    - {name: "2", stretches_m: [[6, 24]], top_mm: 12, web_mm: 12, bottom_mm: 14, top_ribs: 7, bottom_ribs: 3}
    - {name: "3", stretches_m: [[24, 38]], top_mm: 16, web_mm: 12, bottom_mm: 16, top_ribs: 3, bottom_ribs: 7}
    - {name: "4", stretches_m: [[38, 42]], top_mm: 26, web_mm: 12, bottom_mm: 24, top_ribs: 3, bottom_ribs: 7}
    - {name: "5", stretches_m: [[42, 55]], top_mm: 16, web_mm: 12, bottom_mm: 16, top_ribs: 3, bottom_ribs: 7}
    - {name: "6", stretches_m: [[55, 65]], top_mm: 12, web_mm: 12, bottom_mm: 14, top_ribs: 7, bottom_ribs: 3}

loads:
  design_load: DB-24      # Table 1
  lanes_per_girder: 1.35  # assumed: Table 1's three design lanes at 90%, shared equally
  one_lane_share: 0.6     # assumed
  strength_load_factor: 2.2 # FITTED to the strength costs: about three lanes on each girder
  truck_share: 1          # FITTED: every truck on the bridge is a cycle
  fatigue_load: all_lanes # FITTED: of the HS-20 truck in all lanes. Not sound as engineering

# The paper prints no allowable probability, and its B4 would not meet the usual targets.
target_beta: {flexure: null, shear: null, deflection: null, fatigue: null}

strength_model: paper  # eq. 8 and section 3.1.3 as printed. Not sound for thin plates

environment: ENV-U  # Table 10

traffic:  # section II, which starts at the bridge; the multiples are from the paper's text
  ADTV-S:  # Table 2
    label: {en: light traffic, ko: 소도시 교통량}
    socio_economic: 0.5
    years: [2007, 2011, 2015, 2019, 2023, 2027]
    daily:
      car: [15606, 19047, 21914, 24562, 26711, 27557]
      bus: [1847, 2139, 2358, 2529, 2630, 2653]
      truck: [10360, 12347, 13937, 15325, 16358, 16723]
  ADTV-L:  # Table 3
    label: {en: heavy traffic, ko: 대도시 교통량}
    socio_economic: 1.5
    years: [2007, 2011, 2015, 2019, 2023, 2027]
    daily:
      car: [29762, 43774, 57432, 71480, 83750, 88734]
      bus: [3522, 4916, 6180, 7360, 8246, 8543]
      truck: [19757, 28376, 36525, 44599, 51289, 53848]

road_users:
  classes: {car: {}, bus: {}, truck: {heavy: true}}  # Table 7 states what works cost them

prices:
  currency: KRW
  year: 2004               # assumed: the paper's own year
  labour_per_t: 1330900    # Table 4
  material_per_t: 419900   # Table 4
  paint_per_m2: 61500      # FITTED to the upkeep of A4 and B4
  first_paint_per_m2: 0    # FITTED: Table 7's tonnes account for the whole initial cost
  design_share: 0.07       # section 4.2
  testing_share: 0.03      # section 4.2
  strength:
    per_t: 1781200  # Table 5, with disposal
    indirect: {ADTV-S: 14254500000, ADTV-L: 71272500000}  # Table 7
  fatigue:
    per_location: 4500000  # Table 5
    per_group: 1           # FITTED: one detail for each design group

optimize:  # assumed, from the sizes at which Table 11's designs stop
  web_height_mm: [1500, 2500]
  flange_mm: [10, 40]
  web_mm: [10, 20]

assumptions:
  - en: >-
      The box's width and ribs, the secondary steel, the price of paint, the fatigue load and the counts
      of repairs are fitted to two designs of the paper. The deck, the lengths of the design groups and
      the lanes that a girder takes are assumed.
    ko: 박스 폭과 리브, 부부재 강재량, 도장 단가, 피로 하중, 복구공사 횟수는 논문의 설계 2개에 맞춘 값임. 바닥판, 설계그룹 길이, 거더의 차로 분담은 가정한 값임.
