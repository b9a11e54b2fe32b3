# Myeonggok Bridge, the example of Lee, Cho and Cha (2005), "Life-Cycle Cost-Effective Optimum Design
# of Steel Bridges Considering Environmental Stressors". "Table" means a table of that paper.
# A value that its text and tables do not give is marked "assumed". It is a usual value
# for such a bridge, which was not adjusted to fit the paper's results.
format_version: 1
name: {en: Myeonggok Bridge, ko: 명곡교}
opened: 2007         # Tables 2 and 3
life_years: 75       # assumed
discount_rate: 0.04  # Table 6

structure:
  spans_m: [40, 50, 40]  # Table 1
  girders: 2             # Table 1
  steel: SM490           # Table 1
  box:
    web_spacing_mm: 2400   # assumed
    overhang_mm: 120       # assumed
    rib_height_mm: 150     # assumed
    rib_thickness_mm: 14   # assumed
  web_height_mm: 2000        # Table 11, the conventional design
  web_stiffeners: 2          # assumed: Table 11's webs of 2,500 × 10 mm need two
  stiffener_spacing_m: 1.25  # assumed
  fatigue_category: C        # Table 8
  secondary_steel: 0.25      # assumed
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
  groups:  # plates: Table 11, the conventional design; stretches and ribs: assumed
    - {name: "1", stretches_m: [[0, 8]], top_mm: 10, web_mm: 12, bottom_mm: 12, top_ribs: 5, bottom_ribs: 2}
    - {name: "2", stretches_m: [[8, 28]], top_mm: 12, web_mm: 12, bottom_mm: 14, top_ribs: 5, bottom_ribs: 2}
    - {name: "3", stretches_m: [[28, 35]], top_mm: 16, web_mm: 12, bottom_mm: 16, top_ribs: 2, bottom_ribs: 5}
    - {name: "4", stretches_m: [[35, 45]], top_mm: 26, web_mm: 12, bottom_mm: 24, top_ribs: 2, bottom_ribs: 5}
    - {name: "5", stretches_m: [[45, 52]], top_mm: 16, web_mm: 12, bottom_mm: 16, top_ribs: 2, bottom_ribs: 5}
    - {name: "6", stretches_m: [[52, 65]], top_mm: 12, web_mm: 12, bottom_mm: 14, top_ribs: 5, bottom_ribs: 2}

loads:
  design_load: DB-24      # Table 1
  lanes_per_girder: 1.35  # assumed: Table 1's three design lanes at 90%, shared equally
  one_lane_share: 0.6     # assumed
  truck_share: 0.5        # assumed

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
  classes:  # the wage is from Table 6; all else is assumed
    car: {passengers: 1.5, time_value_per_hour: 10000, running_cost_per_km: 100}
    bus: {passengers: 15, time_value_per_hour: 10000, driver_wage_per_hour: 21517, running_cost_per_km: 250, car_units: 1.5}
    truck: {driver_wage_per_hour: 21517, running_cost_per_km: 300, car_units: 1.5, heavy: true}
  accidents: {cost: 120000000, usual_rate: 190, works_rate: 220}  # Table 6; the rates' unit is assumed
  network:  # all assumed, but for the bridge's four lanes (Table 1)
    lane_capacity: 36000
    works_speed_kmh: 40
    trips:
      - {between: [V, IV]}
    links:
      - {between: [V, west], length_km: 4, lanes: 4, speed_kmh: 100}
      - {between: [west, east], length_km: 2, lanes: 4, speed_kmh: 100, bridge: true}
      - {between: [east, J], length_km: 3, lanes: 4, speed_kmh: 100}
      - {between: [J, IV], length_km: 5, lanes: 4, speed_kmh: 100}
      - {between: [V, town], length_km: 8, lanes: 4, speed_kmh: 60, other_traffic: 20000}
      - {between: [town, J], length_km: 6, lanes: 4, speed_kmh: 60, other_traffic: 20000}
      - {between: [town, IV], length_km: 12, lanes: 2, speed_kmh: 60, other_traffic: 10000}

prices:
  currency: KRW
  year: 2004               # assumed: the paper's own year
  labour_per_t: 1330900    # Table 4
  material_per_t: 419900   # Table 4
  paint_per_m2: 23600      # assumed: a tenth of Table 4's price, which Table 11's upkeep contradicts
  design_share: 0.07       # section 4.2
  testing_share: 0.03      # section 4.2
  strength: {per_t: 1781200, days: 120, lanes_closed: 2}  # Table 5, with disposal
  fatigue: {per_location: 4500000, days: 21}              # Table 5

optimize:  # assumed, from the sizes at which Table 11's designs stop
  web_height_mm: [1500, 2500]
  flange_mm: [10, 40]
  web_mm: [10, 20]

assumptions:
  - en: >-
      The box's width and ribs, the deck, the lengths of the design groups, the lanes that a girder
      takes and the road network are assumed. The paper gives them only in its figures, or not at all.
    ko: 박스 폭과 리브, 바닥판, 설계그룹 길이, 거더의 차로 분담, 도로망은 논문의 그림에만 있거나 제시되지 않아 가정한 값임.
  - en: >-
      Paint is priced at a tenth of the paper's Table 4, and its accident rates are read as accidents
      in 100 million vehicle-kilometres. The accident cost is taken to cover deaths and injuries.
    ko: 도장 단가는 논문 표 4의 1/10로, 사고율은 1억 대·km당 사고 건수로 보았음. 사망·부상 비용은 사고비용에 포함된 것으로 봄.
