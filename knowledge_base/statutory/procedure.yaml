# The Korean condition grade of a bridge: what the editions have in common.
#
# Source: 시설물의 안전 및 유지관리 실시 세부지침 (안전점검·진단 편), 교량편, sections 1.4 to 1.6, as
# transcribed by machine in the public repository bonhyungu-png/bridge-guide. Table numbers are
# those of 2026. Once the figures have been compared with the ministry's PDFs, change `caveat`.
format_version: 2
title:
  en: "Detailed Guideline for the Safety and Maintenance of Facilities (inspection and diagnosis), bridges"
  ko: "시설물의 안전 및 유지관리 실시 세부지침(안전점검·진단 편) 교량편"
caveat:
  en: "The guideline's figures come from an unreviewed machine transcription, and have not been compared with the ministry's own text. Check them before you submit this grade."
  ko: "세부지침의 수치는 검수되지 않은 기계 전사본에서 가져온 것으로 국토교통부 원문과 대조하지 않았음. 등급을 제출하기 전에 원문 확인이 필요함."

# Table 1.33: a member's defect index, and the score from which each grade holds.
indices: {a: 0.10, b: 0.20, c: 0.40, d: 0.70, e: 1.00}
scores: {b: 0.13, c: 0.26, d: 0.49, e: 0.79}

# The rows of the weights. One that the bridge lacks (or, with `gives_if`, that was not assessed)
# gives its weight in equal parts to those of `gives_to`, by the notes to table 1.31. Any other row
# with no grade is left out of the total, so that it never counts as sound. A member counts in the
# row that names it, or that names the kind which it is `like`.
kinds:
  cable: {label: {en: cable, ko: 케이블}, members: [cable]}
  deck: {label: {en: deck, ko: 바닥판}, members: [deck], gives_to: [girder, secondary]}
  girder: {label: {en: girder, ko: 거더}, members: [girder]}
  secondary: {label: {en: cross beam, ko: 가로보}, members: [cross beam], gives_to: [girder]}
  pavement: {label: {en: pavement, ko: 포장}, members: [pavement], gives_to: [deck]}
  drainage: {label: {en: drainage, ko: 배수}, members: [drainage], gives_to: [deck]}
  railing: {label: {en: railing, ko: 난간·연석}, members: [railing], gives_to: [deck]}
  joint: {label: {en: joint, ko: 신축이음}, members: [expansion joint], gives_to: [deck]}
  bearing: {label: {en: bearing, ko: 교량받침}, members: [bearing], gives_to: [deck, girder, substructure]}
  substructure: {label: {en: "abutment, pier", ko: 교대·교각}, members: [abutment, pier]}
  pylon: {label: {en: pylon, ko: 주탑}, members: [pylon]}
  pylon base: {label: {en: pylon base, ko: 보조주탑}, members: [pylon base], gives_to: [pylon], takes_for: pylon}
  abutment: {label: {en: abutment, ko: 교대}, members: [abutment], gives_to: [pier]}
  pier: {label: {en: pier, ko: 교각}, members: [pier], gives_to: [abutment]}
  foundation: {label: {en: foundation, ko: 기초}, members: [foundation, floor slab], gives_to: [substructure, pylon, abutment], gives_if: not assessed}
  materials: {label: {en: material tests, ko: 재료시험}, tests: [carbonation, chloride, freeboard], worst: true}
  carbonation: {label: {en: carbonation, ko: 탄산화}, tests: [carbonation]}
  chloride: {label: {en: chloride, ko: 염화물}, tests: [chloride], gives_to: [carbonation], gives_if: not assessed}
  upper carbonation: {label: {en: "carbonation (upper)", ko: 탄산화(상부)}, tests: [carbonation], part: superstructure}
  lower carbonation: {label: {en: "carbonation (lower)", ko: 탄산화(하부)}, tests: [carbonation], part: substructure}
  upper chloride: {label: {en: "chloride (upper)", ko: 염화물(상부)}, tests: [chloride], part: superstructure, gives_to: [upper carbonation], gives_if: not assessed}
  lower chloride: {label: {en: "chloride (lower)", ko: 염화물(하부)}, tests: [chloride], part: substructure, gives_to: [lower carbonation], gives_if: not assessed}

# The columns of the weights, the one that each type of bridge takes, and those that stand in where
# the bridge has no cross beams, no deck, or a deck of steel.
columns:
  slab: {en: slab bridge, ko: 슬래브교}
  girder: {en: girder bridge, ko: 일반 거더교}
  girder without secondary: {en: girder bridge with no secondary members, ko: 거더교(2차부재 없음)}
  girder without deck: {en: girder bridge with no deck, ko: 거더교(바닥판 없음)}
  steel deck: {en: integral steel deck, ko: 바닥판·거더 일체형(강 바닥판)}
  psc box: {en: PSC box, ko: 바닥판·거더 일체형(PSC 박스)}
  arch or truss: {en: arch or truss, ko: 아치·트러스교}
  arch or truss with steel deck: {en: arch or truss with a steel deck, ko: 아치·트러스교(강 바닥판)}
  rahmen slab: {en: rigid frame with no girders, ko: 라멘교(거더 없음)}
  rahmen girder: {en: rigid frame with girders, ko: 라멘교(거더 있음)}
  rahmen girder without secondary: {en: rigid frame with girders and no secondary members, ko: "라멘교(거더 있음, 2차부재 없음)"}
  suspension: {en: suspension bridge, ko: 현수교(일반 거더형)}
  suspension with box: {en: suspension bridge with a box girder, ko: "현수교(보강형, PSC거더형)"}
  cable stayed: {en: cable-stayed bridge, ko: 사장교(일반 거더형)}
  cable stayed with box: {en: cable-stayed bridge with a box girder, ko: "사장교(보강형, PSC거더형)"}
  extradosed: {en: extradosed bridge, ko: 엑스트라도즈드교(일반 거더형)}
  extradosed with box: {en: extradosed bridge with a PSC box girder, ko: 엑스트라도즈드교(PSC거더형)}
types:
  rc_slab: slab
  rc_girder: girder
  psc_box: psc box
  rahmen_slab: rahmen slab
  rahmen_girder: rahmen girder
  truss: arch or truss
  arch: arch or truss
  cable_stayed: cable stayed
  extradosed: extradosed with box
  suspension: suspension
without_secondary: {girder: girder without secondary, rahmen girder: rahmen girder without secondary}
without_deck: {girder: girder without deck}
with_steel_deck:
  girder: steel deck
  arch or truss: arch or truss with steel deck
  cable stayed: cable stayed with box
  suspension: suspension with box
# By column, the rows that it lacks and whose members count in another. Ours: the guideline grades a
# closed box as one member, and lists no piers for a suspension bridge and no cables for an arch.
merged:
  arch or truss: {cable: girder}
  arch or truss with steel deck: {cable: girder}
  suspension: {pier: abutment}
  suspension with box: {pier: abutment, deck: girder, secondary: girder}
  cable stayed with box: {deck: girder, secondary: girder}
  extradosed with box: {deck: girder, secondary: girder}
# What the result says of a type that the guideline does not cover as such.
remarks:
  culvert:
    en: "The guideline grades a box culvert by its chapter on tunnels, which is not covered. This score uses the weights of a rigid frame."
    ko: "세부지침은 박스형 복개구조물을 터널편에 따라 평가하도록 하나 이는 다루지 않음. 이 점수는 라멘교의 가중치를 준용한 것임."
# How many times its estimate a member's true area may be. Where that decides a letter, the result
# asks for the area. Model-written; the estimates of survey.yaml lean to the small side.
estimated_area: [0.7, 2.0]
river: {foundation: 1.1}  # the factor that the notes to table 1.31 allow over a river

# Tables 1.28 to 1.30. Each letter holds from its value up; carbonation past the bars is d.
carbonation_left_mm: {c: 0, b: 10, a: 30}
chloride_kg_m3: {b: 0.300001, c: 1.2, d: 2.5}  # 0.3 itself is a
freeboard: {enough: a, short: c, overtopped: e}
# Concrete below these shares of its design strength raises a question: by cores, or by the estimates
# of rebound and pulse. With cores below `likely`, the member stands at D until it is answered. The
# guideline gives no limits; 85% and 75% are those by which ACI 318 accepts cores. Their use is ours.
# `least_mpa` stands in for a design strength that is not given, and a pulse slower than `least_km_s`
# is asked about at any design strength. Both are model-written.
weak_concrete: {cores: 0.85, estimates: 0.75, likely: 0.75, least_mpa: 18, least_km_s: 3.0}

# Table 1.34. A factor of exactly 1.0 is in no class, and takes the lower. `raised` holds where the
# service capacity is above the design load.
safety:
  above: 1.0
  from: {c: 0.9, d: 0.75}
  raised: {c: b}

# Months to the next inspection, by the statutory grade. Source: the ministry's Q&A of 2019, second-hand.
# "Three a year" is entered as four months.
intervals:
  routine: {label: {en: routine inspection, ko: 정기안전점검}, months: {a: 6, b: 6, c: 6, d: 4, e: 4}}
  detailed: {label: {en: detailed inspection, ko: 정밀안전점검}, months: {a: 36, b: 24, c: 24, d: 12, e: 12}}
  diagnosis: {label: {en: safety diagnosis, ko: 정밀안전진단}, months: {a: 72, b: 60, c: 60, d: 48, e: 48}}
