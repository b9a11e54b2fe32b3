# How one member is graded a to e: tables 1.11 to 1.27 of the 2026 edition (see procedure.yaml), and
# the tables of the parts that the public uses. The editions of 2022 and 2024 use this file too;
# docs/defects.md says where they differ.
#
# The bounds are the guideline's, unless marked "ours". Which defect falls under which item, the
# letters by severity and the names of the states are a model-written reading of its descriptions.
#
# Each letter of a size holds from that value up.
# width_mm        a crack's width
# share_percent   the share of the member; an item's defects add up
# from_width_mm   narrower cracks do not count towards the share, nor do mild ones with no width
# stated_percent  the percentage that one row states: of a section, or of a bearing's area
# length_m        the length of one occurrence
# depth_mm        the depth. In an item with no share, a state takes its place.
# per_metre       how many there are in a metre of the bridge's width
# severity        the letters for very mild to very severe. They hold where the inspector judged the
#                 severity, and for the typical severity where no size and no state applies.
# members         the only kinds of member that a common item is for
# parts           items that take the place of the others for a defect on that part
format_version: 2

repaired: a
# The share that a judged extent stands for.
judged_percent: {isolated: 0.1, local: 1, moderate: 5, wide: 20, general: 60}

# For a defect that no item of the member names.
otherwise:
  label: {en: judged by description, ko: 정성 평가}
  defects: []
  severity: &plain [b, b, c, d, e]

# For a defect that is graded alike on any member, where that member's table does not name it.
common:
  - {label: &ground {en: stability of the ground, ko: 지반의 안정성}, defects: [scour, exposed foundation], depth_mm: {b: 0, c: 1000}, severity: *plain}  # ours: the depths
  - {label: *ground, defects: [settlement], depth_mm: &sunk {b: 0, c: 25, d: 100}, severity: *plain}  # ours: the depths
  - {label: {en: sag, ko: 처짐}, defects: [deflection], depth_mm: *sunk, severity: *plain}
  - {label: {en: fracture, ko: 파단·파괴}, defects: [fracture, member failure], members: [deck, girder, pier, abutment, cable], severity: [e, e, e, e, e]}
  - {label: {en: wing wall, ko: 날개벽}, defects: [wing wall crack], width_mm: {b: 0, c: 1.0}, severity: [b, b, c, d, d]}
  - {label: &duct {en: duct, ko: 보호관 손상}, defects: [duct damage], severity: [b, b, b, b, b]}
  - {label: {en: grout, ko: 그라우트 충전결함}, defects: [grout void], severity: [b, b, b, c, d]}
  - {label: {en: lift-off, ko: 받침 들뜸}, defects: [bearing lift-off], stated_percent: {d: 0, e: 50}, severity: [d, d, d, d, e]}
  - {label: {en: noise panels are outside the table, ko: 방음판은 평가 대상에서 제외}, defects: [noise panel damage], severity: [a, a, a, a, a]}
  - {label: {en: slight damage, ko: 경미한 손상}, defects: [superficial damage], share_percent: {b: 0, d: 10}, severity: [b, b, c, d, d]}
  # Table 1.11-2 goes by the cover and the slab's thickness. Ours: 50 mm and 240 mm.
  - {label: &top {en: depth of decay on top, ko: 상면 열화 깊이}, defects: [top deterioration], depth_mm: {b: 0, c: 50, d: 120}, share_percent: {b: 0, c: 2, d: 10}, severity: *plain}

# The first that fits a member is used; else the first that fits the kind that it is `like`.
applies:
  - {criteria: steel cross beam, members: [cross beam], material: steel}
  - {criteria: steel member, members: [deck, girder, pier], material: steel}
  - {criteria: prestressed girder, members: [girder], types: [psc_girder, psc_box, cable_stayed, suspension]}
  - {criteria: concrete deck, members: [deck]}
  - {criteria: concrete girder, members: [girder]}
  - {criteria: concrete cross beam, members: [cross beam]}
  - {criteria: abutment, members: [abutment]}
  - {criteria: pier, members: [pier]}
  - {criteria: foundation, members: [foundation]}
  - {criteria: bearing, members: [bearing]}
  - {criteria: expansion joint, members: [expansion joint]}
  - {criteria: asphalt pavement, members: [pavement]}
  - {criteria: drainage, members: [drainage]}
  - {criteria: railing, members: [railing]}
  - {criteria: cable, members: [cable]}

criteria:
  concrete deck:
    table: "1.11"
    parts: &cantilever
      cantilever:
        - {label: *top, defects: [top deterioration], depth_mm: {c: 0, d: 25, e: 50}, share_percent: {c: 0, d: 10}, severity: [c, c, c, d, e]}
    items:
      - label: &crack {en: crack width, ko: 균열폭}
        defects: &one_way [crack, shear crack, cold joint]
        width_mm: &widths {b: 0.1, c: 0.3, d: 0.5, e: 1.0}
        severity: *plain
      - label: {en: two-way cracking, ko: 2방향 균열}
        defects: [map cracking]
        width_mm: {b: 0.1, c: 0.3}
        severity: *plain
      - label: &ratio {en: crack ratio, ko: 균열률}
        defects: *one_way
        share_percent: &ratios {b: 0, c: 2, d: 10, e: 20}
        from_width_mm: 0.2
      - &water  # ours on members other than the deck, whose tables do not name it
        label: {en: leakage and efflorescence, ko: 누수 및 백태}
        defects: [leakage, efflorescence, staining, deck plate corrosion]
        share_percent: {b: 0, c: 10}
        severity: [b, b, b, c, d]
      - &surface
        label: {en: surface damage, ko: 표면손상}
        defects: &surfaces [spalling, scaling, delamination, honeycombing, void, breakage, concrete loss, abrasion, frost damage, weathering, poor finish, impact damage, failed repair]
        share_percent: {b: 0, c: 2, d: 10}
        severity: [b, b, b, c, e]
      - &bars
        label: {en: corroded bars, ko: 철근부식}
        defects: [exposed rebar, rebar corrosion]
        share_percent: {c: 0, d: 2}
        severity: [c, c, c, d, e]
  prestressed deck:
    table: "1.13"
    parts: *cantilever
    items:
      - &prestressed {label: *crack, defects: &cracks [crack, shear crack, map cracking, cold joint], width_mm: {b: 0, c: 0.2, d: 0.3, e: 0.5}, severity: *plain}
      - {label: *ratio, defects: *cracks, share_percent: *ratios, from_width_mm: 0.2}
      - *water
      - *surface
      - *bars
  concrete girder:
    table: "1.14"
    items: &concrete
      - {label: *crack, defects: *cracks, width_mm: *widths, severity: *plain}
      - *water
      - *surface
      - *bars
  prestressed girder: {table: "1.15", items: [*prestressed, *water, *surface, *bars]}
  concrete cross beam: {table: "1.16", worst: d, items: *concrete}
  abutment: {table: "1.19", items: *concrete}
  pier: {table: "1.20", items: *concrete}

  steel member:
    table: "1.12"
    items:
      - &steel_crack
        label: &cracked {en: cracks, ko: 부재 균열}
        defects: [steel crack, crack]
        share_percent: {c: 0, d: 10}  # ours, as are the lengths: "local" and "general"
        length_m: {c: 0, d: 0.5}
        stated_percent: {c: 0, e: 20}
        severity: [c, c, c, d, e]
      - &deformed
        label: &bent {en: deformation and fracture, ko: 변형·파단}
        defects: [deformation, impact damage]
        share_percent: {c: 0, d: 10}  # ours
        severity: [b, c, c, d, e]
      - &welds {label: {en: welds, ko: 용접연결부 결함}, defects: [weld defect], severity: [b, b, c, c, d]}
      - &bolts
        label: &bolted {en: loose or missing bolts, ko: 볼트 이완·탈락}
        defects: [loose bolt, missing bolt]
        share_percent: {c: 0, d: 2, e: 10}
        severity: *plain
      - &paint
        label: {en: paint loss, ko: 도장 손상}
        defects: [paint failure]
        share_percent: {b: 0, c: 10}
        severity: [b, b, b, c, c]
      - &rust
        label: {en: corrosion, ko: 부식}
        defects: [corrosion, rebar corrosion]  # the second, on a steel deck that the type has as concrete
        share_percent: {b: 0, c: 2, d: 10}
        severity: [b, b, b, d, e]
      - label: &loss {en: section loss, ko: 단면손상}
        defects: [section loss]
        share_percent: {c: 0, d: 2, e: 10}
        severity: [c, c, c, d, e]
    parts: &secondary
      secondary:  # stiffeners and transverse ribs
        - {label: *cracked, defects: [steel crack, crack], share_percent: {b: 0, c: 10}, length_m: {b: 0, c: 0.5}, severity: [b, b, b, c, c]}
        - {label: *bent, defects: [deformation, impact damage, buckling], share_percent: {b: 0, c: 10}, severity: [b, b, b, c, c]}
        - {label: *bent, defects: [fracture], severity: [c, c, c, c, c]}
        - {label: *bolted, defects: [loose bolt, missing bolt], share_percent: {b: 0, c: 2, d: 10}, severity: [b, b, b, c, d]}
  steel cross beam:
    table: "1.17"
    worst: d
    parts: *secondary
    items:
      - *steel_crack
      - *deformed
      - *welds
      - *bolts
      - *paint
      - *rust
      - {label: *loss, defects: [section loss], share_percent: {c: 0, d: 2}, severity: [c, c, c, d, d]}
  cable:
    table: "1.18"
    items:
      - {label: {en: paint, ko: 도장 열화}, defects: [paint failure], severity: [b, b, b, b, c]}
      - {label: {en: spots of rust, ko: 점녹}, defects: [spot rust], share_percent: {b: 0, c: 10}, severity: [b, b, b, c, d]}
      - {label: {en: corrosion, ko: 부식}, defects: [cable corrosion], share_percent: {c: 0, d: 2}, severity: [c, c, c, d, e]}
      - {label: {en: broken wires, ko: 소선 단선}, defects: [broken wire], share_percent: {c: 0, d: 2, e: 10}, severity: [c, c, c, d, e]}
      - {label: {en: sheath, ko: 보호관}, defects: [sheath damage], share_percent: {b: 0, c: 2, d: 10}, severity: [b, b, b, c, d]}

  foundation:
    table: "1.21"
    items:
      - &narrow {label: *crack, defects: [crack, map cracking, shear crack, cold joint, bearing seat crack], width_mm: {b: 0, c: 0.3}, severity: *plain}
      - {label: *loss, defects: [spalling, delamination, void, breakage, concrete loss, abrasion, impact damage], severity: [c, c, c, d, e]}
      - {label: {en: exposed bars, ko: 철근노출}, defects: [exposed rebar, rebar corrosion], severity: [d, d, d, d, e]}
      - {label: *ground, defects: [tilting], severity: *plain}
  bearing:
    table: "1.22"
    items:
      - *narrow
      - {label: {en: bearing seat, ko: 받침 콘크리트}, defects: [bearing seat damage], severity: [b, b, c, d, d]}
      - {label: &travel {en: travel, ko: 가동 여유량}, defects: [short travel], severity: [b, b, c, d, e]}
      - {label: *travel, defects: [bearing seizure], severity: [b, c, d, d, e]}
      - {label: {en: fixings, ko: 고정장치}, defects: [loose bolt, missing bolt], severity: [b, c, c, d, e]}
  expansion joint:
    table: "1.23"
    worst: d
    items:
      # Two in a metre is the table's spacing of 50 cm. Ours: that a crack of 1 mm is no longer fine.
      - {label: {en: cracks in its concrete, ko: 후타재 균열}, defects: [joint concrete crack], per_metre: {b: 0, c: 2}, width_mm: {b: 0, c: 1.0}, severity: *plain}
      - {label: {en: joint body, ko: 본체}, defects: [joint leakage, seal damage, corrosion, missing bolt, joint gap], severity: [b, c, c, d, d]}
      - {label: {en: joint concrete, ko: 후타재}, defects: [joint concrete damage], severity: [b, c, c, d, d]}

  asphalt pavement:
    table: "1.24"
    worst: d
    items:
      - label: &paving {en: defective pavement, ko: 포장불량률}
        defects: &pavings [pavement crack, alligator cracking, pothole, rutting, ravelling, failed repair]
        share_percent: {b: 0, c: 5, d: 10}
        depth_mm: &deep {b: 0, c: 80}  # ours: it affects the traffic
        severity: *plain
  concrete pavement:
    table: "1.25"
    worst: d
    items:
      - {label: *paving, defects: *pavings, share_percent: {b: 0, c: 10, d: 30}, depth_mm: *deep, severity: *plain}
  drainage:
    table: "1.26"
    worst: d
    items:
      - {label: {en: drain, ko: 배수시설 상태}, defects: [short drain, drain damage], severity: [b, c, c, d, d]}
  railing:
    table: "1.27"
    worst: d
    items:
      - *narrow
      - {label: {en: paint loss, ko: 도장 불량}, defects: [paint failure, corrosion], share_percent: {b: 0, c: 10}, severity: [b, b, b, c, d]}
      - label: {en: breakage and loss, ko: 파손·탈락·박리}
        defects: [spalling, scaling, delamination, breakage, missing part, section loss, exposed rebar, impact damage]
        share_percent: {c: 0, d: 10}
        severity: [c, c, c, d, d]
      - {label: {en: corroded bars, ko: 철근부식}, defects: [rebar corrosion], share_percent: {c: 0, d: 2}, severity: [c, c, c, d, d]}

# The letter of each state of ../states.yaml. The sizes of its defect count as well.
states:
  # Cracks in concrete
  scaling between two-way cracks: d
  punching is likely: e
  cracked from overload: d
  cracked and sagging: e
  backfill escaping: c
  # Surface loss, water and corroded bars
  deck plate falling: d
  decayed through to cracks: e
  bars broken: e
  end badly broken: e
  girder may fall: e
  water in the anchor block: c
  # Cracks in steel
  stiffeners generally cracked: c
  generally cracked: d
  torn open: d
  across a fifth of the section: e
  tension weld has failed: e
  # Deformed steel, bolts and welds
  stiffeners generally deformed: c
  generally deformed: d
  buckled: d
  badly buckled: e
  gusset badly damaged: d
  light weld flaws: b
  heavy weld flaws: c
  weld partly missing: c
  tension weld is unsafe: d
  base bolts rusty: c
  base bolts broken: d
  # Paint, rust and section loss
  holed through: c
  hole is harmless: c
  # Tendons and their anchorages
  strand exposed: b
  strand rusty: c
  strand losing section: d
  strand broken: e
  grout missing: b
  grout with chloride: c
  grout with much chloride: d
  only the cap is damaged: b
  anchorage holds: c
  anchorage giving way: e
  # Scour
  footing still covered: b
  top of footing exposed: b
  protection washed away: c
  piles partly exposed: c
  piles exposed: c
  piles generally exposed: d
  # Settlement, tilting, wing walls and slopes
  only the fill has settled: b
  settled evenly: c
  tilted on a sound foundation: d
  uneven settlement: d
  dangerous settlement: e
  slight sag: b
  wing wall has shifted: c
  wing wall leaning: d
  wing wall may overturn: e
  slope slightly worn: b
  slope washed out: c
  facing collapsed: d
  # Bearings
  rust outside: b
  sliding plate rusty: c
  inner plates corroding: d
  slightly aged: b
  split or deformed: c
  bulging and cracked: d
  body cracked: c
  steel body cracked: d
  sheared too far: d
  less than half lifted: d
  half or more lifted: e
  seat chipped: b
  seat broken: c
  seat may give way: d
  little travel left: b
  little travel on a long run: c
  no travel left: c
  moves badly: d
  seized: d
  not working: e
  breaking what it holds: e
  # Expansion joints
  seal aged: b
  seal worn or split: c
  jammed with debris: c
  joint locally rusty: c
  joint generally rusty: d
  joint loose or broken: d
  joint has come out: d
  cracks within 50 cm: c
  cracks within 30 cm: d
  locally broken: c
  jolts the traffic: d
  short of the design margin: b
  too little or too much gap: c
  gap hinders traffic: d
  # Pavement
  felt by drivers: c
  needs resurfacing: d
  impassable: d
  puddles in places: b
  water slows traffic: c
  water endangers traffic: d
  # Drainage, railings and covers
  still drains: b
  drains badly: c
  drain must be renewed: d
  gap in the railing: c
  fixings broken: c
  railing stands firm: c
  struck by falling rock: d
  railing may topple: d
  gives no protection: d
  cover still serves: b
  cover needs repair: c
  cover has failed: d
  cover is gone: d
  # Cables, their anchorages and bands
  inner wires rusty: c
  cable losing section: d
  broken by corrosion: e
  cable bent: b
  wires nicked: c
  anchorage wet or unpainted: b
  anchorage rusty or bent: c
  anchorage partly broken: d
  anchorage is unsafe: e
  damper worn: c
  damper off or broken: d
  band paint lost: b
  band rusty or slack: c
  band weakened: d
  band moved or broken: e
  # Defects that no table bounds
  only local: c
  said to have failed: e
  has failed: e
  piles broken: e
  safety in doubt: d
  safety reduced: e
# Where an edition of that year, or an earlier one, has another letter.
states_until:
  2024: {backfill escaping: d}

# What procedure.yaml calls a letter when it names the major defects and the override.
tags:
  - {tag: ground, defects: [scour, exposed foundation]}
  - {tag: ground, tables: ["1.21"], defects: [settlement, tilting]}
  - {tag: settlement, states: [uneven settlement, dangerous settlement]}
  - {tag: displacement, tables: ["1.19", "1.20"], defects: [settlement, tilting, wing wall movement, slope erosion, open joint]}
  - {tag: crack, tables: &of_concrete ["1.11", "1.13", "1.14", "1.15", "1.16", "1.19", "1.20"], defects: [crack, shear crack, map cracking, cold joint, wing wall crack, punching]}
  - {tag: deterioration, tables: *of_concrete, defects: *surfaces}
  - {tag: deterioration, tables: *of_concrete, defects: [leakage, efflorescence, deck plate corrosion, top deterioration, exposed rebar, rebar corrosion, anchorage damage, fracture, member failure, fire damage, alkali reaction, chloride attack, carbonation]}
  - {tag: bars, tables: *of_concrete, defects: [exposed rebar, rebar corrosion]}
  - {tag: weld, defects: [weld defect]}
  - {tag: weld, states: [tension weld has failed]}
  - {tag: steel, tables: ["1.12"], defects: [steel crack, crack, deformation, impact damage, buckling, fracture, member failure, deflection, loose bolt, missing bolt, missing part, weld defect, base bolt damage]}
  - {tag: steel, states: [gusset badly damaged]}
  - {tag: tendon, defects: [tendon damage, grout void, duct damage, anchorage damage]}
  - {tag: cable, tables: ["1.18"]}

# The parts that the public uses; the first that names a finding's defect or member is its part.
# A part has the letter that the member's table gives, before that table's limit, except that
#   harmless  these defects reach no more than c by their size alone
#   wear      these reach no more than c, however severe
#   depth_mm  these reach a letter by their depth
#   states    these have a letter of their own
public:
  cover: {defects: [cover damage], states: {cover is gone: e}}
  fall protection:
    members: [railing]
    harmless: [spalling, scaling, delamination, exposed rebar, rebar corrosion, superficial damage]
    states: {gap in the railing: d, gives no protection: e}
  pavement:
    members: [pavement]
    harmless: [pavement crack, alligator cracking, rutting, ravelling, failed repair]
    depth_mm: {pothole: {d: 80}}
    states: {impassable: e}
  road joint:
    members: [expansion joint]
    wear: [joint leakage, seal damage, corrosion, debris]  # its table's d is a gap or a break that traffic feels
    states: {joint has come out: e}
