# Defects that no table bounds.
#
# The guideline leaves these to the engineer's description, so the severity that is typical of the
# defect grades it. All of it is model-written.
# docs/defects.md explains how these files are laid out and used.
format_version: 1
name: other_defects
operators: {and: product, or: probabilistic_sum, implication: product, aggregation: sum}
defuzzifier: centroid
resolution: 130

inputs:
  state:  # a list, not a scale: a finding stands at one peak
    label: {en: state, ko: 상태}
    range: [1, 8]
    terms:
      no table: {triangle: [0, 1, 2], label: {en: any other defect, ko: 기타 손상}}
      member fractured: {triangle: [1, 2, 3], label: {en: member fractured, ko: 부재 파단}}
      only local: {triangle: [2, 3, 4], label: {en: only local, ko: 국부 손상에 그침}}
      said to have failed: {triangle: [3, 4, 5], label: {en: said to have failed, ko: 파괴·탈락(범위 미상)}}
      has failed: {triangle: [4, 5, 6], label: {en: has failed, ko: 지지 기능 상실}}
      piles broken: {triangle: [5, 6, 7], label: {en: piles broken, ko: 말뚝 파단}}
      safety in doubt: {triangle: [6, 7, 8], label: {en: safety in doubt, ko: 내하력 저하·안전성 우려}}
      safety reduced: {triangle: [7, 8, 9], label: {en: safety reduced, ko: 안전성 저하}}
  severity:
    label: {en: severity, ko: 손상 심각도}
    range: [1, 5]
    terms:
      very mild: {triangle: [1, 1, 2], label: {en: very mild, ko: 매우 경미}}
      mild: {triangle: [1, 2, 3], label: {en: mild, ko: 경미}}
      moderate: {triangle: [2, 3, 4], label: {en: moderate, ko: 보통}}
      severe: {triangle: [3, 4, 5], label: {en: severe, ko: 심각}}
      very severe: {triangle: [4, 5, 5], label: {en: very severe, ko: 매우 심각}}
  share:
    label: {en: "share of the member, %", ko: 손상 면적률(%)}
    range: [0, 100]
    terms:
      trace: {triangle: [0, 0, 50], label: {en: trace, ko: 극소}}
      50 percent: {trapezoid: [0, 50, 100, 100], label: {en: 50 percent, ko: 50%}}

outputs:
  condition:  # β. B0, C0, D0 and E0 are the points at which those letters begin.
    label: {en: condition, ko: 상태등급}
    range: [-0.75, 5.75]
    better: higher
    locked: true
    terms:
      E2: {triangle: [-0.25, 0.25, 0.75]}
      E1: {triangle: [0.25, 0.75, 1.25]}
      D2: {triangle: [0.75, 1.25, 1.75]}
      D1: {triangle: [1.25, 1.75, 2.25]}
      C2: {triangle: [1.75, 2.25, 2.75]}
      C1: {triangle: [2.25, 2.75, 3.25]}
      B2: {triangle: [2.75, 3.25, 3.75]}
      B1: {triangle: [3.25, 3.75, 4.25]}
      B0: {triangle: [3.5, 4, 4.5]}
      A3: {triangle: [3.75, 4.25, 4.75], spare: true}
      A2: {triangle: [4.25, 4.75, 5.25], spare: true}

monotone:
  condition: {severity: decreasing, share: decreasing}

tables:
  - if: state is no table
    rows: severity
    columns: share
    then: condition
    cells:
      # trace, 50 percent
      very mild:   [B0, B1]
      mild:        [B1, B2]
      moderate:    [C1, C2]
      severe:      [D1, D2]
      very severe: [E1, E1]
  - rows: state
    then: condition
    cells:
      member fractured:    E2
      only local:          C1
      said to have failed: E1
      has failed:          E2
      piles broken:        E1
      safety in doubt:     D1
      safety reduced:      E1
